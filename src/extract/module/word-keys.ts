// Facts hold no strings, only hashes of keys. A key says enough of a word to tell whether its file is worth reading.
import { hashName } from './name-hash.ts';

const SLASH = 47;
const DOT = 46;
const STAR = 42;
const AT = 64;
const INSTALLED_PACKAGE = /node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Shared by all words that are globs. */
export const GLOB_KEY = hashName('**');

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
  let folder = start;
  let name = start;
  let stemEnd = end;
  let headEnd = start;
  let isGlob = false;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) return false;
    if (code === DOT) stemEnd = at;
    else if (code === STAR) isGlob ||= text.charCodeAt(at + 1) === STAR || text.charCodeAt(at + 1) === DOT;
    else if (code === SLASH) {
      if (name === start || (folder === start && text.charCodeAt(start) === AT)) headEnd = at + 1;
      folder = name;
      name = at + 1;
      stemEnd = end;
    }
  }
  if (isGlob) keys.add(GLOB_KEY);
  if (name === start) {
    if (end > start) keys.add(hashName(text, start, end));
    return true;
  }
  if (end > name) keys.add(hashName(text, folder, stemEnd));
  addPathKeys(keys, text.slice(start, end), text.slice(folder, name), text.slice(name, stemEnd));
  if (text.charCodeAt(start) > SLASH) keys.add(hashName(text, start, headEnd));
  return true;
}

function addPathKeys(keys: Set<number>, path: string, folder: string, stem: string): void {
  const hasExtension = !path.endsWith(`/${stem}`);
  if (stem !== '' && (hasExtension || folder === './' || folder === '../')) keys.add(keyOfFileName(stem));
  const installed = path.includes('node_modules') ? INSTALLED_PACKAGE.exec(path)?.[1] : undefined;
  if (installed !== undefined) keys.add(keyOfSubpath(installed));
}
