import { fixtureFolderOf } from '../project/data-paths.ts';
import { escapeGlob } from '../project/globs.ts';
import { dirname } from '../project/paths.ts';
import { SCRIPT_OR_JSX } from './extensions.ts';
import type { PluginContext } from './plugin.ts';

/** For tools whose paths start where they are run, wherever their config lies. */
export function inCwd(context: PluginContext): PluginContext {
  return context.with({ directory: context.cwd });
}

/** The text of the config or script being read. */
export function textOf(context: PluginContext): string {
  return context.project.readText(context.file) ?? '';
}

/** A tool that cannot read a TypeScript config by itself loads one of these packages for it. */
export function implyTypeScriptLoaders(context: PluginContext, loaders: readonly string[]): void {
  if (/\.[cm]?ts$/.test(context.file)) context.implied(loaders, 'support');
}

/** The files below the workspace that match `name` and lie in a folder with no manifest, fixtures aside. */
export function nestedConfigs({ project, workspace }: PluginContext, name: RegExp): string[] {
  return project.files
    .under(workspace.directory)
    .filter(
      (path) => name.test(path) && project.workspaceOf(path).directory !== dirname(path) && !fixtureFolderOf(path),
    );
}

/** For tools that look for a config upward from each source file. */
export function readNestedConfigs(pluginName: string, name: RegExp, context: PluginContext): void {
  for (const directory of new Set(nestedConfigs(context, name).map(dirname)))
    context.with({ directory }).configure(pluginName);
}

/** A context for each of the workspace's own sources that holds a text, for tools that are configured in code. */
export function sourcesMentioning(context: PluginContext, text: RegExp): PluginContext[] {
  const { project, workspace } = context;
  return project.files
    .match(workspace.directory, [`**/*.${SCRIPT_OR_JSX}`])
    .filter((path) => project.workspaceOf(path) === workspace && text.test(project.readText(path) ?? ''))
    .map((file) => context.with({ file }));
}

/** The file of a handler such as `src/orders.create`, as AWS Lambda spells it, runs, and the tool calls that export. */
export function lambdaHandler(handler: string, context: PluginContext): void {
  const dot = handler.lastIndexOf('.');
  if (dot > 0) context.entry(sourceGlobs(`${escapeGlob(handler.slice(0, dot))}.js`), { role: 'runtime' });
}

/** A path or glob into built output, and its likely spellings among the sources: `dist/*.js` is also `src/*.ts`. */
export function sourceGlobs(written: string): string[] {
  const glob = written.replace(/\.[cm]?js$/, `.${SCRIPT_OR_JSX}`);
  const output = /(^|\/)(?:dist|build|\.build|out)\/(?:src\/)?(?!.*\/(?:dist|build|out)\/)/;
  return [...new Set([glob, glob.replace(output, '$1src/'), glob.replace(output, '$1')])];
}
