import { defaultAnalyses } from '../../analysis/request.ts';
import { printable } from '../../findings/wording.ts';
import { inputPath } from '../arguments/typed-paths.ts';
import { defineCommand } from '../command.ts';
import { analysisOptions, complexityOptions, scanOptions } from '../options/option-sets.ts';
import { textOption } from '../arguments/option.ts';
import { analyzeAndReport } from '../steps/run-analysis.ts';

const USUAL_FILE = 'coppice-report.html';

const { only, skip, minConfidence, failOnEmpty } = analysisOptions;

export const report = defineCommand({
  options: {
    outputFile: textOption('-o, --output-file <file>', `Where to write the page (${USUAL_FILE})`),
    since: textOption('--since <span>', 'How much history to read: 90d, 2w, 6m, 1y or a date (6m)'),
    trendFrom: textOption('--trend-from <path>', 'The snapshots to show the trend from (.coppice/snapshots)'),
    ...scanOptions,
    only,
    skip,
    minConfidence,
    failOnEmpty,
    ...complexityOptions,
  },
  examples: [
    ['coppice report', `Write ${USUAL_FILE}`],
    ['coppice report --since 1y -o public/health.html', 'With a year of history, for a site'],
  ],
  async run(invocation) {
    const { io, options: given } = invocation;
    const { outputFile = USUAL_FILE, since, trendFrom } = given;
    const unset = Object.entries(analysisOptions).map(([key, option]) => [key, option.read([], option.spec)]);
    // Writing the page is the job here, so findings do not fail it.
    const options = { ...Object.fromEntries(unset), ...given, outputFile, format: 'html', noExitCode: true };
    const code = await analyzeAndReport({ ...invocation, options }, (project) => ({
      analyses: defaultAnalyses(project.config),
      health: { since, trendFrom: trendFrom && inputPath(trendFrom, project, io.cwd) },
    }));
    if (!given.quiet) io.stdout.write(`Wrote ${printable(outputFile)}\n`);
    return code;
  },
});
