import { MODULE_BODY, type ModuleFacts, NONE, SymbolFlag, UseFlag } from '../extract/module/module-facts.ts';
import type { Workspace } from '../project/project.ts';
import type { Resolution } from './resolution.ts';

export interface Link extends Resolution {
  readonly targets: readonly Module[];
}

/** What a file that is no code has: JSON, an image, a file that could not be read. */
const OPAQUE: ModuleFacts = {
  format: 'document',
  requests: [],
  symbols: [],
  exports: [],
  starExports: [],
  mentions: [],
  literalKeys: [],
  propertyWrites: [],
  blindSpots: [],
  earlyReads: [],
  unusedLocals: [],
  ambientModules: [],
  declaresGlobals: false,
  globalName: '',
  hasJsx: false,
  hasShebang: false,
  mayBeScript: false,
};

const NO_INDEXES: readonly number[] = [];

/** Up to this many are searched faster than they are indexed. */
const FEW_EXPORTS = 12;

type Index<Key> = ReadonlyMap<Key, readonly number[]>;

/** Most files have no members, and an empty `Map` takes 200 bytes. */
const EMPTY_INDEX: Index<never> = new Map<never, never>();

function indexBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Index<Key> {
  let index: Map<Key, number[]> | undefined;
  for (let at = 0; at < items.length; at++) {
    const key = keyOf(items[at]);
    if (key === NONE) continue;
    index ??= new Map();
    const found = index.get(key);
    if (found) found.push(at);
    else index.set(key, [at]);
  }
  return index ?? EMPTY_INDEX;
}

/** A file in the graph. Its symbols and then its exports are consecutive nodes, starting with its body. */
export class Module {
  readonly id: number;
  readonly path: string;
  readonly workspace: Workspace;
  /** A session replaces them when nothing but positions changed. */
  facts: ModuleFacts;
  readonly body: number;
  /** The first node of the next module. */
  readonly end: number;
  /** By request, filled in by the graph. */
  readonly links: (Link | undefined)[];
  private exportsByName: Index<string> | undefined;
  private membersByParent: Index<number> | undefined;
  private bindingsByRequest: Index<number> | undefined;
  private meanings: Uint8Array | undefined;

  constructor(id: number, path: string, workspace: Workspace, facts: ModuleFacts | undefined, body: number) {
    this.id = id;
    this.path = path;
    this.workspace = workspace;
    this.facts = facts ?? OPAQUE;
    // An array that grows starts with room for 17.
    this.links = this.facts.requests.map(() => undefined);
    this.body = body + MODULE_BODY;
    this.end = body + Math.max(1, this.facts.symbols.length + this.facts.exports.length);
  }

  /** Takes over what an earlier graph worked out from the same facts. */
  inherit(earlier: Module | undefined): void {
    if (earlier?.facts !== this.facts) return;
    this.exportsByName ??= earlier.exportsByName;
    this.membersByParent ??= earlier.membersByParent;
    this.bindingsByRequest ??= earlier.bindingsByRequest;
    this.meanings ??= earlier.meanings;
  }

  symbolNode(symbol: number): number {
    return this.body + symbol;
  }

  exportNode(exported: number): number {
    return this.body + this.facts.symbols.length + exported;
  }

  /** More than one when a type and a value share the name. */
  exportsNamed(name: string): readonly number[] {
    const { exports } = this.facts;
    if (exports.length > FEW_EXPORTS) {
      return (this.exportsByName ??= indexBy(exports, (entry) => entry.name)).get(name) ?? NO_INDEXES;
    }
    let found = NO_INDEXES;
    for (let at = 0; at < exports.length; at++)
      if (exports[at].name === name) found = found.length > 0 ? [...found, at] : [at];
    return found;
  }

  membersOf(symbol: number): readonly number[] {
    return (this.membersByParent ??= indexBy(this.facts.symbols, ({ parent }) => parent)).get(symbol) ?? NO_INDEXES;
  }

  /** The import symbols that take something from a request. */
  bindingsOf(request: number): readonly number[] {
    this.bindingsByRequest ??= indexBy(this.facts.symbols, (symbol) =>
      symbol.kind === 'import' ? symbol.request : NONE,
    );
    return this.bindingsByRequest.get(request) ?? NO_INDEXES;
  }

  /** Whether anything in the file refers to a symbol or exports it. */
  isReferenced(symbol: number): boolean {
    return this.meaningOf(symbol) !== Meaning.None;
  }

  /** Whether a request leaves no trace at run time: it says `type`, or TypeScript drops it as only types use it. */
  isErased(request: number): boolean {
    const { kind, form } = this.facts.requests[request];
    if (kind === 'type' || /\.d\.[cm]?ts$/.test(this.path)) return true;
    if (form !== 'import' || !/\.[cm]?tsx?$/.test(this.path) || this.facts.starExports.includes(request)) return false;
    const bindings = this.bindingsOf(request);
    return bindings.length > 0 && bindings.every((symbol) => this.meaningOf(symbol) === Meaning.Type);
  }

  private meaningOf(symbol: number): Meaning {
    return (this.meanings ??= meaningsOf(this.facts))[symbol];
  }
}

const enum Meaning {
  None = 0,
  Type = 1,
  Value = 2,
}

function meaningsOf({ symbols, exports }: ModuleFacts): Uint8Array {
  const meanings = new Uint8Array(symbols.length);
  const add = (symbol: number, isType: boolean): void => {
    if (symbol === NONE) return;
    meanings[symbol] |= isType || symbols[symbol].flags & SymbolFlag.TypeOnly ? Meaning.Type : Meaning.Value;
  };
  for (const { uses, alias } of symbols) {
    for (const { symbol, flags } of uses) add(symbol, (flags & UseFlag.Type) !== 0);
    if (alias) add(alias.symbol, false);
  }
  for (const { symbol, isTypeOnly } of exports) add(symbol, isTypeOnly);
  return meanings;
}
