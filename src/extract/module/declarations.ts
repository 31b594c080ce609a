// Turns top-level declarations, and those in namespaces, into symbols that own their code.
import { Field, Flag, Kind, NO_NODE, PROGRAM, type Tree } from '../syntax/tree.ts';
import type { Binding } from './bindings.ts';
import { adoptClassExpression, declareClassMembers, type Evaluation } from './classes.ts';
import { tagsBefore } from './doc-tags.ts';
import { nameHashOf } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { MODULE_BODY, NONE, SymbolFlag, type SymbolKind, UseFlag } from './module-facts.ts';

/** The file, or one block of a namespace. */
interface Container {
  readonly node: number;
  readonly symbol: number;
  readonly isAmbient: boolean;
  readonly exportsAll: boolean;
}

/** Sharing names between the blocks of one namespace or enum is quadratic in them. */
const MAX_MERGED_BLOCKS = 32;

function symbolKindOf(declaration: Kind): SymbolKind | undefined {
  switch (declaration) {
    case Kind.Function:
      return 'function';
    case Kind.Class:
      return 'class';
    case Kind.TSEnumDeclaration:
      return 'enum';
    case Kind.TSNamespaceDeclaration:
      return 'namespace';
    case Kind.TSInterfaceDeclaration:
      return 'interface';
    case Kind.TSTypeAliasDeclaration:
      return 'type';
    case Kind.TSImportEqualsDeclaration:
      return 'variable';
    default:
      return undefined;
  }
}

/** Of merged declarations, the one that exists at run time names the kind. */
function rankOf(kind: SymbolKind): number {
  if (kind === 'interface' || kind === 'type') return 0;
  return kind === 'namespace' ? 1 : 2;
}

/** In ambient code, all is exported unless `export {}`, `export =` or `export default x` says what is. */
export function listsItsExports(tree: Tree, block: number): boolean {
  return tree.children(block, Field.Body).some((statement) => {
    const kind = tree.kinds[statement];
    if (kind === Kind.ExportDefaultDeclaration) return symbolKindOf(tree.kinds[statement + 1]) === undefined;
    return kind === Kind.ExportNamedDeclaration || kind === Kind.TSExportAssignment;
  });
}

/** Where the doc comment of a statement ends, since decorators may come before `export`. */
export function statementStart({ starts, kinds }: Tree, statement: number): number {
  const isDecorated = kinds[statement + 1] === Kind.Class && kinds[statement + 2] === Kind.Decorator;
  return isDecorated ? Math.min(starts[statement], starts[statement + 2]) : starts[statement];
}

export function declaredNames({ tree, scopes }: Extraction, pattern: number, declaration: number): Binding[] {
  const names: Binding[] = [];
  for (let node = pattern; node < tree.subtreeEnds[pattern]; node++) {
    const binding = tree.kinds[node] === Kind.BindingIdentifier ? scopes.bindingAt(node) : undefined;
    if (binding?.declaration === declaration) names.push(binding);
  }
  return names;
}

export class Declarations {
  readonly evaluations: Evaluation[] = [];
  private readonly x: Extraction;
  private readonly containers: Container[];
  /** By parent, then by the hash of the name. */
  private readonly declared = new Map<number, Map<number, number>>();
  /** For each namespace and enum, its bodies and the names of the members that all of them see. */
  private readonly bodies = new Map<number, { blocks: number[]; members: [name: number, symbol: number][] }>();

  constructor(x: Extraction) {
    this.x = x;
    this.containers = [{ node: PROGRAM, symbol: NONE, isAmbient: x.isDeclarationFile, exportsAll: false }];
    // A namespace adds its block to the list while the list is walked.
    for (const container of this.containers) {
      for (const statement of x.tree.children(container.node, Field.Body)) this.declareStatement(statement, container);
    }
    this.declareHoisted();
    this.shareMembers();
  }

  private declareStatement(statement: number, container: Container): void {
    const { tree } = this.x;
    const kind = tree.kinds[statement];
    const node = kind === Kind.ExportDeclaration || kind === Kind.ExportDefaultDeclaration ? statement + 1 : statement;
    const symbolKind = symbolKindOf(tree.kinds[node]);
    if (tree.kinds[node] === Kind.VariableDeclaration) this.declareVariables(node, statement, container);
    else if (symbolKind && !tree.estreeType(node).endsWith('Expression')) {
      this.declareNamed(node, symbolKind, statement, container);
    } else if (container.symbol !== NONE) this.evaluations.push({ node: statement, symbol: container.symbol });
  }

  private declareNamed(node: number, kind: SymbolKind, statement: number, container: Container): void {
    const { x } = this;
    const name = x.tree.child(node, Field.Id);
    const binding = name === NO_NODE ? undefined : x.scopes.bindingAt(name);
    if (binding && binding.symbol !== NONE) return;
    const symbol = binding ? this.declare(binding, kind, container.symbol) : this.declareDefault(statement, kind);
    this.describe(symbol, name, statement, container);
    x.own(statement, symbol);
    if (kind === 'class') declareClassMembers(x, node, symbol, this.evaluations);
    else if (kind === 'enum') this.declareEnumMembers(node, symbol);
    else if (kind === 'namespace') this.addNamespaceBlock(node, symbol);
    else if (kind === 'variable') x.marks[x.tree.subtreeEnds[name]] |= NodeMark.Initial | NodeMark.Sole;
  }

  /** `export default function () {}`, whose overloads are one symbol too. */
  private declareDefault(statement: number, kind: SymbolKind): number {
    const names = this.namesIn(NONE);
    const start = this.x.tree.starts[statement + 1];
    if (!names.has(NONE)) names.set(NONE, this.x.facts.addSymbol('default', kind, start, start));
    return names.get(NONE)!;
  }

