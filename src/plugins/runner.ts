import type { ReportDiagnostic } from '../findings/diagnostic.ts';
import { basename, childOf, dirname } from '../project/paths.ts';
import type { Project, Workspace } from '../project/project.ts';
import { commandLine } from './command-line.ts';
import { Context } from './context.ts';
import type { ConfigValue } from './evaluate/config-value.ts';
import { type ConfigEvaluator, createEvaluator, dataValue } from './evaluate/evaluator.ts';
import { isScript } from './find-file.ts';
import type { Overrides } from './flag-keys.ts';
import type { Host, Standpoint } from './host.ts';
import { InputStore } from './input-store.ts';
import type { ActivePlugin, Input } from './inputs.ts';
import type { KnownTools } from './known-tools.ts';
import type { Plugin, PluginContext } from './plugin.ts';
import type { PluginRegistry } from './registry.ts';
import { runCommand } from './shell/run-command.ts';
import { isConfigValue } from './texts.ts';

const CONFIG_FLAGS = ['--config', '-c'];
/** Configs name commands and other configs, which may lead back to them. */
const MAX_NESTING = 24;
const MAX_NESTED_CALLS = 20_000;

interface Activation extends Pick<ActivePlugin, 'workspace' | 'reason'> {
  readonly plugin: Plugin;
  hasConfig: boolean;
}

/** Activates plugins and hands them their configs and commands. */
export class PluginRunner implements Host {
  readonly project: Project;
  readonly tools: KnownTools;
  readonly evaluator: ConfigEvaluator;
  readonly store = new InputStore();
  readonly activations = new Map<string, Activation>();
  readonly #registry: PluginRegistry;
  readonly #report: ReportDiagnostic;
  readonly #enabled = new Map<Workspace, Map<Plugin, string>>();
  readonly #done = new Set<string>();
  #nesting = 0;
  #nestedCalls = 0;

  constructor(project: Project, registry: PluginRegistry, tools: KnownTools, report: ReportDiagnostic) {
    this.project = project;
    this.tools = tools;
    this.evaluator = createEvaluator(project, report);
    this.#registry = registry;
    this.#report = report;
  }

  runPlugins(): void {
    const unindexed = this.#registry.all.filter((plugin) => plugin.always || plugin.enabledWhen);
    for (const workspace of this.project.workspaces) this.#runIn(workspace, unindexed);
    // Only now is it known that no command names a config. This also visits what these calls activate.
    for (const { plugin, workspace, hasConfig } of this.activations.values()) {
      if (!hasConfig)
        this.call(standpointOf(plugin, workspace, 'defaults'), (context) =>
          plugin.config?.(dataValue(undefined), context),
        );
    }
  }

