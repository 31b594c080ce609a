import type { RuleContext } from '../analysis/rule.ts';
import { isCodeFile } from '../extract/file-kinds.ts';
import { hashName } from '../extract/module/name-hash.ts';
import { Reach } from '../graph/marks.ts';
import type { Module } from '../graph/module.ts';
import type { Reachability } from '../graph/reachability.ts';
import { stringsOf } from '../project/jsonc.ts';
import { ancestorsOf, basename, childOf, dirname, isInside, join } from '../project/paths.ts';
import type { Workspace } from '../project/project.ts';
import { isTestPath } from '../project/test-paths.ts';
import type { Doubt } from './doubts.ts';
import { findMentions } from './mentions.ts';
import { searchableText } from './saved-reports.ts';

const RUN_BY_HAND =
  /(?:^|\/)(?:scripts?|bin|tools|tooling|bench(?:marks?|marking)?|perf(?:-\w+)?|playgrounds?|sandbox|\.[\w-]+)\//;
const EXAMPLE = /^\/?(?:(?:docs?|documentation)\/)?(?:examples?|demos?|samples|snippets)\//;
const NESTED_EXAMPLE = /\/(?:examples?|demos?|samples|snippets)\//;
const TO_BE_COPIED = /\.(?:example|sample)\.\w+$/;
const TOOL_CONFIG = /\.config\.\w+$/;
const LINTER_CONFIG = /(?:^|\/)\.?(?:eslint|prettier|stylelint)(?:rc|\.config)\.\w+$/;
const SETTINGS_FILE = /\.(?:jsonc?|ya?ml|toml|sh)$|^Dockerfile/;
const NOT_SETTINGS = /^(?:package|[jt]sconfig.*|.*knip.*|.*coppice.*|.*fallow.*|.*lint.*|biome)\.\w+$|lock/;
const MIN_RECURRENCES = 3;

const doubtful = (reason: string): Doubt => ({ reach: Reach.Doubtful, reason });
const unlikely = (reason: string): Doubt => ({ reach: Reach.Unlikely, reason });

function doubtFromPlace({ path, workspace, facts }: Module): Doubt | undefined {
  const inside = path.slice(workspace.directory.length);
  if (EXAMPLE.test(inside)) return doubtful(`${path} is an example, which people read or run by hand`);
  if (TO_BE_COPIED.test(path)) return doubtful(`${path} is named like a file that people copy and fill in`);
  if (TOOL_CONFIG.test(path) && RUN_BY_HAND.test(inside)) return doubtful(`${path} is named like a tool's config`);
  if (facts.hasShebang) return doubtful(`${path} has a shebang, so people may run it by hand`);
  if (RUN_BY_HAND.test(inside) && facts.exports.length === 0) {
    return doubtful(`${path} exports nothing, so it may be a program that people run by hand`);
  }
  const publishes = ({ directory, manifest }: Workspace): boolean =>
    stringsOf(manifest.json.files).some((name) => {
      const published = join(directory, name);
      return published === path || (isInside(path, published) && NESTED_EXAMPLE.test(inside));
    });
  // A folder with a manifest of its own may be a part of the package above it.
  const publisher = [workspace, workspace.parent].find((each) => each && publishes(each));
  return publisher && doubtful(`${publisher.manifest.path} publishes it in "files"`);
}

/** A tool that no plugin knows keeps its settings beside the files that it loads, or above them. */
function settingsSearch({ project }: RuleContext): (module: Module) => Doubt | undefined {
  const settings = new Map<string, { path: string; text: string }[]>();
  const read = (directory: string): { path: string; text: string }[] =>
    project.files
      .namesIn(directory)
      .filter((name) => SETTINGS_FILE.test(name) && !NOT_SETTINGS.test(name))
      .map((name) => childOf(directory, name))
      .map((path) => ({ path, text: searchableText(project, path) }));
  return ({ path, workspace }) => {
    for (const directory of ancestorsOf(dirname(path)).filter((each) => isInside(each, workspace.directory))) {
      if (!settings.has(directory)) settings.set(directory, read(directory));
      const way = directory === '' ? path : path.slice(directory.length + 1);
      const naming = settings.get(directory)!.find(({ text }) => text.includes(way));
      if (naming) return doubtful(`${naming.path} names ${way}`);
    }
    return undefined;
  };
}

/** "Duplicate `_template.js` to start": people are told to use it. */
function doubtFromReadme({ project }: RuleContext, { path }: Module): Doubt | undefined {
  const readme = childOf(dirname(path), 'README.md');
  const words = project.files.has(readme) ? project.readText(readme)?.split(/[^\w.-]+/) : undefined;
  return words?.includes(basename(path)) ? doubtful(`${readme} names it`) : undefined;
}

/** As the extractor notes a path: its name, or its last two segments without the extension. */
function spellingsOf(path: string): number[] {
  return [
    hashName(basename(path)),
    hashName(
      path
        .replace(/\.\w+$/, '')
        .split('/')
        .slice(-2)
        .join('/'),
    ),
  ];
}

