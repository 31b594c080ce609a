import { defineCommand } from '../command.ts';
import { openProject } from '../steps/open-project.ts';
import { printReport } from '../print/print-report.ts';
import { auditOptions, runAudit } from '../steps/run-audit.ts';

export const audit = defineCommand({
  options: auditOptions,
  examples: [
    ['coppice audit', 'What this branch and your uncommitted work introduce'],
    ['coppice audit --base release/2', 'The same for another target branch'],
    ['coppice audit --staged --quiet', 'In a pre-commit hook'],
    ['coppice audit --gate all --baseline known.json', 'Every finding that the baseline does not know'],
  ],
  async run(invocation) {
    const project = await openProject(invocation);
    return printReport(invocation, project, await runAudit(invocation, project));
  },
});