  /** A plugin that throws loses only what it had still to say. */
  call(from: Standpoint, action: (context: PluginContext) => void): void {
    if (this.#nesting === 0) this.#nestedCalls = 0;
    if (this.#nesting >= MAX_NESTING || this.#nestedCalls++ > MAX_NESTED_CALLS) return;
    const context = new Context(this, from);
    this.#nesting++;
    try {
      action(context);
    } catch (error) {
      const message = `The ${from.plugin.name} plugin could not read this file: ${error instanceof Error ? error.message : String(error)}`;
      this.#report({ code: 'plugin-failed', level: 'warning', path: from.file, message });
      context.unknown('files', message);
      context.unknown('dependencies', message);
    } finally {
      this.#nesting--;
    }
  }

  emit(input: Input, from: Standpoint): void {
    this.store.add(input, from);
  }

  ownTests(directory: string): void {
    this.store.ownedTestDirectories.add(directory);
  }

  run(command: string, context: PluginContext): void {
    runCommand(command, context.directory, context);
  }

  invoke(binary: string, argv: readonly string[], from: Standpoint): boolean {
    const plugins = this.#registry.ofBinary(binary);
    const line = commandLine(binary, argv);
    for (const plugin of plugins) {
      const at = this.#handOver(plugin, from, `${from.file} runs ${binary}`);
      if (!this.#isFirst(plugin.name, at.directory, binary, ...argv)) continue;
      this.call(at, (context) => {
        const named = context.files(line.values(...(plugin.configFlags ?? CONFIG_FLAGS)));
        for (const path of named) this.#readConfig(path, at);
        this.#applyOverrides(plugin.overrides?.(line, context) ?? {}, named, at);
        plugin.command?.(line, context);
      });
    }
    return plugins.length > 0;
  }

  configure(pluginName: string, config: ConfigValue | readonly string[] | undefined, from: Standpoint): void {
    const plugin = this.#registry.named(pluginName);
    if (!plugin) return;
    const at = this.#handOver(plugin, from, `${from.file} configures it`);
    if (isConfigValue(config)) return this.#applyConfig(config, at);
    const paths = config ?? this.#heeded(this.#configFilesOf(plugin, at.directory), at);
    for (const path of paths) this.#readConfig(path, at);
    if (!config && paths.length === 0 && at.directory !== at.workspace.directory)
      this.#applyConfig(dataValue(undefined), at);
  }

  #runIn(workspace: Workspace, unindexed: readonly Plugin[]): void {
    const own = this.#enabledIn(workspace);
    const isEnabled = (plugin: Plugin): boolean =>
      Boolean(plugin.always || plugin.enabledByConfig) || this.#isDeclared(plugin, workspace);
    const configs = this.#registry.configFilesIn(this.project.files, workspace.directory, isEnabled);
    const activate = (plugin: Plugin, reason: string): void =>
      this.#activate(plugin, workspace, reason, configs.get(plugin) ?? []);
    for (const [plugin, name] of own) activate(plugin, `${workspace.manifest.path} declares ${name}`);
    for (const [plugin, [path]] of configs) activate(plugin, `${path} exists`);
    for (const plugin of this.#registry.keyedIn(workspace.manifest)) {
      if (isEnabled(plugin) && manifestConfig(plugin, workspace).exists())
        activate(plugin, `${workspace.manifest.path} has "${plugin.manifestKey}"`);
    }
    for (const plugin of unindexed) {
      if (plugin.always) activate(plugin, 'always active');
      else this.#activateIfDetected(plugin, workspace);
    }
  }

  #activateIfDetected(plugin: Plugin, workspace: Workspace): void {
    this.call(standpointOf(plugin, workspace, 'convention'), (context) => {
      if (plugin.enabledWhen?.(context)) this.#activate(plugin, workspace, 'its condition holds');
    });
  }

  #enabledIn(workspace: Workspace): Map<Plugin, string> {
    const enabled = this.#enabled.get(workspace) ?? this.#registry.enabledBy(workspace.manifest);
    this.#enabled.set(workspace, enabled);
    return enabled;
  }

  #isDeclared(plugin: Plugin, workspace: Workspace): boolean {
    for (let current: Workspace | undefined = workspace; current; current = current.parent) {
      if (this.#enabledIn(current).has(plugin)) return true;
    }
    return false;
  }

