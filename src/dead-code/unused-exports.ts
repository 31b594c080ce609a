import type { RuleContext } from '../analysis/rule.ts';
import { workspaceSettings } from '../config/workspace-settings.ts';
import { type ExportFacts, MODULE_BODY, NONE, UseFlag } from '../extract/module/module-facts.ts';
import type { Action, Observation } from '../findings/finding.ts';
import { Reach } from '../graph/marks.ts';
import type { Module } from '../graph/module.ts';
import type { Reachability } from '../graph/reachability.ts';
import { findLiveness, isLive } from './liveness.ts';
import { exportRuleOf } from './rule-of.ts';
import { verdictOf } from './verdict.ts';

const TYPE_LIKE = new Set(['interface', 'type', 'class', 'enum', 'namespace']);

/** The types that the signatures of a module's used exports name, directly or through other types. */
export function contractTypes(module: Module, isUsed: (exported: number) => boolean): Set<number> {
  const { exports, symbols } = module.facts;
  const shown = new Set(exports.filter((_, exported) => isUsed(exported)).map(({ symbol }) => symbol));
  const types = new Set<number>();
  shown.delete(NONE);
  for (const owner of shown) {
    for (const member of module.membersOf(owner)) shown.add(member);
    for (const { symbol, flags } of symbols[owner].uses) {
      const isTypeLike = TYPE_LIKE.has(symbols[symbol].kind);
      if (!(flags & UseFlag.Signature) || !(flags & UseFlag.Type) || symbol === owner) continue;
      shown.add(symbol);
      if (isTypeLike) types.add(symbol);
    }
  }
  return types;
}

/** The export whose verdict this one gets. A type in the signature of a doubted export shares that doubt. */
function witnessOf({ marks }: Reachability, module: Module, exported: number): number {
  const { exports, symbols } = module.facts;
  const reachOf = (each: number): Reach => marks.reachOf(module.exportNode(each));
  const { symbol } = exports[exported];
  if (!TYPE_LIKE.has(symbols[symbol]?.kind) || marks.reachOf(module.symbolNode(symbol)) >= Reach.Dead) return exported;
  const stronger = [...exports.keys()]
    .filter((each) => reachOf(each) > Reach.Kept && reachOf(each) < Math.min(reachOf(exported), Reach.Dead))
    .sort((one, other) => reachOf(one) - reachOf(other));
  return stronger.find((owner) => contractTypes(module, (each) => each === owner).has(symbol)) ?? exported;
}

function countsUseInFile(context: RuleContext, module: Module, { symbol }: ExportFacts): boolean {
  const kinds: Readonly<Record<string, boolean>> = workspaceSettings(
    context.config,
    module.workspace,
  ).ignoreExportsUsedInFile;
  const { kind } = module.facts.symbols[symbol];
  // An import that the file uses and also exports has no kind of its own.
  return kind === 'import' ? Object.values(kinds).every(Boolean) : (kinds[kind] ?? false);
}

function actionOf(isReExport: boolean, isUsedInFile: boolean, autoFixable: boolean): Action {
  if (isReExport) return { type: 'remove-export', description: 'Remove the re-export', autoFixable };
  if (isUsedInFile) return { type: 'remove-export', description: 'Drop the export keyword', autoFixable };
  return { type: 'remove-declaration', description: 'Delete the declaration', autoFixable };
}

function observe(
  context: RuleContext,
  reachability: Reachability,
  module: Module,
  exported: number,
  witness: number,
): Observation | undefined {
  const { graph, marks } = reachability;
  const entry = module.facts.exports[exported];
  const declared = module.facts.symbols[entry.symbol];
  const isUsedInFile = declared !== undefined && isLive(marks.reachOf(module.symbolNode(entry.symbol)));
  if (isUsedInFile && countsUseInFile(context, module, entry)) return undefined;
  const isReExport = declared?.kind === 'import';
  const { confidence, evidence } = verdictOf(graph, marks, module.exportNode(witness), 'No other file imports it');
  const subject =
    entry.name === 'default' ? 'The default export' : `${isReExport ? 'The re-export' : 'The export'} ${entry.name}`;
  return {
    ...context.placeOf(module.path, entry.start, entry.end),
    name: entry.name,
    message: `${subject} is ${isUsedInFile && !isReExport ? 'used only in its own file' : 'never used'}`,
    confidence,
    evidence,
    actions: [actionOf(isReExport, isUsedInFile, !reachability.texts.has(module))],
  };
}

/** For `context.shared`: the unused exports, by rule. */
export function findUnusedExports(context: RuleContext): Record<'unused-export' | 'unused-type', Observation[]> {
  const { reachability, running } = context.shared(findLiveness);
  const found: ReturnType<typeof findUnusedExports> = { 'unused-export': [], 'unused-type': [] };
  for (const module of running) {
    const { origin, problem } = context.factsOf(module.path);
    // Nobody edits a generated file, and its generator would write the export again.
    if (origin !== 'written' || problem) continue;
    const isUsed = (exported: number): boolean => isLive(reachability.marks.reachOf(module.exportNode(exported)));
    let contract: Set<number> | undefined;
    const reported = new Set<string>();
    module.facts.exports.forEach((entry, exported) => {
      if (isUsed(exported) || entry.symbol === MODULE_BODY) return;
      if (reported.has(entry.name) || (contract ??= contractTypes(module, isUsed)).has(entry.symbol)) return;
      reported.add(entry.name);
      const observation = observe(context, reachability, module, exported, witnessOf(reachability, module, exported));
      if (observation) found[exportRuleOf(reachability.graph, module, entry)].push(observation);
    });
  }
  return found;
}
