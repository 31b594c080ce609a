import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import { childOf } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

export interface CommandOutcome {
  readonly passed: boolean;
  /** The end of what it printed. */
  readonly output: string;
}

/** Programs with their arguments, run one after the other, or a line for the shell. */
export interface CheckCommand {
  readonly label: string;
  readonly steps: readonly (string | readonly string[])[];
}

const KEPT_OUTPUT = 4000;

function moduleDirectories(root: string): string[] {
  const directories = [root];
  for (let at = root; dirname(at) !== at; at = dirname(at)) directories.push(dirname(at));
  return directories.map((directory) => join(directory, 'node_modules'));
}

/** The user's command, or else the own `tsc --noEmit` of the package in `home`. */
export function checkCommand(project: Project, line: string | undefined, home: string): CheckCommand {
  if (line) return { label: line, steps: [line] };
  const tsc = moduleDirectories(join(project.root, home))
    .map((each) => join(each, 'typescript/bin/tsc'))
    .find((file) => existsSync(file));
  if (!tsc)
    throw new UserError(
      '--verify found no typescript in node_modules. Install it, or name a command: --verify "npm test".',
    );
  // A tsconfig that only lists references checks nothing by itself.
  const references = project.tsconfigAt(childOf(home, 'tsconfig.json'))?.references ?? [];
  const projects = references.map((path) => ['--project', join(project.root, path)]);
  return {
    label: 'tsc --noEmit',
    steps: [[], ...projects].map((rest) => [process.execPath, tsc, '--noEmit', ...rest]),
  };
}

export async function runCheck(
  { steps }: CheckCommand,
  root: string,
  signal: AbortSignal | undefined,
): Promise<CommandOutcome> {
  for (const step of steps) {
    signal?.throwIfAborted();
    const outcome = await runStep(step, root, signal);
    signal?.throwIfAborted();
    if (!outcome.passed) return outcome;
  }
  return { passed: true, output: '' };
}

function runStep(
  step: CheckCommand['steps'][number],
  cwd: string,
  signal: AbortSignal | undefined,
): Promise<CommandOutcome> {
  const [program, ...args] = typeof step === 'string' ? [step] : step;
  const PATH = [...moduleDirectories(cwd).map((each) => join(each, '.bin')), process.env.PATH].join(delimiter);
  // In a process group of its own, all that the command starts can be stopped with it.
  const detached = process.platform !== 'win32';
  const child = spawn(program, args, {
    cwd,
    detached,
    shell: typeof step === 'string',
    env: { ...process.env, PATH },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  }
  return new Promise((resolve, reject) => {
    const finish = (code: number | null): void => {
      signal?.removeEventListener('abort', stop);
      resolve({ passed: code === 0, output });
    };
    const stop = (): void => {
      try {
        if (detached) process.kill(-child.pid!, 'SIGKILL');
        else child.kill();
      } catch {
        // It has ended by itself.
      }
      finish(null);
    };
    signal?.addEventListener('abort', stop);
    child
      .on('close', finish)
      .on('error', (error) => reject(new UserError(`Cannot run "${program}": ${error.message}`)));
  });
}
