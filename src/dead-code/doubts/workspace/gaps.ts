// Values that could not be worked out without running the project: a computed import, or a setting.
import type { BlindSpot } from '../../../extract/module/module-facts.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { isInside } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { cite } from '../places.ts';

interface ComputedImport extends BlindSpot {
  readonly path: string;
  readonly ships: boolean;
}

/** For `inquiry.shared`. */
export function findComputedImports({ reachability }: Inquiry): Map<Workspace, ComputedImport[]> {
  const found = new Map<Workspace, ComputedImport[]>();
  for (const module of reachability.graph.sources) {
    const reach = reachability.reachOf(module);
    // What a test loads by name is a fixture or the code under test, which has other users if it is live.
    if (reach >= Reach.Kept || reach === Reach.Test) continue;
    for (const spot of module.facts.blindSpots) {
      if (reachability.marks.reachOf(module.symbolNode(spot.owner)) >= Reach.Kept) continue;
      remember(found, module.workspace, () => []).push({ ...spot, path: module.path, ships: reach === Reach.Runtime });
    }
  }
  return found;
}

export function fileBehindUnknownValue({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const setting = inquiry.context
    .conventions()
    .inputs('unknown')
    .find(
      ({ affects, directory, origin }) =>
        affects !== 'dependencies' && origin.workspace === workspace && isInside(path, directory),
    );
  if (setting) return (setting.directory === path ? doubtful : unlikely)(setting.reason);
  const [spot] = inquiry.shared(findComputedImports).get(workspace) ?? [];
  return spot && unlikely(`${cite(inquiry.context, spot.path, spot.start)} loads a module by a computed name`);
}

export function packageBehindUnknownValue(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { name, section, usage, workspace } = dependency;
  const setting = inquiry.context
    .conventions()
    .inputs('unknown')
    .find(({ origin, affects }) => affects === 'dependencies' && origin.workspace === workspace);
  if (setting) return unlikely(setting.reason);
  // A package that dead code imports is explained, and nothing loads types.
  if (usage || name.startsWith('@types/')) return undefined;
  const spot = inquiry
    .shared(findComputedImports)
    .get(workspace)
    ?.find(({ mayBePackage, ships }) => mayBePackage && ships === (section !== 'devDependencies'));
  return (
    spot && unlikely(`${cite(inquiry.context, spot.path, spot.start)} loads a module whose name may be any package's`)
  );
}
