import { type Heritage, NONE } from '../extract/module/module-facts.ts';
import type { Graph } from './graph.ts';
import type { Module } from './module.ts';
import { type Declaration, declarationsOf } from './reference-walker.ts';

/** Classes that `extends` connects. A name is one member in all of them, since any override may be the one called. */
export class Family {
  readonly classes: Declaration[] = [];
}

export interface Lineage {
  /** What the class and its ancestors extend or implement. */
  readonly heritage: readonly Heritage[];
  /** Those of them that are not declared in the project. */
  readonly outside: readonly Heritage[];
}

const NO_LINEAGE: Lineage = { heritage: [], outside: [] };

export class ClassFamilies {
  private readonly graph: Graph;
  private readonly families = new Map<number, Family>();
  private readonly parents = new Map<Heritage, Declaration[]>();

  constructor(graph: Graph) {
    this.graph = graph;
    for (const module of graph.sources) {
      module.facts.symbols.forEach(({ kind, heritage }, symbol) => {
        if (kind !== 'class') return;
        for (const base of heritage.filter(({ relation }) => relation === 'extends')) {
          for (const parent of this.parentsOf(module, base)) this.join({ module, symbol }, parent);
        }
      });
    }
  }

  familyOf(member: Declaration): Family {
    const node = member.module.symbolNode(member.symbol);
    let family = this.families.get(node);
    if (!family) {
      this.families.set(node, (family = new Family()));
      family.classes.push(member);
    }
    return family;
  }

  lineageOf(start: Declaration): Lineage {
    if (start.module.facts.symbols[start.symbol].heritage.length === 0) return NO_LINEAGE;
    const heritage = new Set<Heritage>();
    const outside: Heritage[] = [];
    const pending = [start];
    for (const { module, symbol } of pending) {
      for (const base of module.facts.symbols[symbol].heritage.filter((each) => !heritage.has(each))) {
        heritage.add(base);
        const parents = this.parentsOf(module, base);
        if (parents.length === 0) outside.push(base);
        pending.push(...parents);
      }
    }
    return { heritage: [...heritage], outside };
  }

  /** A constant or a function in place of a class, such as a mixin's result, is as unknown as a package's class. */
  private parentsOf(module: Module, base: Heritage): Declaration[] {
    let parents = this.parents.get(base);
    if (!parents) {
      const declarations = base.symbol === NONE ? [] : declarationsOf(this.graph, module, base.symbol, base.path);
      parents = declarations.filter((found) => {
        const { kind } = found.module.facts.symbols[found.symbol];
        return (
          kind === 'class' || (base.relation === 'implements' || kind === 'interface' ? kind !== 'variable' : false)
        );
      });
      this.parents.set(base, parents);
    }
    return parents;
  }

  private join(one: Declaration, other: Declaration): void {
    const [smaller, larger] = [this.familyOf(one), this.familyOf(other)].sort(
      (a, b) => a.classes.length - b.classes.length,
    );
    if (smaller === larger) return;
    for (const member of smaller.classes) {
      larger.classes.push(member);
      this.families.set(member.module.symbolNode(member.symbol), larger);
    }
  }
}
