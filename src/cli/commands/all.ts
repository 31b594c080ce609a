import { defaultAnalyses } from '../../analysis/request.ts';
import { defineCommand } from '../command.ts';
import { runtimeCoverageOf, runtimeCoverageOptions } from '../options/coverage-options.ts';
import { analysisOptions, complexityOptions } from '../options/option-sets.ts';

export const all = defineCommand({
  options: { ...analysisOptions, ...complexityOptions, ...runtimeCoverageOptions },
  examples: [
    ['coppice', 'Analyze the project in this directory'],
    ['coppice src/cart lib/tax.ts', 'Analyze all of it, and report what lies in these paths'],
    ['coppice --production', 'Judge only the code that ships'],
    ['coppice --skip dupes --format json', 'Dead code and complexity, for a script'],
    ['coppice --ci > coppice.sarif', 'Write SARIF, and fail on any warning'],
  ],
  async run(invocation) {
    // The top-level help reads this module, and should not pay for the analyses.
    const { analyzeAndReport } = await import('../steps/run-analysis.ts');
    return analyzeAndReport(invocation, (project) => ({
      analyses: defaultAnalyses(project.config),
      health: runtimeCoverageOf(invocation, project),
    }));
  },
});
