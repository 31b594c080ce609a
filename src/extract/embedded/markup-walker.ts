import { CodeReader, readCode } from './code-reader.ts';
import { indexAfter, indexOrEnd, matchFrom, nextOf, skip, skipSpace } from './search.ts';
import type { Range, SourceBuilder } from './source-builder.ts';

export interface Attribute {
  readonly name: string;
  /** Without its quotes. Undefined when there is none, or when it is an expression in braces. */
  value: Range | undefined;
  hasCode?: boolean;
}

export interface Tag {
  readonly name: string;
  readonly attributes: Attribute[];
  /** After the `>`. */
  end: number;
  /** Self-closing or void, so no end tag follows. */
  isEmpty: boolean;
}

/** How one language differs from plain HTML. */
export interface Dialect {
  /** What `{` opens: nothing, code (also within quoted attributes), or code that may hold tags. */
  readonly braces: 'text' | 'code' | 'jsx';
  /** Global; matches each character of content that may start something. */
  readonly stops: RegExp;
  /** Reads the dialect's own syntax at a stop and returns its end. */
  readSyntax?(at: number): number | undefined;
  /** Returns the end of the element if it read the content too. */
  openTag(tag: Tag): number | undefined;
  closeTag?(name: string): void;
}

type Frame =
  | { readonly kind: 'code'; readonly reader: CodeReader }
  | { readonly kind: 'tag'; readonly tag: Tag }
  | { readonly kind: 'children'; depth: number };

