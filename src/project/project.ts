// Every path is relative to the root, with `/` and no leading `./`. The root itself is the empty string.

export interface DirectoryEntry {
  readonly name: string;
  readonly type: 'file' | 'directory' | 'link' | 'other';
}

/** Where the files come from: the disk, a git commit, or the disk under an editor's unsaved buffers. */
export interface FileSource {
  /** Throws as `node:fs` does. */
  readDirectory(directory: string): readonly DirectoryEntry[];
  /** Throws as `node:fs` does. Borrowed bytes hold only until the next read. */
  readBytes(path: string, lifetime?: 'borrowed'): Buffer;
  /** Follows links. */
  typeOf(path: string): 'file' | 'directory' | 'other' | undefined;
  /** Where a link leads, which may be outside the root (`../x`). */
  realPath(path: string): string | undefined;
  /** Whether git tracks the file, or anything in the directory, so that `.gitignore` does not apply. */
  isTracked?(path: string, isDirectory: boolean): boolean;
  /** Whether the file on disk holds what `readBytes` returns, so that another thread may read it there. */
  isOnDisk(path: string): boolean;
  /** Call it before looking at the disk in another way, which the cache could not repeat. */
  noteBypass?(): void;
}

/** The files that one directory walk found: neither git-ignored nor in `node_modules`. */
export interface FileIndex {
  /** Sorted. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  hasDirectory(directory: string): boolean;
  /** The names of the files directly in a directory. */
  namesIn(directory: string): readonly string[];
  /** Every path below a directory. */
  under(directory: string): readonly string[];
  /** Globs are relative to `directory` and may climb out of it; `!` excludes; dot files match. */
  match(directory: string, globs: readonly string[]): string[];
  /** Whether git would ignore the path, whether or not it exists. */
  isGitIgnored(path: string): boolean;
  /** Where a path leads through the project's symbolic links. A file is indexed only where it really is. */
  followLinks(path: string): string;
}

export type DependencySection = 'dependencies' | 'devDependencies' | 'peerDependencies' | 'optionalDependencies';

export interface Dependency {
  readonly name: string;
  readonly range: string;
  readonly section: DependencySection;
}

export interface Manifest {
  readonly path: string;
  readonly name: string | undefined;
  readonly isPrivate: boolean;
  /** Set when the file could not be read, so nothing is known of what it declares. */
  readonly isBroken: boolean;
  readonly scripts: ReadonlyMap<string, string>;
  /** A package that is in two sections is listed twice. */
  readonly dependencies: readonly Dependency[];
  declares(packageName: string): boolean;
  readonly json: Readonly<Record<string, unknown>>;
}

/** A directory with a `package.json`, or the root, which has an empty manifest if it lacks one. */
export interface Workspace {
  readonly id: number;
  readonly directory: string;
  readonly manifest: Manifest;
  /** The nearest workspace above. */
  readonly parent: Workspace | undefined;
  /** `declared` by a workspace pattern, or a `nested` package that none names: an app, an example or a fixture. */
  readonly origin: 'root' | 'declared' | 'nested';
  readonly reason: string;
}

/** With `extends` applied and every path made relative to the root. */
export interface TsConfig {
  readonly path: string;
  /** The files and packages that `extends` names, at any depth. */
  readonly extendedPaths: readonly string[];
  readonly extendedPackages: readonly string[];
  readonly baseUrl: string | undefined;
  readonly paths: ReadonlyMap<string, readonly string[]>;
  readonly rootDirs: readonly string[];
  readonly rootDir: string | undefined;
  readonly outDir: string | undefined;
  readonly declarationDir: string | undefined;
  readonly references: readonly string[];
  /** Merged, as written. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  includes(path: string): boolean;
}

/** A package that has another one as a peer. */
export interface PeerUser {
  readonly name: string;
  readonly isOptional: boolean;
}

/** What a lockfile tells without an install. Those of Yarn 1 and npm 6 record no peers and no commands. */
export interface LockRecords {
  /** By package, what any version of it depends on. */
  dependencies(): ReadonlyMap<string, readonly string[]>;
  /** By peer, the packages that want it. */
  peerUsers(): ReadonlyMap<string, readonly PeerUser[]>;
  /** The packages that have commands, with the names of those if the format records them. */
  commands(): ReadonlyMap<string, readonly string[]>;
}

export interface Project {
  /** Absolute, in the platform's spelling. */
  readonly root: string;
  readonly source: FileSource;
  readonly files: FileIndex;
  /** The root comes first; `id` is the position. */
  readonly workspaces: readonly Workspace[];
  workspaceOf(path: string): Workspace;
  /** The workspace that a package name means when `from` imports it. */
  workspaceNamed(packageName: string, from: Workspace): Workspace | undefined;
  /** The tsconfig or jsconfig that governs a file, `references` followed. */
  tsconfigOf(path: string): TsConfig | undefined;
  tsconfigAt(path: string): TsConfig | undefined;
  /** The nearest tsconfig or jsconfig of a directory, then those it references in its package, then those beside it. */
  tsconfigsNear(directory: string): readonly TsConfig[];
  /** The manifest in the nearest `node_modules`. */
  installedManifest(packageName: string, from: Workspace): Manifest | undefined;
  /** The nearest one, or else an empty one. */
  lockfileOf(workspace: Workspace): LockRecords;
  /** The indexed files that a path stands for: itself, its TypeScript twin, or the sources of unbuilt output. */
  sourcesOf(path: string): string[];
  /** Decoded, without a byte-order mark. Undefined when the file is missing or, with a diagnostic, unreadable. */
  readText(path: string): string | undefined;
  /** Whether the text of a file was asked for. If not, it has had no bearing on the project or its conventions. */
  hasRead(path: string): boolean;
}
