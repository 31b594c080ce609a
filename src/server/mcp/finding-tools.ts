import { z } from 'zod';
import { reportScope } from '../../analysis/report-scope.ts';
import type { AnalysisResult } from '../../analysis/request.ts';
import { audit } from '../../audit/audit.ts';
import { selectRules } from '../../analysis/select-rules.ts';
import type { Finding } from '../../findings/finding.ts';
import { isAsSureAs } from '../../findings/grades.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { worstFirst } from '../../output/finding-order.ts';
import { jsonFinding } from '../../output/formats/json.ts';
import { reanalyze } from './reanalyze.ts';
import {
  confidenceInput,
  defineTool,
  filesInput,
  type Page,
  pageOf,
  type Paging,
  pagingInput,
  scopeOf,
} from './tool.ts';

function findingsPage(findings: readonly Finding[], paging: Paging): Page<object> {
  const page = pageOf(worstFirst(findings), paging);
  return { ...page, items: page.items.map(jsonFinding) };
}

function countsByRule(findings: readonly Finding[]): Record<string, number> {
  return Object.fromEntries([...groupedBy(findings, ({ rule }) => rule)].map(([rule, { length }]) => [rule, length]));
}

/** The session has the findings of every rule that is on. Any other takes a run of its own. */
async function findingsOf(result: AnalysisResult, only: readonly string[]): Promise<readonly Finding[]> {
  if (only.length === 0) return result.findings;
  const { request, config } = result.context;
  const { analyses, rules } = selectRules(request, { only, skip: [] }, config, '"only"');
  const ran = result.rules.filter(({ id, analysis }) => rules?.includes(id) ?? analyses.includes(analysis));
  const hasAll = rules ? ran.length === rules.length : analyses.every((name) => request.analyses.includes(name));
  if (!hasAll) return (await reanalyze(result, { analyses, rules })).findings;
  return result.findings.filter(({ rule }) => ran.some(({ id }) => id === rule));
}

export const analyzeTool = defineTool({
  name: 'analyze',
  title: 'Find dead code, clones and complexity',
  description:
    'Lists the findings of the whole project as its files are now, the worst first: unused files, exports, members and dependencies, import cycles, clones and complex functions. Confidence "safe" means that nothing unseen could use the code; ask `why` before acting on "likely" or "review". Calls after the first are quick.',
  input: {
    only: z
      .array(z.string())
      .default([])
      .describe('Analyses (dead-code, dupes, health) or rules, such as unused-export'),
    files: filesInput,
    minConfidence: confidenceInput.default('review').describe('Leave out the findings that are less sure'),
    ...pagingInput,
  },
  run: (input, host) =>
    host.read(async (result) => {
      const { project, request } = result.context;
      const isInScope = reportScope(project, { ...request, ...scopeOf(result, input.files) });
      const findings = (await findingsOf(result, input.only))
        .filter((finding) => isAsSureAs(finding, input.minConfidence))
        .filter((finding) => [finding, ...finding.related].some(({ path }) => isInScope(path)));
      return {
        summary: { ...result.summary, byRule: countsByRule(findings) },
        findings: findingsPage(findings, input),
        diagnostics: pageOf(result.diagnostics, input),
      };
    }),
});

export const auditTool = defineTool({
  name: 'audit',
  title: 'Judge the current change',
  description:
    'Compares the working tree with a git commit. Gives a verdict (pass, warn or fail), the findings that the change introduced and those that it resolved. Call it when you have finished editing, before you commit.',
  input: {
    base: z
      .string()
      .regex(/^[^-]/)
      .optional()
      .describe('A branch or commit; HEAD for uncommitted work. The main branch when left out'),
    staged: z.boolean().default(false).describe('Judge only what is staged'),
    ...pagingInput,
  },
  run: (input, host) =>
    host.read(async ({ context }) => {
      const request = { ...context.request, source: undefined };
      const { verdict, summary, failedGates, findings, resolved } = await audit(request, {
        base: input.base,
        staged: input.staged,
      });
      return {
        verdict,
        summary,
        failedGates,
        findings: findingsPage(findings, input),
        resolved: findingsPage(resolved, input),
      };
    }),
});

export const healthTool = defineTool({
  name: 'health',
  title: 'Measure maintainability',
  description:
    'Gives the health score of the project and its most complex functions. Further sections rank files, hotspots (complex files that change often in git) and what to refactor first.',
  input: {
    sections: z.array(z.enum(['score', 'fileScores', 'hotspots', 'targets'])).default(['score', 'targets']),
    files: filesInput,
    ...pagingInput,
  },
  run: (input, host) =>
    host.read(async (result) => {
      const health = { sections: input.sections };
      const { summary, sections, findings } = await reanalyze(result, {
        analyses: ['health'],
        health,
        ...scopeOf(result, input.files),
      });
      const paged = Object.entries(sections).map(([key, value]) => [
        key,
        Array.isArray(value) ? pageOf(value, input) : value,
      ]);
      return { summary, ...Object.fromEntries(paged), findings: findingsPage(findings, input) };
    }),
});
