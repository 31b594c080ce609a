// Facts hold no strings, only hashes of keys. A key says enough of a word to tell whether its file is worth reading.
import { hashName } from './name-hash.ts';

const SLASH = 47;
const STAR = 42;
const BANG = 33;
/** Each loader in `expose-loader?jQuery!script-loader!jquery`. */
const INLINE_LOADER = /(?<=^|!)[\w-]+-loader(?=[?!])/g;
const NEARBY = /(?:^|\/)\.\.?\/[^/]*$/;
const PACKAGE = /^(?:.*node_modules\/)?((?:@[^/]+\/)?\w[^/]*)/;

/** Shared by all words that are globs. */
export const GLOB_KEY = hashName('**');

/** Held by a file that gives its own path to a package. */
export const OWN_PATH_KEY = hashName(' own path');

/** The key of `./name` and of `anywhere/name.js`, whose folder may be unknown. */
export function keyOfFileName(stem: string): number {
  return hashName(`./${stem}`);
}

/** The key of every path into a package. */
export function keyOfSubpath(packageName: string): number {
  return hashName(`${packageName}/`);
}

/**
 * A name counts whole. A path counts by its last two segments without the extension, and by the package that it may
 * lead into. False for a sentence, which has no keys.
 */
export function addWordKeys(keys: Set<number>, text: string, start: number, end: number): boolean {
  let isPlain = true;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) return false;
    if (code === SLASH || code === STAR || code === BANG) isPlain = false;
  }
  if (!isPlain) addPathKeys(keys, text.slice(start, end));
  else if (end > start) keys.add(hashName(text, start, end));
  return true;
}

function addPathKeys(keys: Set<number>, path: string): void {
  if (path.includes('**') || path.includes('*.')) keys.add(GLOB_KEY);
  if (path.includes('!')) for (const [loader] of path.matchAll(INLINE_LOADER)) keys.add(hashName(loader));
  const name = path.lastIndexOf('/') + 1;
  if (name === 0) return void keys.add(hashName(path));
  const folder = name > 1 ? path.lastIndexOf('/', name - 2) + 1 : 0;
  const dot = path.lastIndexOf('.');
  const stemEnd = dot >= name ? dot : path.length;
  if (path.length > name) keys.add(hashName(path, folder, stemEnd));
  if (stemEnd > name && (dot >= name || NEARBY.test(path))) keys.add(keyOfFileName(path.slice(name, stemEnd)));
  const head = PACKAGE.exec(path)?.[1];
  if (head !== undefined) keys.add(keyOfSubpath(head));
}
