import { defineCommand } from '../command.ts';
import { analysisOptions } from '../options/option-sets.ts';
import { analyzeAndReport } from '../steps/run-analysis.ts';

export const flags = defineCommand({
  options: analysisOptions,
  examples: [
    ['coppice flags', 'Each flag, where it is read and the code behind it'],
    ['coppice flags --format json', 'The same, with the lines of each branch'],
  ],
  run: (invocation) => analyzeAndReport(invocation, () => ({ analyses: ['flags'] })),
});