  private namesIn(parent: number): Map<number, number> {
    let names = this.declared.get(parent);
    if (!names) this.declared.set(parent, (names = new Map()));
    return names;
  }

  private declare(binding: Binding, kind: SymbolKind, parent: number): number {
    const names = this.namesIn(parent);
    let symbol = names.get(binding.hash);
    if (symbol === undefined) names.set(binding.hash, (symbol = this.x.addSymbol(binding.node, kind, parent)));
    else if (rankOf(kind) > rankOf(this.x.facts.symbols[symbol].kind)) this.x.facts.symbols[symbol].kind = kind;
    return (binding.symbol = symbol);
  }

  private describe(index: number, name: number, statement: number, container: Container): void {
    const { tree, facts } = this.x;
    const symbol = facts.symbols[index];
    const isExported = tree.kinds[statement] === Kind.ExportDeclaration;
    const node = isExported ? statement + 1 : statement;
    if (container.isAmbient || tree.has(node, Flag.Declare)) symbol.flags |= SymbolFlag.Ambient;
    if (tree.has(node, Flag.Abstract)) symbol.flags |= SymbolFlag.Abstract;
    const tags = tagsBefore(tree, statementStart(tree, statement));
    if (tags.length > 0) symbol.tags = [...symbol.tags, ...tags];
    if (container.symbol === NONE || !(isExported || container.exportsAll)) return;
    symbol.flags |= SymbolFlag.Exported;
    this.bodies.get(container.symbol)?.members.push([name, index]);
  }

  private declareVariables(node: number, statement: number, container: Container): void {
    const { x } = this;
    const { tree, facts } = x;
    const declarators = tree.children(node, Field.Declarations);
    for (const declarator of declarators) {
      const pattern = declarator + 1;
      const symbols = declaredNames(x, pattern, declarator).map((binding) => {
        const symbol = this.declare(binding, 'variable', container.symbol);
        this.describe(symbol, binding.node, statement, container);
        return symbol;
      });
      let owner = symbols[0];
      if (tree.kinds[pattern] !== Kind.BindingIdentifier) {
        // The names of a pattern share one initializer, which gets a nameless symbol.
        owner = facts.addSymbol('', 'variable', tree.starts[pattern], tree.ends[pattern], container.symbol);
        for (const symbol of symbols) facts.useSymbol(symbol, owner, UseFlag.Contained | UseFlag.Returned);
      }
      const code = declarators.length === 1 ? statement : declarator;
      x.own(code, owner);
      const value = tree.child(declarator, Field.Init);
      if (value === NO_NODE) continue;
      x.marks[value] |= NodeMark.Initial;
      const isConstant = tree.variant(node) === 'const';
      this.evaluations.push({ node: code, symbol: owner, value: isConstant ? value : undefined });
      // With a pattern or an annotation, the name stands for something other than the class.
      const isPlainConstant = value === pattern + 1 && owner === symbols[0] && isConstant;
      if (isPlainConstant) adoptClassExpression(x, value, owner, this.evaluations);
    }
  }

  private addBody(symbol: number, block: number): [name: number, symbol: number][] {
    let body = this.bodies.get(symbol);
    if (!body) this.bodies.set(symbol, (body = { blocks: [], members: [] }));
    body.blocks.push(block);
    return body.members;
  }

  private declareEnumMembers(node: number, parent: number): void {
    const { x } = this;
    const { tree } = x;
    const body = tree.child(node, Field.Body);
    const members = this.addBody(parent, body);
    for (const member of tree.children(body, Field.Members)) {
      const symbol = x.addSymbol(member + 1, 'enum-member', parent);
      x.facts.symbols[symbol].tags = tagsBefore(tree, tree.starts[member]);
      x.facts.symbols[symbol].flags = x.facts.symbols[parent].flags & SymbolFlag.Ambient;
      x.own(member, symbol);
      members.push([member + 1, symbol]);
      if (tree.subtreeEnds[member] > member + 3) this.evaluations.push({ node: member, symbol });
    }
  }

  private addNamespaceBlock(node: number, symbol: number): void {
    const { tree, facts } = this.x;
    const body = tree.child(node, Field.Body);
    const isAmbient = (facts.symbols[symbol].flags & SymbolFlag.Ambient) !== 0;
    // `namespace A.B {}` has `B` as its body, and exports it.
    const isDotted = tree.kinds[body] === Kind.TSNamespaceDeclaration;
    const block = isDotted ? node : body;
    this.addBody(symbol, block);
    this.containers.push({ node: block, symbol, isAmbient, exportsAll: isDotted || isAmbient });
  }

  /** A `var` in a top-level block can be exported, though its code is the module body's. */
  private declareHoisted(): void {
    for (const binding of this.x.scopes.bindings) {
      if (binding.scope !== PROGRAM || binding.symbol !== NONE) continue;
      this.x.facts.useSymbol(MODULE_BODY, this.declare(binding, 'variable', NONE), UseFlag.Contained);
    }
  }

  private shareMembers(): void {
    const { tree, scopes } = this.x;
    for (const { blocks, members } of this.bodies.values()) {
      for (const block of blocks.slice(0, MAX_MERGED_BLOCKS)) {
        for (const [name, symbol] of members) {
          const isOwn = tree.kinds[block] !== Kind.TSEnumBody && name > block && name < tree.subtreeEnds[block];
          if (!isOwn) scopes.expose(name, nameHashOf(tree, name), block, symbol);
        }
      }
    }
  }
}
