import type { RuleContext } from '../../analysis/rule.ts';
import type { Finding } from '../../findings/finding.ts';
import { Holds } from '../check/breach.ts';
import { checkEdits } from '../check/check-edits.ts';
import { planCode } from './code-round.ts';
import type { Inspector } from './inspector.ts';
import type { ObstacleOf, RoundResult } from './round-result.ts';
import { planSettings, SETTING_RULES } from './settings-round.ts';
import { type Target, targetOf } from './targets.ts';

export function isFixable({ actions }: Finding): boolean {
  return actions.some(({ autoFixable }) => autoFixable);
}

/** The edits for some findings of one analysis. What fails the check is held back, and the rest planned around it. */
export function planRound(
  context: RuleContext,
  findings: readonly Finding[],
  orphans: readonly Target[],
  inspector: Inspector,
  userObstacleOf: ObstacleOf,
): RoundResult {
  const holds = new Holds();
  const obstacleOf: ObstacleOf = (path, part) => {
    if (part !== undefined) return holds.reasonFor(path, part);
    const isLink = (context.project.source.realPath(path) ?? path) !== path;
    return userObstacleOf(path) ?? (isLink ? 'The file is a symbolic link' : holds.reasonFor(path));
  };
  for (;;) {
    const round = planEdits(context, findings, orphans, inspector, obstacleOf);
    const breaches = checkEdits(context, round.files, inspector);
    if (breaches.length === 0) return round;
    holds.add(breaches);
  }
}

function planEdits(
  context: RuleContext,
  findings: readonly Finding[],
  orphans: readonly Target[],
  inspector: Inspector,
  obstacleOf: ObstacleOf,
): RoundResult {
  const targets = findings.filter(({ rule }) => !SETTING_RULES.has(rule)).map((finding) => targetOf(context, finding));
  const code = planCode(context, [...targets, ...orphans], inspector, obstacleOf);
  // A comment may go with its declaration, so it waits for the next round.
  const edited = new Set(code.files.map(({ path }) => path));
  const others = findings.filter(({ rule, path }) => SETTING_RULES.has(rule) && !edited.has(path));
  const settings = planSettings(context, others, obstacleOf);
  return {
    files: [...code.files, ...settings.files],
    fixed: [...code.fixed, ...settings.fixed],
    skipped: [...code.skipped, ...settings.skipped],
  };
}
