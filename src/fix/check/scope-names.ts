// Whether each name in an edited file still means the declaration that it meant.
import type { NodeTable } from '../../extract/module/node-table.ts';
import type { Scopes } from '../../extract/module/scopes.ts';
import { Field, Kind, NO_NODE, PROGRAM, type Tree } from '../../extract/syntax/tree.ts';
import { remember } from '../../project/remember.ts';

/** A name where it is used. Positions are offsets. */
export interface Reference {
  readonly name: string;
  readonly start: number;
  /** Undefined when the file does not declare it. */
  readonly declaredAt: number | undefined;
}

/** `scopes` has to be resolved. */
export function referencesIn(tree: Tree, nodes: NodeTable, scopes: Scopes): Reference[] {
  const refer = (node: number, declared: number | undefined): Reference => ({
    name: tree.source(node),
    start: tree.starts[node],
    declaredAt: declared === undefined ? undefined : tree.starts[declared],
  });
  const privateNames = nodes.nodesOf(Kind.PrivateIdentifier);
  const isKey = (node: number): boolean => tree.fields[node] === Field.Key;
  const keysByClass = new Map<number, Map<string, number>>();
  for (const key of privateNames.filter(isKey))
    remember(keysByClass, tree.parents[tree.parents[key]], () => new Map()).set(tree.source(key), key);
  const keyFor = (node: number): number | undefined => {
    for (let outer = node; outer !== PROGRAM && outer !== NO_NODE; outer = tree.parents[outer]) {
      const key = keysByClass.get(outer)?.get(tree.source(node));
      if (key !== undefined) return key;
    }
    return undefined;
  };
  return [
    ...nodes.nodesOf(Kind.IdentifierReference).map((node) => refer(node, scopes.bindingAt(node)?.node)),
    ...privateNames.filter((node) => !isKey(node)).map((node) => refer(node, keyFor(node))),
  ];
}

/**
 * The references of the original text that outlive their declaration, be it for none or for one that it shadowed.
 * `originOf` gives the place in the original of an offset in the edited text, unless an edit wrote it.
 */
export function strandedReferences(
  before: readonly Reference[],
  after: readonly Reference[],
  originOf: (offset: number) => number | undefined,
): Reference[] {
  const originals = new Map(before.map((reference) => [reference.start, reference]));
  const undeclared = new Set(before.filter(({ declaredAt }) => declaredAt === undefined).map(({ name }) => name));
  return after.flatMap((reference) => {
    const { name, start, declaredAt } = reference;
    const original = originals.get(originOf(start) ?? -1);
    if (original?.name !== name) {
      if (declaredAt !== undefined || undeclared.has(name)) return [];
      return before.find((each) => each.name === name) ?? reference;
    }
    if (declaredAt === undefined) return original.declaredAt === undefined ? [] : original;
    // An edit may write a declaration again, as it does a parameter property.
    return (originOf(declaredAt) ?? original.declaredAt) === original.declaredAt ? [] : original;
  });
}
