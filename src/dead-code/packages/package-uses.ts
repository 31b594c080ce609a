import type { RuleContext } from '../../analysis/rule.ts';
import { isProduction } from '../../config/production.ts';
import { matchesName } from '../../config/matching.ts';
import { linkOfInput, REACH_OF_ROLE } from '../../graph/entries.ts';
import type { Graph } from '../../graph/graph.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Reachability } from '../../graph/reachability.ts';
import type { Origin, Role } from '../../plugins/inputs.ts';
import { isNodeBuiltin } from '../../project/packages.ts';
import type { Workspace } from '../../project/project.ts';
import { findLiveness } from '../liveness.ts';
import { declaringWorkspace } from './declaring-workspace.ts';

export interface PackageUse {
  /** May end in `*`. */
  readonly name: string;
  readonly workspace: Workspace;
  readonly reach: Reach;
  readonly isTypeOnly: boolean;
  /** The package has to be declared. Otherwise the use only counts if it is. */
  readonly isRequired: boolean;
  /** The importer, or the config or manifest that names the package. */
  readonly path: string;
  /** With `module`, the request that names it. */
  readonly module?: Module;
  readonly request?: number;
}

/** A package's import is as live as the code that uses its bindings. With none in use, it is there for its effects. */
function reachOfRequest(reachability: Reachability, module: Module, request: number): Reach {
  const { marks } = reachability;
  const ownReach = marks.reachOf(module.symbolNode(module.facts.requests[request].owner));
  const bindings = module.bindingsOf(request);
  if (bindings.length === 0 || module.facts.starExports.includes(request)) return ownReach;
  const reach = bindings.reduce(
    (best, symbol) => Math.min(best, marks.reachOf(module.symbolNode(symbol))),
    Reach.Never,
  );
  if (reach <= Reach.Kept) return reach;
  return bindings.every((symbol) => module.isReferenced(symbol)) ? Math.min(reach, Reach.Dead) : ownReach;
}

/** Why the code that uses a package may be live, though it is not known to be. */
export function doubtOfUse(context: RuleContext, { reach, path, module, request }: PackageUse): string | undefined {
  if (reach !== Reach.Doubtful && reach !== Reach.Unlikely) return undefined;
  const { graph, marks } = context.shared(findLiveness).reachability;
  const user = module ?? graph.find(path);
  if (!user) return undefined;
  const symbols = request === undefined ? [] : [...user.bindingsOf(request), user.facts.requests[request].owner];
  const node = symbols.map((symbol) => user.symbolNode(symbol)).find((each) => marks.reachOf(each) === reach);
  return marks.rootOf(node ?? user.body)?.reason;
}

function addImports(uses: PackageUse[], reachability: Reachability, module: Module): void {
  const { path, workspace, facts } = module;
  const implied = (name: string): PackageUse => ({
    name,
    workspace,
    path,
    reach: reachability.reachOf(module),
    isTypeOnly: false,
    isRequired: false,
  });
  facts.requests.forEach(({ specifier, form }, request) => {
    const { packages, status } = reachability.graph.linkOf(module, request);
    if (packages.length === 0 && status === 'provided' && isNodeBuiltin(specifier)) {
      // A bundler takes `buffer` from the package of that name, but never `node:buffer`.
      uses.push({ ...implied('@types/node'), isTypeOnly: true }, implied(specifier.split('/')[0]));
    }
    for (const name of packages) {
      const reach = reachOfRequest(reachability, module, request);
      const isRequired =
        status === 'found' && form !== 'augmentation' && form !== 'mock' && !module.facts.requests[request].isElsewhere;
      uses.push({ name, workspace, path, reach, isTypeOnly: module.isErased(request), isRequired, module, request });
    }
  });
  if (facts.hasJsx) uses.push(...['react', 'preact', 'solid-js'].map(implied));
}

function addAutoImports(uses: PackageUse[], reachability: Reachability): void {
  const { graph, marks } = reachability;
  const globals = new Map<Workspace, Map<string, Reach>>();
  const inputs = graph.conventions.inputs('auto-import-package');
  for (const { origin } of inputs) globals.set(origin.workspace, new Map());
  for (const module of graph.sources) {
    const names = globals.get(module.workspace);
    if (!names) continue;
    module.facts.symbols.forEach(({ kind, name }, symbol) => {
      const reach = marks.reachOf(module.symbolNode(symbol));
      if (kind === 'global') names.set(name, Math.min(reach, names.get(name) ?? Reach.Never));
    });
  }
  for (const { name: pattern, package: name, origin } of inputs) {
    const patterns = [pattern];
    for (const [global, reach] of globals.get(origin.workspace)!) {
      if (!matchesName(patterns, global)) continue;
      uses.push({ name, workspace: origin.workspace, path: origin.path, reach, isTypeOnly: false, isRequired: false });
    }
  }
}

/** `export { default } from '@acme/postcss-config'`: a shared config declares the packages that it names. */
function workspaceOfSetting(graph: Graph, { workspace, path }: Origin, name: string): Workspace {
  const config = declaringWorkspace(workspace, name) ? undefined : graph.find(path);
  const imported = config?.facts.requests.flatMap((_, request) => graph.linkOf(config, request).targets);
  return imported?.find((each) => each.workspace.manifest.declares(name))?.workspace ?? workspace;
}

function addConventions(uses: PackageUse[], { graph }: Reachability, production: boolean): void {
  const add = (name: string, role: Role, origin: Origin, isRequired: boolean): void => {
    const reach = production && role !== 'runtime' ? Reach.Dead : REACH_OF_ROLE[role];
    const workspace = isRequired ? workspaceOfSetting(graph, origin, name) : origin.workspace;
    uses.push({ name, workspace, path: origin.path, reach, isTypeOnly: false, isRequired });
  };
  for (const { name, role, origin, need } of graph.conventions.inputs('package'))
    add(name, role, origin, need === 'required');
  for (const { specifier, directory, role, origin } of graph.conventions.inputs('module')) {
    const { packages, status } = linkOfInput(graph, specifier, directory);
    for (const name of packages) add(name, role, origin, status === 'found');
  }
}

/** For `context.shared`: every mention of a package, in live and in dead code. */
export function findPackageUses(context: RuleContext): PackageUse[] {
  const { reachability } = context.shared(findLiveness);
  const uses: PackageUse[] = [];
  for (const module of reachability.graph.modules) {
    if (reachability.reachOf(module) !== Reach.Never) addImports(uses, reachability, module);
  }
  addAutoImports(uses, reachability);
  addConventions(uses, reachability, isProduction(context.config, 'dead-code'));
  return uses;
}
