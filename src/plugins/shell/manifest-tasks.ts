// A task runner that no plugin knows may keep its commands in the manifest, under its own name.
import type { PluginContext } from '../plugin.ts';
import { isSystemCommand } from './known-binaries.ts';
import { recordedCommandsOf } from './package-commands.ts';

const OTHER_KEYS: ReadonlyMap<string, string> = new Map([['better-npm-run', 'betterScripts']]);
const MAX_DEPTH = 6;

/** The keys that hold commands, each with the shell text of its tasks. `names` are the runner's command and packages. */
export function manifestTasksOf(names: readonly string[], context: PluginContext): [key: string, tasks: string[]][] {
  const { json } = context.workspace.manifest;
  return [...new Set(names.flatMap(keysFor))].flatMap((key): [string, string[]][] => {
    const lists = tasksIn(json[key], 0).map((lines) => lines.filter((line) => isCommand(line, context)));
    // The commands of a list share a shell, so `cd` holds for those after it.
    const tasks = lists.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
    return tasks.length > 0 ? [[key, tasks]] : [];
  });
}

function keysFor(name: string): string[] {
  const camel = name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return [name, camel, OTHER_KEYS.get(name) ?? `${camel}Config`];
}

function tasksIn(value: unknown, depth: number): string[][] {
  if (typeof value === 'string') return [[value]];
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  const tasks = Object.values(value).flatMap((part) => tasksIn(part, depth + 1));
  return Array.isArray(value) ? [tasks.flat()] : tasks;
}

/** Most strings under a tool's key are settings. A command starts with a program that is known to exist. */
function isCommand(text: string, context: PluginContext): boolean {
  const { tools, project, workspace } = context;
  const [, program, operand] = /^(?:\w+=\S* +)*(\S+)( +\S)?/.exec(text) ?? [];
  if (program === undefined) return false;
  if (operand === undefined) return tools.providersOf(program)?.some((name) => context.declares(name)) === true;
  return (
    tools.providersOf(program) !== undefined ||
    isSystemCommand(program) ||
    program.startsWith('./') ||
    workspace.manifest.dependencies.some(({ name }) =>
      (recordedCommandsOf(project, name, workspace) ?? [name]).includes(program),
    )
  );
}
