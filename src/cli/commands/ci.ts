import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { publishComment } from '../../ci/comment.ts';
import { fetchBase } from '../../ci/fetch-base.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { printable } from '../../findings/wording.ts';
import { type FormatName, render } from '../../output/format-list.ts';
import type { Report } from '../../output/report.ts';
import { defineCommand } from '../command.ts';
import type { reportOptions } from '../options/option-sets.ts';
import { writeOutput } from '../print/write-output.ts';
import type { Io } from '../process/io.ts';
import { openProject } from '../steps/open-project.ts';
import { type OptionValues, switchOption, textOption } from '../arguments/option.ts';
import { buildReport, formatOf, printReport } from '../print/print-report.ts';
import { auditOptions, runAudit } from '../steps/run-audit.ts';

export const ci = defineCommand({
  options: {
    comment: switchOption('--comment', 'Keep one comment on the pull or merge request'),
    noAnnotations: switchOption('--no-annotations', 'Print no annotations on GitHub'),
    codeQualityFile: textOption('--code-quality-file <file>', "Write GitLab's Code Quality report as well"),
    ...auditOptions,
  },
  examples: [
    ['coppice ci --comment --sarif-file coppice.sarif', 'In GitHub Actions'],
    ['coppice ci --comment --code-quality-file gl-code-quality-report.json', 'In GitLab CI'],
  ],
  async run(typed) {
    const { io } = typed;
    const project = await openProject(typed);
    const options = { ...typed.options, base: fetchBase(project.root, typed.options.base, io.env) };
    const invocation = { ...typed, command: 'audit', options };
    const result = await runAudit(invocation, project);
    const code = await printReport(invocation, project, result);
    const report = await buildReport(invocation, project, result, 'markdown');
    if (options.codeQualityFile) writeOutput(await textOf('codeclimate', report), options.codeQualityFile, io);
    if (io.env.GITHUB_ACTIONS && !options.noAnnotations) await annotate(report, formatOnStdout(options), io);
    await writeJobFiles(report, options.sarifFile, io);
    if (options.comment) await comment(report, io);
    return code;
  },
});

function textOf(format: FormatName, report: Report): Promise<string> {
  return render(format, report, { color: false, summaryOnly: false, showAll: false });
}

function formatOnStdout(options: OptionValues<typeof reportOptions>): FormatName | undefined {
  return options.outputFile === undefined ? formatOf(options) : undefined;
}

/** The runner reads both streams, and a report for a program must have standard output to itself. */
async function annotate(report: Report, printed: FormatName | undefined, io: Io): Promise<void> {
  if (printed === 'github-annotations') return;
  const output = printed === undefined || printed === 'human' ? io.stdout : io.stderr;
  output.write(await textOf('github-annotations', report));
}

async function writeJobFiles(report: Report, sarifFile: string | undefined, { env, cwd }: Io): Promise<void> {
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, await textOf('markdown', report));
  if (!env.GITHUB_OUTPUT) return;
  const outputs = [
    `verdict=${report.verdict}`,
    `introduced=${report.findings.length}`,
    `resolved=${report.resolved?.length}`,
    `sarif-file=${sarifFile === undefined ? '' : printable(resolve(cwd, sarifFile))}`,
  ];
  appendFileSync(env.GITHUB_OUTPUT, `${outputs.join('\n')}\n`);
}

/** The verdict stands whether or not the comment can be made. */
async function comment(report: Report, io: Io): Promise<void> {
  const markdown = await textOf('markdown', report);
  const updateOnly = report.verdict === 'pass' && report.findings.length === 0 && !report.resolved?.length;
  const outcome = await publishComment(io.env, { markdown, key: report.repositoryPrefix, updateOnly }).catch(
    (error) => {
      if (error instanceof UserError) return `No comment: ${error.message}`;
      throw error;
    },
  );
  io.stderr.write(`${printable(outcome)}\n`);
}
