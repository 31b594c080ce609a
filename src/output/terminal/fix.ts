import { saysEmpty } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { counted, linesText, printable } from '../../findings/wording.ts';
import type { FixResult } from '../../fix/fix.ts';
import type { Palette } from './palette.ts';

const MAX_SKIPPED = 20;

export function describeFinding({ path, line, message }: Finding): string {
  return printable(`${path}:${line} ${message}`);
}

/** For a terminal, which must not act on what a file holds. */
export function paintDiff(diff: string, { bold, cyan, green, red }: Palette): string {
  const paint = (line: string): string => {
    const shown = line.replace(/\r$/, '').split('\t').map(printable).join('\t');
    if (/^(?:diff --git|--- "?a\/|\+\+\+ (?:"?b\/|\/dev))/.test(line)) return bold(shown);
    if (line.startsWith('@@')) return cyan(shown);
    if (line.startsWith('-')) return red(shown);
    return line.startsWith('+') ? green(shown) : shown;
  };
  return diff.split('\n').map(paint).join('\n');
}

/** The command lines that write the fix, as it is and over a refusal, and that take it back. */
export interface FixCommands {
  readonly apply: string;
  readonly force: string;
  readonly undo: string;
}

function nextStep({ isWritten, refusal }: FixResult, { apply, force, undo }: FixCommands): string {
  if (isWritten) return `"${undo}" restores them.`;
  if (refusal === undefined) return `Nothing was written. "${apply}" applies it.`;
  return `Nothing was written. coppice did not understand this project, so applying it takes --verify, or "${force}".`;
}

function outcomeLines(result: FixResult, { bold }: Palette, commands: FixCommands): string[] {
  const { changes, fixed, saved, isWritten, install, diagnostics } = result;
  if (changes.length === 0) return [diagnostics.some(saysEmpty) ? 'Nothing was fixed.' : 'Nothing to fix.'];
  const deleted = changes.filter(({ after }) => !after).length;
  const files = counted(changes.length, 'file') + (deleted > 0 ? ` (${deleted} deleted)` : '');
  const savings = `${counted(saved.lines, 'line')} and ${counted(saved.bytes, 'byte')} saved`;
  return [
    bold(`${isWritten ? 'Fixed' : 'Would fix'} ${counted(fixed.length, 'finding')} in ${files}: ${savings}.`),
    printable(nextStep(result, commands)),
    ...install.map(
      ({ command, directory }) =>
        `${isWritten ? 'Run' : 'Then run'} "${command}"${directory ? ` in ${printable(directory)}` : ''} to update the lockfile.`,
    ),
  ];
}

function withheldLines({ withheld }: FixResult): string[] {
  const files = withheld.filter(({ confidence }) => confidence === 'safe').length;
  const unsure = withheld.length - files;
  return [
    ...(files > 0 ? [`--allow-remove-files would also take ${counted(files, 'unused file')}.`] : []),
    ...(unsure > 0
      ? [`${counted(unsure, 'finding')} below the confidence limit left alone; see --min-confidence.`]
      : []),
  ];
}

export function fixSummary(result: FixResult, colors: Palette, showAll: boolean, commands: FixCommands): string {
  const { skipped, live } = result;
  const shown = showAll ? skipped : skipped.slice(0, MAX_SKIPPED);
  return linesText([
    ...(skipped.length > 0 ? [colors.yellow(`Left ${counted(skipped.length, 'finding')}:`)] : []),
    ...shown.map(({ finding, reason }) => `  ${describeFinding(finding)}. ${colors.dim(`${printable(reason)}.`)}`),
    ...(shown.length < skipped.length ? [`  and ${skipped.length - shown.length} more, which --all lists`] : []),
    ...(live.length > 0
      ? [colors.red(`The command failed without ${counted(live.length, 'finding')}, which proved to be live:`)]
      : []),
    ...live.flatMap(({ finding, suppression }) => [
      `  ${describeFinding(finding)}`,
      `    Add: ${printable(suppression)}`,
    ]),
    ...outcomeLines(result, colors, commands),
    ...withheldLines(result),
  ]);
}
