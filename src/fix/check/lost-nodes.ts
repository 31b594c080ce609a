// Follows every reference that stays through the graph as it was. None may touch what the edits take away.
import { type ModuleFacts, NONE, SymbolFlag, UseFlag } from '../../extract/module/module-facts.ts';
import { isClassMember } from '../../graph/called-members.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import {
  type Access,
  type Declaration,
  declarationsOf,
  type ReferenceVisitor,
  ReferenceWalker,
} from '../../graph/reference-walker.ts';
import { remember } from '../../project/remember.ts';
import { type Breach, unresolvedIn } from './breach.ts';
import type { Revision } from './revision.ts';

const NAMING: Access = { path: [], member: undefined, flags: UseFlag.Contained };

function nameOf({ facts: { symbols, exports }, body }: Module, node: number): string {
  return (symbols[node - body] ?? exports[node - body - symbols.length]).name;
}

export class LostNodes implements ReferenceVisitor {
  readonly breaches: Breach[] = [];
  private readonly graph: Graph;
  private readonly walker: ReferenceWalker;
  /** What has to stay for each lost node to stay: itself, or the body of a deleted file. */
  private readonly parts = new Map<number, number>();
  private readonly names = new Set<string>();
  /** The top-level names of the changed scripts, which other files see without an import. */
  private readonly globals = new Map<string, Declaration[]>();
  private user = '';

  constructor(graph: Graph, revisions: ReadonlyMap<Module, Revision>, deleted: ReadonlySet<Module>) {
    this.graph = graph;
    this.walker = new ReferenceWalker(graph, this);
    for (const [module, { lost }] of revisions) {
      for (const node of lost) this.lose(module, node, node);
    }
    for (const module of deleted) {
      module.facts.symbols.forEach((_, symbol) => this.lose(module, module.symbolNode(symbol), module.body));
    }
    for (const module of [...revisions.keys(), ...deleted].filter(({ facts }) => facts.format === 'script')) {
      module.facts.symbols.forEach(({ name, kind, parent }, symbol) => {
        if (name && parent === NONE && kind !== 'global')
          remember(this.globals, name, () => []).push({ module, symbol });
      });
    }
  }

  /** Checks a module that stays, with its revision if it is edited. */
  follow(module: Module, revision: Revision | undefined): void {
    if (this.parts.size === 0) return;
    const facts: ModuleFacts = revision?.facts ?? module.facts;
    this.user = module.path;
    const read = (symbol: number, access: Access): void => {
      const { kind, name } = facts.symbols[symbol];
      const original = revision?.originals[symbol] ?? symbol;
      if (original !== NONE) this.walker.symbol(module, original, access);
      if (kind !== 'global') return;
      // What the file used to declare is now a name from outside.
      if (original === NONE)
        for (const node of revision!.lost) if (nameOf(module, node) === name) this.pass(module, node);
      for (const global of this.globals.get(name) ?? []) {
        const isInView = global.module !== module && global.module.workspace === module.workspace;
        if (isInView) this.walker.symbol(global.module, global.symbol, access);
      }
    };
    facts.symbols.forEach(({ kind, uses, alias }, symbol) => {
      if (kind === 'import' || kind === 'global') read(symbol, NAMING);
      if (alias) read(alias.symbol, { ...NAMING, path: alias.path });
      for (const use of uses) read(use.symbol, use);
    });
  }

  pass(module: Module, node: number): void {
    const part = this.parts.get(node);
    if (part === undefined) return;
    this.parts.delete(node);
    this.breaches.push({
      path: module.path,
      part,
      reason: unresolvedIn(this.user, nameOf(module, node) || module.path),
    });
  }

  arrive(module: Module, symbol: number, { path, member }: Access): void {
    this.pass(module, module.symbolNode(symbol));
    if (!path.some((name) => this.names.has(name)) && !this.names.has(member ?? '')) return;
    let owners = [{ module, symbol }];
    for (const [at, name] of [...path, member].entries()) {
      if (name === undefined || name === 'prototype') continue;
      const isStatic = at < path.length && path[at - 1] !== 'prototype';
      owners = owners.flatMap((owner) => this.membersNamed(owner, name, isStatic));
      for (const found of owners) this.pass(found.module, found.module.symbolNode(found.symbol));
    }
  }

  leave(): void {}

  private lose(module: Module, node: number, part: number): void {
    this.parts.set(node, part);
    this.names.add(nameOf(module, node) || module.path);
  }

  /** Of the owner, or else of the nearest class that it extends. */
  private membersNamed(owner: Declaration, name: string, isStatic: boolean): Declaration[] {
    const lineage = new Map([[owner.module.symbolNode(owner.symbol), owner]]);
    for (const { module, symbol } of lineage.values()) {
      const { symbols } = module.facts;
      const found = module.membersOf(symbol).filter((each) => {
        const member = symbols[each];
        return (
          member.name === name && isStatic === (!isClassMember(member) || (member.flags & SymbolFlag.Static) !== 0)
        );
      });
      if (found.length > 0) return found.map((each) => ({ module, symbol: each }));
      const bases = symbols[symbol].heritage.filter((base) => base.relation === 'extends' && base.symbol !== NONE);
      for (const base of bases.flatMap((each) => declarationsOf(this.graph, module, each.symbol, each.path)))
        lineage.set(base.module.symbolNode(base.symbol), base);
    }
    return [];
  }
}
