import { printable } from '../../findings/wording.ts';
import type { Terminal } from './section-list.ts';

const SHOWN_ROWS = 10;

export type Cell = string | number;

/** The entries that fit, and a line that counts the rest. */
export function firstOf<Item>(items: readonly Item[], { showAll, paint }: Terminal): [readonly Item[], string[]] {
  if (showAll || items.length <= SHOWN_ROWS) return [items, []];
  return [items.slice(0, SHOWN_ROWS), [paint.dim(`  … and ${items.length - SHOWN_ROWS} more. --all lists them.`)]];
}

/** Every column but the last is aligned right, so a long path or name disturbs nothing. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[], terminal: Terminal): string[] {
  const [shown, rest] = firstOf(rows, terminal);
  const cells = [header, ...shown].map((row) => row.map((cell) => printable(String(cell))));
  const widths = header.map((_, column) => cells.reduce((width, row) => Math.max(width, row[column].length), 0));
  const [top, ...body] = cells.map(
    (row) =>
      `  ${row.map((cell, column) => (column < row.length - 1 ? cell.padStart(widths[column]) : cell)).join('  ')}`,
  );
  return [terminal.paint.dim(top), ...body, ...rest];
}
