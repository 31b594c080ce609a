import { doctorOutline } from '../../output/answers/doctor.ts';
import { doctor as examine } from '../../questions/doctor.ts';
import { defineCommand } from '../command.ts';
import { answerOptions, scanOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';
import { runForQuestion } from '../steps/run-question.ts';

export const doctor = defineCommand({
  options: { ...scanOptions, ...answerOptions },
  examples: [
    ['coppice doctor', 'Why findings are not safe, and what to configure'],
    ['coppice doctor --format llm', 'The same, for a coding agent'],
  ],
  async run(invocation) {
    const { site, result } = await runForQuestion(invocation, { withFindings: true });
    return printAnswer(invocation, site, examine(result), doctorOutline);
  },
});
