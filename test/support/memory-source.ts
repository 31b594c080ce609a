import type { FileSource } from '../../src/project/project.ts';

/** A project that is on no disk, for tests that make thousands. */
export function memorySource(files: Readonly<Record<string, string>>): FileSource {
  const below = (directory: string) => {
    const prefix = directory === '' ? '' : `${directory}/`;
    return Object.keys(files).flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  };
  const typeOf = (path: string) => {
    if (Object.hasOwn(files, path)) return 'file';
    return below(path).length > 0 ? 'directory' : undefined;
  };
  return {
    typeOf,
    readDirectory(directory) {
      const types = new Map(below(directory).map((rest) => [rest.split('/')[0], rest.includes('/')]));
      return [...types].map(([name, isDirectory]) => ({ name, type: isDirectory ? 'directory' : 'file' }));
    },
    readBytes(path) {
      if (typeOf(path) !== 'file') throw Object.assign(new Error(`${path} does not exist`), { code: 'ENOENT' });
      return Buffer.from(files[path]);
    },
    realPath: (path) => (typeOf(path) ? path : undefined),
    isOnDisk: () => false,
  };
}
