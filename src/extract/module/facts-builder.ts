import {
  type BlindSpot,
  type EarlyRead,
  type ExportFacts,
  type ModuleFacts,
  type ModuleRequest,
  NONE,
  type SymbolFacts,
  SymbolFlag,
  type SymbolKind,
  type UnusedLocal,
  type Use,
  UseFlag,
} from './module-facts.ts';
import { hashName } from './name-hash.ts';

export const EMPTY: readonly never[] = [];

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
export type SymbolDraft = Mutable<SymbolFacts> & { uses: Use[] };

/** `symbol.a.b`. Each is made once, so a repeated read slices no name and is recognized by its `id`. */
export interface SymbolPath {
  readonly id: number;
  readonly symbol: number;
  readonly path: readonly string[];
  longer: Map<number, SymbolPath> | undefined;
}

const USE_FLAG_COUNT = 256;

/** Gathers a module's facts and keeps them distinct. */
export class FactsBuilder {
  readonly symbols: SymbolDraft[] = [];
  readonly requests: ModuleRequest[] = [];
  readonly exports: ExportFacts[] = [];
  readonly starExports: number[] = [];
  readonly mentions = new Set<number>();
  readonly literalKeys = new Set<number>();
  readonly propertyWrites = new Set<number>();
  readonly blindSpots: BlindSpot[] = [];
  readonly earlyReads: EarlyRead[] = [];
  readonly ambientModules: string[] = [];
  readonly unusedLocals: UnusedLocal[] = [];
  declaresGlobals = false;
  globalName = '';
  hasJsx = false;
  mayBeScript = false;
  private readonly roots: (SymbolPath | undefined)[] = [];
  private readonly useKeys: (Set<number> | undefined)[] = [];
  private readonly propertyReads: (Set<number> | undefined)[] = [];
  private readonly globals = new Map<string, number>();
  private readonly exportNames = new Set<string>();
  private accessCount = 0;

  constructor() {
    this.addSymbol('', 'body', 0, 0);
  }

  addSymbol(name: string, kind: SymbolKind, start: number, end: number, parent = NONE): number {
    this.roots.push(undefined);
    this.useKeys.push(undefined);
    this.propertyReads.push(undefined);
    const symbol: SymbolDraft = {
      name,
      kind,
      flags: SymbolFlag.None,
      parent,
      start,
      end,
      request: NONE,
      imported: '',
      alias: undefined,
      uses: [],
      propertyReads: EMPTY,
      declaredProperties: EMPTY,
      heritage: EMPTY,
      decorators: EMPTY,
      tags: EMPTY,
    };
    return this.symbols.push(symbol) - 1;
  }

  addRequest(request: ModuleRequest): number {
    return this.requests.push(request) - 1;
  }

  /** A nameless import, placed at its request. */
  addImport(request: number, imported: string, flags = SymbolFlag.None): number {
    const { start, end } = this.requests[request];
    const index = this.addSymbol('', 'import', start, end);
    const symbol = this.symbols[index];
    symbol.request = request;
    symbol.imported = imported;
    symbol.flags = flags;
    return index;
  }

  /** Overloads and merged declarations export one name several times. The first counts. */
  addExport(exported: ExportFacts): void {
    if (this.exportNames.has(exported.name)) return;
    this.exportNames.add(exported.name);
    this.exports.push(exported);
  }

  /** Exempts an export from judgement, as `@public` does. */
  keepExport(index: number): void {
    this.exports[index] = { ...this.exports[index], tags: [...this.exports[index].tags, 'public'] };
  }

  global(name: string, start: number): number {
    let symbol = this.globals.get(name);
    if (symbol === undefined)
      this.globals.set(name, (symbol = this.addSymbol(name, 'global', start, start + name.length)));
    return symbol;
  }

  access(symbol: number): SymbolPath {
    return (this.roots[symbol] ??= { id: this.accessCount++, symbol, path: EMPTY, longer: undefined });
  }

  extend(access: SymbolPath, name: string, hash = hashName(name)): SymbolPath {
    let longer = access.longer?.get(hash);
    if (!longer) {
      longer = { id: this.accessCount++, symbol: access.symbol, path: access.path.concat(name), longer: undefined };
      (access.longer ??= new Map()).set(hash, longer);
    }
    return longer;
  }

  accessPath(symbol: number, path: readonly string[]): SymbolPath {
    return path.reduce((access, name) => this.extend(access, name), this.access(symbol));
  }

  use(owner: number, access: SymbolPath, flags: UseFlag): void {
    if (!this.isNew(owner, access.id * 2 * USE_FLAG_COUNT + flags)) return;
    this.symbols[owner].uses.push({ symbol: access.symbol, path: access.path, member: undefined, flags });
  }

  useSymbol(owner: number, symbol: number, flags = UseFlag.None): void {
    this.use(owner, this.access(symbol), flags);
  }

  /** A read of the last name of `member` on an instance of `type`. */
  useMember(owner: number, type: SymbolPath, member: SymbolPath, flags: UseFlag): void {
    if (!this.isNew(owner, (member.id * 2 + 1) * USE_FLAG_COUNT + flags)) return;
    this.symbols[owner].uses.push({ symbol: type.symbol, path: type.path, member: member.path.at(-1), flags });
  }

  readProperty(owner: number, hash: number): void {
    (this.propertyReads[owner] ??= new Set()).add(hash);
  }

  declareProperty(owner: number, hash: number): void {
    const symbol = this.symbols[owner];
    if (symbol.declaredProperties === EMPTY) symbol.declaredProperties = [hash];
    else (symbol.declaredProperties as number[]).push(hash);
  }

  finish(format: ModuleFacts['format'], hasShebang: boolean): ModuleFacts {
    const { symbols, requests, exports, starExports, blindSpots, ambientModules, declaresGlobals, hasJsx } = this;
    for (let index = 0; index < symbols.length; index++) {
      const reads = this.propertyReads[index];
      const symbol = symbols[index];
      if (reads) symbol.propertyReads = [...reads];
      // An array that has grown has room to spare, and these stay for the whole run.
      symbol.uses = symbol.uses.length > 0 ? symbol.uses.slice() : (EMPTY as never[]);
    }
    const mentions = [...this.mentions];
    return {
      format,
      requests: requests.slice(),
      symbols: symbols.slice(),
      exports: exports.slice(),
      starExports,
      mentions,
      literalKeys: [...this.literalKeys],
      propertyWrites: [...this.propertyWrites],
      blindSpots,
      earlyReads: this.earlyReads,
      unusedLocals: this.unusedLocals,
      ambientModules,
      declaresGlobals,
      globalName: this.globalName,
      hasJsx,
      hasShebang,
      mayBeScript: this.mayBeScript,
    };
  }

  private isNew(owner: number, key: number): boolean {
    const keys = (this.useKeys[owner] ??= new Set());
    const { size } = keys;
    return keys.add(key).size > size;
  }
}
