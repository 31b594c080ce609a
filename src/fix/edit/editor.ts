import type { Span } from '../../extract/spans.ts';
import { orderEdits, type TextEdit } from './text-edit.ts';

/** Comments that are about the file or stand for code, and so outlive what follows them. */
const STANDALONE_COMMENT =
  /^(?:\/\*!|#!|\/\/\/\s*<)|copyright|\(c\)|©|licen[cs]ed? (?:under|to)|MIT Licen[cs]e|SPDX-|@(?:licen[cs]e|preserve|file|fileoverview|module|packageDocumentation|typedef|callback|import|jsx\w*|flow|ts-(?:no)?check|[\w-]+-environment|refresh|generated|openapi|swagger|api[A-Z]\w*)\b|#(?:end)?region|lint-(?:enable|env|disable(?!-))|^\/\*\s*(?:eslint|globals?)\s|ignore[- ](?:file|start|end|stop|all)\b/i;
/** Comments that act on the next line, and would act on another once it is gone. */
const LINE_DIRECTIVE =
  /next-line|@ts-(?:expect-error|ignore)|(?:prettier|biome|oxfmt)-ignore|ignore next|__(?:PURE|NO_SIDE_EFFECTS)__/;
const OPENS_BLOCK = /(?:[{[(]|<script\b.*>|^---)\s*$/;
const CLOSES_BLOCK = /^\s*(?:[}\])]|<\/script|---\s*$)/;

/** Collects the edits of one text, and keeps its layout tidy around what is deleted. */
export class Editor {
  readonly text: string;
  readonly lineBreak: string;
  private readonly commentsByStart: ReadonlyMap<number, Span>;
  private readonly commentsByEnd: ReadonlyMap<number, Span>;
  private readonly edits: TextEdit[] = [];
  private readonly deletedLines: TextEdit[] = [];

  constructor(text: string, comments: readonly Span[] = []) {
    this.text = text;
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.commentsByStart = new Map(comments.map((comment) => [comment.start, comment]));
    this.commentsByEnd = new Map(comments.map((comment) => [comment.end, comment]));
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text });
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text);
  }

  /** A line break and the indentation of the line that holds an offset. */
  newLineLike(offset: number): string {
    const start = this.lineStart(offset);
    return this.lineBreak + this.text.slice(start, this.skipSpaces(start));
  }

  /** The first offset from here that is neither white space nor a comment. */
  nextToken(offset: number): number {
    for (;;) {
      while (/\s/.test(this.text.charAt(offset))) offset++;
      const comment = this.commentsByStart.get(offset);
      if (!comment) return offset;
      offset = comment.end;
    }
  }

  /** The comment that ends the line after a list item or a statement, with the spaces before it. Else empty. */
  remarkAfter(item: Span): Span {
    const start = this.text[item.end] === ',' ? item.end + 1 : item.end;
    const comment = this.commentsByStart.get(this.skipSpaces(start));
    return { start, end: comment && this.endsLine(comment.end) ? comment.end : start };
  }

  /** The comments on the lines directly above an offset, up to that offset. */
  commentsAbove(end: number): Span {
    let start = end;
    for (let comment = this.commentAbove(start); comment; comment = this.commentAbove(start)) start = comment.start;
    return { start, end };
  }

  /** Deletes a declaration or a list item with the comments that belong to it. */
  deleteWithComments({ start, end }: Span): void {
    const trailing = this.commentsByStart.get(this.skipSpaces(end));
    const takesTrailing =
      trailing && this.startsLine(start) && this.endsLine(trailing.end) && !this.isStandalone(trailing);
    const stop = takesTrailing ? trailing.end : end;
    this.delete({ start: this.startOfComments(start, stop), end: stop });
  }

  /** Deletes a span, and its lines if nothing else is on them. */
  delete({ start, end }: Span): void {
    if (!this.endsLine(end)) this.replace({ start, end: this.skipSpaces(end) }, '');
    else if (!this.startsLine(start)) this.replace({ start: this.skipSpacesBack(start), end }, '');
    else this.deletedLines.push({ start: this.lineStart(start), end: this.nextLineStart(end), text: '' });
  }

  /** Deletes some items of a list with their commas. The list keeps its style of trailing comma. */
  deleteItems<Item extends Span>(items: readonly Item[], goes: (item: Item) => boolean): void {
    const lastKept = items.findLast((item) => !goes(item));
    const last = items.at(-1)!;
    const isTail = (item: Span): boolean => lastKept !== undefined && item.start > lastKept.start;
    const isInline = lastKept !== undefined && !/[\r\n]/.test(this.text.slice(lastKept.end, last.start));
    if (isInline && lastKept !== last) this.replace({ start: lastKept.end, end: last.end }, '');
    for (const item of items.filter((each) => goes(each) && !(isInline && isTail(each)))) {
      this.deleteWithComments({ start: item.start, end: this.commaAfter(item)?.end ?? item.end });
    }
    const dangling = lastKept && !isInline && !this.commaAfter(last) && this.commaAfter(lastKept);
    if (dangling) this.replace(dangling, '');
  }

  finish(): TextEdit[] {
    const runs: { start: number; end: number; hadGap: boolean }[] = [];
    for (const { start, end } of orderEdits(this.deletedLines)) {
      const run = runs.at(-1);
      if (!run || this.text.slice(run.end, start).trim() !== '') runs.push({ start, end, hadGap: false });
      else Object.assign(run, { end, hadGap: run.hadGap || start > run.end });
    }
    return orderEdits([...this.edits, ...runs.map((run) => this.withBlankLines(run, run.hadGap))]);
  }

  /** Leaves one gap where there were two, and none at the edge of a block. */
  private withBlankLines({ start, end }: Span, hadGap: boolean): TextEdit {
    const { text } = this;
    let [above, below] = [start, end];
    while (above > 0 && this.lineBefore(above).trim() === '') above -= this.lineBefore(above).length;
    while (below < text.length && this.endsLine(below)) below = this.nextLineStart(below);
    const closes = below === text.length || CLOSES_BLOCK.test(text.slice(below, this.nextLineStart(below)));
    const opens = above === 0 || OPENS_BLOCK.test(this.lineBefore(above));
    if (closes) return { start: above, end, text: '' };
    if (opens || above < start) return { start, end: below, text: '' };
    return { start, end, text: hadGap && below === end ? this.lineBreak : '' };
  }

  private commaAfter({ end }: Span): Span | undefined {
    const start = this.nextToken(end);
    return this.text[start] === ',' ? { start, end: start + 1 } : undefined;
  }

  /** A plain comment above a run of lines may be the heading of them all, so it goes only with the last. */
  private startOfComments(start: number, end: number): number {
    const next = this.skipSpaces(this.nextLineStart(end));
    const line = this.text.slice(next, this.nextLineStart(next));
    const endsRun =
      this.endsLine(end) && (line.trim() === '' || CLOSES_BLOCK.test(line) || this.commentsByStart.has(next));
    let hasDoc = false;
    for (let comment = this.commentAbove(start); comment; comment = this.commentAbove(start)) {
      const source = this.source(comment);
      const isDoc = source.startsWith('/**');
      const isOwn = isDoc || LINE_DIRECTIVE.test(source) || (endsRun && !hasDoc && !this.isInHeader(comment));
      if (!isOwn || this.isStandalone(comment)) break;
      hasDoc ||= isDoc;
      start = comment.start;
    }
    return start;
  }

  /** Whether a comment is in a block of comments that opens the file or holds a licence. */
  private isInHeader(comment: Span): boolean {
    let first = comment;
    for (let above = this.commentAbove(first.start); above; above = this.commentAbove(first.start)) {
      if (this.isStandalone(above)) return true;
      first = above;
    }
    return first.start === 0;
  }

  private isStandalone(comment: Span): boolean {
    return STANDALONE_COMMENT.test(this.source(comment));
  }

  /** The comment that leads up to an offset with no blank line between, unless it trails other code. */
  private commentAbove(offset: number): Span | undefined {
    let end = this.skipSpacesBack(offset);
    if (this.startsLine(offset)) end = this.skipSpacesBack(end - (this.text.startsWith('\r\n', end - 2) ? 2 : 1));
    // A line comment includes the spaces at its end.
    while (!this.commentsByEnd.has(end) && end < offset && isSpace(this.text[end])) end++;
    const comment = this.commentsByEnd.get(end);
    return comment && this.startsLine(comment.start) ? comment : undefined;
  }

  private lineBefore(lineStart: number): string {
    const breakLength = this.text.startsWith('\r\n', lineStart - 2) ? 2 : 1;
    return this.text.slice(this.lineStart(lineStart - breakLength), lineStart);
  }

  private startsLine(offset: number): boolean {
    return isLineEdge(this.text[this.skipSpacesBack(offset) - 1]);
  }

  endsLine(offset: number): boolean {
    return isLineEdge(this.text[this.skipSpaces(offset)]);
  }

  private lineStart(offset: number): number {
    while (!isLineEdge(this.text[offset - 1])) offset--;
    return offset;
  }

  private nextLineStart(offset: number): number {
    while (!isLineEdge(this.text[offset])) offset++;
    return Math.min(this.text.length, offset + (this.text.startsWith('\r\n', offset) ? 2 : 1));
  }

  private skipSpaces(offset: number): number {
    while (isSpace(this.text[offset])) offset++;
    return offset;
  }

  private skipSpacesBack(offset: number): number {
    while (isSpace(this.text[offset - 1])) offset--;
    return offset;
  }
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

function isLineEdge(character: string | undefined): boolean {
  return character === undefined || character === '\n' || character === '\r';
}
