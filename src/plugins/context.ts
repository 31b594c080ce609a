import { wildcardTest } from '../config/matching.ts';
import { isGlob } from '../project/globs.ts';
import { sourceGlobsOf } from '../project/output-sources.ts';
import { isBuiltin, packageNameOf } from '../project/packages.ts';
import { childOf, dirname, relative } from '../project/paths.ts';
import type { Project, Workspace } from '../project/project.ts';
import { useTsConfig } from './chosen-tsconfig.ts';
import { isAbsolutePath, projectPath, withRelativePaths } from './evaluate/absolute-paths.ts';
import type { ConfigCall, ConfigValue } from './evaluate/config-value.ts';
import { dataValue } from './evaluate/evaluator.ts';
import { isFromPackage } from './evaluate/find-calls.ts';
import { ReadableValue } from './evaluate/readable-value.ts';
import { isPathSpecifier } from './evaluate/resolve-import.ts';
import { SCRIPT } from './extensions.ts';
import { findFile } from './find-file.ts';
import type { Host, Standpoint } from './host.ts';
import type { AliasTarget, Input, Role } from './inputs.ts';
import type { KnownTools } from './known-tools.ts';
import type { EntryOptions, PluginContext, Texts } from './plugin.ts';
import { exactAlias } from './shared/aliases.ts';
import { isConfigValue, stringsIn } from './texts.ts';

type Affected = 'files' | 'dependencies' | 'imports';

const VITEPRESS_CONFIGS = [`{,*/}.vitepress/{config,vite.config}.${SCRIPT}`];
const BUNDLER_CONFIGS = [`{vite,vitest,rollup,rolldown,webpack,rspack,rsbuild}.config{,.*}.${SCRIPT}`];
const INSTALLED_PATH = /^(?:.*\/)?node_modules\//;

export class Context implements PluginContext {
  readonly project: Project;
  readonly workspace: Workspace;
  readonly file: string;
  readonly directory: string;
  readonly cwd: string;
  readonly #host: Host;
  readonly #standpoint: Standpoint;

  constructor(host: Host, standpoint: Standpoint) {
    this.project = host.project;
    this.workspace = standpoint.workspace;
    this.file = standpoint.file;
    this.directory = standpoint.directory;
    this.cwd = standpoint.cwd;
    this.#host = host;
    this.#standpoint = standpoint;
  }

  get tools(): KnownTools {
    return this.#host.tools;
  }

