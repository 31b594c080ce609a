import {
  ACCESSIBILITIES,
  Field,
  type Flag,
  FLAG_OFFSETS,
  Kind,
  Layout,
  OPERATORS,
  TYPES,
  VARIANTS,
} from './layout.generated.ts';

export { Field, Flag, Kind } from './layout.generated.ts';

export const NO_NODE = -1;
export const PROGRAM = 0;

/** The columns of a tree, one row a node. They are longer than `count`. */
export interface Columns {
  readonly kinds: Uint8Array;
  readonly fields: Uint8Array;
  readonly parents: Int32Array;
  readonly subtreeEnds: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly addresses: Int32Array;
}

/** The parser's memory, in which each node has an address. */
interface RawNodes {
  readonly bytes: Uint8Array;
  stringAt(address: number): string;
  commentSpans(): Int32Array;
}

/** No field that is read lies further than this into its node. */
const MAX_NODE_SIZE = 256;

/**
 * oxc's native syntax tree as arrays. A node is an index, in pre-order and source order, so a subtree is the range
 * from `node` to `subtreeEnds[node]`. Parentheses make no node. A tree is valid until its parser parses again.
 */
export class Tree {
  readonly text: string;
  readonly count: number;
  /** `Kind` of each node. */
  readonly kinds: Uint8Array;
  /** The `Field` of its parent that each node fills. */
  readonly fields: Uint8Array;
  readonly parents: Int32Array;
  /** One past the last descendant, which is the next sibling if there is one. */
  readonly subtreeEnds: Int32Array;
  /** The span, in UTF-16 units. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The start and end of each comment, delimiters included. */
  readonly comments: Int32Array;
  private readonly addresses: Int32Array;
  private readonly raw: RawNodes;

  constructor(text: string, count: number, columns: Columns, raw: RawNodes) {
    this.text = text;
    this.count = count;
    this.kinds = columns.kinds;
    this.fields = columns.fields;
    this.parents = columns.parents;
    this.subtreeEnds = columns.subtreeEnds;
    this.starts = columns.starts;
    this.ends = columns.ends;
    this.addresses = columns.addresses;
    this.comments = raw.commentSpans();
    this.raw = raw;
  }

  /** A copy that stays valid when the parser parses again. */
  detach(): Tree {
    const { text, count, raw, comments } = this;
    const [kinds, fields] = [this.kinds.slice(0, count), this.fields.slice(0, count)];
    const [parents, subtreeEnds, starts, ends, addresses] = [
      this.parents,
      this.subtreeEnds,
      this.starts,
      this.ends,
      this.addresses,
    ].map((column) => column.slice(0, count));
    let [first, last] = [addresses[PROGRAM], addresses[PROGRAM]];
    for (let node = 0; node < count; node++) {
      first = Math.min(first, addresses[node]);
      last = Math.max(last, addresses[node]);
    }
    const escaped = new Map<number, string>();
    for (let node = 0; node < count; node++) {
      addresses[node] -= first;
      const hasEscape = kinds[node] === Kind.StringLiteral && this.source(node).includes('\\');
      if (hasEscape) escaped.set(addresses[node] + Layout.StringValue, this.stringValue(node));
    }
    return new Tree(
      text,
      count,
      { kinds, fields, parents, subtreeEnds, starts, ends, addresses },
      {
        bytes: raw.bytes.slice(first, last + MAX_NODE_SIZE),
        stringAt: (address) => escaped.get(address)!,
        commentSpans: () => comments,
      },
    );
  }

  /** The first child in a field, or `NO_NODE`. */
  child(node: number, field: Field): number {
    const { fields, subtreeEnds } = this;
    for (let child = node + 1, stop = subtreeEnds[node]; child < stop; child = subtreeEnds[child]) {
      if (fields[child] === field) return child;
    }
    return NO_NODE;
  }

  /** The next child of the same parent in the same field, or `NO_NODE`. */
  next(node: number): number {
    const sibling = this.subtreeEnds[node];
    const isSibling = sibling < this.count && this.parents[sibling] === this.parents[node];
    return isSibling && this.fields[sibling] === this.fields[node] ? sibling : NO_NODE;
  }

  children(node: number, field: Field): number[] {
    const { fields, subtreeEnds } = this;
    const found: number[] = [];
    for (let child = node + 1, stop = subtreeEnds[node]; child < stop; child = subtreeEnds[child]) {
      if (fields[child] === field) found.push(child);
    }
    return found;
  }

  /** The node's text, which for an identifier is its name. */
  source(node: number): string {
    return this.text.slice(this.starts[node], this.ends[node]);
  }

  /** Compares the node's text without allocating. */
  spells(node: number, word: string): boolean {
    const start = this.starts[node];
    return this.ends[node] - start === word.length && this.text.startsWith(word, start);
  }

  /** The value of a string literal. */
  stringValue(node: number): string {
    const written = this.text.slice(this.starts[node] + 1, this.ends[node] - 1);
    return written.includes('\\') ? this.raw.stringAt(this.addresses[node] + Layout.StringValue) : written;
  }

  has(node: number, flag: Flag): boolean {
    const offset = FLAG_OFFSETS[this.kinds[node] * Layout.FlagCount + flag];
    return offset !== 0 && this.raw.bytes[this.addresses[node] + offset] === 1;
  }

  /** Whether the key of a property or member is in brackets. */
  isComputed(node: number): boolean {
    const key = this.child(node, Field.Key);
    if (key === NO_NODE) return false;
    const kind = this.kinds[key];
    if (kind === Kind.IdentifierName || kind === Kind.PrivateIdentifier) return false;
    if (kind !== Kind.StringLiteral && kind !== Kind.NumericLiteral) return true;
    return this.text.slice(this.ends[key], this.ends[key] + 8).trimStart()[0] === ']';
  }

  /** `&&`, `+=`, `typeof`, `keyof` and so on. */
  operator(node: number): string {
    return this.choice(OPERATORS, node);
  }

  /** ESTree's `kind`, `importKind` or `exportKind`: `const`, `get`, `constructor`, `type` and so on. */
  variant(node: number): string {
    return this.choice(VARIANTS, node);
  }

  /** ESTree's `type` where one kind has several: `FunctionDeclaration`, `TSAbstractMethodDefinition` and so on. */
  estreeType(node: number): string {
    return this.choice(TYPES, node);
  }

  /** `public`, `protected`, `private`, or the empty string. */
  accessibility(node: number): string {
    return this.choice(ACCESSIBILITIES, node);
  }

  private choice(table: typeof OPERATORS, node: number): string {
    const entry = table[this.kinds[node]];
    if (entry === null) return '';
    const value = this.raw.bytes[this.addresses[node] + entry[0]];
    return value < entry[1].length ? entry[1][value] : '';
  }
}
