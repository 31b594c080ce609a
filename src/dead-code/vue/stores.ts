// The stores that a file defines with Pinia's `defineStore`.
import type { Node } from 'oxc-parser';
import { declarationIn, unwrapped } from '../../extract/syntax/estree-nodes.ts';
import { calleeOf, type Declared, declaredBy, mentionsOf, optionsOf, type Script } from './script.ts';

export interface StoreMember extends Declared {
  readonly isState: boolean;
}

export interface Store {
  /** The name of the function that yields it. */
  readonly hook: string;
  readonly members: readonly StoreMember[];
  /** Where its own getters and actions have the store or its state. */
  readonly receivers: readonly Node[];
}

const PLAIN_OPTIONS = new Set(['id', 'state', 'getters', 'actions']);

/** What a function returns, when it has one `return` at its top. */
export function resultOf(callable: Node | undefined): Node | undefined {
  if (!callable || !('params' in callable) || !('body' in callable) || !callable.body) return undefined;
  if (callable.body.type !== 'BlockStatement') return unwrapped(callable.body);
  const last = callable.body.body.at(-1);
  return last?.type === 'ReturnStatement' && last.argument ? unwrapped(last.argument) : undefined;
}

function propertiesOf(object: Node | undefined): Node[] {
  return object?.type === 'ObjectExpression' ? object.properties : [];
}

function membersOf(object: Node | undefined, isState: boolean): StoreMember[] {
  return propertiesOf(object)
    .flatMap(declaredBy)
    .map((member) => ({ ...member, isState }));
}

function isWithin(node: Node, { start, end }: Node): boolean {
  return node.start >= start && node.end <= end;
}

function optionStore(script: Script, definition: Node): Omit<Store, 'hook'> | undefined {
  const options = optionsOf(definition);
  // Actions from elsewhere have the store as their `this`.
  const parts = ['getters', 'actions'].flatMap((key) => options?.get(key) ?? []);
  if (!options || parts.some((part) => optionsOf(part)?.has(undefined) ?? true)) return undefined;
  const receivers = [...script.parents.keys()].filter(
    (node) => node.type === 'ThisExpression' && isWithin(node, definition),
  );
  for (const getter of optionsOf(options.get('getters'))?.values() ?? []) {
    const state = 'params' in getter ? getter.params[0] : undefined;
    if (state?.type !== 'Identifier') continue;
    receivers.push(...mentionsOf(script, state.name).filter((node) => node !== state && isWithin(node, getter)));
  }
  // A plugin's option, such as `persist`, works on the whole state.
  const isPlain = [...options.keys()].every((key) => PLAIN_OPTIONS.has(key ?? ''));
  const state = isPlain ? membersOf(resultOf(options.get('state')), true) : [];
  return { members: [...state, ...parts.flatMap((part) => membersOf(part, false))], receivers };
}

/** Pinia needs all state returned, so only that which the store does not use either is judged. */
function setupMembers(script: Script, setup: Node, hasOptions: boolean): StoreMember[] {
  const isBehaviour = (node: Node | null): boolean =>
    node !== null && ('params' in node || calleeOf(node) === 'computed');
  const declaresBehaviour = (mention: Node): boolean => {
    const declaration = script.parents.get(mention)!;
    if (!('id' in declaration) || declaration.id !== mention) return false;
    return isBehaviour(declaration.type === 'VariableDeclarator' ? declaration.init : declaration);
  };
  return propertiesOf(resultOf(setup)).flatMap((property) => {
    if (property.type !== 'Property') return [];
    const { value } = property;
    const mentions = value.type === 'Identifier' ? mentionsOf(script, value.name) : [];
    const isState = !isBehaviour(value) && !mentions.some(declaresBehaviour);
    if (isState && (hasOptions || mentions.length > 2)) return [];
    return declaredBy(property).map((member) => ({ ...member, isState }));
  });
}

function storeOf(
  script: Script,
  { arguments: written }: Extract<Node, { type: 'CallExpression' }>,
): Omit<Store, 'hook'> | undefined {
  if (written.length === 0) return undefined;
  const definition = unwrapped(written[1] ?? written[0]);
  if (!('params' in definition)) return optionStore(script, definition);
  return { members: setupMembers(script, definition, written.length > 2), receivers: [] };
}

export function storesIn(script: Script): Store[] {
  return script.program.body
    .map(declarationIn)
    .flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
    .flatMap(({ id, init }) => {
      if (id.type !== 'Identifier' || init?.type !== 'CallExpression' || calleeOf(init) !== 'defineStore') return [];
      const store = storeOf(script, init);
      // `$reset` is Pinia's own, which a setup store has to supply.
      return store
        ? { ...store, hook: id.name, members: store.members.filter(({ name }) => !name.startsWith('$')) }
        : [];
    });
}
