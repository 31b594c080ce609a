// A git submodule that is not checked out is code that the analysis cannot see.
import type { RuleContext } from '../../../analysis/rule.ts';
import type { Module } from '../../../graph/module.ts';
import { dirname, isInside, join } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { type Doubt, doubtful, type Inquiry } from '../doubt.ts';

/** A library that is kept there knows nothing of the project. */
const VENDORED = /(?:^|\/)(?:vendor(?:ed|s)?|third[_-]?party|externals?|deps)\//;

function findAbsentSubmodules({ project }: RuleContext): string[] {
  const text = project.files.has('.gitmodules') ? (project.readText('.gitmodules') ?? '') : '';
  const paths = Array.from(text.matchAll(/^[ \t]*path[ \t]*=(.+)/gm), ([, path]) => path.trim());
  return paths.filter((path) => project.files.under(path).length === 0);
}

/** The absent submodule that a relative import leads into. */
export function absentSubmoduleOf(context: RuleContext, { path }: Module, specifier: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  return context.shared(findAbsentSubmodules).find((folder) => isInside(join(dirname(path), specifier), folder));
}

/** Its code finds packages through every manifest above it, and ships, so it needs none of their tools. */
export function aboveAbsentSubmodule({ workspace, section }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  if (section === 'devDependencies') return undefined;
  for (const [{ directory }, doubt] of inquiry.shared(findIncompleteWorkspaces))
    if (isInside(directory, workspace.directory)) return doubt;
  return undefined;
}

/** The workspaces that import from an absent submodule, which may import from them in turn. */
export function findIncompleteWorkspaces({ context, reachability }: Inquiry): Map<Workspace, Doubt> {
  const doubts = new Map<Workspace, Doubt>();
  if (context.shared(findAbsentSubmodules).length === 0) return doubts;
  for (const module of reachability.graph.sources) {
    for (const { specifier } of module.facts.requests) {
      const folder = absentSubmoduleOf(context, module, specifier);
      if (folder === undefined || VENDORED.test(folder)) continue;
      doubts.set(module.workspace, doubtful(`The submodule ${folder} is not checked out, and may use it`));
    }
  }
  return doubts;
}
