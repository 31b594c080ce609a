import type { Suppression } from '../../extract/facts.ts';
import type { Span } from '../../extract/spans.ts';
import { Editor } from './editor.ts';
import type { TextEdit } from './text-edit.ts';

const RANGE_END = /\/\/[\s/]*\w+-ignore-end[^\r\n]*|\/\*[\s*]*\w+-ignore-end.*?\*\/|<!--\s*\w+-ignore-end.*?-->/;
const TAG = '@expected-unused';

/** `tagged` holds the offsets of exports whose `@expected-unused` is to go. */
export function deleteSuppressions(
  text: string,
  lineStarts: Int32Array,
  comments: readonly Suppression[],
  tagged: readonly number[],
): TextEdit[] {
  const editor = new Editor(text);
  for (const comment of comments) {
    deleteComment(editor, comment);
    if (comment.scope !== 'range') continue;
    const from = lineStarts[comment.lastLine - 1];
    const closing = RANGE_END.exec(text.slice(from, lineStarts[comment.lastLine]));
    if (closing) deleteComment(editor, { start: from + closing.index, end: from + closing.index + closing[0].length });
  }
  for (const offset of tagged) deleteTag(editor, text.lastIndexOf(TAG, offset));
  return editor.finish();
}

/** In JSX and in Svelte or Astro markup, the braces around a comment go with it. */
function deleteComment(editor: Editor, { start, end }: Span): void {
  const { text } = editor;
  const isWrapped =
    text[start - 1] === '{' && text[end] === '}' && /(?:[\r\n]|(?<!=)>)\s*$/.test(text.slice(0, start - 1));
  editor.delete(isWrapped ? { start: start - 1, end: end + 1 } : { start, end });
}

/** Takes the reason after the tag too, and the comment if nothing else is in it. */
function deleteTag(editor: Editor, start: number): void {
  const { text } = editor;
  if (start < 0) return;
  const [open, close] = [text.lastIndexOf('/**', start), text.indexOf('*/', start)];
  const end = start + /^@[^@\r\n]*/.exec(text.slice(start, close))![0].trimEnd().length;
  const isAlone = /^[\s*]*$/.test(text.slice(open + 1, start) + text.slice(end, close));
  const lead = /(?<=[\r\n])[ \t]*\*[ \t]*$/.exec(text.slice(open, start))?.[0];
  if (isAlone) editor.delete({ start: open, end: close + 2 });
  else editor.delete({ start: lead && /[\r\n]/.test(text[end]) ? start - lead.length : start, end });
}
