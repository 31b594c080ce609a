// A task runner that no plugin knows may keep its commands in the manifest, under its own name.
import type { PluginContext } from '../plugin.ts';
import { isSystemCommand } from './known-binaries.ts';
import { recordedCommandsOf } from './package-commands.ts';
import type { Shell } from './shell.ts';

const OTHER_KEYS: ReadonlyMap<string, string> = new Map([['better-npm-run', 'betterScripts']]);
const MAX_DEPTH = 6;

/** `names` are those of the runner's command and packages. */
export function manifestKeysOf(names: readonly string[], { workspace }: PluginContext): string[] {
  const keys = names.flatMap((name) => {
    const camel = name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    return [name, camel, OTHER_KEYS.get(name) ?? `${camel}Config`];
  });
  return [...new Set(keys)].filter((key) => Object.hasOwn(workspace.manifest.json, key));
}

export function runManifestTasks(key: string, shell: Shell): void {
  const { context } = shell;
  for (const lines of tasksIn(context.workspace.manifest.json[key], 0)) {
    // The commands of a list share a shell, so `cd` holds for those after it.
    shell.run(lines.filter((line) => isCommand(line, context)).join('\n'));
  }
}

function tasksIn(value: unknown, depth: number): string[][] {
  if (typeof value === 'string') return [[value]];
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  const tasks = Object.values(value).flatMap((part) => tasksIn(part, depth + 1));
  return Array.isArray(value) ? [tasks.flat()] : tasks;
}

/** Most strings under a tool's key are settings. A command starts with a program that is known to exist. */
function isCommand(text: string, { tools, project, workspace }: PluginContext): boolean {
  const [, program, operand] = /^(?:\w+=\S* +)*(\S+)( +\S)?/.exec(text) ?? [];
  if (program === undefined) return false;
  if (tools.providersOf(program)) return true;
  if (operand === undefined) return false;
  return (
    isSystemCommand(program) ||
    program.startsWith('./') ||
    workspace.manifest.dependencies.some(({ name }) =>
      (recordedCommandsOf(project, name, workspace) ?? [name]).includes(program),
    )
  );
}
