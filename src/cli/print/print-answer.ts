import { jsonText } from '../../findings/wording.ts';
import { humanOutline, llmOutline, type Outline } from '../../output/answers/outline.ts';
import type { Suggest } from '../../output/report.ts';
import { palette } from '../../output/terminal/palette.ts';
import { VERSION } from '../../output/version.ts';
import type { Invocation } from '../command.ts';
import { usesColor } from '../process/io.ts';
import type { answerOptions } from '../options/option-sets.ts';
import type { Site } from '../steps/open-project.ts';
import { writeOutput } from './write-output.ts';

export function answerJson(command: string, answer: object): string {
  return jsonText({ schemaVersion: 1, version: VERSION, command, ...answer });
}

/** Prints the answer to a question. Any answer is a success, so the exit code is 0. */
export function printAnswer<Answer extends object>(
  { command, options, io }: Invocation<typeof answerOptions>,
  { fromBase, fromCwd, suggestions }: Site,
  answer: Answer,
  outlineOf: (answer: Answer, suggest: Suggest) => Outline,
): number {
  const { format = 'human', outputFile, all } = options;
  const outline = (): Outline => {
    const { sections, ...rest } = outlineOf(fromCwd.of(answer), suggestions.line);
    return { ...rest, sections: sections.map((each) => ({ ...each, advice: suggestions.within(each.advice ?? '') })) };
  };
  const formats = {
    human: () => humanOutline(outline(), palette(outputFile === undefined && usesColor(io, io.stdout)), all),
    json: () => answerJson(command, fromBase.of(answer)),
    llm: () => llmOutline(outline(), all),
  };
  writeOutput(formats[format](), outputFile, io);
  return 0;
}
