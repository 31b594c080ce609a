import { isDeclarationFile } from '../extract/syntax/language.ts';
import type { Config } from '../config/config.ts';
import { workspaceSettings } from '../config/workspace-settings.ts';
import { MODULE_BODY, NONE, SymbolFlag, type Use, UseFlag } from '../extract/module/module-facts.ts';
import type { Origin, Role, SourcedInput, UsedMembers } from '../plugins/inputs.ts';
import type { Workspace } from '../project/project.ts';
import { isTestPath } from '../project/test-paths.ts';
import type { MemberConventions } from './called-members.ts';
import type { Graph } from './graph.ts';
import { Reach, type Root } from './marks.ts';
import type { Module } from './module.ts';
import { Reachability } from './reachability.ts';
import { isScript } from './script-globals.ts';

export const REACH_OF_ROLE: Readonly<Record<Role, Reach>> = {
  runtime: Reach.Runtime,
  test: Reach.Test,
  support: Reach.Support,
};

/** No tool reads the exports of these entries. */
const OWN_ENTRIES = new Set(['manifest', 'convention', 'config', 'scripts']);

export function describeOrigin({ path, detail, plugin }: Origin): string {
  return `${path ? `${path}: ` : ''}${detail} (${plugin})`;
}

function rootOf(origin: Origin, entry: string | undefined): Root {
  return {
    entry,
    get reason() {
      return describeOrigin(origin);
    },
  };
}

function memberConventions(graph: Graph, config: Config): (module: Module) => MemberConventions {
  const byWorkspace = new Map<Workspace, UsedMembers[]>();
  for (const input of graph.conventions.inputs('used-members')) {
    const { workspace } = input.origin;
    byWorkspace.set(workspace, [...(byWorkspace.get(workspace) ?? []), input]);
  }
  return (module) => {
    const usedMembers: UsedMembers[] = [...config.usedClassMembers];
    for (let workspace: Workspace | undefined = module.workspace; workspace; workspace = workspace.parent) {
      usedMembers.push(...(byWorkspace.get(workspace) ?? []));
    }
    return { usedMembers, ignoreDecorators: config.ignoreDecorators };
  };
}

/** `a.d.ts` describes `a.js`, so it is an entry with it. */
function withDeclarations(graph: Graph, path: string): Module[] {
  const declarations = /\.[cm]?js$/.test(path) ? graph.find(path.replace(/\.([cm]?)js$/, '.d.$1ts')) : undefined;
  return declarations ? [graph.moduleAt(path), declarations] : [graph.moduleAt(path)];
}

/** Undefined for all of an entry's exports. */
function publicNames(
  config: Config,
  { exports, role, origin }: SourcedInput<'entry'>,
  module: Module,
): readonly string[] | undefined {
  // A tool reads its config's exports, whatever the user asks to have judged.
  if (exports || role === 'support' || !workspaceSettings(config, module.workspace).includeEntryExports) return exports;
  return role === 'runtime' && !OWN_ENTRIES.has(origin.plugin) ? ['default'] : [];
}

function addEntries(reachability: Reachability, config: Config, role: Role): void {
  const { graph } = reachability;
  for (const entry of graph.conventions.inputs('entry')) {
    if (entry.role !== role) continue;
    reachability.startAt(REACH_OF_ROLE[role], rootOf(entry.origin, entry.path));
    for (const module of withDeclarations(graph, entry.path))
      reachability.publish(module, publicNames(config, entry, module));
  }
  for (const { specifier, directory, origin, role: ownRole } of graph.conventions.inputs('module')) {
    if (ownRole !== role) continue;
    for (const target of linkOfInput(graph, specifier, directory).targets) {
      reachability.startAt(REACH_OF_ROLE[role], rootOf(origin, target.path));
      reachability.publish(target);
    }
  }
}

function addJoinedScripts(reachability: Reachability, role: Role): void {
  const { sources, globals } = reachability.graph;
  for (const module of sources) {
    if (!isScript(module) || role !== (isTestPath(module.path) ? 'test' : 'runtime')) continue;
    const tsconfig = isDeclarationFile(module.path) ? undefined : globals.joinerOf(module);
    if (!tsconfig) continue;
    const reason = `${tsconfig.path}: its scripts share one scope`;
    reachability.startAt(REACH_OF_ROLE[role], { entry: module.path, reason });
    reachability.load(module);
  }
}

export function linkOfInput(graph: Graph, specifier: string, directory: string): ReturnType<Graph['link']> {
  const importer = directory === '' ? 'package.json' : `${directory}/package.json`;
  return graph.link(graph.resolve(importer, { specifier, form: 'import', pattern: undefined }));
}

/** The exports that a tool reads count once their file is live, and may bring more such files to life. */
export function spreadWithUsedExports(reachability: Reachability, reach: Reach): void {
  const { graph } = reachability;
  let waiting = graph.conventions.inputs('used-exports');
  for (;;) {
    reachability.spread();
    const ready = new Set(waiting.filter(({ path }) => reachability.reachOf(graph.moduleAt(path)) === reach));
    if (ready.size === 0) return;
    for (const { path, exports, origin } of ready) {
      reachability.startAt(reach, rootOf(origin, path));
      reachability.publish(graph.moduleAt(path), exports.includes('*') ? undefined : exports);
    }
    waiting = waiting.filter((input) => !ready.has(input));
  }
}

/** Such as an `env.d.ts` that holds nothing but `/// <reference types="vite/client" />`, or has `import 'globals'`. */
function loadsGlobalTypes(module: Module): boolean {
  const { requests, exports, starExports, symbols } = module.facts;
  if (requests.length === 0 || starExports.length > 0 || !isDeclarationFile(module.path)) return false;
  const isForEffects = ({ symbol, flags }: Use): boolean =>
    flags === UseFlag.Contained && symbols[symbol].kind === 'import' && symbols[symbol].imported === '*';
  return exports.length === 0 || symbols[MODULE_BODY].uses.some(isForEffects);
}

/** The compiler includes these files without an import. */
export function addAmbientFiles(reachability: Reachability, reach: Reach): void {
  for (const module of reachability.graph.sources) {
    const { declaresGlobals, format, symbols } = module.facts;
    if (!declaresGlobals && !loadsGlobalTypes(module)) continue;
    reachability.startAt(reach, { reason: `${module.path} declares globals or modules` });
    reachability.load(module);
    if (format !== 'script') continue;
    symbols.forEach(({ kind, parent, flags }, symbol) => {
      const isGlobal = kind !== 'import' && kind !== 'global' && (parent === NONE || flags & SymbolFlag.Ambient);
      if (isGlobal) reachability.use(module, symbol);
    });
  }
}

/** What the entries of these roles reach. Give the roles in the order of `Reach`. */
export function traceEntries(graph: Graph, config: Config, roles: readonly Role[]): Reachability {
  const reachability = new Reachability(graph, memberConventions(graph, config));
  for (const role of roles) {
    addEntries(reachability, config, role);
    addJoinedScripts(reachability, role);
    spreadWithUsedExports(reachability, REACH_OF_ROLE[role]);
  }
  return reachability;
}
