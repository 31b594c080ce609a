import type { Family } from '../../dupes/measures.ts';
import type { CloneTrace, TracedGroup } from '../../dupes/trace.ts';
import type { Place } from '../../findings/finding.ts';
import { counted, printable, shortened } from '../../findings/wording.ts';
import type { Report } from '../report.ts';
import type { Terminal } from './section-list.ts';

const SHOWN_FAMILIES = 5;
const SHOWN_FILES = 3;
const SHOWN_LINES = 30;
const SHOWN_COPIES = 10;
const LINE_WIDTH = 160;

export function duplication({ summary }: Report, { paint }: Terminal): string[] {
  const { duplicationPercentage: percentage, duplicatedLines, analyzedLines, cloneGroups } = summary;
  if (typeof percentage !== 'number' || cloneGroups === 0) return [];
  const lines = `${counted(Number(duplicatedLines), 'line')} of ${counted(Number(analyzedLines), 'line')}`;
  return [
    `${paint.bold(`Duplication: ${percentage}%`)}  ${paint.dim(`${lines}, in ${counted(Number(cloneGroups), 'group')}`)}`,
  ];
}

export function cloneFamilies({ command, sections }: Report, terminal: Terminal): string[] {
  const families = sections.cloneFamilies as readonly Family[] | undefined;
  const { paint, summaryOnly } = terminal;
  if (command !== 'dupes' || summaryOnly || !families?.length) return [];
  const linesOf = ({ files, groups, linesSaved }: Family): string[] => [
    `  Extracting ${counted(groups, 'group')} would save ${paint.bold(counted(linesSaved, 'line'))}`,
    ...cut(files, SHOWN_FILES, '    ', terminal, (file) => [`    ${paint.cyan(printable(file))}`]),
  ];
  return [
    `${paint.bold('Clone families')} (${families.length})`,
    ...cut(families, SHOWN_FAMILIES, '  ', terminal, linesOf),
  ];
}

export function cloneTrace({ sections }: Report, terminal: Terminal): string[] {
  const trace = sections.cloneTrace as CloneTrace | undefined;
  if (!trace) return [];
  if (trace.groups.length > 0)
    return trace.groups.flatMap((group, index) => [...(index > 0 ? [''] : []), ...groupLines(group, terminal)]);
  const place = printable(`${trace.path}:${trace.line}`);
  return [`No clone covers ${place}. --near and --mode semantic find looser copies.`];
}

function groupLines({ traced, code, copies }: TracedGroup, terminal: Terminal): string[] {
  const { paint } = terminal;
  const range = ({ path, line, endLine }: Place): string => paint.cyan(printable(`${path}:${line}-${endLine}`));
  const numbered = code.split('\n').map((text, index) => codeLine(' ', traced.line + index, text));
  return [
    `${paint.bold('Traced')} ${range(traced)}`,
    ...cut(numbered, SHOWN_LINES, '  ', terminal, (line) => [line]),
    ...cut(copies, SHOWN_COPIES, '', terminal, (copy) => [
      `${paint.bold('Copy')} ${range(copy)}${copy.differences.length === 0 ? paint.dim('  the same text') : ''}`,
      ...cut(copy.differences, SHOWN_LINES, '  ', terminal, ({ side, line, text }) => [
        side === 'traced' ? paint.red(codeLine('-', line, text)) : paint.green(codeLine('+', line, text)),
      ]),
    ]),
  ];
}

function codeLine(sign: string, line: number, text: string): string {
  return `  ${sign} ${String(line).padStart(5)}  ${printable(shortened(text.replaceAll('\t', '  '), LINE_WIDTH))}`;
}

function cut<Item>(
  items: readonly Item[],
  limit: number,
  indent: string,
  { paint, showAll }: Terminal,
  linesOf: (item: Item) => string[],
): string[] {
  if (showAll || items.length <= limit) return items.flatMap(linesOf);
  return [...items.slice(0, limit).flatMap(linesOf), paint.dim(`${indent}… and ${items.length - limit} more`)];
}
