import { createRequire } from 'node:module';
import type * as ChildProcess from 'node:child_process';
import { resolve } from 'node:path';
import { UserError } from '../findings/diagnostic.ts';

export interface GitOptions {
  readonly input?: string | Buffer;
}

// A repository's own config could otherwise name a program for git to run.
const SAFE_OPTIONS = ['--no-pager', '--no-optional-locks', '-c', 'core.fsmonitor=false', '-c', 'core.quotePath=false'];
const MAX_OUTPUT_BYTES = 2 ** 31 - 1;

/** Runs git without a shell and returns what it printed. Throws `UserError` with git's own message. */
export function runGit(directory: string, args: readonly string[], options: GitOptions = {}): Buffer {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof ChildProcess;
  const result = spawnSync('git', ['-C', directory, ...SAFE_OPTIONS, ...args], {
    input: options.input,
    env: { ...inheritedEnvironment(), LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' },
    maxBuffer: MAX_OUTPUT_BYTES,
    windowsHide: true,
  });
  if (result.status === 0) return result.stdout;
  // Warnings and hints may come first.
  const lines = result.stderr?.toString().trim().split('\n') ?? [];
  const complaint = lines.find((line) => /^(?:fatal|error):/.test(line)) ?? lines[0];
  if (!complaint && result.error) throw new UserError(`Cannot run git (${result.error.message}). Is it on the PATH?`);
  throw new UserError(`git ${args[0]} failed: ${complaint || `exit code ${result.status}`}`);
}

/**
 * Git may run in another directory than this process, so the relative paths that a hook gets must not be passed on. A
 * hook in a linked worktree gets `GIT_DIR` alone, with which git would take a subfolder for the top.
 */
function inheritedEnvironment(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_WORK_TREE) return { ...process.env, GIT_DIR: undefined };
  return { ...process.env, GIT_DIR: GIT_DIR && resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE) };
}

/** What git printed, without the last line break. Undefined when git fails or is not installed. */
export function tryGit(directory: string, args: readonly string[], options?: GitOptions): string | undefined {
  try {
    return runGit(directory, args, options)
      .toString()
      .replace(/\r?\n$/, '');
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A ref from the user, checked so that git cannot take it for an option. */
export function checkedRef(ref: string): string {
  if (ref === '' || ref.startsWith('-') || /[\0\r\n]/.test(ref)) {
    throw new UserError(`${JSON.stringify(ref)} is not a git ref. Name a branch, a tag or a commit.`);
  }
  return ref;
}

/** The hash of the commit that a user's ref names. */
export function resolveCommit(directory: string, ref: string): string | undefined {
  return tryGit(directory, ['rev-parse', '--verify', '--quiet', `${checkedRef(ref)}^{commit}`]);
}
