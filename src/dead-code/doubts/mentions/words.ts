import { addWordKeys } from '../../../extract/module/word-keys.ts';
import type { Speaker } from './speakers.ts';

export interface Word {
  readonly text: string;
  readonly offset: number;
  /** It is a whole string. */
  readonly isQuoted: boolean;
}

const QUOTES = '"\'`';
/** A quoted path may hold the brackets of a glob or a route, at which any other word ends. */
const WORD = /(?<=["'`])[\w@.*/-]{1,120}[[({][\w@.*/,|?+[\](){}-]{1,120}(?=["'`])|[\w@.*~+/-]+/g;

export function isQuotedAt(text: string, start: number, end: number): boolean {
  return start > 0 && QUOTES.includes(text[start - 1]) && (text[end] === text[start - 1] || text[end] === '\\');
}

/** The words that could be paths: a whole string, or anything with a dot or a slash. No exclusion, and no address. */
export function* pathWordsOf({ text }: Speaker): Iterable<Word> {
  for (const { 0: word, index: offset } of text.matchAll(WORD)) {
    const isQuoted = isQuotedAt(text, offset, offset + word.length);
    if (!isQuoted && !word.includes('.') && !word.includes('/')) continue;
    if (text[offset - 1] === '!' || word.startsWith('//') || word.includes('node_modules/')) continue;
    yield { text: word, offset, isQuoted };
  }
}

export function hasKeyAmong({ text }: Word, wanted: ReadonlySet<number>): boolean {
  const keys = new Set<number>();
  addWordKeys(keys, text, 0, text.length);
  return [...keys].some((key) => wanted.has(key));
}
