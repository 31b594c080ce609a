import type { ChainStep } from '../../questions/chain.ts';
import type { WhyAnswer } from '../../questions/why-answer.ts';
import type { Suggest } from '../report.ts';
import { located, type Outline, type OutlineItem } from './outline.ts';

function stepItem(step: ChainStep, remark?: string): OutlineItem {
  return {
    text: located(step),
    note: [step.reExports ? 're-exports it' : step.name, remark].filter(Boolean).join(', '),
  };
}

function nextStep({ isUsed, findings, target }: WhyAnswer, argument: string, suggest: Suggest): string | undefined {
  if (findings.length > 0)
    return `"${suggest(['explain', findings[0].rule])}" says what to do, and what the rule cannot see.`;
  if (!isUsed || target.path === undefined) return undefined;
  return `"${suggest(['impact', argument])}" lists what a change would affect.`;
}

/** `argument` names the target on a command line. */
export function whyOutline(answer: WhyAnswer, argument: string, suggest: Suggest): Outline {
  const { summary, isUsed, entryReason, chain, reasons, references, declaredIn = [], findings } = answer;
  return {
    headline: summary,
    tone: isUsed ? 'green' : 'red',
    sections: [
      { title: 'Entry', style: 'prose', items: entryReason === null ? [] : [{ text: entryReason }] },
      { title: 'Chain', style: 'chain', items: chain.map((step) => stepItem(step)) },
      { title: 'Why', style: 'prose', items: reasons.map((text) => ({ text })) },
      {
        title: 'Declared in',
        style: 'list',
        items: declaredIn.map((each) => ({
          text: each.path,
          note: `${each.section}${each.isUsed ? '' : ', unused there'}`,
        })),
      },
      {
        title: 'References',
        style: 'list',
        items: references.map((reference) => stepItem(reference, reference.isLive ? undefined : 'dead code')),
      },
      {
        title: 'Findings',
        style: 'list',
        items: findings.map((finding) => ({
          text: `${located(finding)} ${finding.rule} (${finding.confidence})`,
          note: [finding.message, ...finding.evidence].join('. '),
        })),
      },
    ],
    next: nextStep(answer, argument, suggest),
  };
}
