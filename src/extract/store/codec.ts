// Facts as records. Each pair of functions writes and reads the same fields in the same order, and a test sends real
// files through both.
import type { FactsRequest, FileFacts } from '../facts.ts';
import type { FunctionFacts } from '../functions/function-facts.ts';
import type {
  EarlyRead,
  ExportFacts,
  Heritage,
  ModuleFacts,
  ModuleRequest,
  SymbolFacts,
  Use,
} from '../module/module-facts.ts';
import type { TokenFacts } from '../tokens/token-facts.ts';
import { RecordReader, type RecordWriter } from './record.ts';

export function encodeFacts(writer: RecordWriter, facts: FileFacts): Int32Array {
  writer.ints(facts.lineStarts);
  writer.string(facts.origin);
  writer.optional(facts.problem, writeJson);
  writer.list(facts.suppressions, writeJson);
  writer.optional(facts.tokens, writeTokenFacts);
  writer.optional(facts.functions, writeFunctionFacts);
  writer.optional(facts.module, writeModuleFacts);
  return writer.finish();
}

/** A record may hold more than the request asks for. The rest is left out, so that no result can depend on it. */
export function decodeFacts(record: Int32Array, request: FactsRequest): FileFacts {
  const reader = new RecordReader(record);
  const lineStarts = reader.ints();
  const origin = reader.string<FileFacts['origin']>();
  const problem: FileFacts['problem'] = reader.optional(readJson);
  const suppressions: FileFacts['suppressions'] = reader.list(readJson);
  const tokens = reader.optional(readTokenFacts);
  const functions = reader.optional(readFunctionFacts);
  return {
    lineStarts,
    origin,
    problem,
    suppressions,
    module: request.module ? reader.optional(readModuleFacts) : undefined,
    functions: request.functions ? functions : undefined,
    tokens: request.tokens && tokens,
  };
}

/** For what few files have. */
function writeJson(writer: RecordWriter, value: unknown): void {
  writer.string(JSON.stringify(value));
}

function readJson(reader: RecordReader): never {
  return JSON.parse(reader.string()) as never;
}

function writeString(writer: RecordWriter, value: string): void {
  writer.string(value);
}

function readString(reader: RecordReader): string {
  return reader.string();
}

function writeUse(writer: RecordWriter, use: Use): void {
  writer.int(use.symbol);
  writer.stringList(use.path);
  writer.optional(use.member, writeString);
  writer.int(use.flags);
}

function readUse(reader: RecordReader): Use {
  return {
    symbol: reader.int(),
    path: reader.stringList(),
    member: reader.optional(readString),
    flags: reader.int(),
  };
}

function writeHeritage(writer: RecordWriter, base: Heritage): void {
  writer.string(base.relation);
  writer.int(base.symbol);
  writer.stringList(base.path);
  writer.string(base.name);
}

function readHeritage(reader: RecordReader): Heritage {
  return {
    relation: reader.string(),
    symbol: reader.int(),
    path: reader.stringList(),
    name: reader.string(),
  };
}

function writeSymbolFacts(writer: RecordWriter, symbol: SymbolFacts): void {
  writer.string(symbol.name);
  writer.string(symbol.kind);
  writer.int(symbol.flags);
  writer.int(symbol.parent);
  writer.int(symbol.start);
  writer.int(symbol.end);
  writer.int(symbol.request);
  writer.string(symbol.imported);
  writer.optional(symbol.alias, writeUse);
  writer.list(symbol.uses, writeUse);
  writer.ints(symbol.propertyReads);
  writer.ints(symbol.declaredProperties);
  writer.list(symbol.heritage, writeHeritage);
  writer.stringList(symbol.decorators);
  writer.stringList(symbol.tags);
}

function readSymbolFacts(reader: RecordReader): SymbolFacts {
  return {
    name: reader.string(),
    kind: reader.string(),
    flags: reader.int(),
    parent: reader.int(),
    start: reader.int(),
    end: reader.int(),
    request: reader.int(),
    imported: reader.string(),
    alias: reader.optional(readUse),
    uses: reader.list(readUse),
    propertyReads: reader.intList(),
    declaredProperties: reader.intList(),
    heritage: reader.list(readHeritage),
    decorators: reader.stringList(),
    tags: reader.stringList(),
  };
}

