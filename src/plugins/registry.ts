import { wildcardTest } from '../config/matching.ts';
import { expandBraces } from '../project/braces.ts';
import { isGlob } from '../project/globs.ts';
import { basename, childOf, dirname } from '../project/paths.ts';
import type { FileIndex, Manifest } from '../project/project.ts';
import { remember } from '../project/remember.ts';
import type { Plugin } from './plugin.ts';

/** Plugins indexed by what activates them, so that a workspace costs its own size and not the number of plugins. */
export class PluginRegistry {
  readonly all: readonly Plugin[];
  readonly #byName = new Map<string, Plugin>();
  readonly #byPackage = new Map<string, Plugin[]>();
  readonly #byPackagePattern: [(name: string) => boolean, Plugin][] = [];
  /** The workspaces of a monorepo declare the same packages over and over. */
  readonly #byPatternFor = new Map<string, Plugin[]>();
  readonly #byBinary = new Map<string, Plugin[]>();
  readonly #byManifestKey = new Map<string, Plugin[]>();
  /** By directory, then by file name. */
  readonly #byConfigFile = new Map<string, Map<string, Plugin[]>>();
  readonly #indexed = new Set<Plugin>();
  readonly #configGlobs = new Map<Plugin, string[]>();

  constructor(plugins: readonly Plugin[]) {
    this.all = plugins;
    for (const plugin of plugins) {
      this.#byName.set(plugin.name, plugin);
      for (const name of plugin.enabledBy ?? []) {
        if (name.includes('*')) this.#byPackagePattern.push([wildcardTest(name), plugin]);
        else addTo(this.#byPackage, name, plugin);
      }
      for (const binary of plugin.binaries ?? []) addTo(this.#byBinary, binary, plugin);
      if (plugin.manifestKey) addTo(this.#byManifestKey, plugin.manifestKey.split('.')[0], plugin);
      if (plugin.always || plugin.enabledByConfig) this.#index(plugin);
    }
  }

  /** Expanding the config names of all plugins takes 8 ms, and most are never enabled. */
  #index(plugin: Plugin): void {
    if (this.#indexed.has(plugin)) return;
    this.#indexed.add(plugin);
    for (const pattern of plugin.configFiles ?? []) this.#indexConfigFiles(pattern, plugin);
  }

  #indexConfigFiles(pattern: string, plugin: Plugin): void {
    for (const path of expandBraces(pattern) ?? []) {
      if (isGlob(path)) {
        addTo(this.#configGlobs, plugin, path);
        continue;
      }
      const names = this.#byConfigFile.get(dirname(path)) ?? new Map<string, Plugin[]>();
      this.#byConfigFile.set(dirname(path), names);
      addTo(names, basename(path), plugin);
    }
  }

  named(name: string): Plugin | undefined {
    return this.#byName.get(name);
  }

  ofBinary(binary: string): readonly Plugin[] {
    return this.#byBinary.get(binary) ?? [];
  }

  /** Each plugin that a manifest enables, with the package that does it. */
  enabledBy(manifest: Manifest): Map<Plugin, string> {
    const enabled = new Map<Plugin, string>();
    for (const { name } of manifest.dependencies.toReversed()) {
      for (const plugin of this.#byPackage.get(name) ?? []) enabled.set(plugin, name);
      for (const plugin of remember(this.#byPatternFor, name, () => this.#matching(name))) enabled.set(plugin, name);
    }
    for (const plugin of enabled.keys()) this.#index(plugin);
    return enabled;
  }

  #matching(packageName: string): Plugin[] {
    return this.#byPackagePattern.filter((row) => row[0](packageName)).map((row) => row[1]);
  }

  /** The plugins whose `manifestKey` may be in a manifest. */
  keyedIn(manifest: Manifest): Plugin[] {
    return Object.keys(manifest.json).flatMap((key) => this.#byManifestKey.get(key) ?? []);
  }

  /** The config files in a directory, for the wanted ones among the plugins that need no package or have been enabled. */
  configFilesIn(files: FileIndex, directory: string, isWanted: (plugin: Plugin) => boolean): Map<Plugin, string[]> {
    const found = new Map<Plugin, string[]>();
    for (const [folder, byName] of this.#byConfigFile) {
      const base = folder === '' ? directory : childOf(directory, folder);
      for (const name of files.namesIn(base)) {
        for (const plugin of byName.get(name)?.filter(isWanted) ?? []) addTo(found, plugin, childOf(base, name));
      }
    }
    for (const [plugin, globs] of this.#configGlobs) {
      if (isWanted(plugin)) for (const path of files.match(directory, globs)) addTo(found, plugin, path);
    }
    return found;
  }
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
