import type { Node } from 'oxc-parser';
import { keyOf, unwrapped } from '../../extract/syntax/estree-nodes.ts';
import type { Observation } from '../../findings/finding.ts';
import { type Callable, calleeNameOf } from '../syntax/nodes.ts';
import type { ParsedFile } from '../syntax/parsed-file.ts';
import type { Binding } from '../syntax/scopes.ts';

const MUTATORS = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'set', 'add', 'delete', 'clear']);
const LOOPS = new Set(['forEach', 'map', 'flatMap', 'filter', 'reduce', 'some', 'every']);

function isAssigned(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'AssignmentExpression') return parent.left === node;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'Property') return parent.value === node && parent.parent?.type === 'ObjectPattern';
  return parent.type === 'UpdateExpression' || parent.type === 'ArrayPattern';
}

function isMutated(mention: Node): boolean {
  let chain = mention;
  while (chain.parent?.type === 'MemberExpression' && chain.parent.object === chain) chain = chain.parent;
  if (chain === mention) return false;
  const isCalled = chain.parent?.type === 'CallExpression' && chain.parent.callee === chain;
  return isCalled ? chain === mention.parent && MUTATORS.has(keyOf(chain) ?? '') : isAssigned(chain);
}

/** Plain data. Other objects, such as a client or a logger, have methods named `set` and `delete` too. */
function isContainer(init: Node | null): boolean {
  const value = init && unwrapped(init);
  if (value?.type === 'NewExpression') return ['Map', 'Set', 'Array'].includes(calleeNameOf(value)!);
  if (value?.type !== 'ObjectExpression') return value?.type === 'ArrayExpression';
  return !value.properties.some((property) => MUTATORS.has(keyOf(property) ?? ''));
}

/** The function around a node, but for those that are called on the spot, as while the module loads. */
function deferredCallableAround(file: ParsedFile, node: Node): Callable | undefined {
  const runsAtOnce = ({ parent, start }: Callable): boolean =>
    parent?.type === 'CallExpression' && (parent.callee.start === start || LOOPS.has(calleeNameOf(parent) ?? ''));
  let callable = file.callableAround(node);
  while (callable && runsAtOnce(callable)) callable = file.callableAround(callable);
  return callable;
}

function writesTo(file: ParsedFile, { id, declarations: [declaration], references }: Binding): Observation[] {
  if (declaration.type !== 'VariableDeclarator') return [];
  const holdsData = isContainer(declaration.init);
  const firstWrites = new Map<Callable, Node>();
  for (const mention of references.filter((each) => isAssigned(each) || (holdsData && isMutated(each)))) {
    const callable = deferredCallableAround(file, mention);
    if (callable && !firstWrites.has(callable)) firstWrites.set(callable, mention);
  }
  return [...firstWrites.values()].map((mention) =>
    file.observe(mention, id.name, `A function writes to ${id.name}, which the whole module shares`),
  );
}

export function findModuleStateWrites(file: ParsedFile): Observation[] {
  // The top level of a component belongs to one instance.
  return file.embedded ? [] : [...file.topLevel.values()].flatMap((binding) => writesTo(file, binding));
}
