// A plugin is data about one tool, plus small functions where a config value names a file or a package.
import type { Project, Workspace } from '../project/project.ts';
import type { CommandLine } from './command-line.ts';
import type { ConfigCall, ConfigValue } from './evaluate/config-value.ts';
import type { Overrides } from './flag-keys.ts';
import type { Input, Role, UsedMembers } from './inputs.ts';
import type { KnownTools } from './known-tools.ts';

/** Globs in a plugin are relative to the workspace. `{a,b}` expands and `!` excludes. */
export interface Plugin {
  /** Kebab-case and unique. */
  readonly name: string;
  /** The page of the tool's docs that describes what the plugin models. */
  readonly docs: string;
  /**
   * Packages, with `*` as a wildcard. The plugin is active in a workspace that declares one, in a workspace that has
   * the tool's config when one above declares it, and where a script runs one of `binaries`.
   */
  readonly enabledBy?: readonly string[];
  /** A config file or manifest key alone activates the plugin: for tools that need no package of their own. */
  readonly enabledByConfig?: boolean;
  /** Any other test. It runs for every workspace, so keep it cheap. */
  enabledWhen?(context: PluginContext): boolean;
  /** Active in every workspace. */
  readonly always?: boolean;
  /** Each match that is code becomes a support entry, and each is evaluated for `config`. */
  readonly configFiles?: readonly string[];
  /** The config files are in a language of their own, so `config` gets an absent value and reads `file` itself. */
  readonly readsText?: boolean;
  /** A dotted path in `package.json` that holds the config. */
  readonly manifestKey?: string;
  readonly binaries?: readonly string[];
  /** The flags by which a binary is given a config file. `--config` and `-c` when left out. */
  readonly configFlags?: readonly string[];
  /** The role of what the context's helpers emit. `support` when left out. */
  readonly role?: Role;
  /** The conventional test or index files do not apply in a workspace where the plugin finds a test or runtime entry. */
  readonly replaces?: 'default-tests' | 'default-index';
  readonly entries?: readonly EntryPattern[];
  readonly usedMembers?: readonly UsedMembers[];
  /** Specifiers that the tool provides or generates. `*` matches anything. */
  readonly virtualModules?: readonly string[];
  /** Packages that the tool loads by itself, if they are declared. A trailing `*` is a wildcard. */
  readonly impliedPackages?: readonly string[];
  /** Called once for each workspace in which the plugin is active. */
  setup?(context: PluginContext): void;
  /**
   * Called for each config, and once with an absent value if the workspace has none, so defaults belong here:
   * `context.entry(config.get('include').or(DEFAULT_INCLUDE))`.
   */
  config?(config: ConfigValue, context: PluginContext): void;
  /**
   * Whether the tool, in the version at hand, passes over a config that was found by its name or its manifest key.
   * Such a config keeps nothing alive, and is itself unused.
   */
  ignoresConfig?(context: PluginContext): boolean;
  /** The config keys that a command's flags replace. `config` is called once more, with the values of that command. */
  overrides?(line: CommandLine, context: PluginContext): Overrides;
  /** Called for each command that runs one of `binaries`, in the command's working directory. */
  command?(line: CommandLine, context: PluginContext): void;
}

export interface EntryOptions {
  /** The plugin's role when left out. */
  readonly role?: Role;
  /** The exports that the tool reads; the others are judged. Every export is public when left out. */
  readonly exports?: readonly string[];
}

export interface EntryPattern extends EntryOptions {
  readonly files: readonly string[];
}

/** A helper that is given a `ConfigValue` reads its strings, and emits an `unknown` input if some are unknown. */
export type Texts = string | readonly string[] | ConfigValue | undefined;

/**
 * What a plugin can ask and state. Paths given to the helpers are as a config writes them: relative to `directory`,
 * or absolute as `__dirname` and `path.resolve` make them. A path that names no file is dropped.
 */
export interface PluginContext {
  readonly project: Project;
  readonly tools: KnownTools;
  readonly workspace: Workspace;
  /** The config or script file being read, or else the manifest. Relative to the root. */
  readonly file: string;
  /** Relative to the root: the config file's directory, a command's working directory, or else the workspace's. */
  readonly directory: string;
  /** Relative to the root: where the tool is started, which is the workspace unless a command says otherwise. */
  readonly cwd: string;

