import type { ReadDataFile } from './data-file.ts';
import { compileGlobs, type PathTest } from './globs.ts';
import { isJsonObject, stringsOf } from './jsonc.ts';
import { createManifest } from './manifest.ts';
import { childOf, dirname, isInside, join, relative, toPosix } from './paths.ts';
import type { FileIndex, Manifest, Workspace } from './project.ts';
import { remember } from './remember.ts';

/** One file's list of workspace patterns. */
interface Declaration {
  readonly directory: string;
  readonly declaredIn: string;
  readonly test: PathTest;
}

const MANIFEST = 'package.json';
const PATH_RANGE = /^(?:(?:file|link|portal):|(?:workspace:)?(?=\.\.?(?:\/|$)))(.*)/;
const WORKSPACE_RANGE = /^workspace:(?:(@?[^@]+)@)?/;
const FOREIGN_RANGE = /^(?!catalog:)[a-z+]+:|\//;

export class Workspaces {
  readonly all: Workspace[] = [];
  readonly #root: Workspace;
  readonly #byDirectory = new Map<string, Workspace>();
  readonly #byName = new Map<string, Workspace[]>();
  /** By the id of the workspace that asks. Plugins, the resolver and rules all ask for each dependency. */
  readonly #named: Map<string, Workspace | undefined>[] = [];
  /** The directory whose patterns declare a workspace. Its packages can import one another. */
  readonly #declaringDirectories = new Map<Workspace, string>();
  readonly #declarations = new Map<Workspace | undefined, readonly Declaration[]>();

  constructor(files: FileIndex, readDataFile: ReadDataFile, extraPatterns: readonly string[]) {
    const add = (directory: string, parent: Workspace | undefined): Workspace => {
      const path = childOf(directory, MANIFEST);
      const isAbsent = !parent && !files.has(files.followLinks(path)) && !files.isGitIgnored(path);
      const json = isAbsent ? {} : readDataFile(path, 'invalid-manifest');
      if (parent && json && onlySetsModuleType(json)) return parent;
      const workspace = this.#add(directory, createManifest(path, json ?? (files.has(path) ? undefined : {})), parent);
      const inherited = this.#declarations.get(parent) ?? [];
      this.#declarations.set(workspace, [...declarationsOf(workspace, files, readDataFile), ...inherited]);
      return workspace;
    };
    this.#declarations.set(undefined, [declaration('', 'the coppice config', extraPatterns)]);
    this.#root = add('', undefined);
    const directories = files.paths.filter((path) => path.endsWith('/package.json')).map(dirname);
    for (const directory of directories.sort()) add(directory, this.#around(dirname(directory)));
  }

  /** The workspace that holds a file or a directory. */
  of(path: string): Workspace {
    return this.#byDirectory.get(path) ?? this.#around(dirname(path));
  }

  named(packageName: string, from: Workspace): Workspace | undefined {
    const answers = (this.#named[from.id] ??= new Map());
    if (!answers.has(packageName)) answers.set(packageName, this.#findNamed(packageName, from));
    return answers.get(packageName);
  }

  #findNamed(packageName: string, from: Workspace): Workspace | undefined {
    let declarer: Workspace | undefined = from;
    while (declarer && !declarer.manifest.declares(packageName)) declarer = declarer.parent;
    if (declarer !== from && from.manifest.name === packageName) return from;
    if (!declarer)
      return this.#nearest(
        packageName,
        from,
        (other) => this.#isLinked(other, from) || isInside(from.directory, other.directory),
      );

    const ranges = declarer.manifest.dependencies.filter(({ name }) => name === packageName).map(({ range }) => range);
    for (const range of ranges) {
      const workspace = this.#byRange(packageName, range, declarer);
      if (workspace) return workspace;
    }
    return undefined;
  }

  #byRange(packageName: string, range: string, from: Workspace): Workspace | undefined {
    const path = PATH_RANGE.exec(toPosix(range))?.[1];
    if (path !== undefined) {
      const directory = join(from.directory, path);
      const workspace = this.of(directory);
      // `file:../ui/dist` names the output of `ui`.
      return workspace.directory === directory || workspace.manifest.name === packageName ? workspace : undefined;
    }
    const local = WORKSPACE_RANGE.exec(range);
    const name = local?.[1] ?? packageName;
    if (!local && FOREIGN_RANGE.test(range)) return undefined;
    const linked = this.#nearest(name, from, (other) => other !== from && this.#isLinked(other, from));
    return (
      linked ?? (local || range === '*' ? this.#nearest(name, from, (other) => !!local || other !== from) : undefined)
    );
  }

  #isLinked(workspace: Workspace, from: Workspace): boolean {
    const directory = this.#declaringDirectories.get(workspace);
    return directory !== undefined && isInside(from.directory, directory);
  }

