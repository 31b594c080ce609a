// What `ulimit` allows this process. Only Linux tells that without another process.
import { readFileSync } from 'node:fs';

let table: string | undefined;

function readTable(): string {
  try {
    return readFileSync('/proc/self/limits', 'utf8');
  } catch {
    return '';
  }
}

/** In bytes. Infinite when there is none, or it is not known. */
export function limitOn(resource: 'stack size' | 'address space'): number {
  const start = (table ??= readTable()).indexOf(`Max ${resource}`);
  return (start >= 0 && Number.parseInt(table.slice(start + `Max ${resource}`.length))) || Infinity;
}
