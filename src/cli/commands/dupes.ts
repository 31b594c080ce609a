import type { AnalysisResult } from '../../analysis/request.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { worstFirst } from '../../output/finding-order.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import { applyAdoption } from '../steps/apply-adoption.ts';
import { defineCommand } from '../command.ts';
import { openProject } from '../steps/open-project.ts';
import { analysisOptions } from '../options/option-sets.ts';
import {
  choiceOption,
  countOption,
  numberOption,
  overriding,
  switchOption,
  listOption,
  valueOption,
  type Option,
} from '../arguments/option.ts';
import { printReport } from '../print/print-report.ts';
import { runAnalysis } from '../steps/run-analysis.ts';
import { selectRules } from '../../analysis/select-rules.ts';

const setting = <Value>(key: string, option: Option<Value>): Option<Value> => overriding(`duplicates.${key}`, option);

export const dupes = defineCommand({
  options: {
    mode: setting('mode', choiceOption('-m, --mode <mode>', 'What may differ', ['strict', 'mild', 'weak', 'semantic'])),
    minTokens: setting('minTokens', countOption('-k, --min-tokens <count>', 'The fewest tokens in a clone (50)', 1)),
    minLines: setting('minLines', countOption('-l, --min-lines <count>', 'The fewest lines in a clone (5)')),
    minOccurrences: setting('minOccurrences', countOption('--min-occurrences <count>', 'The fewest copies (2)', 2)),
    threshold: setting('threshold', numberOption('-t, --threshold <percent>', 'Fail above this much duplication', 100)),
    ignore: setting('ignore', listOption('-i, --ignore <globs>', 'Files to leave out')),
    skipLocal: setting('skipLocal', switchOption('--skip-local', 'Only groups that span directories')),
    crossLanguage: setting('crossLanguage', switchOption('--cross-language', 'Match TypeScript with JavaScript')),
    near: setting('near', switchOption('--near', 'Also copies that differ by small edits')),
    includeTests: setting('includeTests', switchOption('--include-tests', 'Look in test files too')),
    top: countOption('--top <count>', 'List only the groups and families that would save the most lines', 1),
    trace: valueOption(
      '--trace <file:line>',
      'Show the copies of the code at a line, and how they differ',
      readFileAndLine,
    ),
    ...analysisOptions,
  },
  examples: [
    ['coppice dupes', 'Copies that differ at most in comments and layout'],
    ['coppice dupes --mode semantic', 'Also copies with other names and literals'],
    ['coppice dupes --threshold 3', 'Fail when more than 3% of the lines are duplicated'],
    ['coppice dupes --near --trace src/cart.ts:40', 'The copies of that code, edited ones too'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const project = await openProject(invocation);
    let result = await runAnalysis(invocation, project, selectRules({ analyses: ['dupes'] }, options, project.config));
    result = await applyAdoption(invocation, result);
    if (options.trace)
      result = await traced(result, pathInProject(options.trace.file, project, io.cwd), options.trace.line);
    return printReport(invocation, project, options.top === undefined ? result : largest(result, options.top));
  },
});

function readFileAndLine(text: string, flag: string): { file: string; line: number } {
  const match = /^(.+?):([1-9]\d*)(?::\d+)?$/.exec(text);
  if (!match) throw new UserError(`${flag} takes a file and a line, such as src/cart.ts:40, not "${text}".`);
  return { file: match[1], line: Number(match[2]) };
}

/** Keeps the groups at a line, and adds their differences in place of the families. */
async function traced(result: AnalysisResult, path: string, line: number): Promise<AnalysisResult> {
  const { traceClones } = await import('../../dupes/trace.ts');
  const cloneTrace = traceClones(result.context, result.findings, path, line);
  const fingerprints = new Set(cloneTrace.groups.map(({ fingerprint }) => fingerprint));
  const findings = result.findings.filter(({ fingerprint }) => fingerprints.has(fingerprint));
  return { ...result, findings, sections: { cloneTrace } };
}

/** The summary and the gate still speak of all groups. */
function largest(result: AnalysisResult, count: number): AnalysisResult {
  const kept = new Set(worstFirst(result.findings).slice(0, count));
  const { cloneFamilies } = result.sections;
  return {
    ...result,
    findings: result.findings.filter((finding) => kept.has(finding)),
    sections: Array.isArray(cloneFamilies) ? { cloneFamilies: cloneFamilies.slice(0, count) } : result.sections,
  };
}
