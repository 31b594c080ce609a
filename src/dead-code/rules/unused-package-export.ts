import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { UseFlag } from '../../extract/module/module-facts.ts';
import type { Observation } from '../../findings/finding.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { ReferenceWalker } from '../../graph/reference-walker.ts';
import { isKeptExport } from '../kept.ts';
import { findLiveness } from '../liveness.ts';
import { findInternalPackages, type Importer, type InternalPackage } from '../packages/internal-packages.ts';
import { contractTypes } from '../unused-exports.ts';

const WHOLE = { path: [], member: undefined, flags: UseFlag.None };

function walkRequest(graph: Graph, walker: ReferenceWalker, module: Module, request: number): void {
  const { symbols, exports, starExports } = module.facts;
  const bindings = new Set(module.bindingsOf(request));
  const isNarrowed = (symbol: number): boolean =>
    symbols[symbol].imported === '*' &&
    !exports.some((entry) => entry.symbol === symbol) &&
    !symbols.some(({ alias }) => alias?.symbol === symbol);
  const forwarded = starExports.includes(request) ? graph.linkOf(module, request).targets : [];
  for (const target of forwarded) walker.namespace(target, WHOLE);
  for (const symbol of bindings) if (!isNarrowed(symbol)) walker.symbol(module, symbol, WHOLE);
  for (const use of symbols.flatMap(({ uses }) => uses))
    if (bindings.has(use.symbol)) walker.symbol(module, use.symbol, use);
}

/** The export nodes that other workspaces take, each with a file that does. */
function takenBy(graph: Graph, importers: readonly Importer[]): Map<number, string> {
  const taken = new Map<number, string>();
  let taker = '';
  const pass = (_: Module, node: number): unknown => taken.set(node, taker);
  const walker = new ReferenceWalker(graph, { pass, arrive: () => {}, leave: () => {} });
  for (const { module, request } of importers) {
    taker = module.path;
    walkRequest(graph, walker, module, request);
  }
  return taken;
}

function* observe(
  context: RuleContext,
  library: InternalPackage,
  module: Module,
  { taken, doubted }: Record<'taken' | 'doubted', ReadonlyMap<number, string>>,
): Iterable<Observation> {
  const isTaken = (exported: number): boolean => taken.has(module.exportNode(exported));
  const contract = contractTypes(module, isTaken);
  for (const [exported, entry] of module.facts.exports.entries()) {
    if (isTaken(exported) || contract.has(entry.symbol) || isKeptExport(context, module, entry)) continue;
    if (!library.api.has(module) && entry.name === 'default') continue;
    const user = doubted.get(module.exportNode(exported));
    yield {
      ...context.placeOf(module.path, entry.start, entry.end),
      name: entry.name,
      message: `No other workspace uses ${entry.name} of ${library.workspace.manifest.name}`,
      confidence: user === undefined ? 'likely' : 'review',
      evidence: [
        'The package is private, so all its users are in the project',
        user === undefined ? 'Its own files and tests may still use it' : `${user} uses it, and may be live`,
      ],
    };
  }
}

export const unusedPackageExport: Rule = {
  id: 'unused-package-export',
  analysis: 'dead-code',
  title: 'Unused package exports',
  severity: 'warn',
  summary: 'No other workspace uses this export of a private package.',
  why: 'An entry point keeps all its exports alive, so a shared library can hide any amount of dead code.',
  remedy: 'Take it out of the entry point. If the package has users outside the project, add it to `publicPackages`.',
  blindSpots: ['A package that a tool config names is not judged.'],
  example:
    '// libs/scales/weigh.js, the entry of a private package\nexport const tare = () => 0; // no workspace imports tare',
  flag: 'unused-package-exports',
  needs: ['module'],
  *check(context) {
    const { reachability, exemptions } = context.shared(findLiveness);
    const { graph } = reachability;
    for (const library of context.shared(findInternalPackages)) {
      if (library.importers.length === 0 || library.isLoadedByTool) continue;
      const uses = { taken: takenBy(graph, library.importers), doubted: takenBy(graph, library.doubtedImporters) };
      const starred = [...library.api].flatMap((module) => [...graph.starExportsOf(module).named.values()].flat());
      for (const module of new Set([...library.api, ...starred.map((each) => each.module)])) {
        const isJudged =
          module.workspace === library.workspace && module.facts.format === 'esm' && context.isSource(module.path);
        if (isJudged && !exemptions.has(module) && context.factsOf(module.path).origin === 'written')
          yield* observe(context, library, module, uses);
      }
    }
  },
};
