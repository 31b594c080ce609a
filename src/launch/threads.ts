import { readFileSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { limitOn } from './limits.ts';

/** As much as the main thread has, since the nesting limit is set against that. */
const STACK_MB = 16;

/** The parser takes 6 GB of it, and V8 some more. */
const ADDRESS_SPACE_OF_THREAD = 8 * 2 ** 30;

/** A container's CPU quota, which Node 20 does not count. */
function cpuQuota(): number {
  try {
    const [quota, period] = readFileSync('/sys/fs/cgroup/cpu.max', 'utf8').split(' ').map(Number);
    return Math.ceil(quota / period) || Infinity;
  } catch {
    return Infinity;
  }
}

/** A worker must not take the address space that this thread needs. */
export function usableCores(): number {
  const roomFor = Math.max(1, Math.floor(limitOn('address space') / ADDRESS_SPACE_OF_THREAD));
  return Math.min(process.getBuiltinModule('node:os').availableParallelism(), cpuQuota(), roomFor);
}

/** Undefined when the system has no thread to give. */
export function startWorker(script: string | URL): Worker | undefined {
  const { Worker: Thread } = process.getBuiltinModule('node:worker_threads');
  try {
    const worker = new Thread(script, {
      execArgv: [],
      resourceLimits: { stackSizeMb: STACK_MB },
      // A worker prints nothing, and forwarding its output would load this thread's streams.
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
    });
    // The jobs of a worker that dies stay undone, and the main thread does them.
    return worker.on('error', () => {});
  } catch {
    return undefined;
  }
}