/** As the extractor notes `cases/*.js`. */
function globSpellingOf(path: string): number {
  return hashName(`${basename(dirname(path))}/*`);
}

/** As the extractor notes `./db/patches`. */
function folderSpellingOf(path: string): number {
  return hashName(dirname(path).split('/').slice(-2).join('/'));
}

/** Nothing is seen to use any file of a folder, and code has the folder's path in a string: it loads what is there. */
function folderSearch(reachability: Reachability, unused: readonly Module[]): (module: Module) => Doubt | undefined {
  const mentions = findMentions(reachability, new Set(unused.map(({ path }) => folderSpellingOf(path))));
  const live =
    mentions.size === 0 ? [] : reachability.graph.sources.filter((each) => reachability.reachOf(each) < Reach.Kept);
  const inUse = new Set(live.map(({ path }) => dirname(path)));
  return ({ path, workspace }) => {
    const folder = dirname(path);
    // One word is too often no path at all.
    if (inUse.has(folder) || !folder.includes('/')) return undefined;
    const namer = mentions
      .get(folderSpellingOf(path))
      ?.find((each) => each.workspace === workspace && !TOOL_CONFIG.test(each.path) && !LINTER_CONFIG.test(each.path));
    return namer && doubtful(`${namer.path} has the path of its folder in a string`);
  };
}

/** One build config for many packages picks `src/runtime.ts` of whichever it is told to build, as an entry. */
export function sharedBuildSearch({ graph }: Reachability): (module: Module) => Doubt | undefined {
  const paths = graph.conventions
    .inputs('unknown')
    .flatMap(({ affects, origin }) => (affects === 'files' ? origin.path : []));
  const configs = [...new Set(paths)]
    .flatMap((path) => graph.find(path) ?? [])
    .filter(({ workspace }) => workspace.origin === 'root');
  const namers = new Map(configs.flatMap(({ path, facts }) => facts.mentions.map((hash) => [hash, path] as const)));
  return ({ path, workspace }) => {
    const namer = namers.size > 0 && workspace.origin === 'declared' ? namers.get(spellingsOf(path)[1]) : undefined;
    return namer === undefined ? undefined : doubtful(`${namer} has its path in a string, and may build it`);
  };
}

/** `demo.vue` in many folders: a build above the workspaces may look for it in each. */
function recurringNames(unused: readonly Module[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { path } of unused) counts.set(basename(path), (counts.get(basename(path)) ?? 0) + 1);
  const names = [...counts].filter(([name, count]) => count >= MIN_RECURRENCES && !/^(?:index|main)\./.test(name));
  return new Set(names.map(([name]) => name));
}

/** Tells why a file that nothing is seen to use may be live all the same. */
export function fileDoubtFinder(
  context: RuleContext,
  reachability: Reachability,
  blind: ReadonlyMap<Workspace, Doubt>,
): (module: Module) => Doubt | undefined {
  const { graph } = reachability;
  const unknowns = graph.conventions.inputs('unknown').filter(({ affects }) => affects !== 'dependencies');
  const entered = new Set(
    graph.sources
      .filter((each) => reachability.reachOf(each) < Reach.Kept && !LINTER_CONFIG.test(each.path))
      .map((each) => each.workspace),
  );
  const unused = graph.sources.filter((each) => reachability.reachOf(each) === Reach.Never && isCodeFile(each.path));
  const mentions = findMentions(
    reachability,
    new Set(unused.flatMap(({ path }) => [...spellingsOf(path), globSpellingOf(path)])),
  );
  const doubtFromFolder = folderSearch(reachability, unused);
  const doubtFromSettings = settingsSearch(context);
  const recurring = recurringNames(unused);
  const doubtFromStrings = ({ path, workspace }: Module): Doubt | undefined => {
    const namer = spellingsOf(path)
      .flatMap((hash) => mentions.get(hash) ?? [])
      .find(
        (each) =>
          each.workspace === workspace || (each.workspace === workspace.parent && recurring.has(basename(path))),
      );
    if (namer) return doubtful(`${namer.path} has its name in a string`);
    // A config's globs are about linting or styles as often as not, but a test hands its globs to the code under test.
    const test = mentions.get(globSpellingOf(path))?.find((each) => reachability.reachOf(each) === Reach.Test);
    return test && isTestPath(path) ? doubtful(`${test.path} has a glob for its folder in a string`) : undefined;
  };
  return (module) => {
    const { path, workspace } = module;
    if (!entered.has(workspace)) return doubtful(`No entry point was found in ${workspace.directory || 'the project'}`);
    if (/\.html?$/.test(path)) return doubtful(`${path} is a page, which people or tests may open`);
    if (!isCodeFile(path)) return unlikely(`${path} may be served as it is`);
    const specific =
      doubtFromPlace(module) ??
      doubtFromStrings(module) ??
      doubtFromFolder(module) ??
      doubtFromSettings(module) ??
      doubtFromReadme(context, module);
    if (specific) return specific;
    const unknown = unknowns.find(
      ({ directory, origin }) => origin.workspace === workspace && isInside(path, directory),
    );
    return unknown ? unlikely(unknown.reason) : blind.get(workspace);
  };
}
