import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { nearestName } from '../../config/nearest-name.ts';
import type { SymbolFacts } from '../../extract/module/module-facts.ts';
import { isDeclarationFile } from '../../extract/syntax/language.ts';
import type { Observation } from '../../findings/finding.ts';
import { buildGraph, type Graph } from '../../graph/graph.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { surelyLacks } from '../export-lists.ts';
import { findLiveness } from '../liveness.ts';

/** Such as `__esModule`, or the `__get__` of a test's transform. */
const ADDED_BY_TOOLS = /^__\w+/;
const EXPECTED_ERROR = /@ts-(?:expect-error|ignore)|lint-disable.*import[\w-]*\/(?:named|default)/;

function isExported(graph: Graph, module: Module, name: string): boolean {
  if (module.exportsNamed(name).length > 0) return true;
  return module.facts.starExports.length > 0 && graph.starExportsOf(module).named.has(name);
}

function runsAsModule({ path, workspace }: Module): boolean {
  return /\.m[jt]s$/.test(path) || (workspace.manifest.json.type === 'module' && !/\.c[jt]s$/.test(path));
}

/** Node and the compiler offer CommonJS's whole `exports` as the default, and a loader a worker's constructor. */
function mayGetDefault(importer: Module, target: Module): boolean {
  if (isDeclarationFile(target.path) || /\.worker\.\w+$/.test(target.path)) return true;
  return /\.c[jt]s$/.test(target.path) || (runsAsModule(importer) && !runsAsModule(target));
}

function isCertain(context: RuleContext, module: Module, { request, imported }: SymbolFacts): boolean {
  const { targets } = context.shared(buildGraph).linkOf(module, request);
  if (ADDED_BY_TOOLS.test(imported) || context.factsOf(module.path).problem) return false;
  if (imported === 'default' && targets.some((target) => mayGetDefault(module, target))) return false;
  // A declaration file need not be complete for JavaScript, which runs the code behind it.
  const isUnchecked = !/\.[cm]?tsx?$/.test(module.path) && targets.every(({ path }) => isDeclarationFile(path));
  return !isUnchecked && surelyLacks(context, module, request, imported);
}

/** A test of types imports what must not be there, and says so on that line or the one above. */
function isExpected(context: RuleContext, { path, line }: Observation): boolean {
  const { lineStarts } = context.factsOf(path);
  const lines = context.project.readText(path)?.slice(lineStarts[Math.max(0, line - 2)], lineStarts[line]);
  return EXPECTED_ERROR.test(lines ?? '');
}

function observe(context: RuleContext, module: Module, symbol: SymbolFacts): Observation {
  const graph = context.shared(buildGraph);
  const { symbols, exports, requests } = module.facts;
  const { request, imported } = symbol;
  const { specifier } = requests[request];
  const [target] = graph.linkOf(module, request).targets;
  // A re-export binds no name of its own.
  const { start, end } = (symbol.name === '' && exports.find((entry) => symbols[entry.symbol] === symbol)) || symbol;
  const offered = [...target.facts.exports.map(({ name }) => name), ...graph.starExportsOf(target).named.keys()];
  const nearest = nearestName(imported === 'default' ? symbol.name : imported, offered);
  return {
    ...context.placeOf(module.path, start, end),
    name: imported,
    message: imported === 'default' ? `${specifier} has no default export` : `${specifier} does not export ${imported}`,
    confidence: 'safe',
    evidence: [`It leads to ${target.path}${nearest === undefined ? '' : `, which exports ${nearest}`}`],
  };
}

function missingIn(context: RuleContext, module: Module): Observation[] {
  const graph = context.shared(buildGraph);
  const { symbols, requests } = module.facts;
  const isAbsent = ({ kind, request, imported }: SymbolFacts): boolean => {
    if (kind !== 'import' || imported === '*' || requests[request].form !== 'import') return false;
    const { targets } = graph.linkOf(module, request);
    return targets.length > 0 && !targets.some((target) => isExported(graph, target, imported));
  };
  return symbols
    .filter((symbol) => isAbsent(symbol) && isCertain(context, module, symbol))
    .map((symbol) => observe(context, module, symbol))
    .filter((observation) => !isExpected(context, observation));
}

export const missingExport: Rule = {
  id: 'missing-export',
  analysis: 'dead-code',
  title: 'Missing exports',
  severity: 'warn',
  summary: 'This imports or re-exports a name that its module does not export.',
  why: 'It fails when it is compiled or loaded, or yields `undefined`. The export that it meant may be reported as unused.',
  remedy: 'Correct the name, export it, or delete the import.',
  blindSpots: [
    'Only static imports of ES modules in the project are judged: not packages, CommonJS, components, JSON, or generated files.',
    'A module is not judged when it forwards any of those with `export *`, or when a mock or a `declare module` may add to it.',
    'An export that a compiler plugin adds is not seen.',
  ],
  example: "import { retires } from './settings.js';",
  flag: 'missing-exports',
  needs: ['module'],
  check(context) {
    const { reachability, running } = context.shared(findLiveness);
    return running
      .filter((module) => reachability.reachOf(module) < Reach.Kept)
      .flatMap((module) => missingIn(context, module));
  },
};
