import { type Kind, NO_NODE, type Tree } from '../syntax/tree.ts';

const KIND_COUNT = 256;
const SHARED_CAPACITY = 1 << 16;

/**
 * The columns that extraction adds to a tree, and its nodes listed by kind, so that each step visits only its own.
 * One table serves file after file.
 */
export class NodeTable {
  /** The symbol that each node is part of. */
  owners = new Int32Array(0);
  /** For a name its binding, for a scope its first binding: the position among the bindings plus one. */
  links = new Int32Array(0);
  /** For a reference, the one before it that has the same binding. */
  earlierReferences = new Int32Array(0);
  /** The `NodeMark`s of each node. */
  marks = new Uint8Array(0);
  /** 1 for each node in the body of a function. */
  inBody = new Uint8Array(0);
  /** The next node of the same kind, or `NO_NODE`. */
  next = new Int32Array(0);
  /** By `Kind`. */
  readonly first = new Int32Array(KIND_COUNT);

  private readonly minCapacity: number;

  /** A table for a single file needs no room to spare. */
  constructor(minCapacity = SHARED_CAPACITY) {
    this.minCapacity = minCapacity;
  }

  reset({ kinds, count }: Tree): void {
    if (count > this.next.length) this.grow(Math.max(this.minCapacity > 0 ? count * 2 : count, this.minCapacity));
    this.owners.fill(0, 0, count);
    this.links.fill(0, 0, count);
    this.marks.fill(0, 0, count);
    this.inBody.fill(0, 0, count);
    linkByKind(kinds, count, this.first.fill(NO_NODE), this.next);
  }

  has(kind: Kind): boolean {
    return this.first[kind] !== NO_NODE;
  }

  nodesOf(kind: Kind): number[] {
    const nodes: number[] = [];
    for (let node = this.first[kind]; node !== NO_NODE; node = this.next[node]) nodes.push(node);
    return nodes;
  }

  /** Every step shares this loop, which keeps V8 from compiling each of them into a loop of its own. */
  each<Context>(kind: Kind, context: Context, visit: (context: Context, node: number) => void): void {
    const { next } = this;
    for (let node = this.first[kind]; node !== NO_NODE; node = next[node]) visit(context, node);
  }

  private grow(capacity: number): void {
    this.owners = new Int32Array(capacity);
    this.links = new Int32Array(capacity);
    this.earlierReferences = new Int32Array(capacity);
    this.marks = new Uint8Array(capacity);
    this.inBody = new Uint8Array(capacity);
    this.next = new Int32Array(capacity);
  }
}

function linkByKind(kinds: Uint8Array, count: number, first: Int32Array, next: Int32Array): void {
  for (let node = count - 1; node >= 0; node--) {
    next[node] = first[kinds[node]];
    first[kinds[node]] = node;
  }
}
