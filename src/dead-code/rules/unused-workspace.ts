import type { Rule, RuleContext } from '../../analysis/rule.ts';
import type { Workspace } from '../../project/project.ts';
import { findLiveness } from '../liveness.ts';
import { findInternalPackages } from '../packages/internal-packages.ts';
import { placeOfText } from '../packages/places.ts';

const RUNS_BY_ITSELF = /^(?:start|dev|serve|preview|deploy|bench|test:e2e|e2e)(?:$|:)/;

function isApplication({ manifest }: Workspace): boolean {
  const { bin, engines } = manifest.json;
  const isExtension = typeof engines === 'object' && engines !== null && 'vscode' in engines;
  return bin !== undefined || isExtension || [...manifest.scripts.keys()].some((name) => RUNS_BY_ITSELF.test(name));
}

/** The workspaces whose files a script, an image or a process manager outside them starts. */
function findStartedWorkspaces(context: RuleContext): Set<Workspace> {
  const { project } = context;
  const started = new Set<Workspace>();
  for (const { path, role, origin } of context.conventions().inputs('entry')) {
    const script = /^script "(.*)"$/.exec(origin.detail)?.[1];
    const isStart =
      origin.plugin === 'scripts'
        ? RUNS_BY_ITSELF.test(script ?? '') || role === 'runtime'
        : role === 'runtime' && script === undefined;
    const workspace = isStart ? project.workspaceOf(path) : undefined;
    if (workspace && workspace !== project.workspaceOf(origin.path)) started.add(workspace);
  }
  return started;
}

function exampleDoubtOf(path: string): string | undefined {
  return /(?:^|\/)(?:examples?|demos?|starters?|templates?)\//.test(path)
    ? 'It is an example, which people read or copy'
    : undefined;
}

export const unusedWorkspace: Rule = {
  id: 'unused-workspace',
  analysis: 'dead-code',
  title: 'Unused workspaces',
  severity: 'warn',
  summary: 'No other workspace uses this private library.',
  why: 'It cannot be published and nothing imports it, yet it is installed, built and tested.',
  remedy: 'Delete the package. If it has users outside the project, add it to `publicPackages`.',
  blindSpots: [
    'A package with a `bin`, with a script such as `start` or `dev`, or that the root starts, is taken for an application.',
  ],
  example:
    '// libs/crates/package.json, which no workspace imports\n{ "name": "@orchard/crates", "private": true, "exports": "./stack.js" }',
  flag: 'unused-workspaces',
  needs: ['module'],
  *check(context) {
    const { data } = context.shared(findLiveness).exemptions;
    const declared = new Set(
      context.project.workspaces.flatMap(({ manifest }) => manifest.dependencies.map(({ name }) => name)),
    );
    for (const { workspace, importers, doubtedImporters, isLoadedByTool } of context.shared(findInternalPackages)) {
      const { path, name = '' } = workspace.manifest;
      if (importers.length > 0 || isLoadedByTool || isApplication(workspace) || data.has(path)) continue;
      if (context.shared(findStartedWorkspaces).has(workspace)) continue;
      const user = doubtedImporters.at(0)?.module.path;
      const doubt =
        (user && `${user} imports it, and may be live`) ??
        (declared.has(name) ? 'Another manifest declares it' : exampleDoubtOf(path));
      yield {
        ...placeOfText(context.project, path, `"${name}"`),
        name,
        message: `No other workspace uses ${name}`,
        confidence: doubt ? 'review' : 'likely',
        evidence: [
          'It is private, and no live file outside it imports it',
          doubt ?? 'A deployment outside the project could still run it',
        ],
      };
    }
  },
};
