import { whyOutline } from '../../output/answers/why.ts';
import { why } from '../../questions/why.ts';
import type { Invocation } from '../command.ts';
import { type analysisOptions, answerOptions, type scanOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';
import { pathArgument } from '../print/suggestions.ts';
import { runForQuestion } from './run-question.ts';
import type { TypedTarget } from '../options/trace-options.ts';

export async function askWhy(
  invocation: Invocation<typeof scanOptions & typeof answerOptions>,
  { text, kind }: TypedTarget,
): Promise<number> {
  const { site, result, toPath } = await runForQuestion(invocation, { withFindings: true, isAboutTarget: true });
  return printAnswer(invocation, site, why(result, text, { kind, toPath }), (answer, suggest) =>
    whyOutline(answer, pathArgument(text), suggest),
  );
}

/** `dead-code --trace`, which has more formats than an answer does. */
export function trace(invocation: Invocation<typeof analysisOptions>, target: TypedTarget): Promise<number> {
  const { options } = invocation;
  const format = answerOptions.format.read([options.format ?? 'human'], '--format');
  return askWhy({ ...invocation, command: 'why', options: { ...options, format } }, target);
}
