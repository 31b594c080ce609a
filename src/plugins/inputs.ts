// Plugins state facts, and the graph acts on them. Every path here is relative to the root.
import type { Workspace } from '../project/project.ts';
import type { ForgottenTools } from './known-tools.ts';

/** `runtime` code ships. `test` and `support` (configs, scripts, stories) code does not. */
export type Role = 'runtime' | 'test' | 'support';

/** Who said so, for `list`, `why` and evidence. */
export interface Origin {
  readonly plugin: string;
  /** The manifest, config or script file. */
  readonly path: string;
  /** Such as `exports` or `script "build"`. */
  readonly detail: string;
  readonly workspace: Workspace;
}

export type Input =
  /** An indexed file that runs. Without `exports`, all its exports are public. */
  | {
      readonly type: 'entry';
      readonly path: string;
      readonly role: Role;
      readonly exports?: readonly string[];
      /** Named by the manifest's `exports`, `main` and the like, so it is the package's API. */
      readonly isPackageApi?: boolean;
    }
  /** Exports that a tool reads if the file is live. */
  | { readonly type: 'used-exports'; readonly path: string; readonly exports: readonly string[] }
  /** Declarations that a generator reads from the file's text, so that no code needs to refer to them. */
  | { readonly type: 'used-locals'; readonly path: string; readonly names: readonly string[] }
  /** A specifier that a tool loads, resolved as if a file in `directory` imported it. */
  | { readonly type: 'module'; readonly specifier: string; readonly directory: string; readonly role: Role }
  /** `required`: unlisted when it is not declared. `implied`: only counts as a use. A trailing `*` is a wildcard. */
  | { readonly type: 'package'; readonly name: string; readonly role: Role; readonly need: 'required' | 'implied' }
  /** The origin's workspace has to declare `name` as long as it uses the package `of`. */
  | { readonly type: 'peer'; readonly name: string; readonly of: string }
  /** A command that no declared package is known to provide. */
  | { readonly type: 'unlisted-binary'; readonly name: string }
  /** A command of which nothing tells what it loads, with the declared packages that provide it. */
  | {
      readonly type: 'unread-command';
      readonly name: string;
      readonly argv: readonly string[];
      readonly packages: readonly string[];
    }
  /** Paths in a config that are known to load nothing, such as the folder that holds a project's sources. */
  | { readonly type: 'idle-paths'; readonly path: string; readonly words: readonly string[] }
  /** A config that a plugin has read: a file, or a key of a manifest. */
  | { readonly type: 'read-config'; readonly path: string; readonly key?: string }
  /** For importers in the origin's workspace. A string matches whole or before a `/`; a RegExp's targets take `$1`. */
  | { readonly type: 'alias'; readonly find: string | RegExp; readonly targets: readonly AliasTarget[] }
  /** A directory in which bare specifiers (`modules`), `/x` URLs (`site`, `public`) or styles are looked up. */
  | { readonly type: 'search-root'; readonly directory: string; readonly use: 'modules' | 'site' | 'public' | 'styles' }
  /** Infixes such as `.ios`: an import reaches every variant. */
  | { readonly type: 'platform-suffixes'; readonly suffixes: readonly string[] }
  /** Specifiers that a tool provides or generates. `*` matches anything. */
  | { readonly type: 'virtual-module'; readonly pattern: string }
  /** A global name that stands for an export, in the origin's workspace. `export: '*'` offers each export by name. */
  | { readonly type: 'auto-import'; readonly name: string; readonly path: string; readonly export: string }
  /** A global name, or a prefix with `*`, that stands for something of a package. */
  | { readonly type: 'auto-import-package'; readonly name: string; readonly package: string }
  | ({ readonly type: 'used-members' } & UsedMembers)
  /** Files that a tool reads as data or copies. Nothing in them is reported. */
  | { readonly type: 'data'; readonly paths: readonly string[] }
  /** A config value that could not be worked out. It lowers the confidence of findings below `directory`. */
  | {
      readonly type: 'unknown';
      readonly affects: 'files' | 'dependencies' | 'imports';
      readonly directory: string;
      readonly reason: string;
    };

export type AliasTarget = { readonly path: string } | { readonly specifier: string };

/** Class members that a framework calls. Names may hold `*`. With no condition, on every class of the workspace. */
export interface UsedMembers {
  readonly members: readonly string[];
  readonly extends?: string;
  readonly implements?: string;
  readonly decorator?: string;
}

export type SourcedInput<Type extends Input['type'] = Input['type']> = Extract<Input, { type: Type }> & {
  readonly origin: Origin;
};

export interface ActivePlugin {
  readonly name: string;
  readonly workspace: Workspace;
  readonly reason: string;
  /** The packages of its tool. They may hold `*`. */
  readonly packages: readonly string[];
}

/** All that manifests, scripts, tool configs and coppice's own config say about the project. */
export interface Conventions {
  readonly plugins: readonly ActivePlugin[];
  readonly forgotten: ForgottenTools;
  /** The types of which there are inputs. */
  readonly inputTypes: readonly Input['type'][];
  inputs<Type extends Input['type']>(type: Type): readonly SourcedInput<Type>[];
}
