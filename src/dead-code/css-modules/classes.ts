// The classes that a CSS, SCSS or Less module offers to its importers.
import { remember } from '../../project/remember.ts';

export interface LocalClass {
  readonly name: string;
  readonly start: number;
}

interface Block {
  /** Its selectors offer nothing: it is global, or a mixin that may be included anywhere. */
  readonly isClosed: boolean;
  readonly own: readonly LocalClass[];
  /** What `&` may end in. */
  readonly stems: readonly LocalClass[];
}

const TOP: Block = { isClosed: false, own: [], stems: [] };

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

function blockOf(head: string, offset: number, outer: Block): Block {
  const own = outer.isClosed || head.trimStart().startsWith('@') ? [] : classesIn(head, offset);
  return { isClosed: outer.isClosed || CLOSED_RULE.test(head), own, stems: own.length > 0 ? own : outer.stems };
}

/** The classes that a rule or a declaration builds on, as with `composes`, `@extend` or `&-part`. */
function basesOf(head: string, isRule: boolean, outer: Block): string[] {
  if (!isRule) return NAMES_CLASSES.test(head) ? wordsOf(head) : [];
  if (/:extend\(|@include\b/.test(head)) return wordsOf(head);
  return /&[\w`-]/.test(head) ? outer.stems.map(({ name }) => name) : [];
}

/** Each at its first selector. Those that the sheet builds on are left out. */
export function localClassesOf(path: string, text: string): LocalClass[] {
  const code = blanked(text, !path.endsWith('.css'));
  // `:local` is written where classes are global by default.
  if (code.includes(':local')) return [];
  const classes = new Map<string, LocalClass>();
  const bases = new Set<string>();
  const open: Block[] = [];
  for (const { 1: head, 2: end, index } of code.matchAll(/([^{};]*)([{};]|$)/g)) {
    const outer = open.at(-1) ?? TOP;
    for (const name of basesOf(head, end === '{', outer)) bases.add(name);
    if (end === '}') open.pop();
    if (end !== '{') continue;
    const block = blockOf(head, index, outer);
    for (const each of block.own) remember(classes, each.name, () => each);
    open.push(block);
  }
  return [...classes.values()].filter(({ name }) => !bases.has(name));
}
