import { reportScope } from '../analysis/report-scope.ts';
import type { RuleContext } from '../analysis/rule.ts';
import { findLiveness, isLive } from '../dead-code/liveness.ts';
import { compareText } from '../findings/place.ts';
import { stronglyConnected } from '../graph/cycles.ts';
import type { Module } from '../graph/module.ts';
import { dirname, relative } from '../project/paths.ts';
import { findFileLinks, isStronger, type LinkKind } from './file-links.ts';

export const FOLDS = ['file', 'folder', 'workspace'] as const;

export interface FoldOptions {
  readonly fold?: (typeof FOLDS)[number];
  /** Folders below this depth are folded into their ancestor. */
  readonly depth?: number;
  /** The folder at which the ids and the depth start. */
  readonly base?: string;
}

export interface GraphNode {
  /** The path of the file, folder or workspace. The root is `.`. */
  readonly id: string;
  /** A workspace's package name, or else the path. */
  readonly label: string;
  readonly files: number;
  readonly unusedFiles: number;
  readonly hasEntry: boolean;
}

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** The strongest of the imports, and how many pairs of files have one. */
  readonly kind: LinkKind;
  readonly imports: number;
  /** Part of a cycle of static imports among these nodes. */
  readonly inCycle: boolean;
}

export interface FoldedGraph {
  readonly fold: (typeof FOLDS)[number];
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

function nodeIdOf(
  { path, workspace }: Module,
  fold: FoldedGraph['fold'],
  depth: number | undefined,
  base: string,
): string {
  if (fold === 'workspace') return relative(base, workspace.directory) || '.';
  const inBase = relative(base, path);
  return fold === 'file' ? inBase : dirname(inBase).split('/').slice(0, depth).join('/') || '.';
}

function nodesOf(context: RuleContext, ids: ReadonlyMap<Module, string>, fold: FoldedGraph['fold']): GraphNode[] {
  const { reachability, exemptions } = context.shared(findLiveness);
  const entries = new Set(reachability.graph.conventions.inputs('entry').map(({ path }) => path));
  const nodes = new Map<string, GraphNode>();
  for (const [module, id] of ids) {
    const { files = 0, unusedFiles = 0, hasEntry = false } = nodes.get(id) ?? {};
    nodes.set(id, {
      id,
      label: (fold === 'workspace' && module.workspace.manifest.name) || id,
      files: files + 1,
      unusedFiles: unusedFiles + Number(!isLive(reachability.reachOf(module)) && !exemptions.has(module)),
      hasEntry: hasEntry || entries.has(module.path),
    });
  }
  return [...nodes.values()].sort((one, other) => compareText(one.id, other.id));
}

function edgesOf(context: RuleContext, ids: ReadonlyMap<Module, string>): Omit<GraphEdge, 'inCycle'>[] {
  const { outgoing } = context.shared(findFileLinks);
  const edges = new Map<string, Omit<GraphEdge, 'inCycle'>>();
  for (const [module, from] of ids) {
    for (const link of outgoing[module.id] ?? []) {
      const to = ids.get(link.to);
      if (to === undefined || to === from) continue;
      const { kind = link.kind, imports = 0 } = edges.get(`${from}\0${to}`) ?? {};
      edges.set(`${from}\0${to}`, {
        from,
        to,
        kind: isStronger(link.kind, kind) ? link.kind : kind,
        imports: imports + 1,
      });
    }
  }
  return [...edges.values()].sort((one, other) => compareText(one.from, other.from) || compareText(one.to, other.to));
}

/** The imports between the sources in the request's scope. The context must hold the module facts. */
export function foldedGraph(
  context: RuleContext,
  { depth, fold = depth ? 'folder' : 'file', base = '' }: FoldOptions = {},
): FoldedGraph {
  const { sources } = context.shared(findLiveness).reachability.graph;
  const isInScope = reportScope(context.project, context.request);
  const shown = sources.filter(({ path }) => isInScope(path));
  const ids = new Map(shown.map((each) => [each, nodeIdOf(each, fold, depth, base)]));
  const nodes = nodesOf(context, ids, fold);
  const edges = edgesOf(context, ids);

  const positions = new Map(nodes.map(({ id }, at) => [id, at]));
  const loaded: number[][] = nodes.map(() => []);
  for (const { from, to, kind } of edges) if (kind === 'static') loaded[positions.get(from)!].push(positions.get(to)!);
  const tangles = new Map(stronglyConnected(loaded).flatMap((tangle) => tangle.map((at) => [nodes[at].id, tangle])));
  const inCycle = ({ from, to, kind }: (typeof edges)[number]): boolean =>
    kind === 'static' && tangles.has(from) && tangles.get(from) === tangles.get(to);
  return { fold, nodes, edges: edges.map((edge) => ({ ...edge, inCycle: inCycle(edge) })) };
}
