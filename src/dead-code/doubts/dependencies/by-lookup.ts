// Code that finds a package without an import that names it.
import { hashName } from '../../../extract/module/name-hash.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { stringsOf } from '../../../project/jsonc.ts';
import { dirname, join } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isLive } from '../../liveness.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { citeText } from '../../packages/places.ts';
import { type Doubt, type Inquiry, unlikely } from '../doubt.ts';
import { livePackagesOf } from './by-user.ts';

const INSTALL_FOLDER = hashName('node_modules');
/** `require('x')`, `import('x')`, and the `'x'` in a table of drivers. */
const BARE_STRING = /["'`]((?:@[\w.-]+\/)?[\w.-]+)["'`/]/g;
const PLUGIN_KEYWORD = /.-(?:plugin|addon|extension|theme)$/;
const LISTS_DEPENDENCIES = /Object\.(?:keys|entries)\([^\n]{0,200}\.dependencies\b/;
const MAX_MAIN_LENGTH = 300_000;

function findLookingCode({ reachability }: Inquiry): { manifestReaders: Module[]; folderReaders: Module[] } {
  const live = reachability.graph.sources.filter((module) => isLive(reachability.reachOf(module)));
  const readsManifest = ({ facts }: Module): boolean =>
    facts.requests.some(({ specifier }) => specifier.endsWith('package.json') || specifier.endsWith('/package'));
  return {
    // A bundler's config lists them too, but only to leave them out.
    manifestReaders: live.filter((module) => reachability.reachOf(module) === Reach.Runtime && readsManifest(module)),
    folderReaders: live.filter(({ facts }) => facts.mentions.includes(INSTALL_FOLDER)),
  };
}

/** `Object.keys(manifest.dependencies).map(require)` */
function listedFromManifest({ section, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { graph } = inquiry.reachability;
  const key = hashName(section);
  const reader = inquiry.shared(findLookingCode).manifestReaders.find((module) => {
    const { symbols, requests } = module.facts;
    const isOwn = requests.some((_, at) => graph.linkOf(module, at).targets[0]?.path === workspace.manifest.path);
    return isOwn && symbols.some(({ propertyReads }) => propertyReads.includes(key));
  });
  return reader && unlikely(`${citeText(graph.project, reader.path, section)} reads the manifest's ${section}`);
}

/** `join('node_modules', '@acme', 'glyphs')` */
function spelledInParts({ name }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const parts = name.split('/');
  const reader = inquiry
    .shared(findLookingCode)
    .folderReaders.find(({ facts }) => parts.every((part) => facts.mentions.includes(hashName(part))));
  return reader && unlikely(`${citeText(inquiry.context.project, reader.path, parts[0])} has the parts of its path`);
}

/** For a workspace: the names that the main files of its installed, live packages spell without declaring them. */
function undeclaredNameFinder(inquiry: Inquiry): (workspace: Workspace) => Map<string, string> {
  const { project } = inquiry.context;
  const found = new Map<Workspace, Map<string, string>>();
  const spelledBy = (user: string, workspace: Workspace): [string, string][] => {
    const manifest = project.workspaceNamed(user, workspace) ? undefined : project.installedManifest(user, workspace);
    if (!manifest) return [];
    const { main } = manifest.json;
    const path = join(dirname(manifest.path), typeof main === 'string' ? main : 'index.js');
    const text = project.readText(/\.[cm]?js$/.test(path) ? path : `${path}.js`) ?? '';
    if (text.length > MAX_MAIN_LENGTH) return [];
    // `load-grunt-tasks` and its like load what the manifest lists.
    if (LISTS_DEPENDENCIES.test(text) && text.includes('package.json'))
      return workspace.manifest.dependencies.map(({ name }) => [name, user]);
    return Array.from(text.matchAll(BARE_STRING), ([, name]) => name)
      .filter((name) => name !== user && !manifest.declares(name))
      .filter((name) => workspace.manifest.declares(name) || PLUGIN_KEYWORD.test(name))
      .map((name) => [name, user]);
  };
  return (workspace) =>
    remember(
      found,
      workspace,
      () => new Map(livePackagesOf(workspace, inquiry).flatMap((user) => spelledBy(user, workspace))),
    );
}

/** A library may load a driver or a speed-up that it does not declare as a peer. */
function spelledByLivePackage({ name, section, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const user = section === 'devDependencies' ? undefined : inquiry.shared(undeclaredNameFinder)(workspace).get(name);
  return user === undefined ? undefined : unlikely(`The main file of ${user} names or lists it, and may load it`);
}

/** A host finds its plugins among the installed packages by a keyword. */
function foundByKeyword({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { reachability } = inquiry;
  const { project, sources } = reachability.graph;
  const keywords = stringsOf(project.installedManifest(name, workspace)?.json.keywords);
  for (const keyword of keywords.filter((each) => PLUGIN_KEYWORD.test(each))) {
    const key = hashName(keyword);
    const host = sources.find((module) => isLive(reachability.reachOf(module)) && module.facts.mentions.includes(key));
    if (host) return unlikely(`${citeText(project, host.path, keyword)} has "${keyword}", a keyword of the package`);
    const user = inquiry.shared(undeclaredNameFinder)(workspace).get(keyword);
    if (user !== undefined) return unlikely(`The main file of ${user} has "${keyword}", a keyword of the package`);
  }
  return undefined;
}

export function lookedUpByCode(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  return (
    listedFromManifest(dependency, inquiry) ??
    spelledInParts(dependency, inquiry) ??
    foundByKeyword(dependency, inquiry) ??
    spelledByLivePackage(dependency, inquiry)
  );
}
