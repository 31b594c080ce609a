import { whyOutline } from '../../output/answers/why.ts';
import { why } from '../../questions/why.ts';
import type { Invocation } from '../command.ts';
import { type analysisOptions, answerOptions, type scanOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';
import { runForQuestion } from './run-question.ts';
import type { TypedTarget } from '../options/trace-options.ts';

export async function askWhy(
  invocation: Invocation<typeof scanOptions & typeof answerOptions>,
  { text, kind }: TypedTarget,
  path: string | undefined,
): Promise<number> {
  const { result, toPath } = await runForQuestion(invocation, { path, withFindings: true });
  const answer = why(result, text, { kind, toPath });
  return printAnswer(invocation, answer, whyOutline(answer));
}

/** `dead-code --trace`, which has more formats than an answer does. */
export function trace(invocation: Invocation<typeof analysisOptions>, target: TypedTarget): Promise<number> {
  const { options, args } = invocation;
  const format = answerOptions.format.read([options.format ?? 'human'], '--format');
  return askWhy({ ...invocation, command: 'why', options: { ...options, format } }, target, args[0]);
}
