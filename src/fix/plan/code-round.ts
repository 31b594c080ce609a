import type { RuleContext } from '../../analysis/rule.ts';
import { findLiveness } from '../../dead-code/liveness.ts';
import { describeNode } from '../../dead-code/verdict.ts';
import { NONE } from '../../extract/module/module-facts.ts';
import { NO_CAUSE, Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Reachability } from '../../graph/reachability.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { lastInputsAmong } from './compiler-guards.ts';
import type { Inspector } from './inspector.ts';
import type { ObstacleOf, RoundResult } from './round-result.ts';
import { SourceFile } from './source-file.ts';
import { traceStaying } from './staying.ts';
import type { Target } from './targets.ts';

/** Removes as many of the targets as leaves the rest of the project whole. */
export function planCode(
  context: RuleContext,
  targets: readonly Target[],
  inspector: Inspector,
  obstacleOf: ObstacleOf,
): RoundResult {
  const result: RoundResult = { files: [], fixed: [], skipped: [] };
  if (targets.length === 0) return result;
  const { texts } = context.shared(findLiveness).reachability;
  const deleted = targets.filter(({ node, module }) => node === module.body).map(({ module }) => module.path);
  const lastInputs = lastInputsAmong(context, new Set(deleted));
  const whyUntouchable = (module: Module): string | undefined => {
    if (texts.has(module)) return 'The file is read as text';
    return lastInputs.has(module.path) ? 'Its tsconfig would have no inputs left' : obstacleOf(module.path);
  };
  const files = [...groupedBy(targets, ({ module }) => module.path).values()].map(
    (own) => new SourceFile(context, inspector, own, whyUntouchable(own[0].module)),
  );
  for (const file of files) file.hold((key) => obstacleOf(file.module.path, key));
  for (;;) {
    const mayGo = new Set(files.flatMap((file) => file.candidates()));
    const staying = traceStaying(context, mayGo);
    const stays = (node: number): boolean => staying.marks.reachOf(node) !== Reach.Never;
    if (files.filter((file) => !file.attempt(stays)).length > 0) continue;
    for (const file of files) collect(result, file, staying);
    return result;
  }
}

function collect({ files, fixed, skipped }: RoundResult, file: SourceFile, staying: Reachability): void {
  const { module, edits } = file;
  const deletesFile = staying.reachOf(module) === Reach.Never;
  if (deletesFile || edits.length > 0) files.push({ path: module.path, edits, deletesFile });
  for (const target of file.targets) {
    const { finding, node } = target;
    if (!finding) continue;
    const isNeeded = node !== NONE && staying.marks.reachOf(node) !== Reach.Never;
    const reason = file.whyPinned(target) ?? (isNeeded ? whoNeeds(staying, node) : undefined);
    if (reason === undefined) fixed.push(finding);
    else skipped.push({ finding, reason });
  }
}

function whoNeeds({ graph, marks }: Reachability, node: number): string {
  const cause = marks.causeOf(node);
  return cause === NO_CAUSE ? 'Code that stays needs it' : `${describeNode(graph, cause)} stays, and needs it`;
}
