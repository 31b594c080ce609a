import { MODULE_BODY, NONE } from '../extract/module/module-facts.ts';
import type { Confidence } from '../findings/finding.ts';
import type { Graph } from '../graph/graph.ts';
import { type Marks, NO_CAUSE, Reach } from '../graph/marks.ts';

export interface Verdict {
  readonly confidence: Confidence;
  readonly evidence: readonly string[];
}

export function confidenceOf(reach: Reach): Confidence {
  if (reach === Reach.Doubtful) return 'review';
  return reach === Reach.Unlikely ? 'likely' : 'safe';
}

/** `src/a.ts`, or `Cart.total in src/a.ts`. */
export function describeNode(graph: Graph, node: number): string {
  const module = graph.moduleOf(node);
  const { symbols } = module.facts;
  const symbol = node - module.body;
  if (symbol === MODULE_BODY) return module.path;
  const { name, parent } = symbols[symbol];
  return `${parent === NONE ? '' : `${symbols[parent].name}.`}${name || 'an export'} in ${module.path}`;
}

/** Whether a symbol is a node's own code: the symbol that it is or exports, one of its members, or a part of its file. */
function isPartOf(graph: Graph, part: number, node: number): boolean {
  const module = graph.moduleOf(node);
  if (part < module.body || part >= module.end) return false;
  const { symbols, exports } = module.facts;
  const index = node - module.body;
  const whole = index < symbols.length ? index : exports[index - symbols.length]?.symbol;
  let symbol = part - module.body;
  while (symbol !== NONE && symbol !== whole) symbol = symbols[symbol]?.parent ?? NONE;
  return node === module.body || symbol !== NONE;
}

/** How sure it is that a node that no live code reaches is dead, and why. */
export function verdictOf(graph: Graph, marks: Marks, node: number, unreferenced: string): Verdict {
  const confidence = confidenceOf(marks.reachOf(node));
  const cause = marks.causeOf(node);
  // `save() { return this.store.save(); }` reads its own name.
  const hasUser = cause !== NO_CAUSE && !isPartOf(graph, cause, node);
  const evidence = [hasUser ? `Only dead code uses it, such as ${describeNode(graph, cause)}` : unreferenced];
  if (confidence !== 'safe') evidence.push(marks.rootOf(node)!.reason);
  return { confidence, evidence };
}
