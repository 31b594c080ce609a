// Each package keeps the journal of its own last fix, so that undoing in one never takes back a fix in another.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../../project/load-project.ts';
import type { Location } from '../../project/locate.ts';
import { ancestorsOf, dirname } from '../../project/paths.ts';
import { isInScope } from '../../project/scope.ts';
import { Journal } from './journal.ts';

/** A journal may lie in any folder that a fix was once pointed at. */
function foldersIn({ root, scope }: Location): string[] {
  if (!existsSync(join(root, 'package.json')) && !existsSync(join(root, 'pnpm-workspace.yaml'))) return [];
  const project = loadProject(root, { report: () => {} });
  const folders = project.files.paths.filter((path) => isInScope(scope, path)).map(dirname);
  // A package that no workspace lists is a project of its own.
  return [...new Set(folders)].flatMap(ancestorsOf).filter((folder) => project.workspaceOf(folder).origin !== 'nested');
}

/** The journal of a fix that did not finish, or else of the latest that changed something in the scope. */
export function findLastFix(location: Location): Journal | undefined {
  const { root, scope } = location;
  const folders = new Set([...(scope?.paths ?? ['']).flatMap(ancestorsOf), ...foldersIn(location)]);
  const records = [...folders].flatMap((folder) => {
    const journal = new Journal(root, folder);
    const record = journal.latest();
    return record ? [{ journal, ...record }] : [];
  });
  return records
    .sort((one, other) => Number(other.isPending) - Number(one.isPending) || other.time - one.time)
    .find(({ journal, isPending }) => isPending || !scope || journal.paths().some((path) => isInScope(scope, path)))
    ?.journal;
}
