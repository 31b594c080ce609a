import { linesText, printable } from '../../findings/wording.ts';
import type { FoldedGraph, GraphEdge, GraphNode } from '../../questions/folded-graph.ts';

const CYCLE_COLOR = '#d1242f';
const UNUSED_COLOR = '#8c959f';

/** Nodes are numbered, so that a name appears only in a label. */
function idsOf({ nodes }: FoldedGraph): Map<string, string> {
  return new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
}

function isUnused({ files, unusedFiles }: GraphNode): boolean {
  return unusedFiles === files;
}

/** Mermaid reads HTML, Markdown, formulas and directives even in a quoted label, so only plain characters stay. */
function mermaidLabel(text: string): string {
  return printable(text).replace(/[^\p{L}\p{N} ./@-]/gu, (character) => `#${character.codePointAt(0)};`);
}

/** Graphviz reads `\N` and `&lt;` in a quoted label. */
function dotLabel(text: string): string {
  return printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
}

export function mermaid(graph: FoldedGraph): string {
  const ids = idsOf(graph);
  const arrow = ({ kind, imports }: GraphEdge): string =>
    `${kind === 'static' ? '-->' : '-.->'}${imports > 1 ? `|${imports}|` : ''}`;
  const inCycles = graph.edges.flatMap(({ inCycle }, at) => (inCycle ? [at] : []));
  return linesText([
    'flowchart LR',
    ...graph.nodes.map(
      (node) => `  ${ids.get(node.id)}["${mermaidLabel(node.label)}"]${isUnused(node) ? ':::unused' : ''}`,
    ),
    ...graph.edges.map((edge) => `  ${ids.get(edge.from)} ${arrow(edge)} ${ids.get(edge.to)}`),
    `  classDef unused color:${UNUSED_COLOR},stroke-dasharray:4`,
    ...(inCycles.length > 0 ? [`  linkStyle ${inCycles.join(',')} stroke:${CYCLE_COLOR}`] : []),
  ]);
}

function attributes(...list: readonly (string | false)[]): string {
  return list.some(Boolean) ? ` [${list.filter(Boolean).join(', ')}]` : '';
}

export function dot(graph: FoldedGraph): string {
  const ids = idsOf(graph);
  const nodeStyle = (node: GraphNode): string =>
    attributes(`label="${dotLabel(node.label)}"`, isUnused(node) && `style=dashed, fontcolor="${UNUSED_COLOR}"`);
  const edgeStyle = ({ kind, imports, inCycle }: GraphEdge): string =>
    attributes(
      imports > 1 && `label="${imports}"`,
      kind !== 'static' && 'style=dashed',
      inCycle && `color="${CYCLE_COLOR}"`,
    );
  return linesText([
    'digraph imports {',
    '  rankdir=LR;',
    '  node [shape=box];',
    ...graph.nodes.map((node) => `  ${ids.get(node.id)}${nodeStyle(node)};`),
    ...graph.edges.map((edge) => `  ${ids.get(edge.from)} -> ${ids.get(edge.to)}${edgeStyle(edge)};`),
    '}',
  ]);
}
