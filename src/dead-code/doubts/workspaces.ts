// Causes that put a whole workspace in doubt: its files and its packages alike.
import { Reach } from '../../graph/marks.ts';
import type { Workspace } from '../../project/project.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from './doubt.ts';

const SOURCE_FOLDER = /^\/?(?:src|app)\//;
const STARTING_SCRIPT = /^(?:dev|develop|start|serve)$/;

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

/**
 * The workspaces that a script starts, though nothing that ships was found in them and no tool is seen to use their
 * sources. A framework without a plugin loads those by its own conventions.
 */
function findUnknownApplications({ reachability }: Inquiry): Set<Workspace> {
  const withSources = new Set<Workspace>();
  const understood = new Set<Workspace>();
  for (const module of reachability.graph.sources) {
    const { path, workspace } = module;
    if (understood.has(workspace)) continue;
    const reach = reachability.reachOf(module);
    const isSource = SOURCE_FOLDER.test(path.slice(workspace.directory.length)) && !path.endsWith('.d.ts');
    if (reach === Reach.Runtime || (isSource && reach === Reach.Support)) understood.add(workspace);
    else if (isSource) withSources.add(workspace);
  }
  const isStarted = ({ manifest }: Workspace): boolean =>
    [...manifest.scripts].some(([name]) => STARTING_SCRIPT.test(name));
  return new Set([...withSources].filter((workspace) => !understood.has(workspace) && isStarted(workspace)));
}

export function inUnknownApplication({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  if (!inquiry.shared(findUnknownApplications).has(workspace)) return undefined;
  return doubtful(`A script in ${workspace.manifest.path} starts an application whose entry points were not found`);
}
