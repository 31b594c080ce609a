// Causes that put a whole workspace in doubt: its files and its packages alike.
import { Reach } from '../../graph/marks.ts';
import type { Workspace } from '../../project/project.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from './doubt.ts';

interface InWorkspace {
  readonly workspace: Workspace;
}

function findUnreadFiles({ context, reachability }: Inquiry): Map<Workspace, Doubt> {
  const doubts = new Map<Workspace, Doubt>();
  for (const module of reachability.graph.sources) {
    if (reachability.reachOf(module) >= Reach.Kept) continue;
    const { problem, module: facts } = context.factsOf(module.path);
    if (problem && !facts) doubts.set(module.workspace, doubtful(`${module.path} could not be read, and may use it`));
  }
  for (const workspace of context.project.workspaces) {
    const { isBroken, path } = workspace.manifest;
    if (isBroken) doubts.set(workspace, doubtful(`${path} could not be read, and may name it`));
  }
  return doubts;
}

/** A live file or a manifest whose contents are unknown could use anything. */
export function besideUnreadFile({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  return inquiry.shared(findUnreadFiles).get(workspace);
}

function findComputedImports({ context, reachability }: Inquiry): Map<Workspace, Doubt> {
  const doubts = new Map<Workspace, Doubt>();
  for (const module of reachability.graph.sources) {
    const { path, workspace, facts } = module;
    const reach = reachability.reachOf(module);
    // What a test loads by name is a fixture or the code under test, which has other users if it is live.
    if (reach >= Reach.Kept || reach === Reach.Test || doubts.has(workspace)) continue;
    const spot = facts.blindSpots.find(
      ({ owner }) => reachability.marks.reachOf(module.symbolNode(owner)) < Reach.Kept,
    );
    if (!spot) continue;
    const { line } = context.placeOf(path, spot.start, spot.start);
    doubts.set(workspace, unlikely(`${path}:${line} loads a module by a computed name`));
  }
  return doubts;
}

export function besideComputedImport({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  return inquiry.shared(findComputedImports).get(workspace);
}