  /** A context for another directory, such as a `root` option. An absent value changes nothing. */
  in(directory: Texts): PluginContext;
  /** A context with other fields. `directory` and `file` are relative to the root; `detail` is shown as the reason. */
  with(changes: {
    directory?: string;
    file?: string;
    detail?: string;
    role?: Role;
    workspace?: Workspace;
  }): PluginContext;
  /**
   * A context for what code adds to a config that is otherwise out of sight, as a hook does. The tool may bring the
   * packages that it names, its unknown values raise no doubt, and its entries replace no conventional file.
   */
  additions(): PluginContext;
  /** A written path as a path relative to the root. */
  path(written: string): string;
  /** The indexed files that paths or globs name. The extension and `/index` may be left out, as in an import. */
  files(patterns: Texts): string[];
  /** The strings of a value, for a plugin that rewrites them. An unknown part puts what it affects in doubt. */
  strings(texts: Texts, ...affected: ('files' | 'dependencies' | 'imports')[]): readonly string[];
  /** Whether the workspace or one above it declares a package. `*` is a wildcard. */
  declares(packageName: string): boolean;

  emit(input: Input): void;
  /** `files(patterns)` run. */
  entry(patterns: Texts, options?: EntryOptions): void;
  /** The tool reads these exports of `files(patterns)`, if something else keeps the files alive. */
  usedExports(patterns: Texts, exports: readonly string[]): void;
  /** `files(patterns)`, and all below a directory that is named, are read as data or copied. */
  data(patterns: Texts): void;
  /** The tool loads these: a local file (`./x`, absolute, or a bare `src/x.ts` that exists) or else a package. */
  module(specifiers: Texts, options?: EntryOptions): void;
  /** These packages must be declared. Subpaths are cut off. */
  package(names: Texts, role?: Role): void;
  /** These packages are used if they are declared. A trailing `*` is a wildcard. */
  implied(names: Texts, role?: Role): void;
  /** One alias. A target is a path, or a specifier if it is bare and no such file or directory exists. */
  alias(find: string | RegExp, targets: Texts): void;
  /** Aliases written as `{ find: target }`, `[{ find, replacement }]` or `[{ name, alias }]`. */
  aliases(value: ConfigValue): void;
  searchRoot(directories: Texts, use: 'modules' | 'site' | 'public' | 'styles'): void;
  /** The tool resolves imports by these tsconfig files, or by the `tsconfig.json` of these directories. */
  tsconfig(paths: Texts): void;
  /** The tool decides what is a test below these directories, so the conventional test files do not apply there. */
  ownTests(directories: Texts): void;
  /** Something that matters could not be worked out. */
  unknown(affects: 'files' | 'dependencies' | 'imports', reason: string): void;

  /** Reads shell commands, run in `directory`. */
  run(commands: Texts): void;
  /** Hands a command, run in `directory`, to the plugins that list its binary. False if there is none. */
  invoke(binary: string, argv: readonly string[]): boolean;
  /**
   * Activates a plugin, this one included, in the workspace that holds `directory`. It is given an inline config, or
   * the config files that paths or globs name; with neither it reads its own config files in `directory`.
   */
  configure(pluginName: string, config?: ConfigValue | string | readonly string[]): void;

  /** Evaluates a JS, TS, JSON, JSONC, JSON5, YAML or TOML file: its default export, or the named one. */
  read(path: string, exportName?: string): ConfigValue;
  /** Plain data as a value. */
  value(data: unknown): ConfigValue;
  /** The calls, anywhere in a source file, of what it imports from a package: `new DataSource({})`. */
  callsIn(path: string, packageName: string, name?: string): ConfigCall[];
  /** The calls in `file` of what a tool hands to it, by the end of their callee: `injectScript`, `alias.set`. */
  callsNamed(...callees: string[]): ConfigCall[];
  /** `callsIn` over the Vite, Rollup, webpack, Rspack and Rsbuild configs in `cwd`, or else the workspace's: `tanstackRouter({})`. */
  bundlerCalls(packageName: string, name?: string): ConfigCall[];
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
