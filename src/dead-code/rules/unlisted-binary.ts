import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { workspaceSettings } from '../../config/workspace-settings.ts';
import type { Observation, Place } from '../../findings/finding.ts';
import type { SourcedInput } from '../../plugins/inputs.ts';
import { findKnownTools } from '../packages/known-tools.ts';

type Command = SourcedInput<'unlisted-binary'>;

/** The first time that the command is written outside a comment, from its script on. */
function placeOfCommand({ name, origin }: Command, context: RuleContext): Place {
  const text = context.project.readText(origin.path) ?? '';
  const script = /^script (".*")$/.exec(origin.detail)?.[1];
  const scriptAt = script === undefined ? -1 : text.indexOf(`${script}:`, text.indexOf('"scripts"'));
  const word = new RegExp(String.raw`^\s*#.*|(?<![\w./@-])${name.replaceAll('.', String.raw`\.`)}(?![\w./-])`, 'gm');
  word.lastIndex = scriptAt < 0 ? 0 : scriptAt + (script ?? '').length;
  const start = [...text.matchAll(word)].find(([match]) => match === name)?.index;
  return start === undefined
    ? context.placeOf(origin.path, 0, 0)
    : context.placeOf(origin.path, start, start + name.length);
}

function observe(command: Command, context: RuleContext): Observation {
  const { name, origin } = command;
  const provider = context.shared(findKnownTools).providersOf(name)?.[0];
  return {
    ...placeOfCommand(command, context),
    name,
    message: `No declared package provides the command ${name}.`,
    confidence: provider === undefined ? 'likely' : 'safe',
    evidence: [
      `It is run from ${origin.path} (${origin.detail}).`,
      provider === undefined ? 'It may be installed on the system.' : `It comes with the package ${provider}.`,
    ],
    actions: [
      {
        type: 'add-dependency',
        description: `Declare ${provider ?? 'its package'} in ${origin.workspace.manifest.path}, or add ${name} to ignoreBinaries.`,
        autoFixable: false,
      },
    ],
  };
}

export const unlistedBinary: Rule = {
  id: 'unlisted-binary',
  analysis: 'dead-code',
  title: 'Unlisted binaries',
  severity: 'warn',
  summary: 'A script runs a command that no declared package provides.',
  why: 'It works only where the command happens to be installed, in whatever version is there.',
  remedy: 'Declare the package. For a system tool, add the command to `ignoreBinaries`.',
  blindSpots: [
    'A command whose name is built at run time is not seen.',
    'Without `node_modules`, a declared package with a similar name is taken to provide the command.',
    'In CI files, Dockerfiles and shell scripts only the commands of well-known packages are reported.',
  ],
  example: '{ "scripts": { "clean": "rimraf dist" }, "devDependencies": {} }',
  flag: 'unlisted-binaries',
  needs: ['module'],
  check(context) {
    const commands = new Map<string, Command>();
    for (const command of context.conventions().inputs('unlisted-binary')) {
      const { name, origin } = command;
      const isIgnored = matchesName(workspaceSettings(context.config, origin.workspace).ignoreBinaries, name);
      const key = `${origin.path}\n${name}`;
      if (!isIgnored && !commands.has(key)) commands.set(key, command);
    }
    return [...commands.values()].map((command) => observe(command, context));
  },
};
