import type { Diagnostic } from '../../findings/diagnostic.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { linesText, printable } from '../../findings/wording.ts';
import type { Presentation } from '../report.ts';
import type { Palette } from './palette.ts';

const SHOWN_PER_CODE = 10;

export function diagnosticsText(
  diagnostics: readonly Diagnostic[],
  paint: Palette,
  { showAll }: Pick<Presentation, 'showAll'>,
): string {
  const lineOf = ({ level, message, path, line, column }: Diagnostic): string => {
    const place = path ? `${[path, line, column].filter(Boolean).join(':')}: ` : '';
    return `${(level === 'warning' ? paint.yellow : paint.blue)(`${level}:`)} ${printable(place + message)}`;
  };
  const lines = [...groupedBy(diagnostics, ({ code }) => code)].flatMap(([code, group]) => {
    const shown = showAll ? group : group.slice(0, SHOWN_PER_CODE);
    const hidden = group.length - shown.length;
    return [
      ...shown.map(lineOf),
      ...(hidden > 0 ? [paint.dim(`… and ${hidden} more (${code}). --all lists them.`)] : []),
    ];
  });
  return linesText(lines);
}

export function timingsText(timings: ReadonlyMap<string, number>): string {
  const rows = [...timings, ['whole process', performance.now()] as const];
  const width = Math.max(...rows.map(([phase]) => phase.length));
  return linesText(rows.map(([phase, time]) => `${phase.padEnd(width)} ${time.toFixed(1).padStart(9)} ms`));
}
