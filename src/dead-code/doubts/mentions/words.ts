import { addWordKeys } from '../../../extract/module/word-keys.ts';

export interface Word {
  readonly text: string;
  readonly offset: number;
  /** It is a whole string. */
  readonly isQuoted: boolean;
}

const QUOTES = '"\'`';
const MAX_WORD_LENGTH = 240;
/** A quoted path may hold the brackets of a glob or a route, at which any other word ends. */
const WORD = /(?<=["'`])[\w@.*/-]{1,120}[[({][\w@.*/,|?+[\](){}-]{1,120}(?=["'`])|[\w@.*~+/-]+/g;

export function isQuotedAt(text: string, start: number, end: number): boolean {
  return start > 0 && QUOTES.includes(text[start - 1]) && (text[end] === text[start - 1] || text[end] === '\\');
}

/** A path is a whole string, or has a dot or a slash. An exclusion and an address lead to no file. */
function asPath(text: string, word: string, offset: number): Word | undefined {
  const isQuoted = isQuotedAt(text, offset, offset + word.length);
  if (!isQuoted && !word.includes('.') && !word.includes('/')) return undefined;
  if (text[offset - 1] === '!' || word.startsWith('//') || word.includes('node_modules/')) return undefined;
  return { text: word, offset, isQuoted };
}

/** All the words that could be paths. */
export function pathsIn(text: string): Word[] {
  const words: Word[] = [];
  for (const match of text.matchAll(WORD)) {
    const word = asPath(text, match[0], match.index);
    if (word) words.push(word);
  }
  return words;
}

/** Those that hold one of some parts. It spares splitting a long text into words. */
export function pathsHolding(text: string, parts: Iterable<string>): Word[] {
  const words: Word[] = [];
  for (const part of parts) {
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, Math.max(WORD.lastIndex, at + 1))) {
      let start = at;
      while (start > Math.max(at - MAX_WORD_LENGTH, 0) && text.charCodeAt(start - 1) > 32) start--;
      WORD.lastIndex = start;
      let match = WORD.exec(text);
      while (match && WORD.lastIndex <= at) match = WORD.exec(text);
      const word = match && asPath(text, match[0], match.index);
      if (word) words.push(word);
    }
  }
  WORD.lastIndex = 0;
  return words.sort((one, other) => one.offset - other.offset);
}

/** Where a text first has an identifier, and not only as a part of a longer one. */
export function offsetOfName(text: string, name: string): number {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!/[\w$/-]/.test(text[at - 1] ?? '') && !/[\w$/-]/.test(text[at + name.length] ?? '')) return at;
  }
  return -1;
}

export function hasKeyAmong({ text }: Word, wanted: ReadonlySet<number>): boolean {
  const keys = new Set<number>();
  addWordKeys(keys, text, 0, text.length);
  return [...keys].some((key) => wanted.has(key));
}