const TAG_NAME = /[A-Za-z][^\s/>{<]*/y;
const ATTRIBUTE_NAME = /[^\s=>/{]+/y;
const BARE_VALUE = /(?:[^\s>/]|\/(?!>))*/y;
const QUOTE_OR_BRACE = /["'{]/g;
const VOID_ELEMENTS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));

/** Walks tags, attributes and the code between them, which may hold tags again, on a stack of its own. */
class MarkupWalker {
  private readonly out: SourceBuilder;
  private readonly dialect: Dialect;
  private readonly text: string;
  private readonly frames: Frame[] = [];
  private at: number;

  constructor(out: SourceBuilder, dialect: Dialect, [start, end]: Range) {
    this.out = out;
    this.dialect = dialect;
    this.text = out.text.slice(0, end);
    this.at = start;
  }

  walk(): void {
    while (this.at < this.text.length) {
      const frame = this.frames.at(-1);
      if (frame?.kind === 'code') this.continueCode(frame.reader);
      else if (frame?.kind === 'tag') this.continueTag(frame.tag);
      else this.continueContent();
    }
  }

  private continueContent(): void {
    const at = nextOf(this.dialect.stops, this.text, this.at);
    const end = at < this.text.length ? this.dialect.readSyntax?.(at) : at;
    this.at = end ?? at;
    if (end !== undefined) return;
    if (this.text[at] === '<') this.readAngleBracket();
    else if (this.isAtCode()) this.openCode();
    else this.at++;
  }

  private isAtCode(): boolean {
    return this.text[this.at] === '{' && this.dialect.braces !== 'text';
  }

  private openCode(): void {
    this.frames.push({ kind: 'code', reader: new CodeReader(this.out, this.text, ++this.at) });
  }

  private continueCode(reader: CodeReader): void {
    reader.at = this.at;
    const stop = reader.read(this.dialect.braces === 'jsx');
    this.at = reader.at;
    if (stop === 'tag') {
      this.frames.push({ kind: 'children', depth: 0 });
      this.readAngleBracket();
    } else {
      this.frames.pop();
      this.at++;
    }
  }

  private readAngleBracket(): void {
    const { text, at } = this;
    if (text.startsWith('<!--', at)) {
      this.at = indexAfter(text, '-->', at + 2);
      this.out.comments.push([at, this.at]);
      return this.changeDepth(0);
    }
    const isClosing = text[at + 1] === '/';
    const nameStart = at + (isClosing ? 2 : 1);
    this.at = skip(TAG_NAME, text, nameStart);
    const name = text.slice(nameStart, this.at);
    if (name === '' && text[this.at] !== '>') return;
    if (!isClosing)
      return void this.frames.push({ kind: 'tag', tag: { name, attributes: [], end: at, isEmpty: false } });
    this.at = indexAfter(text, '>', this.at);
    if (VOID_ELEMENTS.has(name)) return;
    this.dialect.closeTag?.(name);
    this.changeDepth(-1);
  }

  /** The code around a tag goes on once the tag's element has ended. */
  private changeDepth(change: number): void {
    const frame = this.frames.at(-1);
    if (frame?.kind === 'children' && (frame.depth += change) <= 0) this.frames.pop();
  }

  private continueTag(tag: Tag): void {
    const { text } = this;
    const at = (this.at = skipSpace(text, this.at));
    if (text[at] === '>') return this.finishTag(tag);
    if (this.isAtCode()) return this.openCode();
    this.at = skip(ATTRIBUTE_NAME, text, at);
    if (this.at === at) return void this.at++;
    const attribute: Attribute = { name: text.slice(at, this.at), value: undefined };
    tag.attributes.push(attribute);
    this.at = skipSpace(text, this.at);
    if (text[this.at] !== '=') return;
    this.at = skipSpace(text, this.at + 1);
    if (this.isAtCode()) attribute.hasCode = true;
    else attribute.value = this.readValue();
  }

  private readValue(): Range {
    const { text, at } = this;
    const quote = text[at];
    const isTemplate = quote === '`' && this.dialect.braces === 'jsx';
    if (quote !== '"' && quote !== "'" && !isTemplate) return [at, (this.at = skip(BARE_VALUE, text, at))];
    const close = this.dialect.braces === 'code' ? this.readInterpolated(quote) : indexOrEnd(text, quote, at + 1);
    if (isTemplate) readCode(this.out, at, close);
    this.at = close + 1;
    return [at + 1, close];
  }

  /** In `title="{a ? "b" : c}"` the inner quotes belong to the code. Returns the position of the closing quote. */
  private readInterpolated(quote: string): number {
    const { text } = this;
    let at = nextOf(QUOTE_OR_BRACE, text, this.at + 1);
    while (at < text.length && text[at] !== quote) {
      if (text[at] === '{') at = readBraces(this.out, at + 1) - 1;
      at = nextOf(QUOTE_OR_BRACE, text, at + 1);
    }
    return at;
  }

  private finishTag(tag: Tag): void {
    this.frames.pop();
    tag.isEmpty = this.text[this.at - 1] === '/' || VOID_ELEMENTS.has(tag.name);
    tag.end = this.at + 1;
    const elementEnd = this.dialect.openTag(tag);
    this.at = elementEnd ?? tag.end;
    this.changeDepth(tag.isEmpty || elementEnd !== undefined ? 0 : 1);
  }
}

export function walkMarkup(out: SourceBuilder, dialect: Dialect, range: Range = [0, out.text.length]): void {
  new MarkupWalker(out, dialect, range).walk();
}

/** Reads code without tags up to its closing brace, and returns the position after that. */
export function readBraces(out: SourceBuilder, start: number): number {
  const reader = new CodeReader(out, out.text, start);
  reader.read(false);
  return reader.at + 1;
}

export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

export function attributeText(out: SourceBuilder, tag: Tag, name: string): string | undefined {
  const value = attributeOf(tag, name)?.value;
  return value && out.text.slice(...value);
}

const END_TAG = /<\/([\w-]+)\s*>/g;

/** The content of an element that holds no tags, such as a script, and the position after its end tag. */
export function rawContent(text: string, tag: Tag): { readonly content: Range; readonly end: number } {
  if (tag.isEmpty) return { content: [tag.end, tag.end], end: tag.end };
  const name = tag.name.toLowerCase();
  let match = matchFrom(END_TAG, text, tag.end);
  while (match && match[1].toLowerCase() !== name) match = matchFrom(END_TAG, text, match.index + 2);
  const contentEnd = match?.index ?? text.length;
  return { content: [tag.end, contentEnd], end: contentEnd + (match?.[0].length ?? 0) };
}
