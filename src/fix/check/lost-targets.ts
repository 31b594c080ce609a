// Whether every request that stays still has its file or its package.
import { declaringWorkspace } from '../../dead-code/packages/declaring-workspace.ts';
import type { ModuleFacts } from '../../extract/module/module-facts.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Link, Module } from '../../graph/module.ts';
import { isJsonObject, parseJsonc } from '../../project/jsonc.ts';
import { isBuiltin, typesPackageOf } from '../../project/packages.ts';
import type { Manifest } from '../../project/project.ts';
import { type Breach, unresolvedIn } from './breach.ts';

export interface Losses {
  readonly deleted: ReadonlySet<Module>;
  /** By the path of a manifest, the packages that it no longer declares. */
  readonly undeclared: ReadonlyMap<string, ReadonlySet<string>>;
}

export function undeclaredBy({ dependencies }: Manifest, editedText: string): Set<string> {
  const json = parseJsonc(editedText);
  const kept = dependencies.filter(({ section, name }) => {
    const declared = isJsonObject(json) && json[section];
    return isJsonObject(declared) && Object.hasOwn(declared, name);
  });
  return new Set(dependencies.map(({ name }) => name).filter((name) => !kept.some((each) => each.name === name)));
}

function lostPackages({ workspace }: Module, { packages, status }: Link, losses: Losses): Omit<Breach, 'reason'>[] {
  if (status === 'aliased') return [];
  return packages.flatMap((name) => {
    const part = declaringWorkspace(workspace, name) ? name : typesPackageOf(name);
    const path = declaringWorkspace(workspace, part)?.manifest.path;
    return path !== undefined && losses.undeclared.get(path)?.has(part) && !isBuiltin(name) ? { path, part } : [];
  });
}

/** `facts` are those of the module's text after the edits. */
export function lostTargetsOf(graph: Graph, module: Module, facts: ModuleFacts, losses: Losses): Breach[] {
  const isEdited = facts !== module.facts;
  return facts.requests.flatMap((request, index) => {
    const link = isEdited ? graph.link(graph.resolve(module.path, request)) : graph.linkOf(module, index);
    const files = link.targets.filter((target) => losses.deleted.has(target));
    return [...files.map(({ path, body }) => ({ path, part: body })), ...lostPackages(module, link, losses)].map(
      (loss) => ({ ...loss, reason: unresolvedIn(module.path, request.specifier) }),
    );
  });
}
