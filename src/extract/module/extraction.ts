import type { EmbeddedSource } from '../embedded/embedded-source.ts';
import { isDeclarationFile } from '../syntax/language.ts';
import type { Tree } from '../syntax/tree.ts';
import { nameHashOf, nameOf } from './expressions.ts';
import { type SymbolPath, FactsBuilder } from './facts-builder.ts';
import type { ModuleFacts, SymbolKind, UseFlag } from './module-facts.ts';
import type { NodeTable } from './node-table.ts';
import { Scopes } from './scopes.ts';

export interface SourceFile {
  readonly path: string;
  readonly embedded: EmbeddedSource | undefined;
}

/** What one step has learnt about a node, for a later one. */
export const enum NodeMark {
  /** Already recorded: an exported name, a property read on a known instance, a path that a request took. */
  Done = 1,
  /** The initial value of its owner. */
  Initial = 2,
  /** The only value that its owner ever has. */
  Sole = 4,
  /** A `require` whose exports become the file's own. */
  Forwarded = 8,
  /** A function that is called with `module.exports` as its `this`. */
  ExportedMethod = 16,
}

/** The state that the steps of one file's extraction share. */
export class Extraction {
  readonly tree: Tree;
  readonly file: SourceFile;
  readonly isDeclarationFile: boolean;
  readonly nodes: NodeTable;
  readonly scopes: Scopes;
  readonly facts = new FactsBuilder();
  readonly owners: Int32Array;
  readonly marks: Uint8Array;
  /** The symbol of each class node that has one. */
  readonly classes = new Map<number, number>();
  /** The symbols of `export const`, whose values other files can read. */
  readonly exportedSymbols = new Set<number>();
  readonly commonJsExports = new Map<string, number>();
  /** The expressions that may build a path which no known call takes. */
  readonly loosePaths: number[] = [];
  /** The expressions that have been recorded as commands. */
  readonly commands = new Set<number>();
  /** The variables that JSX attributes name, such as the `focus` of `use:focus`. */
  readonly directives = new Set<string>();
  /** The import through which CommonJS reads its own exports. */
  ownModule: number | undefined = undefined;
  format: ModuleFacts['format'] = 'script';
  /** A direct `eval` can read any variable. */
  hasEval = false;

  constructor(tree: Tree, file: SourceFile, nodes: NodeTable) {
    nodes.reset(tree);
    this.nodes = nodes;
    this.tree = tree;
    this.file = file;
    this.isDeclarationFile = isDeclarationFile(file.path);
    this.scopes = new Scopes(tree, nodes);
    this.owners = nodes.owners;
    this.marks = nodes.marks;
  }

  addSymbol(name: number, kind: SymbolKind, parent?: number): number {
    const { tree } = this;
    return this.facts.addSymbol(nameOf(tree, name), kind, tree.starts[name], tree.ends[name], parent);
  }

  own(node: number, symbol: number): void {
    this.owners.fill(symbol, node, this.tree.subtreeEnds[node]);
  }

  extend(access: SymbolPath, key: number): SymbolPath {
    const hash = nameHashOf(this.tree, key);
    return access.longer?.get(hash) ?? this.facts.extend(access, nameOf(this.tree, key), hash);
  }

  use(node: number, access: SymbolPath, flags: UseFlag): void {
    this.facts.use(this.owners[node], access, flags);
  }
}
