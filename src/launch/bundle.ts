// Compiling took a fifth of a run on fastify: 50 ms to scan the bundle, and more for each function at its first call.
// So a bundle runs with the bytecode that V8 kept from an earlier run.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** The bytecode of a short run loads faster than that of a full one, so each kind of run has its own. */
export type RunKind = 'overview' | 'usage' | 'dupes' | 'analysis' | 'worker';

/** V8 only takes bytecode from its own version. It does not check the platform, and a tarball may come from another. */
function bytecodeFile(kind: RunKind): string {
  return `${__dirname}/bytecode/${kind}-${process.versions.v8}-${process.platform}-${process.arch}.bin`;
}

function readBytecode(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeBytecode(file: string, script: Script): void {
  const temporary = `${file}.${process.pid}`;
  try {
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, file);
  } catch {
    // The next run compiles again.
  }
}

function isWritable(): boolean {
  try {
    accessSync(`${__dirname}/bytecode`, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export interface Bundle<Exports> {
  readonly exports: Exports;
  /** Set when this version of Node has no bytecode yet. Call it once the work is done. */
  readonly keepBytecode: (() => void) | undefined;
}

/** Runs a bundle beside the launcher. Its text is a function of CommonJS's variables. */
export function loadBundle<Exports>(name: string, kind: RunKind): Bundle<Exports> {
  const filename = `${__dirname}/${name}.js`;
  const cachedData = readBytecode(bytecodeFile(kind));
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...variables: unknown[]) => void)(module, require, filename);
  // A worker may start after the flags have changed, and then refuses bytecode that suits the next run well.
  const hasBytecode = cachedData !== undefined && (kind === 'worker' || !script.cachedDataRejected);
  if (hasBytecode || !isWritable()) return { exports: module.exports, keepBytecode: undefined };
  // Bytecode holds only under the flags that it was made with.
  process.env.COPPICE_NO_TUNING = '1';
  return { exports: module.exports, keepBytecode: () => writeBytecode(bytecodeFile(kind), script) };
}
