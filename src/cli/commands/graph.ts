import { UserError } from '../../findings/diagnostic.ts';
import { dot, mermaid } from '../../output/answers/diagrams.ts';
import { foldedGraph, FOLDS } from '../../questions/folded-graph.ts';
import { defineCommand } from '../command.ts';
import { answerOptions, scanOptions } from '../options/option-sets.ts';
import { choiceOption, countOption } from '../arguments/option.ts';
import { answerJson } from '../print/print-answer.ts';
import { writeOutput } from '../print/write-output.ts';
import { runForQuestion } from '../steps/run-question.ts';

export const graph = defineCommand({
  options: {
    format: choiceOption('-f, --format <name>', 'The output', ['json', 'mermaid', 'dot']),
    fold: choiceOption('--fold, --group-by <unit>', 'One node for each', FOLDS),
    depth: countOption('--depth <levels>', 'Fold by folder, this many levels below the root', 1),
    outputFile: answerOptions.outputFile,
    ...scanOptions,
  },
  examples: [
    ['coppice graph', 'Every file and import, as JSON'],
    ['coppice graph --fold workspace --format mermaid', 'The packages of a monorepo, for a README'],
    ['coppice graph --depth 2 --format dot | dot -Tsvg > graph.svg', 'The folders, drawn by Graphviz'],
  ],
  async run(invocation) {
    const { options, io, command } = invocation;
    if (options.depth !== undefined && (options.fold ?? 'folder') !== 'folder') {
      throw new UserError(`--depth folds by folder, so it cannot go with --fold ${options.fold}.`);
    }
    const { site, result } = await runForQuestion(invocation, { withFindings: false });
    const folded = foldedGraph(result.context, { ...options, base: site.scope?.base });
    const formats = { json: () => answerJson(command, folded), mermaid: () => mermaid(folded), dot: () => dot(folded) };
    writeOutput(formats[options.format ?? 'json'](), options.outputFile, io);
    return 0;
  },
});
