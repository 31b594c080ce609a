// The private members that are no symbols: those with a `#`, and those of classes inside functions.
import { Field, Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { Effect, effectOf } from './effects.ts';
import { hashOf } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { NONE } from './module-facts.ts';

export function recordUnusedPrivateMembers(x: Extraction): void {
  const { tree, nodes } = x;
  if (!nodes.has(Kind.Class)) return;
  for (const owner of nodes.nodesOf(Kind.Class)) {
    if (x.classes.has(owner) && !nodes.has(Kind.PrivateIdentifier)) continue;
    const reads = nodes.has(Kind.PrivateIdentifier) ? privateReadsIn(tree, owner) : new Map<number, number[]>();
    for (const member of tree.children(tree.child(owner, Field.Body), Field.Body)) {
      if (isUnused(x, owner, member, reads)) record(x, owner, member);
    }
  }
}

/** By the hash of the name. Another class's `#name` is another member. */
function privateReadsIn(tree: Tree, owner: number): Map<number, number[]> {
  const reads = new Map<number, number[]>();
  for (let node = owner; node < tree.subtreeEnds[owner]; node++) {
    if (tree.kinds[node] !== Kind.PrivateIdentifier || tree.fields[node] === Field.Key) continue;
    const hash = hashOf(tree, node);
    if (!reads.get(hash)?.push(node)) reads.set(hash, [node]);
  }
  return reads;
}

function isUnused(x: Extraction, owner: number, member: number, reads: ReadonlyMap<number, number[]>): boolean {
  const { tree } = x;
  // A decorator would come before the key.
  const key = member + 1;
  if (key === tree.subtreeEnds[member] || tree.fields[key] !== Field.Key) return false;
  if (tree.kinds[key] === Kind.PrivateIdentifier) {
    return (reads.get(hashOf(tree, key)) ?? []).every((node) => node > member && node < tree.subtreeEnds[member]);
  }
  if (x.classes.has(owner) || tree.accessibility(member) !== 'private') return false;
  if (tree.kinds[key] !== Kind.IdentifierName || tree.variant(member) === 'constructor') return false;
  const name = tree.source(key);
  return tree.text.indexOf(name) === tree.text.lastIndexOf(name);
}

function record(x: Extraction, owner: number, member: number): void {
  const { tree, facts } = x;
  const id = tree.child(owner, Field.Id);
  const value = tree.child(member, Field.Value);
  facts.unusedLocals.push({
    name: tree.source(member + 1),
    kind: 'member',
    symbol: NONE,
    parent: id === NO_NODE ? undefined : tree.source(id),
    hasEffects: value !== NO_NODE && effectOf(x, value) !== Effect.None,
    start: tree.starts[member + 1],
    end: tree.ends[member + 1],
  });
}
