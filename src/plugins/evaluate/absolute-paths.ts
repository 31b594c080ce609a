// Configs compute absolute paths. They get a made-up root, so that results are alike on every machine and platform,
// and a real root that holds `(` or `[` cannot turn into a glob.
import { posix } from 'node:path';
import { join } from '../../project/paths.ts';

const ROOT = '/@coppice-root';
const FILE_PROTOCOL = 'file://';

export function absolutePath(path: string): string {
  return path ? posix.join(ROOT, path) : ROOT;
}

export function toFileUrl(path: string): string {
  return FILE_PROTOCOL + path;
}

export function fromFileUrl(url: string): string {
  return url.startsWith(FILE_PROTOCOL) ? url.slice(FILE_PROTOCOL.length) : url;
}

export function isAbsolutePath(written: string): boolean {
  return fromFileUrl(written).startsWith(ROOT);
}

/** Relative to the root. `/src/x` that no path helper made is a site URL, and so starts at `directory`. */
export function projectPath(directory: string, written: string): string {
  // Most paths are relative and plain, which `join` sees at a glance.
  if (!isAbsolutePath(written) && !directory.startsWith('/')) return join(directory, written);
  const joined = isAbsolutePath(written)
    ? posix.join('.', fromFileUrl(written).slice(ROOT.length))
    : posix.join(directory || '.', written);
  const path = joined.endsWith('/') ? joined.slice(0, -1) : joined;
  return path === '.' ? '' : path;
}

/** Makes the absolute paths in a shell command relative to its working directory. */
export function withRelativePaths(command: string, directory: string): string {
  return command.includes(ROOT)
    ? command.replaceAll(ROOT, posix.relative(absolutePath(directory), ROOT) || '.')
    : command;
}
