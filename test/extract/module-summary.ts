import { Extractor } from '../../src/extract/extract-file.ts';
import { type ModuleFacts, NONE, type Use, UseFlag } from '../../src/extract/module/module-facts.ts';

const extractor = new Extractor();
const FLAG_NAMES = ['type', 'signature', 'contained', 'instance', 'this', 'compared', 'returned', 'computed'];

export function factsOf(text: string, path = 'src/file.tsx'): ModuleFacts {
  return extractor.extract(path, text, { module: true, functions: false, tokens: undefined }).module!;
}

/** `Cart.total` for a member, `<./x>` for the result of loading a module, `<body>` for top-level code. */
export function labelOf(facts: ModuleFacts, index: number): string {
  const { name, kind, parent, request, imported } = facts.symbols[index];
  if (kind === 'import' && name === '') {
    return `<${facts.requests[request].specifier}>${imported === '*' ? '' : `.${imported}`}`;
  }
  return parent === NONE ? name || `<${kind}>` : `${labelOf(facts, parent)}.${name}`;
}

export function describeUse(facts: ModuleFacts, { symbol, path, member, flags }: Use): string {
  const target = [labelOf(facts, symbol), ...path].join('.') + (member === undefined ? '' : `#${member}`);
  return [target, ...FLAG_NAMES.filter((_, bit) => flags & (1 << bit))].join(' ');
}

/** The uses that one symbol makes, sorted. */
export function usesOf(text: string, owner = '<body>', path?: string): string[] {
  const facts = factsOf(text, path);
  const symbol = facts.symbols.find((_, index) => labelOf(facts, index) === owner)!;
  return symbol.uses.map((use) => describeUse(facts, use)).sort();
}

/** The names that the file takes from the modules that it loads by a call, `*` for a module that escapes. */
export function namesTaken(text: string): string[] {
  const facts = factsOf(text);
  const names = facts.symbols
    .flatMap(({ uses }) => uses)
    .filter(({ symbol }) => labelOf(facts, symbol).startsWith('<.'))
    .flatMap(({ path, flags }) => path[0] ?? (flags & UseFlag.Contained ? [] : '*'));
  return [...new Set(names)].sort();
}

export function requestsOf(text: string, path?: string): string[] {
  return factsOf(text, path).requests.map(({ kind, form, specifier }) => `${kind} ${form} ${specifier}`);
}