  #nearest(name: string, from: Workspace, isEligible: (workspace: Workspace) => boolean): Workspace | undefined {
    const distance = ({ directory }: Workspace): number => relative(from.directory, directory).split('/').length;
    return this.#byName
      .get(name)
      ?.filter(isEligible)
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  #around(directory: string): Workspace {
    let current = directory;
    while (current !== '' && !this.#byDirectory.has(current)) current = dirname(current);
    return this.#byDirectory.get(current) ?? this.#root;
  }

  #add(directory: string, manifest: Manifest, parent: Workspace | undefined): Workspace {
    const declared =
      parent &&
      this.#declarations.get(parent)?.find((candidate) => candidate.test(relative(candidate.directory, directory)));
    const workspace: Workspace = { id: this.all.length, directory, manifest, parent, ...originOf(parent, declared) };
    this.all.push(workspace);
    this.#byDirectory.set(directory, workspace);
    if (declared) this.#declaringDirectories.set(workspace, declared.directory);
    if (manifest.name !== undefined) remember(this.#byName, manifest.name, () => []).push(workspace);
    return workspace;
  }
}

/** `{ "type": "module" }` tells Node how to read a folder, which stays a part of the package around it. */
export function onlySetsModuleType(json: object): boolean {
  return Object.keys(json).join() === 'type';
}

function originOf(
  parent: Workspace | undefined,
  declared: Declaration | undefined,
): Pick<Workspace, 'origin' | 'reason'> {
  if (!parent) return { origin: 'root', reason: 'the project root' };
  if (declared) return { origin: 'declared', reason: `declared in ${declared.declaredIn}` };
  return { origin: 'nested', reason: 'has a package.json that no workspace pattern names' };
}

/** Whether the root's declarations or the config's patterns name a directory. */
export function listsWorkspace(own: readonly Declaration[], patterns: readonly string[], directory: string): boolean {
  return [...own, declaration('', 'the coppice config', patterns)].some(({ test }) => test(directory));
}

export function declarationsOf(
  { directory, manifest }: Pick<Workspace, 'directory' | 'manifest'>,
  files: Pick<FileIndex, 'has'>,
  readDataFile: ReadDataFile,
): Declaration[] {
  const declarations: Declaration[] = [];
  const { workspaces } = manifest.json;
  if (workspaces) {
    declarations.push(
      declaration(directory, manifest.path, stringsOf(isJsonObject(workspaces) ? workspaces.packages : workspaces)),
    );
  }
  for (const name of ['pnpm-workspace.yaml', 'lerna.json']) {
    const path = childOf(directory, name);
    if (!files.has(path)) continue;
    const fallback = name === 'lerna.json' && declarations.length === 0 ? 'packages/*' : undefined;
    declarations.push(
      declaration(directory, path, stringsOf(readDataFile(path, 'invalid-workspace-file')?.packages ?? fallback)),
    );
  }
  return declarations;
}

function declaration(directory: string, declaredIn: string, patterns: readonly string[]): Declaration {
  // Package managers match the manifest's path, so `!**/test/**` also leaves out `test` itself.
  const test = compileGlobs(patterns.map((pattern) => `${toPosix(pattern).replace(/\/$/, '')}/${MANIFEST}`));
  return { directory, declaredIn, test: (path) => test(childOf(path, MANIFEST)) };
}
