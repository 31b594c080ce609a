import type { Span } from '../../extract/spans.ts';

export interface TextEdit extends Span {
  readonly text: string;
}

/** In order, and without the edits that lie inside another. */
export function orderEdits(edits: readonly TextEdit[]): TextEdit[] {
  const isInsertion = ({ start, end }: Span): number => Number(start === end);
  const sorted = edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end);
  const ordered: TextEdit[] = [];
  for (const edit of sorted) {
    const reached = ordered.at(-1)?.end ?? 0;
    if (edit.start >= reached) ordered.push(edit);
    else if (edit.end > reached) ordered.push({ ...edit, start: reached });
  }
  return ordered;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let at = 0;
  for (const edit of orderEdits(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** Leads from an offset in the edited text to the same character in the original. Undefined for one that an edit wrote. */
export function originsOf(edits: readonly TextEdit[]): (offset: number) => number | undefined {
  let shift = 0;
  const written = orderEdits(edits).map(({ start, end, text }) => {
    const from = start + shift;
    shift += text.length - (end - start);
    return { from, to: from + text.length, shift };
  });
  return (offset) => {
    let [low, high] = [0, written.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (written[middle].from <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return offset;
    const last = written[low - 1];
    return offset < last.to ? undefined : offset - last.shift;
  };
}
