import { NONE, UseFlag } from '../extract/module/module-facts.ts';
import type { Graph } from './graph.ts';
import type { Module } from './module.ts';

/** A `Use` on its way to a declaration. `path` is what is still to be read. */
export interface Access {
  readonly path: readonly string[];
  readonly member: string | undefined;
  readonly flags: number;
}

/** Beside `UseFlag`: code outside the project can reach the value. */
export const PUBLIC = 1 << 10;
const FLAG_COMBINATIONS = PUBLIC * 2;

export interface ReferenceVisitor {
  /** The reference passes through an export or a symbol that only forwards it. */
  pass(module: Module, node: number): void;
  arrive(module: Module, symbol: number, access: Access): void;
  /** It leads into a package, or nowhere. */
  leave(access: Access): void;
}

interface Step {
  readonly module: Module;
  readonly symbol: number;
  readonly access: Access;
}

/** `const a = b.x, b = a.y` would lengthen a path for ever. */
const MAX_PATH = 16;

function withPath({ member, flags }: Access, path: readonly string[]): Access {
  return { path, member, flags };
}

/**
 * Follows references through imports, barrels, namespace objects and aliases to their declarations. One walker takes
 * each forwarded reference once, which ends cycles and keeps long chains linear.
 */
export class ReferenceWalker {
  private readonly graph: Graph;
  private readonly visitor: ReferenceVisitor;
  private readonly pending: Step[] = [];
  private readonly taken = new Set<number | string>();

  constructor(graph: Graph, visitor: ReferenceVisitor) {
    this.graph = graph;
    this.visitor = visitor;
  }

  symbol(module: Module, symbol: number, access: Access): void {
    this.step(module, symbol, access);
    this.drain();
  }

  /** Reads a module object. The first name of the path is an export's. */
  namespace(module: Module, access: Access): void {
    this.readNamespace(module, access);
    this.drain();
  }

  private drain(): void {
    for (let next = this.pending.pop(); next; next = this.pending.pop())
      this.step(next.module, next.symbol, next.access);
  }

  private step(module: Module, symbol: number, access: Access): void {
    const { kind, alias, request, imported, name } = module.facts.symbols[symbol];
    if (kind === 'import') {
      this.visitor.pass(module, module.symbolNode(symbol));
      this.readImport(module, request, imported, access);
    } else if (kind === 'global') {
      this.visitor.pass(module, module.symbolNode(symbol));
      this.readGlobal(module, name, access);
    } else if (alias) {
      this.visitor.pass(module, module.symbolNode(symbol));
      const path = [...alias.path, ...access.path].slice(0, MAX_PATH);
      this.forward(module, alias.symbol, withPath(access, path));
    } else this.visitor.arrive(module, symbol, access);
  }

  private readGlobal(module: Module, name: string, access: Access): void {
    const { globals } = this.graph;
    for (const target of globals.namespacesNamed(name)) this.readNamespace(target, access);
    for (const target of globals.compiledWith(module, name)) {
      this.visitor.pass(target.module, target.module.body);
      this.forward(target.module, target.symbol, access);
    }
    this.readAutoImport(module, name, access);
  }

  private readAutoImport(module: Module, name: string, access: Access): void {
    const offered = this.graph.autoImports.find(module, name);
    for (const target of offered) this.readName(target.module, target.name, access);
    if (offered.length === 0) this.visitor.leave(access);
  }

  private readImport(module: Module, request: number, imported: string, access: Access): void {
    const { kind, specifier } = module.facts.requests[request];
    // What `?raw`, `?url` and `?worker` yield comes from the bundler, not from the file.
    if (kind !== 'value' && kind !== 'type') return;
    const { targets } = this.graph.linkOf(module, request);
    if (targets.length === 0) {
      // Nuxt and WXT also offer their auto-imports as the exports of these generated modules.
      if (specifier === '#imports' || specifier === '#components') this.readAutoImport(module, imported, access);
      else this.visitor.leave(access);
    }
    for (const target of targets) {
      if (imported === '*') this.readNamespace(target, access);
      else this.readName(target, imported, access);
    }
  }

