import type { RuleContext } from '../../analysis/rule.ts';

/** `src/a.ts:12`. It reads the text, which tells a session that an edit of the file may move the line. */
export function cite(context: RuleContext, path: string, offset: number): string {
  context.project.readText(path);
  return `${path}:${context.placeOf(path, offset, offset).line}`;
}

/** Where a text first has a name as a whole string, or else 0. */
export function offsetOfString(text: string, name: string): number {
  const offsets = ["'", '"', '`'].map((quote) => text.indexOf(quote + name + quote)).filter((at) => at >= 0);
  return offsets.length > 0 ? Math.min(...offsets) : Math.max(0, text.indexOf(name));
}

/** Where a text has a name as the key of a type or a literal, from an offset on if it has one there. */
export function offsetOfKey(text: string, name: string, from: number): number {
  const key = new RegExp(String.raw`(?<![\w$.])${name.replace(/\W/g, '\\$&')}['"]?\s*[?:(<=,;}]`);
  const after = text.slice(from).search(key);
  return after >= 0 ? from + after : Math.max(0, text.search(key));
}
