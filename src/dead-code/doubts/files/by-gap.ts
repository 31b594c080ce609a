// The analysis knows that it missed something, and the file may be what it missed.
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { isInside } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { compiledCopyOf } from '../../compiled-copies.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { LINTER_CONFIG } from './config-names.ts';

function stemOf(path: string): string {
  const bare = path
    .replace(/\?.*/, '')
    .replace(/\.\w+$/, '')
    .replace(/\/index$/, '');
  return bare.slice(bare.lastIndexOf('/') + 1);
}

function findUnresolvedStems({ reachability, exemptions }: Inquiry): Map<string, Doubt> {
  const { graph } = reachability;
  const stems = new Map<string, Doubt>();
  for (const module of graph.sources) {
    if (reachability.reachOf(module) >= Reach.Kept || exemptions.data.has(module.path)) continue;
    module.facts.requests.forEach(({ specifier, form }, request) => {
      if (form === 'path' || form === 'working-path' || graph.linkOf(module, request).status !== 'missing') return;
      stems.set(stemOf(specifier), unlikely(`${module.path} imports "${specifier}", which could not be resolved`));
    });
  }
  return stems;
}

/** An alias or a typo hides the target of an import, which may be any file that is named like its last segment. */
export function namedLikeUnresolvedImport({ path }: Module, inquiry: Inquiry): Doubt | undefined {
  const stems = inquiry.shared(findUnresolvedStems);
  return stems.size > 0 ? stems.get(stemOf(path)) : undefined;
}

/** A template for a generator: its text is the point, exports included. */
export function readAsText(module: Module, { reachability }: Inquiry): Doubt | undefined {
  if (!reachability.texts.has(module) || reachability.reachOf(module) !== Reach.Kept) return undefined;
  return doubtful(`${module.path} is only read as text, and its reader may need all of it`);
}

export function compiledToLiveFile(module: Module, { reachability }: Inquiry): Doubt | undefined {
  const copy = compiledCopyOf(reachability.graph, module);
  if (!copy || reachability.reachOf(copy) >= Reach.Kept) return undefined;
  return doubtful(`${copy.path} is compiled from it, and is in use`);
}

function findEnteredWorkspaces({ reachability }: Inquiry): Set<Workspace> {
  const entered = new Set<Workspace>();
  for (const module of reachability.graph.sources) {
    if (entered.has(module.workspace) || reachability.reachOf(module) >= Reach.Kept) continue;
    if (!LINTER_CONFIG.test(module.path)) entered.add(module.workspace);
  }
  return entered;
}

export function inWorkspaceWithoutEntries({ workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  if (inquiry.shared(findEnteredWorkspaces).has(workspace)) return undefined;
  return doubtful(`No entry point was found in ${workspace.directory || 'the project'}`);
}

export function belowUnknownSetting({ path, workspace }: Module, { context }: Inquiry): Doubt | undefined {
  const unknown = context
    .conventions()
    .inputs('unknown')
    .find(
      ({ affects, directory, origin }) =>
        affects !== 'dependencies' && origin.workspace === workspace && isInside(path, directory),
    );
  return unknown && unlikely(unknown.reason);
}
