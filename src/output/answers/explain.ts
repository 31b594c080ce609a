import type { ConfiguredRule } from '../../architecture/configured-rules.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { counted } from '../../findings/wording.ts';
import type { RuleExplanation, RuleSummary } from '../../questions/explain.ts';
import type { Suggest } from '../report.ts';
import type { Outline, OutlineSection } from './outline.ts';

function prose(title: string, lines: readonly string[]): OutlineSection {
  return { title, style: 'prose', items: lines.map((text) => ({ text })) };
}

export function ruleOutline(rule: RuleExplanation): Outline {
  const { id, severity, defaultSeverity } = rule;
  return {
    headline: `${id}: ${rule.summary}`,
    sections: [
      prose('Why it matters', [rule.why]),
      prose('Example', rule.example.split('\n')),
      prose('What to do', [rule.remedy]),
      prose('What it cannot see', rule.blindSpots),
      prose('Severity', [
        severity === defaultSeverity ? severity : `${severity} in this project, ${defaultSeverity} by default`,
        `Set it in the config: "rules": { "${id}": "${severity === 'off' ? 'warn' : 'off'}" }`,
      ]),
    ],
  };
}

function demandsSection(demands: readonly ConfiguredRule[]): OutlineSection[] {
  const items = demands.map(({ statement, because }) => ({ text: statement, note: because }));
  return items.length > 0 ? [{ title: "This project's architecture", style: 'prose', items }] : [];
}

export function ruleListOutline(
  rules: readonly RuleSummary[],
  demands: readonly ConfiguredRule[],
  suggest: Suggest,
): Outline {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return {
    headline: `${counted(rules.length, 'rule')}, ${rules.filter(({ isActive }) => isActive).length} of them active.`,
    sections: [...groupedBy(rules, ({ analysis }) => analysis)]
      .map(([title, members]): OutlineSection => ({
        title,
        style: 'prose',
        items: members.map(({ id, severity, isActive, summary }) => ({
          text: `${id.padEnd(width)}  ${(isActive ? severity : 'off').padEnd('error'.length)}`,
          note: summary,
        })),
      }))
      .concat(demandsSection(demands)),
    next: `"${suggest(['explain', '<rule>'])}" says more about one.`,
  };
}
