// An alias that no plugin read hides the target of an import, which may be any file whose path ends like it.
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { basename, dirname } from '../../../project/paths.ts';
import { remember } from '../../../project/remember.ts';
import { declaringWorkspace } from '../../packages/declaring-workspace.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { cite } from '../places.ts';

interface LostImport {
  readonly importer: Module;
  readonly request: number;
  readonly bare: string;
  readonly isMissing: boolean;
}

function withoutEnding(path: string): string {
  return path.replace(/(?:\/index)?(?:\.\w+)?(?:\?.*)?$/, '');
}

/** By last segment, the live imports that lead to no file and to no declared package. */
function findLostImports({ reachability, exemptions }: Inquiry): Map<string, LostImport[]> {
  const { graph } = reachability;
  const lost = new Map<string, LostImport[]>();
  for (const importer of graph.sources) {
    if (reachability.reachOf(importer) >= Reach.Kept || exemptions.data.has(importer.path)) continue;
    importer.facts.requests.forEach(({ specifier, form }, request) => {
      const { status, packages, targets } = graph.linkOf(importer, request);
      if (form === 'path' || form === 'working-path' || form === 'command' || targets.length > 0) return;
      const isMissing = status === 'missing';
      if (!isMissing && (packages.length === 0 || declaringWorkspace(importer.workspace, packages[0]))) return;
      const bare = withoutEnding(specifier);
      remember(lost, basename(bare), () => []).push({ importer, request, bare, isMissing });
    });
  }
  return lost;
}

export function namedLikeLostImport({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const lost = inquiry.shared(findLostImports);
  if (lost.size === 0) return undefined;
  const own = withoutEnding(path);
  const alike = lost.get(basename(own)) ?? [];
  const isAliased = ({ bare, importer, isMissing }: LostImport): boolean =>
    !bare.startsWith('.') &&
    (basename(dirname(bare)) === basename(dirname(own)) ||
      (isMissing && importer.workspace === workspace && bare.split('/').length <= 2));
  const aliased = alike.find(isAliased);
  // `require('text')` finds `lib/text.js` through a search path, such as NODE_PATH.
  const isOnSearchPath = ({ bare, importer }: LostImport): boolean =>
    !bare.includes('/') && importer.workspace === workspace && importer.path !== path;
  const found = aliased ?? alike.find((each) => each.isMissing || isOnSearchPath(each));
  if (!found) return undefined;
  const { specifier, start } = found.importer.facts.requests[found.request];
  const place = cite(inquiry.context, found.importer.path, start);
  return (aliased ? doubtful : unlikely)(`${place} imports "${specifier}", which leads nowhere and may mean ${path}`);
}
