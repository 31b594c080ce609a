import { closingQuote, indexAfter, indexOrEnd, matchFrom, nextOf, skip, skipSpace } from './search.ts';
import type { SourceBuilder } from './source-builder.ts';

const WORD = /[\w$\u00aa-\uffff]+/y;
const MEMBER = /\s*[?!]?\.\s*([A-Za-z_$\u00aa-\uffff][\w$\u00aa-\uffff]*)/y;
const TEMPLATE_STOP = /[`\\$]/g;
const REGEXP_STOP = /[/\\[\]\n]/g;
const JSX_START = /<(?:[A-Za-z>]|!--)/y;
const SPECIFIER = /\s*(\(\s*)?(["'`])([^"'`\n]+)\2/y;

/** After these words a value starts, so `/` opens a regular expression and `<` a tag. */
const OPERATOR_WORDS = new Set('await case const else in instanceof let new return typeof var void yield'.split(' '));
/** Operators after a value, and names anywhere else: `<component :is="as">`. */
const INFIX_WORDS = new Set(['as', 'of', 'satisfies']);
const OTHER_KEYWORDS = new Set('false for function if null true undefined'.split(' '));

/** Stands for any token that ends a value. */
const VALUE = ')';

/**
 * Finds the names that an expression in markup reads, without parsing it. It takes the parameters of inline functions
 * for reads too, which can only keep a name alive.
 */
export class CodeReader {
  at: number;
  private readonly out: SourceBuilder;
  private readonly text: string;
  /** `{` for a brace and a backquote for the `${` of a template. */
  private readonly open: string[] = [];
  private previous = '(';

  /** `text` is the file's text, cut off where the code must end. */
  constructor(out: SourceBuilder, text: string, start: number) {
    this.out = out;
    this.text = text;
    this.at = start;
  }

  /** Reads up to an unmatched `}` or, with `stopsAtTags`, a JSX tag. It can go on from a later `at`. */
  read(stopsAtTags: boolean): 'end' | 'tag' {
    const { text } = this;
    for (this.at = skipSpace(text, this.at); this.at < text.length; this.at = skipSpace(text, this.at)) {
      const char = text[this.at];
      if (char === '}' && this.open.length === 0) break;
      if (char === '<' && stopsAtTags && this.isAtTag()) return 'tag';
      this.readToken(char);
    }
    return 'end';
  }

  private isAtTag(): boolean {
    return this.previous !== VALUE && skip(JSX_START, this.text, this.at) > this.at;
  }

  private readToken(char: string): void {
    switch (char) {
      case '"':
      case "'":
        return this.readString();
      case '`':
        return this.readTemplate();
      case '/':
        return this.readSlash();
      case '{':
        this.open.push(char);
        return this.pass(1, char);
      case '}':
        return this.open.pop() === '`' ? this.readTemplate() : this.pass(1, VALUE);
      case ']':
        return this.pass(1, VALUE);
      case '!':
        return this.pass(1, this.previous === VALUE ? VALUE : char);
      case '\\':
        return this.pass(2, char);
      case '.':
        return this.text.startsWith('...', this.at) ? this.pass(3, '(') : this.pass(1, char);
      default: {
        const end = skip(WORD, this.text, this.at);
        return end > this.at ? this.readWord(end) : this.pass(1, char);
      }
    }
  }

  private pass(length: number, token: string): void {
    this.at += length;
    this.previous = token;
  }

  private readWord(end: number): void {
    const word = this.text.slice(this.at, end);
    const before = this.previous;
    this.pass(word.length, VALUE);
    if (word[0] >= '0' && word[0] <= '9') return;
    if (before === '.') return void this.out.propertyReads.add(word);
    if (this.open.at(-1) === '{' && (before === '{' || before === ',')) {
      // A key, which reads a property if the braces are a pattern.
      this.out.propertyReads.add(word);
      if (this.text[skipSpace(this.text, end)] === ':') return;
    }
    if (word === 'import' || word === 'require' || word === 'from') this.readSpecifier(word);
    if (OPERATOR_WORDS.has(word) || (before === VALUE && INFIX_WORDS.has(word))) this.previous = '(';
    else if (!OTHER_KEYWORDS.has(word)) this.readChain(word);
  }

  private readChain(first: string): void {
    let chain = first;
    for (let member; (member = matchFrom(MEMBER, this.text, this.at)); this.at += member[0].length) {
      chain += `.${member[1]}`;
    }
    this.out.read(chain);
  }

  private readSpecifier(word: string): void {
    const match = matchFrom(SPECIFIER, this.text, this.at);
    if (!match || match[3].includes('${')) return;
    const end = this.at + match[0].length - 1;
    const isCall = match[1] !== undefined;
    if (isCall ? word === 'from' || this.text[skipSpace(this.text, end + 1)] === '+' : word === 'require') return;
    const callForm = word === 'require' ? 'require' : 'dynamic';
    this.out.request([end - match[3].length, end], 'value', isCall ? callForm : 'import', '*');
  }

  private readString(): void {
    const close = closingQuote(this.text, this.at);
    if (close >= 0 && this.previous === '[') this.out.propertyReads.add(this.text.slice(this.at + 1, close));
    this.pass(close < 0 ? 1 : close + 1 - this.at, VALUE);
  }

  /** From a backquote or the `}` of a substitution, to the next substitution or the end. */
  private readTemplate(): void {
    const { text } = this;
    let at = nextOf(TEMPLATE_STOP, text, this.at + 1);
    while (at < text.length && text[at] !== '`' && !text.startsWith('${', at)) {
      at = nextOf(TEMPLATE_STOP, text, at + (text[at] === '\\' ? 2 : 1));
    }
    this.at = at;
    if (text[at] !== '$') return this.pass(1, VALUE);
    this.open.push('`');
    this.pass(2, '(');
  }

  private readSlash(): void {
    const { text, at } = this;
    if (text[at + 1] === '/' || text[at + 1] === '*') {
      this.at = text[at + 1] === '/' ? indexOrEnd(text, '\n', at) : indexAfter(text, '*/', at + 2);
      this.out.comments.push([at, this.at]);
    } else if (this.previous === VALUE) this.pass(1, '/');
    else this.pass(regExpEnd(text, at) - at, VALUE);
  }
}

function regExpEnd(text: string, start: number): number {
  let isInClass = false;
  let at = nextOf(REGEXP_STOP, text, start + 1);
  while (at < text.length && text[at] !== '\n' && (isInClass || text[at] !== '/')) {
    if (text[at] === '\\') at++;
    else if (text[at] !== '/') isInClass = text[at] === '[';
    at = nextOf(REGEXP_STOP, text, at + 1);
  }
  return skip(WORD, text, at + 1);
}

/** Reads code whose bounds are known. */
export function readCode(out: SourceBuilder, start: number, end: number): void {
  const reader = new CodeReader(out, out.text.slice(0, end), start);
  for (; reader.at < end; reader.at++) reader.read(false);
}