  private readNamespace(module: Module, access: Access): void {
    const { path, flags } = access;
    if (path.length > 0) this.readName(module, path[0], withPath(access, path.slice(1)));
    else if (!(flags & (UseFlag.Contained | UseFlag.Instance))) this.readAll(module, access);
    else if (module.facts.format === 'commonjs') this.readExports(module, 'default', access);
  }

  private readName(module: Module, name: string, access: Access): void {
    const isFound = this.readExports(module, name, access);
    if (module.facts.format === 'commonjs') this.readCommonJs(module, name, access);
    if (isFound) return;
    if (module.facts.starExports.length > 0) {
      for (const target of this.graph.starExportsOf(module).commonJs) this.readCommonJs(target, name, access);
    }
    this.visitor.leave(access);
  }

  /** The default import is `module.exports` itself, and any other name may be a property of what was assigned to it. */
  private readCommonJs(module: Module, name: string, access: Access): void {
    if (name === 'default') this.readNamespace(module, access);
    else this.readExports(module, 'default', withPath(access, [name, ...access.path].slice(0, MAX_PATH)));
  }

  private readExports(module: Module, name: string, access: Access): boolean {
    const own = module.exportsNamed(name);
    for (const exported of own) this.readExport(module, exported, access);
    const { starExports, format } = module.facts;
    if (starExports.length === 0 || (own.length > 0 && format !== 'commonjs')) return own.length > 0;
    const forwarded = this.graph.starExportsOf(module).named.get(name) ?? [];
    for (const target of forwarded) this.readExport(target.module, target.exported, access);
    return own.length + forwarded.length > 0;
  }

  private readAll(module: Module, access: Access): void {
    if (!this.takesFirst(~module.body, access)) return;
    for (let exported = 0; exported < module.facts.exports.length; exported++)
      this.readExport(module, exported, access);
    if (module.facts.starExports.length === 0) return;
    for (const targets of this.graph.starExportsOf(module).named.values()) {
      for (const target of targets) this.readExport(target.module, target.exported, access);
    }
  }

  private readExport(module: Module, exported: number, access: Access): void {
    this.visitor.pass(module, module.exportNode(exported));
    const { symbol } = module.facts.exports[exported];
    if (symbol !== NONE) this.forward(module, symbol, access);
  }

  private forward(module: Module, symbol: number, access: Access): void {
    const { kind, alias } = module.facts.symbols[symbol];
    if (kind !== 'import' && kind !== 'global' && !alias) this.visitor.arrive(module, symbol, access);
    else if (this.takesFirst(module.symbolNode(symbol), access)) this.pending.push({ module, symbol, access });
  }

  private takesFirst(node: number, { path, member, flags }: Access): boolean {
    const plain = node * FLAG_COMBINATIONS + flags;
    const key = path.length === 0 && member === undefined ? plain : `${plain} ${path.join(' ')}\n${member}`;
    return this.taken.size < this.taken.add(key).size;
  }
}

export interface Declaration {
  readonly module: Module;
  readonly symbol: number;
}

/** Where `symbol.path…` is declared, behind any barrel. Empty when that is outside the project. */
export function declarationsOf(
  graph: Graph,
  from: Module,
  symbol: number,
  path: readonly string[] = [],
): Declaration[] {
  const found: Declaration[] = [];
  const arrive = (module: Module, outer: number, access: Access): void => {
    let inner: number | undefined = outer;
    for (const name of access.path) {
      if (inner !== undefined)
        inner = module.membersOf(inner).find((member) => module.facts.symbols[member].name === name);
    }
    found.push({ module, symbol: inner ?? outer });
  };
  const walker = new ReferenceWalker(graph, { arrive, pass: () => {}, leave: () => {} });
  walker.symbol(from, symbol, { path, member: undefined, flags: UseFlag.Contained });
  return found;
}
