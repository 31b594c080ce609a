// Code that may be live has a string that could lead to the file.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { hashName } from '../../../extract/module/name-hash.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { fixtureFolderOf } from '../../../project/data-paths.ts';
import { basename, childOf, dirname } from '../../../project/paths.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import { type Doubt, doubtful, type Inquiry } from '../doubt.ts';
import { findMentions } from '../mentions.ts';
import { LINTER_CONFIG, TOOL_CONFIG } from './config-names.ts';

const AUTOLOADED = /\/(?:model|entitie|route|controller|handler|plugin|command|event|listener|job|task|service)s?$/;
const MIN_RECURRENCES = 3;

function lastTwoSegments(path: string): string {
  return path.split('/').slice(-2).join('/');
}

/** How the extractor notes the strings that could mean `src/db/patches/add.ts`. */
const SPELLINGS = {
  /** `add.ts` */
  name: (path: string): number => hashName(basename(path)),
  /** `patches/add` */
  tail: (path: string): number => hashName(lastTwoSegments(path.replace(/\.\w+$/, ''))),
  /** `patches/*` */
  glob: (path: string): number => hashName(`${basename(dirname(path))}/*`),
  /** `db/patches` */
  folder: (path: string): number => hashName(lastTwoSegments(dirname(path))),
};

function findUnusedPaths({ reachability }: Inquiry): string[] {
  return reachability.graph.sources
    .filter((module) => reachability.reachOf(module) === Reach.Never && isCodeFile(module.path))
    .map(({ path }) => path);
}

function findPathsInStrings(inquiry: Inquiry): Map<number, Module[]> {
  const wanted = Object.values(SPELLINGS).flatMap((spell) => inquiry.shared(findUnusedPaths).map(spell));
  return findMentions(inquiry.reachability, new Set(wanted));
}

function namersOf(path: string, spelling: keyof typeof SPELLINGS, inquiry: Inquiry): Module[] {
  return inquiry.shared(findPathsInStrings).get(SPELLINGS[spelling](path)) ?? [];
}

/** `demo.vue` in many folders: a build above the workspaces may look for it in each. */
function findRecurringNames(inquiry: Inquiry): Set<string> {
  const counts = new Map<string, number>();
  for (const name of inquiry.shared(findUnusedPaths).map(basename)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts].filter(([name, count]) => count >= MIN_RECURRENCES && !/^(?:index|main)\./.test(name));
  return new Set(names.map(([name]) => name));
}

export function nameInString({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const isOwn = (namer: Module): boolean => namer.workspace === workspace;
  const isOwnOrAbove = (namer: Module): boolean => isOwn(namer) || namer.workspace === workspace.parent;
  const mayLoadIt = inquiry.shared(findRecurringNames).has(basename(path)) ? isOwnOrAbove : isOwn;
  // In `../packages/editor/node-entry`, the tail has the workspace's own name.
  const mayLoadByTail = dirname(path) === workspace.directory ? isOwnOrAbove : mayLoadIt;
  const namer = namersOf(path, 'name', inquiry).find(mayLoadIt) ?? namersOf(path, 'tail', inquiry).find(mayLoadByTail);
  return namer && doubtful(`${namer.path} has its name in a string`);
}

/** A config's globs are about linting or styles as often as not, but a test hands its globs to the code under test. */
export function globInTest({ path }: Module, inquiry: Inquiry): Doubt | undefined {
  if (!isTestPath(path)) return undefined;
  const test = namersOf(path, 'glob', inquiry).find((each) => inquiry.reachability.reachOf(each) === Reach.Test);
  return test && doubtful(`${test.path} has a glob for its folder in a string`);
}

/** `load({ cwd: './test/fixtures' })`: the code under test picks from the folder. */
export function fixturesInTest({ path }: Module, inquiry: Inquiry): Doubt | undefined {
  if (fixtureFolderOf(path) === undefined) return undefined;
  const test = namersOf(path, 'folder', inquiry).find((each) => inquiry.reachability.reachOf(each) === Reach.Test);
  return test && doubtful(`${test.path} has the path of its folder in a string`);
}

function findFoldersInUse({ reachability }: Inquiry): Set<string> {
  const live = reachability.graph.sources.filter((module) => reachability.reachOf(module) < Reach.Kept);
  return new Set(live.map(({ path }) => dirname(path)));
}

/** Code that has a folder's path in a string may load what is there: `autoloadModels('./server/model')`. */
export function folderInString({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const folder = dirname(path);
  const namer = namersOf(path, 'folder', inquiry).find(
    (each) => each.workspace === workspace && !TOOL_CONFIG.test(each.path) && !LINTER_CONFIG.test(each.path),
  );
  // One word is too often no path at all.
  if (!namer || !folder.includes('/')) return undefined;
  // The tail of a folder that is in use is more often a route or a label. Shipped code with its whole path may not be.
  const isWholePath = childOf(workspace.directory, lastTwoSegments(folder)) === folder;
  const isLoader = isWholePath && AUTOLOADED.test(folder) && inquiry.reachability.reachOf(namer) === Reach.Runtime;
  if (!isLoader && inquiry.shared(findFoldersInUse).has(folder)) return undefined;
  return doubtful(`${namer.path} has the path of its folder in a string`);
}

/** The strings of the root's configs whose entries could not be worked out, each with its config. */
function findSharedConfigStrings({ reachability: { graph } }: Inquiry): Map<number, string> {
  const paths = graph.conventions
    .inputs('unknown')
    .flatMap(({ affects, origin }) => (affects === 'files' ? origin.path : []));
  const configs = [...new Set(paths)]
    .flatMap((path) => graph.find(path) ?? [])
    .filter(({ workspace }) => workspace.origin === 'root');
  return new Map(configs.flatMap(({ path, facts }) => facts.mentions.map((hash) => [hash, path] as const)));
}

/** One build config for many packages picks `src/runtime.ts` of whichever it is told to build, as an entry. */
export function builtBySharedConfig({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const strings = inquiry.shared(findSharedConfigStrings);
  const config = strings.size > 0 && workspace.origin === 'declared' ? strings.get(SPELLINGS.tail(path)) : undefined;
  return config === undefined ? undefined : doubtful(`${config} has its path in a string, and may build it`);
}