  in(directory: Texts): PluginContext {
    const written = this.strings(directory, 'files');
    if (written.length === 0) return this;
    const options = isConfigValue(directory) && directory.mayBeAbsent() ? [...written, '.'] : written;
    const bases = [this.directory, ...(this.#standpoint.otherDirectories ?? [])];
    const [first, ...others] = new Set(bases.flatMap((base) => options.map((option) => projectPath(base, option))));
    return new Context(this.#host, { ...this.#standpoint, directory: first, otherDirectories: others });
  }

  with(changes: Parameters<PluginContext['with']>[0]): Context {
    const from = this.#standpoint;
    const { directory = from.directory, file = from.file, detail = from.detail } = changes;
    const { role = from.role, workspace = from.workspace } = changes;
    const otherDirectories = changes.directory === undefined ? from.otherDirectories : undefined;
    const { plugin, cwd, isAddition } = from;
    const standpoint = { plugin, workspace, file, directory, otherDirectories, cwd, detail, role, isAddition };
    return new Context(this.#host, standpoint);
  }

  additions(): Context {
    return new Context(this.#host, { ...this.#standpoint, isAddition: true });
  }

  path(written: string): string {
    return projectPath(this.directory, written);
  }

  files(patterns: Texts): string[] {
    const written = this.strings(patterns, 'files');
    if (written.length === 0) return [];
    const elsewhere = this.#others().flatMap((other) => other.#match(written));
    return elsewhere.length > 0 ? [...new Set([...this.#match(written), ...elsewhere])] : this.#match(written);
  }

  #others(): Context[] {
    return (this.#standpoint.otherDirectories ?? []).map((directory) => this.with({ directory }));
  }

  #match(written: readonly string[]): string[] {
    const globs = written.flatMap((pattern) => {
      if (pattern.startsWith('!') && !pattern.startsWith('!(')) return `!${this.#relative(pattern.slice(1))}`;
      return isGlob(pattern) ? this.#relative(pattern) : [];
    });
    const named = written.flatMap((pattern) =>
      isGlob(pattern) || pattern.startsWith('!') ? [] : this.#filesAt(this.path(pattern)),
    );
    if (globs.length === 0) return [...new Set(named)];
    return this.project.files.match(this.directory, [...named.map((path) => relative(this.directory, path)), ...globs]);
  }

  declares(packageName: string): boolean {
    const fits = packageName.includes('*') ? wildcardTest(packageName) : undefined;
    for (let workspace: Workspace | undefined = this.workspace; workspace; workspace = workspace.parent) {
      const { manifest } = workspace;
      if (fits ? manifest.dependencies.some(({ name }) => fits(name)) : manifest.declares(packageName)) return true;
    }
    return false;
  }

  emit(input: Input): void {
    this.#host.emit(input, this.#standpoint);
  }

  entry(patterns: Texts, { role = this.#standpoint.role, exports }: EntryOptions = {}): void {
    const from = this.#standpointOf(patterns);
    for (const path of [...this.files(patterns), ...this.#sourcesOfOutput(stringsIn(patterns))])
      this.#host.emit({ type: 'entry', path, role, exports }, from);
  }

  /** A tool that runs `dist/jobs/*.js` runs what `src/jobs` compiles to. */
  #sourcesOfOutput(written: readonly string[]): string[] {
    const globs = written.filter(isGlob).flatMap((glob) => {
      const sign = glob.startsWith('!') ? '!' : '';
      return sourceGlobsOf(this.project, this.path(glob.slice(sign.length))).map((source) => sign + source);
    });
    return globs.length > 0 ? this.project.files.match('', globs) : [];
  }

  usedExports(patterns: Texts, exports: readonly string[]): void {
    for (const path of this.files(patterns)) this.emit({ type: 'used-exports', path, exports });
  }

  data(patterns: Texts): void {
    const { files } = this.project;
    const directories = stringsIn(patterns)
      .map((written) => this.path(written))
      .filter((path) => path !== this.workspace.directory && files.hasDirectory(path));
    const paths = [...this.files(patterns), ...directories.flatMap((directory) => files.under(directory))];
    if (paths.length > 0) this.emit({ type: 'data', paths });
  }

  module(specifiers: Texts, { role = this.#standpoint.role, exports }: EntryOptions = {}): void {
    const from = this.#standpointOf(specifiers);
    for (const written of this.strings(specifiers, 'files', 'dependencies')) {
      const specifier = written.replace(INSTALLED_PATH, '');
      const paths = specifier === written ? [this, ...this.#others()].flatMap((each) => each.#localFiles(written)) : [];
      for (const path of paths) this.#host.emit({ type: 'entry', path, role, exports }, from);
      if (paths.length > 0 || isPath(specifier) || specifier === '' || this.#isMissingLocalFile(specifier)) continue;
      if (this.#standpoint.isAddition && !this.declares(packageNameOf(specifier) ?? specifier)) continue;
      this.#host.emit({ type: 'module', specifier, directory: this.directory, role }, from);
    }
  }

  package(names: Texts, role: Role = this.#standpoint.role): void {
    if (this.#standpoint.isAddition) return this.implied(names, role);
    for (const written of this.strings(names, 'dependencies')) {
      const name = packageNameOf(written.replace(INSTALLED_PATH, ''));
      if (name !== undefined && !isBuiltin(name)) this.emit({ type: 'package', name, role, need: 'required' });
    }
  }

  implied(names: Texts, role: Role = this.#standpoint.role): void {
    for (const written of this.strings(names, 'dependencies')) {
      const name = written.endsWith('*') ? written : packageNameOf(written.replace(INSTALLED_PATH, ''));
      if (name !== undefined) this.emit({ type: 'package', name, role, need: 'implied' });
    }
  }

  alias(written: string | RegExp, replacements: Texts): void {
    const find = typeof written === 'string' ? written.replace(/(?<=.)\/\*?$/, '') : written;
    const targets = this.strings(replacements, 'imports').map((target) =>
      this.#aliasTarget(target, typeof find === 'string'),
    );
    if (targets.length > 0) this.emit({ type: 'alias', find, targets });
    // The alias may be there for the imports of a dependency, which are not read.
    this.implied(
      targets.flatMap((target) => ('specifier' in target ? [target.specifier] : [])),
      'runtime',
    );
    if (typeof find === 'string' && isBuiltin(find))
      this.with({ directory: '' }).entry(targets.flatMap((target) => ('path' in target ? [target.path] : [])));
  }

  aliases(value: ConfigValue): void {
    for (const item of value.items()) {
      const replacement = item.get('replacement', 'alias');
      const find = item.get('find', 'name');
      if (find.exists() && replacement.exists())
        for (const key of [...find.strings(), ...find.regexes()]) this.alias(key, replacement);
      else for (const [key, target] of item.entries()) this.alias(exactAlias(key), target);
    }
  }

  searchRoot(directories: Texts, use: 'modules' | 'site' | 'public' | 'styles'): void {
    for (const directory of this.strings(directories, 'imports').map((written) => this.path(written))) {
      if (this.project.files.hasDirectory(directory)) this.emit({ type: 'search-root', directory, use });
    }
  }

  tsconfig(paths: Texts): void {
    for (const path of stringsIn(paths).map((written) => this.path(written)))
      useTsConfig(this.project.files.hasDirectory(path) ? childOf(path, 'tsconfig.json') : path, this);
  }

  ownTests(directories: Texts): void {
    for (const written of stringsIn(directories)) this.#host.ownTests(this.path(written));
  }

  unknown(affects: Affected, reason: string): void {
    this.emit({ type: 'unknown', affects, directory: this.workspace.directory, reason });
  }

  run(commands: Texts): void {
    const partial = commands instanceof ReadableValue ? commands.partialTexts() : [];
    const whole = partial.length > 0 ? stringsIn(commands) : this.strings(commands, 'files', 'dependencies');
    for (const command of [...whole, ...partial]) this.#host.run(withRelativePaths(command, this.directory), this);
  }

  invoke(binary: string, argv: readonly string[]): boolean {
    return this.#host.invoke(binary, argv, this.#standpoint);
  }

  configure(pluginName: string, config?: ConfigValue | string | readonly string[]): void {
    this.#host.configure(
      pluginName,
      config === undefined || isConfigValue(config) ? config : this.files(config),
      this.#standpoint,
    );
  }

  read(path: string, exportName?: string): ConfigValue {
    if (!this.project.files.has(path)) return dataValue(undefined);
    if (path !== this.file) this.emit({ type: 'read-config', path });
    return this.#host.evaluator.read(path, this.cwd, exportName);
  }

  value(data: unknown): ConfigValue {
    return dataValue(data);
  }

  callsIn(path: string, packageName: string, name?: string): ConfigCall[] {
    return this.#host.evaluator
      .callsIn(path, this.cwd, packageName)
      .filter((call) => name === undefined || call.name === name);
  }

  callsNamed(...callees: string[]): ConfigCall[] {
    return this.#host.evaluator.callsNamed(this.file, this.cwd, callees);
  }

  bundlerCalls(packageName: string, name?: string): ConfigCall[] {
    const { files } = this.project;
    const nested = this.cwd === this.workspace.directory ? [] : files.match(this.cwd, BUNDLER_CONFIGS);
    const sites = this.declares('vitepress') ? files.match(this.workspace.directory, VITEPRESS_CONFIGS) : [];
    return [...(nested.length > 0 ? nested : files.match(this.workspace.directory, BUNDLER_CONFIGS)), ...sites].flatMap(
      (path) => {
        const calls = this.callsIn(path, packageName, name);
        if (calls.length > 0) return calls;
        // The list of plugins may be built in another file.
        const listed = this.read(path).get('plugins').calls();
        return listed.filter(
          (call) => isFromPackage(call.specifier, packageName) && (name === undefined || call.name === name),
        );
      },
    );
  }

  strings(texts: Texts, ...affected: Affected[]): readonly string[] {
    if (texts instanceof ReadableValue && !this.#standpoint.isAddition && texts.hasUnknown()) {
      const reason = `${texts.label ? `"${texts.label}"` : 'A value'} in ${this.file} could not be worked out without running it.`;
      for (const affects of affected) this.unknown(affects, reason);
    }
    return stringsIn(texts);
  }

  #standpointOf(texts: Texts): Standpoint {
    return texts instanceof ReadableValue && texts.label
      ? { ...this.#standpoint, detail: texts.label }
      : this.#standpoint;
  }

  #relative(pattern: string): string {
    return pattern.startsWith('/') || isAbsolutePath(pattern) ? relative(this.directory, this.path(pattern)) : pattern;
  }

  #filesAt(path: string): string[] {
    const { files } = this.project;
    const found = findFile(files, path);
    if (found !== undefined) return [found];
    // A path into a folder that is not there may be build output.
    return files.hasDirectory(dirname(path)) ? [] : this.project.sourcesOf(path);
  }

  /** `prettier` is the package even beside a `prettier.js`. */
  #localFiles(written: string): string[] {
    if (isPath(written)) return this.#filesAt(this.path(written));
    const found = this.declares(packageNameOf(written) ?? written)
      ? undefined
      : findFile(this.project.files, this.path(written));
    return found === undefined ? [] : [found];
  }

  #isMissingLocalFile(specifier: string): boolean {
    const [head, ...rest] = specifier.split('/');
    if (rest.length === 0 || this.declares(head)) return false;
    return this.project.files.hasDirectory(this.path(head)) || this.project.files.isGitIgnored(this.path(specifier));
  }

  #aliasTarget(written: string, isPrefix: boolean): AliasTarget {
    const target = isPrefix ? written.replace(/(?<=.)\/\*?$/, '') : written;
    if (INSTALLED_PATH.test(target)) return { specifier: target.replace(INSTALLED_PATH, '') };
    const [head] = target.split('/');
    const { files } = this.project;
    const path = this.path(target);
    // A folder that git ignores, such as `.generated`, may not be there yet.
    const isInProject = (): boolean =>
      files.hasDirectory(this.path(head)) || files.has(path) || files.isGitIgnored(path);
    if (!isPath(target) && (this.declares(head) || !isInProject())) return { specifier: target };
    return { path: target.endsWith('/') && path !== '' ? `${path}/` : path };
  }
}

function isPath(written: string): boolean {
  return written.startsWith('/') || isPathSpecifier(written);
}
