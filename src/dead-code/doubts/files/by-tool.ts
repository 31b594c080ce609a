// Files that look as if a tool finds them by convention.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { basename, dirname, isInside, relative } from '../../../project/paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findUnreadCodeConfigs } from '../workspace/configs.ts';
import { unenteredFolderOf } from '../workspace/folders.ts';
import { strongestToolOf, toolBehindName } from '../workspace/unknown-tools.ts';

/** Conventional folders lie near the top: `migrations`, `src/pages`. */
const MAX_CONVENTIONAL_DEPTH = 2;
const MIN_GROUP = 3;
const INFIX = /[^/.](\.[a-z\d-]+)\.\w+$/;

/** By infix, as in `*.bench.ts`, how many files have it. It is absent when any of them is in use. */
function findUnreachedKinds({ reachability }: Inquiry): Map<string, number> {
  const counts = new Map<string, number>();
  for (const module of reachability.graph.sources) {
    const infix = INFIX.exec(module.path)?.[1];
    if (infix === undefined || infix === '.d') continue;
    counts.set(infix, (counts.get(infix) ?? 0) + (reachability.reachOf(module) > Reach.Kept ? 1 : -Infinity));
  }
  return new Map([...counts].filter(([, count]) => count > 0));
}

/** What about a file suggests that something other than an import is meant to load it. */
function traitOf(module: Module, inquiry: Inquiry, hasTool: boolean): string | undefined {
  const { path, workspace, facts } = module;
  const folder = unenteredFolderOf(module, inquiry);
  const local = folder && relative(workspace.directory, folder.path);
  const isNearTop = local !== undefined && local.split('/').length <= (hasTool ? MAX_CONVENTIONAL_DEPTH : 1);
  if (folder && (isNearTop || (!hasTool && folder.unreached.length >= MIN_GROUP)) && !/^(?:src|lib)$/.test(local!))
    return `nothing enters ${folder.path}/`;
  const infix = INFIX.exec(path)?.[1] ?? '';
  if ((inquiry.shared(findUnreachedKinds).get(infix) ?? 0) >= (hasTool ? 2 : MIN_GROUP))
    return `no file named *${infix}.* is reached`;
  const offersNothing = facts.exports.length + facts.starExports.length === 0 && !path.endsWith('.d.ts');
  if (offersNothing && facts.symbols.some(({ uses }) => uses.length > 0))
    return `${path} runs code and exports nothing`;
  return hasTool && dirname(path) === workspace.directory ? `${path} lies beside the manifest` : undefined;
}

/** A page only runs its script, but the tool that builds the page may take the script's exports too. */
export function enteredByUnknownTool({ body, path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const { graph, marks } = inquiry.reachability;
  const cause = marks.causeOf(body);
  if (cause < 0 || !isCodeFile(path) || graph.moduleOf(cause).facts.format !== 'document') return undefined;
  const tool = strongestToolOf(workspace, inquiry);
  return tool && tool.power !== 'finds' ? doubtful(`${tool.sign}, and ${path} is an entry point`) : undefined;
}

export function foundByConvention(module: Module, inquiry: Inquiry): Doubt | undefined {
  const { path, workspace } = module;
  const configs = inquiry.shared(findUnreadCodeConfigs);
  if (configs.includes(module)) return doubtful(`${path} is named like a tool's config`);
  const nested = configs.find(
    (each) =>
      each.workspace === workspace && dirname(each.path) !== workspace.directory && isInside(path, dirname(each.path)),
  );
  if (nested) return doubtful(`No plugin reads ${nested.path}, and ${path} lies in its folder`);
  const local = relative(workspace.directory, path);
  const namesake = toolBehindName(local.includes('/') ? local.split('/')[0] : basename(local), workspace, inquiry);
  if (namesake) return doubtful(`${namesake.sign}, and ${path} is named after that tool`);
  // A monorepo's root runs its tools over the members.
  const root = workspace.origin === 'declared' ? workspace.parent : undefined;
  const tool = strongestToolOf(workspace, inquiry) ?? (root && strongestToolOf(root, inquiry));
  const withTool = tool && traitOf(module, inquiry, true);
  if (withTool) return doubtful(`${tool.sign}, and ${withTool}`);
  const trait = traitOf(module, inquiry, false);
  return trait === undefined ? undefined : unlikely(`A tool may load it by convention, since ${trait}`);
}
