import { saysEmpty, UserError } from '../../findings/diagnostic.ts';
import { CONFIDENCES } from '../../findings/grades.ts';
import { counted, jsonText, printable } from '../../findings/wording.ts';
import { unifiedDiff } from '../../fix/diff.ts';
import { fix as runFix, type FixRequest, type FixResult, undoFix } from '../../fix/fix.ts';
import { fixJson } from '../../output/fix-json.ts';
import { fixSummary, paintDiff } from '../../output/terminal/fix.ts';
import { palette } from '../../output/terminal/palette.ts';
import { repositoryPrefix } from '../../project/disk-paths.ts';
import { baseFolderOf } from '../../project/locate.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import { defineCommand, type Invocation } from '../command.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { usesColor } from '../process/io.ts';
import { findSite, openProject, type OpenedProject } from '../steps/open-project.ts';
import { choiceOption, listOption, switchOption, textOption } from '../arguments/option.ts';
import { plainFormatOption, reportOptions, scanOptions } from '../options/option-sets.ts';
import { startProgress } from '../process/progress.ts';
import { reviewFixes } from '../steps/review-fixes.ts';
import { selectRules } from '../../analysis/select-rules.ts';

const { performance: _, ...readingOptions } = scanOptions;
const fixOptions = {
  dryRun: switchOption('--dry-run', 'Print the changes as a diff, and write nothing'),
  yes: switchOption('-y, --yes', 'Write without asking'),
  verify: textOption('--verify [command]', 'Keep only the fixes with which a command passes (tsc --noEmit)'),
  force: switchOption('--force', 'Write even when coppice did not understand the project'),
  undo: switchOption('--undo', 'Restore what the last fix changed'),
  allowRemoveFiles: switchOption('--allow-remove-files', 'Delete unused files too'),
  rule: listOption('--rule, --fix-type <names>', 'Fix only the findings of these rules'),
  minConfidence: choiceOption('--min-confidence <level>', 'Fix findings down to (safe)', CONFIDENCES),
  ...readingOptions,
  workspace: listOption('-w, -W, --workspace <name>', 'Fix only these workspaces: names, directories or globs'),
  file: listOption('--file <path>', 'Fix only these files'),
  format: plainFormatOption,
  failOnEmpty: reportOptions.failOnEmpty,
  all: switchOption('--all', 'Do not cut long lists'),
};
type FixInvocation = Invocation<typeof fixOptions>;

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const EXIT_INTERRUPTED = 130;

