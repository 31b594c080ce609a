import { analysisOptions, projectOptions, scanOptions } from '../../src/cli/options/option-sets.ts';
import { code, fenced, GENERATED, page, prose, table } from './markdown.js';

/** Each holds the one after it, so that a shared flag is listed once. */
const SHARED = [
  { title: 'Analysis options', options: Object.values(analysisOptions) },
  { title: 'Scan options', options: Object.values(scanOptions) },
  { title: 'Project options', options: Object.values(projectOptions) },
];

const link = (title) => `[${title.toLowerCase()}](#${title.toLowerCase().replaceAll(' ', '-')})`;

function optionBlocks(options, sets) {
  const shared = sets.find((set) => set.options.every((option) => options.includes(option)));
  const own = options.filter((option) => !shared?.options.includes(option));
  const rows = own.map(({ spec, help, configKey }) => [
    code(spec),
    prose(help) + (configKey ? `. Overrides ${code(configKey)}` : ''),
  ]);
  return [own.length > 0 && table(['Flag', 'Effect'], rows), shared && `Also the ${link(shared.title)}.`];
}

function section({ name, aliases = [], summary, args = '[path]', options, examples }) {
  return [
    `## ${name}`,
    `${code(`coppice ${name} ${args}`.trim())}: ${prose(summary)}.${aliases.map((alias) => ` Also spelled ${code(alias)}.`).join('')}`,
    fenced('sh', examples.map(([line, purpose]) => `# ${purpose}\n${line}`).join('\n')),
    optionBlocks(Object.values(options), SHARED),
  ];
}

export function commandReference(commands) {
  return page([
    '# Command reference',
    `\`coppice <command> --help\` prints the same text. ${GENERATED}`,
    table(
      ['Command', 'Purpose'],
      commands.map(({ name, summary }) => [link(name), prose(summary)]),
    ),
    commands.map(section),
    SHARED.map(({ title, options }, at) => [`## ${title}`, optionBlocks(options, SHARED.slice(at + 1))]),
  ]);
}
