import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { analyze } from '../../analysis/analyze.ts';
import { DEFAULT_CONFIG } from '../../config/config.ts';
import { configsOf, findRivalConfigs } from '../../config/load/find-config.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { printable } from '../../findings/wording.ts';
import { fittedConfig } from '../../init/fitted-config.ts';
import { ciScaffold, hookScaffold, type Scaffold } from '../../init/scaffolds.ts';
import { defineCommand } from '../command.ts';
import { configFile } from '../print/config-file.ts';
import { Suggestions } from '../print/suggestions.ts';
import type { Io } from '../process/io.ts';
import { configFolderOf } from '../steps/open-project.ts';
import { projectOptions } from '../options/option-sets.ts';
import { choiceOption, switchOption, textOption } from '../arguments/option.ts';

export const init = defineCommand({
  args: '[path]',
  options: {
    root: projectOptions.root,
    toml: switchOption('--toml', 'Write coppice.toml'),
    hooks: switchOption('--hooks', 'Add a pre-commit hook that audits what is staged'),
    ci: choiceOption('--ci <platform>', 'Add a job that audits each request', ['github', 'gitlab']),
    from: textOption('--from <owner/name@ref>', 'The repository from which that job builds coppice'),
  },
  examples: [
    ['coppice init', 'Write .coppicerc.json'],
    ['coppice init --hooks --ci github --from acme/coppice@v1', 'Also a pre-commit hook and a workflow'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const root = configFolderOf(invocation);
    const { within } = new Suggestions(invocation);
    const scaffolds = [
      ...(options.hooks ? [hookScaffold(root)] : []),
      ...(options.ci ? [ciScaffold(root, options.ci, options.from)] : []),
    ];
    const obstacle = obstacleToConfig(root, io);
    if (obstacle === undefined) scaffolds.unshift(await configScaffold(root, options.toml));
    else if (scaffolds.length === 0) throw new UserError(obstacle);
    else io.stdout.write(`${printable(within(obstacle))}\n`);
    for (const scaffold of scaffolds) io.stdout.write(`${printable(within(create(scaffold, io)))}\n`);
    return 0;
  },
});

/** A new config would silently take the place of another tool's. */
function obstacleToConfig(root: string, { cwd }: Io): string | undefined {
  const [own] = configsOf('coppice', root);
  if (own) return `${relative(cwd, own.path)} already holds a coppice config, and was left as it is.`;
  const [rival] = findRivalConfigs(root);
  return rival && `coppice reads ${relative(cwd, rival.path)} as it is. "coppice migrate" converts it.`;
}

async function configScaffold(root: string, isToml: boolean): Promise<Scaffold> {
  const { context } = await analyze({ root, config: DEFAULT_CONFIG, analyses: ['dead-code'], cache: false });
  const { name, text } = await configFile(fittedConfig(context), isToml);
  return { path: join(root, name), text, note: '"coppice list" shows the entry points and tools that were found.' };
}

function create({ path, text, isExecutable, note = '' }: Scaffold, { cwd }: Io): string {
  if (lstatSync(path, { throwIfNoEntry: false })) {
    const advice = isExecutable ? ' Add "coppice audit --staged --quiet" to it.' : '';
    return `${relative(cwd, path)} already exists, and was left as it is.${advice}`;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: 'wx', mode: isExecutable ? 0o755 : 0o644 });
  return `Wrote ${relative(cwd, path)}. ${note}`.trimEnd();
}
