// Compiling took a fifth of a run on fastify: 50 ms to scan the bundle, and more for each function at its first call.
// So a bundle runs with the bytecode that V8 kept from an earlier run.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { canWriteBytecode, readBytecode, writeBytecode } from './bytecode.ts';

/** The bytecode of a short run loads faster than that of a full one, so each kind of run has its own. */
export type RunKind = 'overview' | 'usage' | 'dupes' | 'analysis' | 'worker';

export interface Bundle<Exports> {
  readonly exports: Exports;
  /** Set when this version of Node has no sound bytecode yet. Call it once the work is done. */
  readonly keepBytecode: (() => void) | undefined;
}

/** Runs a bundle beside the launcher. Its text is a function of CommonJS's variables. */
export function loadBundle<Exports>(name: string, kind: RunKind): Bundle<Exports> {
  const filename = `${__dirname}/${name}.js`;
  const source = readFileSync(filename);
  const cachedData = readBytecode(kind, source);
  const script = new Script(source.toString('latin1'), { filename, cachedData });
  const module = { exports: {} as Exports };
  (script.runInThisContext() as (...variables: unknown[]) => void)(module, require, filename);
  // A worker may start after the flags have changed, and then refuses bytecode that suits the next run well.
  const hasBytecode = cachedData !== undefined && (kind === 'worker' || !script.cachedDataRejected);
  if (hasBytecode || !canWriteBytecode()) return { exports: module.exports, keepBytecode: undefined };
  // Bytecode holds only under the flags that it was made with.
  process.env.COPPICE_NO_TUNING = '1';
  return { exports: module.exports, keepBytecode: () => writeBytecode(kind, source, script.createCachedData()) };
}
