import { splitEmbedded } from '../../extract/embedded/split.ts';
import type { Binding } from '../../extract/module/bindings.ts';
import { declareModule } from '../../extract/module/extract-module.ts';
import { Extraction } from '../../extract/module/extraction.ts';
import { NONE } from '../../extract/module/module-facts.ts';
import { NodeTable } from '../../extract/module/node-table.ts';
import { languageOf } from '../../extract/syntax/language.ts';
import { Parser } from '../../extract/syntax/parser.ts';
import { NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import { remember } from '../../project/remember.ts';
import type { Graph } from '../graph.ts';
import type { Module } from '../module.ts';

/** A module's syntax and scopes. Its declared symbols have the indexes that they have in the module's facts. */
export class OpenFile {
  readonly module: Module;
  readonly x: Extraction;
  readonly tree: Tree;
  /** The expression that a symbol has as its value, where no name declares it: `export default …`, `exports.a = …`. */
  readonly values = new Map<number, number>();
  private readonly bindings = new Map<number, Binding>();

  constructor(module: Module, x: Extraction) {
    this.module = module;
    this.x = x;
    this.tree = x.tree;
    for (const { node, symbol, value } of declareModule(x).evaluations)
      if (node === value) this.values.set(symbol, node);
    for (const binding of x.scopes.bindings) {
      if (binding.symbol !== NONE && !this.bindings.has(binding.symbol)) this.bindings.set(binding.symbol, binding);
    }
  }

  bindingOf(symbol: number): Binding | undefined {
    return this.bindings.get(symbol);
  }

  /** A binding and the others of its name in its scope: overloads, merged declarations, a repeated `var`. */
  twinsOf(binding: Binding): Binding[] {
    const { bindings } = this.x.scopes;
    const twins: Binding[] = [];
    for (let link = this.x.nodes.links[binding.scope]; link !== 0; link = bindings[link - 1].nextInScope) {
      if (bindings[link - 1].hash === binding.hash) twins.push(bindings[link - 1]);
    }
    return twins;
  }

  referencesTo(binding: Binding): number[] {
    const references: number[] = [];
    for (const { lastReference } of this.twinsOf(binding)) {
      for (let node = lastReference; node !== NO_NODE; node = this.x.scopes.referenceBefore(node))
        references.push(node);
    }
    return references.sort((a, b) => a - b);
  }

  classNodeOf(symbol: number): number {
    for (const [node, each] of this.x.classes) if (each === symbol) return node;
    return NO_NODE;
  }
}

export interface Importer {
  readonly module: Module;
  /** `NONE` for a use through an auto-import, which is then the global `symbol`. */
  readonly request: number;
  readonly symbol: number;
}

/**
 * Parses files again when a question needs more than their facts. Few members look dead, and following their classes
 * on demand keeps the cost of every value's flow out of extraction.
 */
export class OpenFiles {
  readonly graph: Graph;
  private readonly readText: (path: string) => string | undefined;
  private readonly files = new Map<Module, OpenFile | undefined>();
  private parser: Parser | undefined;
  private importers: Map<Module, Importer[]> | undefined;

  constructor(graph: Graph, readText: (path: string) => string | undefined) {
    this.graph = graph;
    this.readText = readText;
  }

  /** Undefined when the file does not parse, or is no longer what its facts describe. */
  open(module: Module): OpenFile | undefined {
    if (!this.files.has(module)) this.files.set(module, this.parse(module));
    return this.files.get(module);
  }

  importersOf(module: Module): readonly Importer[] {
    return (this.importers ??= this.findImporters()).get(module) ?? [];
  }

  private parse(module: Module): OpenFile | undefined {
    const { path, facts } = module;
    const text = facts.symbols.length > 0 ? this.readText(path) : undefined;
    if (text === undefined) return undefined;
    const embedded = splitEmbedded(path, text);
    this.parser ??= new Parser();
    const { tree, problem } = this.parser.parse(embedded?.script ?? text, embedded?.language ?? languageOf(path));
    if (problem && tree.count === 1) return undefined;
    const file = new OpenFile(module, new Extraction(tree.detach(), { path, embedded }, new NodeTable(0)));
    return file.x.facts.symbols.every(({ name }, symbol) => name === facts.symbols[symbol]?.name) ? file : undefined;
  }

  private findImporters(): Map<Module, Importer[]> {
    const { graph } = this;
    const importers = new Map<Module, Importer[]>();
    const add = (target: Module, importer: Importer): number => remember(importers, target, () => []).push(importer);
    for (const module of graph.sources) {
      const { requests, symbols } = module.facts;
      requests.forEach(({ kind }, request) => {
        if (kind !== 'value' && kind !== 'type') return;
        for (const target of graph.linkOf(module, request).targets) add(target, { module, request, symbol: NONE });
      });
      symbols.forEach(({ kind, name, request, imported }, symbol) => {
        const isOffered = kind === 'global' || (kind === 'import' && requests[request].specifier === '#imports');
        for (const target of isOffered ? graph.autoImports.find(module, imported || name) : []) {
          add(target.module, { module, request: NONE, symbol });
        }
      });
    }
    return importers;
  }
}
