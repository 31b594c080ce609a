import { readFileSync } from 'node:fs';
import type { Worker } from 'node:worker_threads';

/** As much as the main thread has, since the nesting limit is set against that. */
const STACK_MB = 16;

/** A container's CPU quota, which Node 20 does not count. */
function cpuQuota(): number {
  try {
    const [quota, period] = readFileSync('/sys/fs/cgroup/cpu.max', 'utf8').split(' ').map(Number);
    return Math.ceil(quota / period) || Infinity;
  } catch {
    return Infinity;
  }
}

export function usableCores(): number {
  return Math.min(process.getBuiltinModule('node:os').availableParallelism(), cpuQuota());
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
