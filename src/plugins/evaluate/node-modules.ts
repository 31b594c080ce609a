// Node's path, URL and file modules, and the glob packages, answered from the file index.
import { posix } from 'node:path';
import { absolutePath, fromFileUrl, isAbsolutePath, projectPath, toFileUrl } from './absolute-paths.ts';
import type { Runtime } from './scope.ts';
import {
  ABSENT,
  arrayOf,
  ArrayValue,
  combineStrings,
  each,
  fromData,
  FunctionValue,
  GAP,
  objectOf,
  ObjectValue,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

type Members = Record<string, Value>;

const MODULES = new Map<string, (runtime: Runtime) => Members>([
  ...['path', 'path/posix', 'pathe', 'upath'].map((name) => [name, pathMembers] as const),
  ...['fs', 'fs/promises', 'fs-extra'].map((name) => [name, fileMembers] as const),
  ...['glob', 'fast-glob', 'globby', 'tinyglobby'].map((name) => [name, globMembers] as const),
  ['url', urlMembers],
  ['process', processMembers],
]);

/** The module's exports, if it is one of those that are modelled. */
export function modelledModule(name: string, runtime: Runtime): ObjectValue | undefined {
  const members = MODULES.get(name)?.(runtime);
  return members && openObject({ default: openObject(members), ...members });
}

export function stringFunction(apply: (texts: string[]) => Value): FunctionValue {
  return new FunctionValue((args) => (args.length > 0 ? combineStrings(args, (texts) => [apply(texts)]) : UNKNOWN));
}

export function processObject(runtime: Runtime): Value {
  return openObject(processMembers(runtime));
}

export function urlConstructor(): Value {
  return stringFunction(([url, base]) => {
    if (base === undefined || url.includes('://')) return url;
    if (!isAbsolutePath(base)) return UNKNOWN_VALUE;
    const path = fromFileUrl(base);
    return toFileUrl(
      posix.join(path.endsWith('/') ? path : posix.dirname(path), url.replace(/(^|\/)(\.\.?)$/, '$1$2/')),
    );
  });
}

function openObject(members: Members): ObjectValue {
  const object = objectOf(members);
  object.hasUnknownKeys = true;
  return object;
}

function processMembers(runtime: Runtime): Members {
  return { cwd: new FunctionValue(() => [runtime.cwd]) };
}

function pathMembers({ cwd }: Runtime): Members {
  const members = {
    sep: '/',
    join: stringFunction((parts) => posix.join(...parts)),
    resolve: new FunctionValue((args) => combineStrings(args, (parts) => [posix.resolve(cwd, ...parts)])),
    relative: stringFunction(([from, to = '']) => posix.relative(posix.resolve(cwd, from), posix.resolve(cwd, to))),
    normalize: stringFunction(([path]) => posix.normalize(path)),
    dirname: stringFunction(([path]) => posix.dirname(path)),
    basename: stringFunction(([path, suffix]) => posix.basename(path, suffix)),
    extname: stringFunction(([path]) => posix.extname(path)),
    parse: stringFunction(([path]) => fromData(posix.parse(path))),
  };
  return { ...members, posix: openObject(members) };
}

function urlMembers(): Members {
  return {
    URL: urlConstructor(),
    fileURLToPath: stringFunction(([url]) => fromFileUrl(url)),
    pathToFileURL: stringFunction(([path]) => (isAbsolutePath(path) ? toFileUrl(path) : path)),
  };
}

function fileMembers(runtime: Runtime): Members {
  const { project } = runtime;
  const onPath = (apply: (path: string, options: Values) => Values): Value =>
    new FunctionValue(([written = ABSENT, options = ABSENT]) =>
      combineStrings([written], ([text]) => apply(indexPath(text, runtime), options)),
    );
  const exists = (path: string): boolean => project.files.has(path) || project.files.hasDirectory(path);
  const readFile = onPath((path) => [(project.files.has(path) ? project.readText(path) : undefined) ?? UNKNOWN_VALUE]);
  const readdir = onPath((path, options) => listDirectory(path, options, runtime));
  const stat = onPath((path) => (exists(path) ? [describeFile(path, runtime)] : UNKNOWN));
  const promises = { readFile, readdir, stat, glob: globFunction(runtime) };
  return {
    ...promises,
    promises: openObject(promises),
    readFileSync: readFile,
    readdirSync: readdir,
    statSync: stat,
    lstatSync: stat,
    globSync: promises.glob,
    realpathSync: stringFunction(([path]) => path),
    existsSync: onPath((path) => (!exists(path) && project.files.isGitIgnored(path) ? UNKNOWN : [exists(path)])),
  };
}

function indexPath(written: string, runtime: Runtime): string {
  return projectPath(projectPath('', runtime.cwd), written);
}

function option(options: Values, name: string): Values {
  return each(options, (value) => (value instanceof ObjectValue ? value.get(name) : ABSENT));
}

function describeFile(path: string, { project }: Runtime): Value {
  const isFile = project.files.has(path);
  return openObject({
    name: posix.basename(path),
    isFile: new FunctionValue(() => [isFile]),
    isDirectory: new FunctionValue(() => [!isFile]),
  });
}

function listDirectory(directory: string, options: Values, runtime: Runtime): Values {
  const { files } = runtime.project;
  if (!files.hasDirectory(directory)) return UNKNOWN;
  const below = files.under(directory).map((path) => (directory ? path.slice(directory.length + 1) : path));
  const names = option(options, 'recursive').includes(true)
    ? below
    : [...new Set(below.map((path) => path.split('/', 1)[0]))];
  const withTypes = option(options, 'withFileTypes').includes(true);
  return arrayOf(names.map((name) => [withTypes ? describeFile(posix.join(directory, name), runtime) : name]));
}

function globMembers(runtime: Runtime): Members {
  const glob = globFunction(runtime);
  const members = { glob, sync: glob, globSync: glob, globby: glob, globbySync: glob };
  for (const name of Object.keys(members)) glob.members.set(name, () => [glob]);
  return { ...members, default: glob };
}

function globFunction(runtime: Runtime): FunctionValue {
  return new FunctionValue(([patterns = ABSENT, options = ABSENT]) => {
    const cwd = option(options, 'cwd').map((value) => value ?? runtime.cwd);
    const globs = patterns
      .flatMap((value) => (value instanceof ArrayValue ? value.items : [[value]]))
      .filter((glob) => glob !== GAP);
    return combineStrings([cwd, ...globs], ([base, ...written]) => {
      const directory = indexPath(base, runtime);
      const rooted = written.map((glob) =>
        glob.startsWith('!') ? `!${projectPath(directory, glob.slice(1))}` : projectPath(directory, glob),
      );
      const isAbsolute = written.some(isAbsolutePath) || option(options, 'absolute').includes(true);
      const paths = runtime.project.files.match('', rooted).map(absolutePath);
      return arrayOf(paths.map((path) => [isAbsolute ? path : posix.relative(absolutePath(directory), path)]));
    });
  });
}