  #configFilesOf(plugin: Plugin, directory: string): string[] {
    return plugin.configFiles ? this.project.files.match(directory, plugin.configFiles) : [];
  }

  /** The standpoint of a plugin that another one calls on. */
  #handOver(plugin: Plugin, from: Standpoint, reason: string): Standpoint {
    const workspace = this.project.workspaceOf(childOf(from.directory, 'package.json'));
    this.#activate(plugin, workspace, reason);
    return {
      ...from,
      plugin,
      workspace,
      otherDirectories: undefined,
      cwd: from.directory,
      role: plugin.role ?? 'support',
    };
  }

  #activate(plugin: Plugin, workspace: Workspace, reason: string, configFiles?: readonly string[]): void {
    const key = activationKey(plugin, workspace);
    if (this.activations.has(key)) return;
    this.activations.set(key, { plugin, workspace, reason, hasConfig: false });
    const from = standpointOf(plugin, workspace, 'convention');
    this.call(from, (context) => applyDeclarations(plugin, context));
    const found = configFiles ?? this.#configFilesOf(plugin, workspace.directory);
    for (const path of this.#heeded(found, from)) this.#readConfig(path, from);
    const inline = manifestConfig(plugin, workspace);
    if (!plugin.manifestKey || !inline.exists()) return;
    this.emit({ type: 'read-config', path: from.file, key: plugin.manifestKey.split('.')[0] }, from);
    if (!this.#isIgnored(from)) this.#applyConfig(inline, { ...from, detail: plugin.manifestKey });
  }

  /** Of the configs that were found by their names, those that the tool reads. The others are accounted for. */
  #heeded(paths: readonly string[], from: Standpoint): string[] {
    return paths.filter((path) => {
      const at = inConfig(path, from);
      if (!this.#isIgnored(at)) return true;
      this.store.ignoredConfigs.add(path);
      this.emit({ type: 'read-config', path }, at);
      return false;
    });
  }

  #isIgnored(at: Standpoint): boolean {
    let isIgnored = false;
    if (at.plugin.ignoresConfig) this.call(at, (context) => (isIgnored = at.plugin.ignoresConfig?.(context) ?? false));
    return isIgnored;
  }

  /** The config also holds as it is written, since someone may run the tool without the flags. */
  #applyOverrides(overrides: Overrides, named: readonly string[], from: Standpoint): void {
    const changes = Object.entries(overrides).filter(([, data]) => data !== undefined);
    if (changes.length === 0) return;
    const { plugin, workspace, directory, detail } = from;
    const apply = (config: ConfigValue, context: PluginContext): void =>
      plugin.config?.(
        changes.reduce((value, [key, data]) => value.with(key, data), config),
        context,
      );
    const paths = named.length > 0 ? named : this.#heeded(this.#configFilesOf(plugin, directory), from);
    for (const path of paths)
      this.call({ ...inConfig(path, from), detail }, (context) => apply(context.read(path), context));
    if (paths.length === 0) this.call(from, (context) => apply(manifestConfig(plugin, workspace), context));
  }

  #readConfig(path: string, from: Standpoint): void {
    if (!this.#isFirst(from.plugin.name, from.cwd, path)) return;
    const at = inConfig(path, from);
    this.emit({ type: 'read-config', path }, at);
    if (isScript(path)) this.emit({ type: 'entry', path, role: 'support' }, { ...at, detail: 'config file' });
    if (from.plugin.readsText) this.#applyConfig(dataValue(undefined), at);
    else if (from.plugin.config) this.call(at, (context) => this.#applyConfig(context.read(path), at));
  }

  #applyConfig(config: ConfigValue, at: Standpoint): void {
    const activation = this.activations.get(activationKey(at.plugin, at.workspace));
    if (activation && !at.isAddition) activation.hasConfig = true;
    this.call(at, (context) => at.plugin.config?.(config, context));
  }

  #isFirst(...parts: string[]): boolean {
    const key = parts.join('\0');
    return !this.#done.has(key) && Boolean(this.#done.add(key));
  }
}

export function standpointOf(plugin: Plugin, workspace: Workspace, detail: string): Standpoint {
  const { directory, manifest } = workspace;
  return { plugin, workspace, file: manifest.path, directory, cwd: directory, detail, role: plugin.role ?? 'support' };
}

function inConfig(file: string, from: Standpoint): Standpoint {
  const folder = dirname(file);
  const directory = basename(folder) === '.config' ? dirname(folder) : folder;
  return { ...from, file, directory, detail: 'settings and defaults' };
}

function activationKey(plugin: Plugin, workspace: Workspace): string {
  return `${workspace.id} ${plugin.name}`;
}

function manifestConfig({ manifestKey }: Plugin, { manifest }: Workspace): ConfigValue {
  return manifestKey ? dataValue(manifest.json).get(manifestKey) : dataValue(undefined);
}

function applyDeclarations(plugin: Plugin, context: PluginContext): void {
  for (const { files, role = plugin.role ?? 'support', exports } of plugin.entries ?? []) {
    for (const path of context.project.files.match(context.directory, files))
      context.emit({ type: 'entry', path, role, exports });
  }
  for (const members of plugin.usedMembers ?? []) context.emit({ type: 'used-members', ...members });
  for (const pattern of plugin.virtualModules ?? []) context.emit({ type: 'virtual-module', pattern });
  context.implied(plugin.impliedPackages);
  plugin.setup?.(context);
}
