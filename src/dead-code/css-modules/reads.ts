// What the importers of CSS modules read of them.
import type { RuleContext } from '../../analysis/rule.ts';
import { type Use, UseFlag } from '../../extract/module/module-facts.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { basename } from '../../project/paths.ts';
import { wordsOf } from './classes.ts';

/** Undefined when the object goes somewhere whole, so that any name may be read. */
type Reads = readonly string[] | undefined;

/** These hold the object of classes. */
const WRAPPERS = new Set(['default', 'locals']);

function readsOfBindings(importer: Module, request: number): Reads {
  const { symbols, exports } = importer.facts;
  const names: string[] = [];
  const holders = new Set<number>();
  /** Notes the class that a path leads to, if it leads to one. */
  const readsClass = (path: readonly string[]): boolean => {
    names.push(...path);
    return path.some((name) => name !== '*' && !WRAPPERS.has(name));
  };
  for (const symbol of importer.bindingsOf(request)) if (!readsClass([symbols[symbol].imported])) holders.add(symbol);
  for (const holder of holders) {
    symbols.forEach(({ alias }, symbol) => {
      if (alias?.symbol === holder && !readsClass(alias.path)) holders.add(symbol);
    });
  }
  const escapes = ({ symbol, path, flags }: Use): boolean =>
    holders.has(symbol) && !readsClass(path) && (flags & (UseFlag.Contained | UseFlag.Type)) !== UseFlag.Contained;
  if (exports.some(({ symbol }) => holders.has(symbol)) || symbols.some(({ uses }) => uses.some(escapes)))
    return undefined;
  // A sheet that is imported for its effects may be read by a compiler, as `styleName` is.
  return names.some((name) => name !== '*' && !WRAPPERS.has(name)) ? names : undefined;
}

function readsOfRequest(context: RuleContext, importer: Module, request: number): Reads {
  const { kind, form, pattern, start } = importer.facts.requests[request];
  if (form === 'style') {
    const before = (context.project.readText(importer.path) ?? '').slice(0, start);
    const statement = before.slice(Math.max(...[...'{};'].map((mark) => before.lastIndexOf(mark))) + 1);
    return /\bfrom\s*["']$/.test(statement) ? wordsOf(statement) : undefined;
  }
  const isPlain = kind === 'value' && (form === 'import' || form === 'require') && !pattern;
  if (!isPlain || importer.facts.starExports.includes(request) || context.factsOf(importer.path).problem)
    return undefined;
  return readsOfBindings(importer, request);
}

/** The names that are read of each sheet. One that nothing imports, or that leaves view, is not listed. */
export function readsOfSheets(context: RuleContext, sheets: readonly Module[]): Map<Module, string[]> {
  const graph = context.shared(buildGraph);
  const wanted = new Set(sheets);
  const reads = new Map<Module, string[]>();
  const lost = new Set<Module>();
  const unresolved = new Set<string>();
  for (const importer of graph.modules) {
    importer.facts.requests.forEach(({ specifier }, request) => {
      const { targets } = graph.linkOf(importer, request);
      if (targets.length === 0) unresolved.add(basename(specifier));
      for (const sheet of targets) {
        if (!wanted.has(sheet)) continue;
        const names = readsOfRequest(context, importer, request);
        if (names) reads.set(sheet, (reads.get(sheet) ?? []).concat(names));
        else lost.add(sheet);
      }
    });
  }
  return new Map([...reads].filter(([sheet]) => !lost.has(sheet) && !unresolved.has(basename(sheet.path))));
}
