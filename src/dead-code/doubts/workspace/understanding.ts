// Whether a workspace is understood as a whole. If not, all in it that looks dead is in doubt.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { relative } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { isCheckerConfig, isNamedLikeConfig } from '../mentions/text-kinds.ts';
import { findIncompleteWorkspaces } from './submodules.ts';
import { STARTING_SCRIPT, strongestToolOf, type UnknownTool } from './unknown-tools.ts';

const SOURCE_FOLDER = /^(?:src|app)\//;
/** People run or read what is there, so it is unreached in the best understood of projects. */
const SIDE_FOLDER = /(?:^|\/)(?:examples?|demos?|samples|docs?|scripts?|tools|bench\w*|public|static|\.[\w-]+)\//;
/** A few unreached files may be any share of a small workspace. */
const MIN_UNSEEN = 8;
/** The more an unknown tool can do, the smaller the share of unseen sources that it may account for. */
const SUSPECT_SHARE: Readonly<Record<UnknownTool['power'], number>> = {
  starts: 1 / 10,
  loads: 1 / 3,
  finds: 1 / 3,
  helps: 1 / 2,
};

interface InWorkspace {
  readonly workspace: Workspace;
}

interface Coverage {
  isEntered: boolean;
  /** Something ships, or a tool uses what is in the source folder. */
  isApplicationSeen: boolean;
  hasSourceFolder: boolean;
  /** The sources that are no tests, and those of them that only tests or nothing reach. */
  sources: number;
  unseen: number;
  unreached: number;
}

function findUnreadParts(inquiry: Inquiry): Map<Workspace, Doubt> {
  const { context, reachability } = inquiry;
  const doubts = new Map(inquiry.shared(findIncompleteWorkspaces));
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

/** A live file, a manifest or a submodule whose contents are unknown could use anything. */
export function besideUnreadPart({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  return inquiry.shared(findUnreadParts).get(workspace);
}

function count(coverage: Coverage, { path, workspace }: Module, reach: Reach): void {
  const local = relative(workspace.directory, path);
  const isInSourceFolder = SOURCE_FOLDER.test(local) && !path.endsWith('.d.ts');
  coverage.isEntered ||= reach < Reach.Kept && !isCheckerConfig(path);
  coverage.isApplicationSeen ||= reach === Reach.Runtime || (isInSourceFolder && reach === Reach.Support);
  coverage.hasSourceFolder ||= isInSourceFolder;
  if (reach === Reach.Kept || !isCodeFile(path) || path.endsWith('.d.ts')) return;
  if (isTestPath(local) || SIDE_FOLDER.test(local) || (reach === Reach.Support && isNamedLikeConfig(path))) return;
  coverage.sources++;
  if (reach === Reach.Test || reach > Reach.Kept) coverage.unseen++;
  if (reach > Reach.Kept) coverage.unreached++;
}

function findCoverage({ reachability, exemptions }: Inquiry): Map<Workspace, Coverage> {
  const found = new Map<Workspace, Coverage>();
  const empty = { isEntered: false, isApplicationSeen: false, hasSourceFolder: false };
  for (const module of reachability.graph.sources) {
    const coverage = remember(found, module.workspace, () => ({ ...empty, sources: 0, unseen: 0, unreached: 0 }));
    const reach = reachability.reachOf(module);
    count(coverage, module, reach === Reach.Never && exemptions.has(module) ? Reach.Kept : reach);
  }
  return found;
}

function doubtOfCoverage(workspace: Workspace, coverage: Coverage, inquiry: Inquiry): Doubt | undefined {
  const { manifest, directory } = workspace;
  const { isApplicationSeen, hasSourceFolder, sources, unseen, unreached } = coverage;
  const start = [...manifest.scripts.keys()].find((name) => STARTING_SCRIPT.test(name));
  if (start !== undefined && hasSourceFolder && !isApplicationSeen)
    return doubtful(
      `The script "${start}" in ${manifest.path} starts an application whose entry points were not found`,
    );
  if (unreached === 0 || unseen < sources * SUSPECT_SHARE.starts) return undefined;
  const tool = strongestToolOf(workspace, inquiry);
  const power = tool?.power ?? 'helps';
  const isMostOfApplication = start !== undefined && unseen >= (sources * 3) / 4;
  const enough = power === 'starts' ? 1 : isMostOfApplication ? MIN_UNSEEN / 2 : MIN_UNSEEN;
  if (unseen < sources * SUSPECT_SHARE[power] || unreached < enough) return undefined;
  const share = `Nothing that ships reaches ${unseen} of the ${sources} sources in ${directory || 'the project'}`;
  // Without a sign of anything that could load them, they may simply be dead.
  const grade = tool || start !== undefined ? doubtful : unlikely;
  return grade(`${share}, so entry points may be missing${tool ? `. ${tool.sign}` : ''}`);
}

function findPoorlyCovered(inquiry: Inquiry): Map<Workspace, Doubt | undefined> {
  const all = [...inquiry.shared(findCoverage)];
  return new Map(all.map(([workspace, coverage]) => [workspace, doubtOfCoverage(workspace, coverage, inquiry)]));
}

/** A framework without a plugin loads sources by its own conventions, which leaves much of a workspace unreached. */
export function inPoorlyCoveredWorkspace({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  return inquiry.shared(findPoorlyCovered).get(workspace);
}

export function inWorkspaceWithoutEntries({ workspace }: InWorkspace, inquiry: Inquiry): Doubt | undefined {
  if (inquiry.shared(findCoverage).get(workspace)?.isEntered) return undefined;
  return doubtful(`No entry point was found in ${workspace.directory || 'the project'}`);
}
