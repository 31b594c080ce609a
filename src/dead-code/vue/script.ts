import type { Node, Program } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { parseCode } from '../../extract/parse-code.ts';
import { childrenOf, keyOf, unwrapped } from '../../extract/syntax/estree-nodes.ts';

/** The code of a module or a component. It has no scopes: a name means every variable that is spelled so. */
export interface Script {
  readonly text: string;
  readonly program: Program;
  readonly parents: ReadonlyMap<Node, Node>;
  /** The dotted chains that the template reads. */
  readonly markupReads: readonly (readonly string[])[];
}

/** A name that an object literal or a type declares. */
export interface Declared {
  readonly name: string;
  readonly node: Node;
}

/** Undefined for a file that cannot be parsed. */
export function parseScript({ project }: RuleContext, path: string): Script | undefined {
  const text = project.readText(path) ?? '';
  const { program, embedded } = parseCode(path, text);
  if (!program) return undefined;
  const parents = new Map<Node, Node>([[program, program]]);
  for (const node of parents.keys()) for (const child of childrenOf(node)) parents.set(child, node);
  return { text, program, parents, markupReads: embedded?.reads ?? [] };
}

export function calleeOf(node: Node): string | undefined {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : undefined;
}

/** The values of an object literal by key. A spread or a computed key is under `undefined`. */
export function optionsOf(node: Node | undefined): Map<string | undefined, Node> | undefined {
  const object = node && unwrapped(node);
  if (object?.type !== 'ObjectExpression') return undefined;
  return new Map(object.properties.map((each) => [keyOf(each), 'value' in each ? unwrapped(each.value) : each]));
}

export function declaredBy(property: Node): Declared[] {
  const name = keyOf(property);
  return name !== undefined && 'key' in property ? [{ name, node: property.key }] : [];
}

/** The identifiers that read a variable of this name, or declare it. */
export function mentionsOf({ parents }: Script, name: string): Node[] {
  const mentions: Node[] = [];
  for (const [node, parent] of parents) {
    if (node.type !== 'Identifier' || node.name !== name) continue;
    const isKey = ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node);
    if (!isKey || ('computed' in parent && parent.computed)) mentions.push(node);
  }
  return mentions;
}
