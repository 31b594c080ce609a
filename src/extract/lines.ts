/** Where each line starts. `\n`, `\r\n` and a lone `\r` end a line, as in editors. */
export function findLineStarts(text: string): Int32Array {
  const starts = [0];
  if (text.includes('\r')) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return new Int32Array(starts);
}

/** The line of an offset, from 1. */
export function lineAt(lineStarts: Int32Array, offset: number): number {
  let low = 0;
  let high = lineStarts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lineStarts[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Without their line breaks, and numbered as by `findLineStarts`. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}
