import { impactOutline } from '../../output/answers/impact.ts';
import { impact as impactOf } from '../../questions/impact.ts';
import { defineCommand } from '../command.ts';
import { answerOptions, scanOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';
import { runForQuestion } from '../steps/run-question.ts';

export const impact = defineCommand({
  args: '<file|file:export> [path...]',
  options: { ...scanOptions, ...answerOptions },
  examples: [
    ['coppice impact src/cart.ts', 'Everything that imports a file, at any depth'],
    ['coppice impact src/cart.ts:total', 'Only what uses one export'],
    ['coppice impact src/cart.ts --format json | jq -r ".tests[]"', 'The tests to run'],
  ],
  async run(invocation) {
    const { site, result, toPath } = await runForQuestion(invocation, { withFindings: false, isAboutTarget: true });
    return printAnswer(invocation, site, impactOf(result.context, invocation.args[0], { toPath }), impactOutline);
  },
});