export const fix = defineCommand({
  options: fixOptions,
  examples: [
    ['coppice fix --dry-run', 'See the diff'],
    ['coppice fix --yes --allow-remove-files', 'Delete all that is safe to delete'],
    ['coppice fix --verify "npm test"', 'Keep only the fixes with which the tests pass'],
    ['coppice fix --undo', 'Take the last fix back'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const writer = [options.yes && '--yes', options.verify !== undefined && '--verify', options.undo && '--undo'].find(
      Boolean,
    );
    if (options.dryRun && writer) throw new UserError(`--dry-run writes nothing, so it cannot go with ${writer}.`);
    if (options.undo) return undo(invocation);
    const project = await openProject(invocation);
    const result = await interruptibly(options.verify !== undefined, (signal, beforeWrite) =>
      runFix({ ...requestOf(invocation, project, signal), beforeWrite }),
    );
    if (!result) {
      io.stderr.write('Interrupted. The files are as they were.\n');
      return EXIT_INTERRUPTED;
    }
    print(invocation, project, result);
    return options.failOnEmpty && result.diagnostics.some(saysEmpty) ? 1 : 0;
  },
});

function isInteractive({ options, io }: FixInvocation): boolean {
  return (
    io.ask !== undefined && !options.yes && !options.dryRun && options.verify === undefined && options.format !== 'json'
  );
}

function requestOf(invocation: FixInvocation, project: OpenedProject, signal: AbortSignal): FixRequest {
  const { root, scope, config } = project;
  const { options, io } = invocation;
  const isSilent = options.quiet || options.noProgress;
  const progress = isSilent ? undefined : startProgress(io.stderr);
  const onStep = isSilent ? undefined : (message: string): void => io.stderr.write(`${printable(message)}…\n`);
  return {
    root,
    scope,
    config,
    rules:
      options.rule.length > 0
        ? selectRules({ analyses: [] }, { only: options.rule, skip: [] }, config, '--rule').rules
        : undefined,
    workspaces: options.workspace,
    files: options.file.map((typed) => pathInProject(typed, project, io.cwd)),
    cache: !options.noCache,
    threads: options.threads,
    onProgress: (phase, done, total) => (done < total - 1 ? progress?.update(phase, done, total) : progress?.finish()),
    minConfidence: options.minConfidence,
    allowRemoveFiles: options.allowRemoveFiles,
    force: options.force,
    write: options.yes || options.verify !== undefined || isInteractive(invocation),
    verify: options.verify === undefined ? undefined : { command: options.verify, signal, onStep },
    choose: isInteractive(invocation) ? (plan) => reviewFixes(plan, io, io.ask!, project.fromCwd) : undefined,
  };
}

/**
 * Turns a signal into an abort, so that the work can put the files back. Undefined when that happened. A caught signal
 * waits for the event loop, so work that calls `catchSignals` finishes its synchronous writes.
 */
async function interruptibly(
  catchesSignals: boolean,
  work: (signal: AbortSignal, catchSignals: () => void) => Promise<FixResult>,
): Promise<FixResult | undefined> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const catchSignals = (): void => {
    for (const name of INTERRUPTS) if (!process.listeners(name).includes(abort)) process.on(name, abort);
  };
  if (catchesSignals) catchSignals();
  try {
    return await work(controller.signal, catchSignals);
  } catch (error) {
    if (error === controller.signal.reason) return undefined;
    throw error;
  } finally {
    for (const name of INTERRUPTS) process.off(name, abort);
  }
}

function print({ options, io }: FixInvocation, project: OpenedProject, result: FixResult): void {
  const diagnostics = [...project.diagnostics, ...result.diagnostics];
  const shown = diagnostics.filter((each) => (options.quiet ? saysEmpty(each) : each.level === 'warning'));
  printDiagnostics(shown, io, project, options.all);
  if (options.format === 'json') {
    const seen = project.fromBase.of({ ...result, diagnostics });
    return io.stdout.write(fixJson(seen, unifiedDiff(seen.changes, repositoryPrefix(baseFolderOf(project)))));
  }
  const diff = (): string => unifiedDiff(result.changes, repositoryPrefix(project.root));
  const colors = palette(usesColor(io, io.stdout));
  if (!result.isWritten && result.changes.length > 0)
    io.stdout.write(`${io.stdout.isTerminal ? paintDiff(diff(), colors) : diff()}\n`);
  const { line } = project.suggestions;
  const commands = {
    apply: line(['fix', '--yes']),
    force: line(['fix', '--yes', '--force']),
    undo: line(['fix', '--undo']),
  };
  io.stdout.write(fixSummary(project.fromCwd.of(result), colors, options.all, commands));
}

function undo(invocation: FixInvocation): number {
  const { options, io } = invocation;
  // The fix may have deleted the paths that it was given.
  const site = findSite(invocation, { mayBeGone: true });
  const result = undoFix(site, { skipConflicts: options.yes });
  if (!result) throw new UserError('There is no fix to undo.');
  const viewpoint = options.format === 'json' ? site.fromBase : site.fromCwd;
  const [restored, conflicts] = [result.restored, result.conflicts].map((paths) =>
    paths.map((path) => viewpoint.path(path)),
  );
  if (options.format === 'json') io.stdout.write(jsonText({ schemaVersion: 1, command: 'fix', restored, conflicts }));
  else if (restored.length > 0 || conflicts.length === 0)
    io.stdout.write(`Restored ${counted(restored.length, 'file')}.\n`);
  if (conflicts.length === 0) return 0;
  const advice = options.yes
    ? 'They were left as they are.'
    : 'Nothing was restored. "coppice fix --undo --yes" restores the other files.';
  throw new UserError(['These files were edited after the fix:', ...conflicts, advice].join('\n'));
}
