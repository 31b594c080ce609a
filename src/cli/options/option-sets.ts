import { CONFIDENCES } from '../../findings/grades.ts';
import { FORMAT_NAMES, FORMAT_ALIASES } from '../../output/format-list.ts';
import { adoptionOptions } from './adoption-options.ts';
import {
  choiceOption,
  chosen,
  countOption,
  listOption,
  overriding,
  switchOption,
  textOption,
  valueOption,
  type Option,
} from '../arguments/option.ts';

/** What `openProject` reads. */
export const projectOptions = {
  root: textOption('-r, --root, -D, --directory <dir>', 'Analyze this folder alone, whatever project lies above it'),
  config: textOption('-c, --config <file>', 'The config to read'),
  allowRemoteExtends: switchOption('--allow-remote-extends', 'Let "extends" fetch https addresses'),
  quiet: switchOption('-q, --quiet, --silent', 'Print no progress, hints or warnings'),
};

/** What `runAnalysis` reads. */
export const scanOptions = {
  ...projectOptions,
  production: overriding('production', switchOption('-p, --production', 'Judge only the code that ships')),
  includeEntryExports: overriding(
    'includeEntryExports',
    switchOption('--include-entry-exports', 'Judge the exports of entry points too'),
  ),
  withoutPlugin: overriding(
    'withoutPlugins',
    listOption('--without-plugin <name>', 'Leave out a plugin, so that its tool counts as unknown'),
  ),
  typeAware: switchOption('--type-aware', "Use the project's typescript for class members and smells"),
  workspace: listOption('-w, -W, --workspace <name>', 'Report only these workspaces: names, directories or globs'),
  file: listOption('--file <path>', 'Report only these files'),
  noCache: switchOption('--no-cache', 'Neither read nor write the cache'),
  threads: countOption('--threads <count>', 'The most threads to parse with', 1),
  noProgress: switchOption('--no-progress', 'Print no progress'),
  performance: switchOption('--performance', 'Print how long each phase took'),
};

/** For a command that prints something other than findings. */
export const plainFormatOption: Option<'human' | 'json' | undefined> = choiceOption(
  '-f, --format <name>',
  'The output',
  ['human', 'json'],
);

/** What `printAnswer` reads. */
export const answerOptions = {
  format: choiceOption('-f, --format <name>', 'The output', ['human', 'json', 'llm']),
  outputFile: textOption('-o, --output-file <file>', 'Write the answer to a file'),
  all: switchOption('--all', 'Do not cut long lists'),
};

/** What `printReport` reads. */
export const reportOptions = {
  format: {
    ...valueOption('-f, --format, --reporter <name>', `The output: ${FORMAT_NAMES.join(', ')}`, (name, flag) =>
      chosen(FORMAT_ALIASES.get(name) ?? name, FORMAT_NAMES, flag),
    ),
    choices: FORMAT_NAMES,
  },
  outputFile: textOption('-o, --output-file <file>', 'Write the report to a file'),
  sarifFile: textOption('--sarif-file <file>', 'Write SARIF to a file as well'),
  summary: switchOption('--summary', 'Print counts without the findings'),
  all: switchOption('--all', 'Do not cut long lists'),
  groupBy: choiceOption('--group-by <key>', 'Group the findings by', ['owner', 'directory', 'package', 'section']),
  minConfidence: choiceOption('--min-confidence <level>', 'Leave out findings below', CONFIDENCES),
  noConfigHints: switchOption('--no-config-hints', 'Print no hints'),
  ci: switchOption('--ci', 'Short for --format sarif --quiet --fail-on-issues'),
  failOnIssues: switchOption('--fail-on-issues', 'Exit 1 on warnings too'),
  failOnEmpty: switchOption('--fail-on-empty', 'Exit 1 when there are no files to analyze or no rule runs'),
  maxIssues: countOption('--max-issues <count>', 'Tolerate this many failing findings'),
  noExitCode: switchOption('--no-exit-code', 'Exit 0 whatever is found'),
};

/** What `selectRules` reads. */
export const selectionOptions = {
  only: listOption('--only, --include <names>', 'Run only these analyses or rules'),
  skip: listOption('--skip, --exclude <names>', 'Leave out these analyses or rules'),
};

/** What `analyzeAndReport` reads. */
export const analysisOptions = { ...scanOptions, ...selectionOptions, ...reportOptions, ...adoptionOptions };

export const complexityOptions = {
  maxCyclomatic: overriding(
    'health.maxCyclomatic',
    countOption('--max-cyclomatic <limit>', 'Report functions above this cyclomatic complexity (20)'),
  ),
  maxCognitive: overriding(
    'health.maxCognitive',
    countOption('--max-cognitive <limit>', 'Report functions above this cognitive complexity (15)'),
  ),
};
