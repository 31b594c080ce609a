// Uses that no reference in the code spells out: those of JSX, `eval` and a component's markup.
import type { EmbeddedSource } from '../embedded/embedded-source.ts';
import { Field, Kind, PROGRAM } from '../syntax/tree.ts';
import type { Extraction } from './extraction.ts';
import { EMPTY } from './facts-builder.ts';
import { symbolNamed } from './globals.ts';
import { MODULE_BODY, NONE, SymbolFlag, type SymbolFacts, UseFlag } from './module-facts.ts';
import { hashName } from './name-hash.ts';
import { addScannedRequests } from './scan-requests.ts';

/** What the classic JSX transform calls, unless a pragma says otherwise. */
const USUAL_FACTORIES = ['React.createElement', 'h', 'Fragment'];

export function recordJsx(x: Extraction, pragmaFactories: readonly string[]): void {
  const { nodes, facts, scopes } = x;
  facts.hasJsx = nodes.has(Kind.JSXOpeningElement) || nodes.has(Kind.JSXOpeningFragment);
  if (!facts.hasJsx) return;
  nodes.each(Kind.JSXAttribute, x, recordDirective);
  const elements = nodes.nodesOf(Kind.JSXOpeningElement).concat(nodes.nodesOf(Kind.JSXOpeningFragment));
  for (const factory of [...pragmaFactories, ...USUAL_FACTORIES]) {
    const [name, ...path] = factory.split('.');
    const symbol = scopes.topLevel(name)?.symbol ?? NONE;
    if (symbol === NONE) continue;
    const { kind, alias } = facts.symbols[symbol];
    if (kind !== 'import' && !alias && !pragmaFactories.includes(factory)) continue;
    const access = facts.accessPath(symbol, path);
    for (const element of elements) x.use(element, access, UseFlag.Contained);
  }
}

/** The variable that a JSX attribute is compiled to a use of: `focus` for `use:focus`, and `vFocus` for `v-focus`. */
function directiveOf(attribute: string): string | undefined {
  if (attribute.startsWith('use:')) return attribute.slice('use:'.length);
  if (!attribute.startsWith('v-')) return undefined;
  return attribute.split(/[:_]/)[0].replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function recordDirective(x: Extraction, attribute: number): void {
  const { tree, scopes, facts } = x;
  const start = tree.starts[attribute];
  if (!tree.text.startsWith('use:', start) && !tree.text.startsWith('v-', start)) return;
  const name = directiveOf(tree.source(attribute + 1));
  if (name === undefined) return;
  x.directives.add(name);
  const symbol = scopes.topLevel(name)?.symbol ?? NONE;
  if (symbol !== NONE) x.use(attribute, facts.access(symbol), UseFlag.Contained);
}

/** The code of a direct `eval` may name anything in scope. */
export function recordEval(x: Extraction): void {
  const { tree, scopes, facts } = x;
  const calls = scopes.special.filter((node) => tree.fields[node] === Field.Callee && tree.spells(node, 'eval'));
  if (calls.length === 0) return;
  x.hasEval = true;
  for (const owner of new Set(calls.map((call) => x.owners[call]))) {
    for (const { scope, symbol } of scopes.bindings) if (scope === PROGRAM) facts.useSymbol(owner, symbol);
  }
}

function isOnlyType({ kind, flags }: SymbolFacts): boolean {
  return kind === 'interface' || kind === 'type' || (flags & SymbolFlag.TypeOnly) !== 0;
}

export function recordMarkup(x: Extraction, { format, script, reads, propertyReads, requests }: EmbeddedSource): void {
  const { facts } = x;
  // Scripts that do not parse leave an empty tree.
  if (x.tree.count === 1) addScannedRequests(facts, script);
  useHiddenImports(x);
  for (const [name, ...path] of reads) {
    const symbol = symbolNamed(x, name, 0);
    if (symbol === NONE) continue;
    facts.use(MODULE_BODY, facts.accessPath(symbol, path), UseFlag.None);
    // Beside `import type { Card }`, `<Card />` is still a component that the framework offers.
    if (isOnlyType(facts.symbols[symbol]))
      facts.use(MODULE_BODY, facts.accessPath(facts.global(name, 0), path), UseFlag.None);
  }
  for (const name of propertyReads) facts.readProperty(MODULE_BODY, hashName(name));
  for (const { specifier, kind, form, imported, start, end } of requests) {
    const owner = MODULE_BODY;
    const request = facts.addRequest({
      specifier,
      kind,
      form,
      pattern: undefined,
      owner,
      isLazy: false,
      isOptional: false,
      start,
      end,
    });
    facts.useSymbol(owner, facts.addImport(request, imported ?? '*'), imported ? UseFlag.None : UseFlag.Contained);
  }
  if (format !== 'component') return;
  facts.addExport({ name: 'default', symbol: MODULE_BODY, isTypeOnly: false, tags: EMPTY, start: 0, end: 0 });
  if (x.file.path.endsWith('.svelte')) recordStoreReads(x);
}

/** Svelte's `$count` reads the store `count`. */
function recordStoreReads(x: Extraction): void {
  const { tree, scopes, facts } = x;
  for (const node of scopes.unresolved) {
    const store = tree.text[tree.starts[node]] === '$' ? scopes.topLevel(tree.source(node).slice(1)) : undefined;
    if (store) x.use(node, facts.access(store.symbol), UseFlag.None);
  }
}

/** The scripts of one file share a scope here, so a name that two of them declare cannot be told apart. */
function useHiddenImports({ facts }: Extraction): void {
  const firstNamed = new Map<string, number>();
  facts.symbols.forEach(({ name, kind, parent }, symbol) => {
    if (name === '' || parent !== NONE || kind === 'global') return;
    const first = firstNamed.get(name);
    if (first === undefined) firstNamed.set(name, symbol);
    else for (const each of [first, symbol]) facts.useSymbol(MODULE_BODY, each);
  });
}