function writeModuleRequest(writer: RecordWriter, request: ModuleRequest): void {
  writer.string(request.specifier);
  writer.string(request.kind);
  writer.string(request.form);
  writer.optional(request.pattern, writeJson);
  writer.int(request.owner);
  writer.flag(request.isLazy);
  writer.flag(request.isOptional);
  writer.flag(request.isElsewhere === true);
  writer.int(request.start);
  writer.int(request.end);
}

function readModuleRequest(reader: RecordReader): ModuleRequest {
  return {
    specifier: reader.string(),
    kind: reader.string(),
    form: reader.string(),
    pattern: reader.optional(readJson),
    owner: reader.int(),
    isLazy: reader.flag(),
    isOptional: reader.flag(),
    isElsewhere: reader.flag() || undefined,
    start: reader.int(),
    end: reader.int(),
  };
}

function writeExportFacts(writer: RecordWriter, entry: ExportFacts): void {
  writer.string(entry.name);
  writer.int(entry.symbol);
  writer.flag(entry.isTypeOnly);
  writer.stringList(entry.tags);
  writer.int(entry.start);
  writer.int(entry.end);
}

function readExportFacts(reader: RecordReader): ExportFacts {
  return {
    name: reader.string(),
    symbol: reader.int(),
    isTypeOnly: reader.flag(),
    tags: reader.stringList(),
    start: reader.int(),
    end: reader.int(),
  };
}

function writeEarlyRead(writer: RecordWriter, read: EarlyRead): void {
  writer.int(read.owner);
  writer.flag(read.isConversion);
  writer.int(read.symbol);
  writer.stringList(read.path);
}

function readEarlyRead(reader: RecordReader): EarlyRead {
  return { owner: reader.int(), isConversion: reader.flag(), symbol: reader.int(), path: reader.stringList() };
}

function writeModuleFacts(writer: RecordWriter, module: ModuleFacts): void {
  writer.string(module.format);
  writer.list(module.requests, writeModuleRequest);
  writer.list(module.symbols, writeSymbolFacts);
  writer.list(module.exports, writeExportFacts);
  writer.ints(module.starExports);
  writer.ints(module.mentions);
  writer.ints(module.literalKeys);
  writer.ints(module.propertyWrites);
  writer.list(module.blindSpots, writeJson);
  writer.list(module.earlyReads, writeEarlyRead);
  writer.list(module.unusedLocals, writeJson);
  writer.stringList(module.ambientModules);
  writer.flag(module.declaresGlobals);
  writer.string(module.globalName);
  writer.flag(module.hasJsx);
  writer.flag(module.hasShebang);
  writer.flag(module.mayBeScript);
}

function readModuleFacts(reader: RecordReader): ModuleFacts {
  return {
    format: reader.string(),
    requests: reader.list(readModuleRequest),
    symbols: reader.list(readSymbolFacts),
    exports: reader.list(readExportFacts),
    starExports: reader.intList(),
    mentions: reader.intList(),
    literalKeys: reader.intList(),
    propertyWrites: reader.intList(),
    blindSpots: reader.list(readJson),
    earlyReads: reader.list(readEarlyRead),
    unusedLocals: reader.list(readJson),
    ambientModules: reader.stringList(),
    declaresGlobals: reader.flag(),
    globalName: reader.string(),
    hasJsx: reader.flag(),
    hasShebang: reader.flag(),
    mayBeScript: reader.flag(),
  };
}

function writeFunctionFacts(writer: RecordWriter, functions: FunctionFacts): void {
  writer.ints(functions.rows);
  writer.stringList(functions.names);
  writer.stringList(functions.parents);
}

function readFunctionFacts(reader: RecordReader): FunctionFacts {
  return {
    rows: reader.ints(),
    names: reader.stringList(),
    parents: reader.stringList(),
  };
}

function writeTokenFacts(writer: RecordWriter, tokens: TokenFacts): void {
  writer.ints(tokens.hashes);
  writer.bytes(tokens.spans);
  writer.ints(tokens.wideSpans);
  writer.int(tokens.end);
  writer.bytes(tokens.marks);
  writer.ints(tokens.names);
}

function readTokenFacts(reader: RecordReader): TokenFacts {
  return {
    hashes: reader.ints(),
    spans: reader.bytes(),
    wideSpans: reader.ints(),
    end: reader.int(),
    marks: reader.bytes(),
    names: reader.ints(),
  };
}
