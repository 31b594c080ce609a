// An import also brings its module's `declare module` and `declare global` to the compiler, whatever it names.
import type { RuleContext } from '../../analysis/rule.ts';
import { buildGraph, type Graph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { typesPackageOf } from '../../project/packages.ts';
import { dirname } from '../../project/paths.ts';
import type { Project, TsConfig } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';

/** The bare import of another package is there for what that one declares. */
const AUGMENTATION = /^\s*declare\s+(?:global|module\s+['"])|^import\s+['"][^.]|^export as namespace/m;
const MODULE_SYNTAX = /^\s*(?:import|export)\b/m;
const MAX_FILES = 2000;

/** All names in a declaration file that is no module are global. */
function addsNames(declarations: string): boolean {
  return AUGMENTATION.test(declarations) || (/\w/.test(declarations) && !MODULE_SYNTAX.test(declarations));
}

/** Whether any declaration file of an installed package adds to other modules or to the globals. */
function declaresGlobals({ source }: Project, directory: string): boolean {
  const directories = [directory];
  let count = 0;
  for (const each of directories) {
    for (const { name, type } of source.readDirectory(each)) {
      if (type === 'directory' && name !== 'node_modules') directories.push(`${each}/${name}`);
      if (type !== 'file' || !/\.d\.[cm]?ts$/.test(name)) continue;
      if (++count > MAX_FILES || addsNames(source.readBytes(`${each}/${name}`).toString())) return true;
    }
  }
  return false;
}

/** For `context.shared`: by the directory of an installed package, filled in on demand. */
const knownPackages = (): Map<string, boolean> => new Map();

function packageAugments(context: RuleContext, module: Module, name: string): boolean {
  const { project } = context;
  return [name, typesPackageOf(name)].some((each) => {
    const manifest = project.installedManifest(each, module.workspace);
    if (!manifest) return false;
    const directory = dirname(manifest.path);
    return remember(context.shared(knownPackages), directory, () => {
      try {
        return declaresGlobals(project, directory);
      } catch {
        // What cannot be read may declare anything.
        return true;
      }
    });
  });
}

/** Whether these files, or what they import, declare globals that the compiler sees only through an import. */
function leadsToGlobals(graph: Graph, targets: readonly Module[], tsconfig: TsConfig | undefined): boolean {
  const reached = new Set(targets);
  for (const module of reached) {
    if (tsconfig?.includes(module.path) !== false) continue;
    if (module.facts.declaresGlobals) return true;
    for (const request of module.facts.requests.keys())
      for (const target of graph.linkOf(module, request).targets) reached.add(target);
  }
  return false;
}

/** Whether the compiler would lose declarations with this request: no other that stays in its program has the same target. */
export function bringsDeclarations(
  context: RuleContext,
  module: Module,
  request: number,
  stays: (node: number) => boolean,
): boolean {
  const { project } = context;
  const graph = context.shared(buildGraph);
  const tsconfig = project.tsconfigOf(module.path);
  if (!/\.[cm]?tsx?$/.test(module.path)) return false;
  const { targets, packages } = graph.linkOf(module, request);
  const augments =
    targets.length > 0
      ? leadsToGlobals(graph, targets, tsconfig)
      : packages.some((name) => packageAugments(context, module, name));
  if (!augments) return false;
  const { specifier } = module.facts.requests[request];
  const keepsIt = (other: Module): boolean =>
    other.facts.requests.some(
      (each, index) =>
        (targets.length > 0 ? graph.linkOf(other, index).targets.includes(targets[0]) : each.specifier === specifier) &&
        each.form === 'import' &&
        other.bindingsOf(index).some((symbol) => stays(other.symbolNode(symbol))),
    );
  return !graph.sources.some((other) => keepsIt(other) && project.tsconfigOf(other.path) === tsconfig);
}
