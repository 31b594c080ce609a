// What a command in a source file uses. It counts only if that code is live, so it is no part of the conventions.
import type { Project, Workspace } from '../../project/project.ts';
import { Context } from '../context.ts';
import type { ConfigEvaluator } from '../evaluate/evaluator.ts';
import type { Host } from '../host.ts';
import type { KnownTools } from '../known-tools.ts';
import { packageNameOf } from '../../project/packages.ts';
import { ROOT } from './expansion.ts';
import { runCommand } from './run-command.ts';

export interface CommandUses {
  readonly files: readonly string[];
  readonly packages: readonly string[];
}

export interface CommandSite {
  readonly project: Project;
  readonly tools: KnownTools;
  readonly evaluator: ConfigEvaluator;
  /** The command is taken to run there. */
  readonly workspace: Workspace;
  /** That of the source file, which the command spells `${__dirname}`. */
  readonly directory: string;
}

export function usesOfCommand(command: string, site: CommandSite): CommandUses {
  const { project, tools, evaluator, workspace } = site;
  const [files, packages] = [new Set<string>(), new Set<string>()];
  const host: Host = {
    project,
    tools,
    evaluator,
    emit(input) {
      if (input.type === 'entry') files.add(input.path);
      else if (input.type === 'package') packages.add(input.name);
      else if (input.type === 'module') packages.add(packageNameOf(input.specifier) ?? input.specifier);
    },
    // The plugins have had their say.
    invoke: () => false,
    configure() {},
    ownTests() {},
    run() {},
  };
  const { directory, manifest } = workspace;
  const plugin = { name: 'core', docs: '' };
  const context = new Context(host, {
    plugin,
    workspace,
    file: manifest.path,
    directory,
    cwd: directory,
    detail: '',
    role: 'support',
  });
  runCommand(command, directory, context, {
    lookup: 'evident',
    variables: [['__dirname', `${ROOT}/${site.directory}`]],
  });
  return { files: [...files], packages: [...packages] };
}
