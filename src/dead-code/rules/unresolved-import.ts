import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { workspaceSettings } from '../../config/workspace-settings.ts';
import type { ModuleRequest, RequestForm } from '../../extract/module/module-facts.ts';
import type { Observation } from '../../findings/finding.ts';
import { buildGraph } from '../../graph/graph.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { importDoubtOf, isDeclaredAmbiently } from '../doubts/imports.ts';
import { findLiveness } from '../liveness.ts';

/** The others may well point at something that exists only at run time. */
const MUST_RESOLVE: ReadonlySet<RequestForm> = new Set(['import', 'require', 'dynamic', 'jsdoc', 'style']);

function mustResolve(
  context: RuleContext,
  { workspace }: Module,
  { specifier, form, pattern }: ModuleRequest,
): boolean {
  if (pattern || !MUST_RESOLVE.has(form) || isDeclaredAmbiently(context, specifier)) return false;
  return !matchesName(workspaceSettings(context.config, workspace).ignoreUnresolvedImports, specifier);
}

export function unresolvedRequestsOf(context: RuleContext, module: Module): ModuleRequest[] {
  const graph = context.shared(buildGraph);
  return module.facts.requests.filter(
    (request, index) => graph.linkOf(module, index).status === 'missing' && mustResolve(context, module, request),
  );
}

function observe(context: RuleContext, module: Module, request: ModuleRequest): Observation {
  const doubt = importDoubtOf(context, module, request);
  return {
    ...context.placeOf(module.path, request.start, request.end),
    name: request.specifier,
    message: `${request.specifier} cannot be resolved`,
    confidence: doubt ? 'review' : 'safe',
    evidence: [doubt ?? 'No file, alias or package matches it'],
  };
}

export const unresolvedImport: Rule = {
  id: 'unresolved-import',
  analysis: 'dead-code',
  title: 'Unresolved imports',
  severity: 'error',
  summary: 'This import leads to no file.',
  why: 'It fails when it runs, and the file that it meant may be reported as unused.',
  remedy: 'Correct the path. If a build step provides it, add it to `ignoreUnresolvedImports`.',
  blindSpots: ['A missing target that git ignores is taken for output that is not generated yet.'],
  example: "import { retries } from './setings.js';",
  flag: 'unresolved-imports',
  needs: ['module'],
  check(context) {
    const { reachability, running } = context.shared(findLiveness);
    return running
      .filter((module) => reachability.reachOf(module) < Reach.Kept)
      .flatMap((module) => unresolvedRequestsOf(context, module).map((request) => observe(context, module, request)));
  },
};
