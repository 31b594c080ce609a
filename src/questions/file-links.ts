import type { RuleContext } from '../analysis/rule.ts';
import { findLiveness } from '../dead-code/liveness.ts';
import { NONE } from '../extract/module/module-facts.ts';
import type { Graph } from '../graph/graph.ts';
import type { Module } from '../graph/module.ts';

/** `static` runs while the importer loads. `lazy` is every other use at run time. */
export type LinkKind = 'static' | 'lazy' | 'type';

export interface FileLink {
  readonly from: Module;
  readonly to: Module;
  readonly kind: LinkKind;
  /** `NONE` for an auto-import. */
  readonly request: number;
}

export interface FileLinks {
  /** By module id, with one link for each pair of files: the strongest. */
  readonly outgoing: readonly (readonly FileLink[] | undefined)[];
  readonly incoming: readonly (readonly FileLink[] | undefined)[];
}

const STRENGTHS: readonly LinkKind[] = ['type', 'lazy', 'static'];

export function isStronger(one: LinkKind, other: LinkKind): boolean {
  return STRENGTHS.indexOf(one) > STRENGTHS.indexOf(other);
}

function kindOf(module: Module, request: number): LinkKind {
  if (module.isErased(request)) return 'type';
  const { kind, form, isLazy } = module.facts.requests[request];
  return kind === 'value' && !isLazy && (form === 'import' || form === 'require') ? 'static' : 'lazy';
}

function linksFrom(graph: Graph, from: Module): FileLink[] {
  const links = new Map<Module, FileLink>();
  const add = (to: Module, kind: LinkKind, request: number): void => {
    const known = links.get(to);
    if (to !== from && (!known || isStronger(kind, known.kind))) links.set(to, { from, to, kind, request });
  };
  from.facts.requests.forEach((_, request) => {
    for (const to of graph.linkOf(from, request).targets) add(to, kindOf(from, request), request);
  });
  for (const { kind, name } of from.facts.symbols) {
    if (kind !== 'global') continue;
    for (const { module } of graph.autoImports.find(from, name)) add(module, 'lazy', NONE);
    for (const { module } of graph.globals.compiledWith(from, name)) add(module, 'lazy', NONE);
    for (const module of graph.globals.namespacesNamed(name)) add(module, 'type', NONE);
  }
  return [...links.values()];
}

/** For `context.shared`: which file refers to which, in live and in dead code. */
export function findFileLinks(context: RuleContext): FileLinks {
  const { graph } = context.shared(findLiveness).reachability;
  const outgoing: FileLink[][] = [];
  const incoming: FileLink[][] = [];
  for (const module of graph.modules) {
    outgoing[module.id] = linksFrom(graph, module);
    for (const link of outgoing[module.id]) (incoming[link.to.id] ??= []).push(link);
  }
  return { outgoing, incoming };
}

export function lineOfRequest(context: RuleContext, { path, facts }: Module, request: number): number | undefined {
  const start = facts.requests[request]?.start;
  return start === undefined ? undefined : context.placeOf(path, start, start).line;
}
