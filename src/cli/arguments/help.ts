import { COMMANDS, DEFAULT_COMMAND, type CommandEntry } from '../command-list.ts';
import { type Command, USUAL_ARGS } from '../command.ts';

type Row = readonly [left: string, right: string];

const WIDTH = 110;
const MAX_LEFT_WIDTH = 44;

export function helpText(entry: CommandEntry, command: Command): string {
  const isOverview = entry === DEFAULT_COMMAND;
  const options = Object.values(command.options).map(({ spec, help }): Row => [spec, help]);
  const sections = [
    isOverview
      ? 'coppice finds dead code, clones and complexity in JavaScript and TypeScript projects.'
      : `${entry.summary}.`,
    `Usage: coppice ${isOverview ? '[command]' : entry.name} ${command.args ?? USUAL_ARGS} [options]`,
    isOverview &&
      table(
        'Commands',
        COMMANDS.map(({ name, summary }) => [name, summary]),
      ),
    table('Options', [...options, ['-h, --help', 'Show this help'], ['-v, --version', 'Show the version']]),
    table('Examples', command.examples),
    isOverview &&
      'Exit code: 0 when nothing is at error level, 1 when something is or a gate fails, 2 when the run fails.',
    isOverview && 'Run "coppice <command> --help" for the options of a command.',
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function table(title: string, rows: readonly Row[]): string {
  const width = Math.min(MAX_LEFT_WIDTH, Math.max(...rows.map(([left]) => left.length)));
  const indent = `\n${' '.repeat(width + 4)}`;
  const line = new RegExp(`\\S.{0,${WIDTH - width - 5}}(?= |$)|\\S+`, 'g');
  const lines = rows.map(([left, right]) => {
    const head = left.length > width ? left + indent : left.padEnd(width + 2);
    return `  ${head}${right.match(line)?.join(indent) ?? ''}`;
  });
  return [`${title}:`, ...lines].join('\n');
}
