// The classes that a CSS, SCSS or Less module offers to its importers.
export interface LocalClass {
  readonly name: string;
  readonly start: number;
}

interface Block {
  /** Its selectors offer nothing: it is global, or a mixin that may be included anywhere. */
  readonly isClosed: boolean;
  readonly classes: readonly string[];
}

const TEXT = String.raw`\\[^]|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^)"'\n]*\)|[#@]\{[^{}\n]*\}`;
const CSS_NOISE = new RegExp(String.raw`/\*[^]*?(?:\*/|$)|${TEXT}`, 'g');
const SASS_NOISE = new RegExp(String.raw`/\*[^]*?(?:\*/|$)|//.*|${TEXT}`, 'g');
/** Stands in for strings, escapes and interpolations. A name that touches it is not known. */
const UNKNOWN = '`';
const SELECTOR_PART = /:global\(|:global\b|[(),]|\.(-?[A-Za-z_\u0080-\uffff][\w\u0080-\uffff-]*)([`(]?)/g;
const NAMES_CLASSES = /^\s*(?:composes\b|compose-with\b|@extend\b|@apply\b|@include\b|@mixin\b|[.#])|:extend\(/;
const CLOSED_RULE =
  /^\s*(?:@(?:mixin|define-mixin|function|[\w-]*keyframes)\b|@[\w-]+\s*:|[.#][\w-]+\s*\()|:global\b(?!\()/;

export function wordsOf(text: string): string[] {
  return text.match(/[\w\u0080-\uffff-]+/g) ?? [];
}

function blanked(text: string, hasLineComments: boolean): string {
  const noise = hasLineComments ? SASS_NOISE : CSS_NOISE;
  return text.replace(noise, (found) => (found[0] === '/' ? ' ' : UNKNOWN).repeat(found.length));
}

function classesIn(selector: string, offset: number): LocalClass[] {
  const found: LocalClass[] = [];
  let depth = 0;
  // `:global(…)` holds to its bracket, and a bare `:global` to the end of its selector.
  let globalFrom = Infinity;
  for (const { 0: part, 1: name, 2: next, index } of selector.matchAll(SELECTOR_PART)) {
    if (part.endsWith('(')) depth++;
    if (part.startsWith(':')) globalFrom = Math.min(globalFrom, depth);
    else if (part === ')') depth--;
    if (depth < globalFrom || (part === ',' && depth === 0)) globalFrom = Infinity;
    if (name && !next && globalFrom === Infinity) found.push({ name, start: offset + index + 1 });
  }
  return found;
}

/** Each at its first selector. Those that the sheet builds on, as with `composes`, `@extend` or `&-part`, are left out. */
export function localClassesOf(path: string, text: string): LocalClass[] {
  const code = blanked(text, !path.endsWith('.css'));
  // `:local` is written where classes are global by default.
  if (code.includes(':local')) return [];
  const classes = new Map<string, LocalClass>();
  const builtOn = new Set<string>();
  const open: Block[] = [];
  for (const { 1: head, 2: end, index } of code.matchAll(/([^{};]*)([{};]|$)/g)) {
    const isRule = end === '{';
    if (isRule ? /:extend\(|@include\b/.test(head) : NAMES_CLASSES.test(head))
      for (const word of wordsOf(head)) builtOn.add(word);
    if (end === '}') open.pop();
    if (!isRule) continue;
    const outer = open.at(-1);
    const own = outer?.isClosed || head.trimStart().startsWith('@') ? [] : classesIn(head, index);
    for (const each of own) if (!classes.has(each.name)) classes.set(each.name, each);
    if (/&[\w`-]/.test(head)) for (const name of outer?.classes ?? []) builtOn.add(name);
    const names = own.length > 0 ? own.map(({ name }) => name) : (outer?.classes ?? []);
    open.push({ isClosed: outer?.isClosed === true || CLOSED_RULE.test(head), classes: names });
  }
  return [...classes.values()].filter(({ name }) => !builtOn.has(name));
}
