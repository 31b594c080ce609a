import type { Reachability } from '../graph/reachability.ts';
import { Reach } from '../graph/marks.ts';
import { hashName } from '../extract/module/name-hash.ts';
import { fixtureFolderOf, folderMatching } from '../project/data-paths.ts';
import { ancestorsOf, basename, dirname } from '../project/paths.ts';
import type { Project } from '../project/project.ts';

const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|specs?)\//;
const NAMED_TEST = /[.-](?:test|spec)\.\w+$/;
const TEMPLATES = /(?:^|\/)_*(?:templates?(?:-[\w-]+)?|blueprints|boilerplates?|scaffolds?|starters?)_*\//;
const TOOLING = /^(?:internals?|scripts|tools|tooling|generators?|\.[\w-]+)\//;

/** A generator copies them. `src/templates` is more often code, unless whole packages are in it. */
function templateFolderOf(project: Project, path: string): string | undefined {
  const folder = folderMatching(TEMPLATES, path);
  if (folder === undefined) return undefined;
  const { directory, origin } = project.workspaceOf(path);
  if (`${directory}/`.startsWith(folder)) return origin === 'nested' ? folder : undefined;
  const inside = folder.slice(directory === '' ? 0 : directory.length + 1, -1);
  return !inside.includes('/') || TOOLING.test(inside) ? folder : undefined;
}

/** `join(__dirname, 'projects', name)`: a test has a folder beside it in a string, and no test is in that folder. */
function namedFolderFinder(reachability: Reachability): (path: string) => string | undefined {
  const testsIn = new Map<string, (readonly number[])[]>();
  const withTests = new Set<string>();
  for (const module of reachability.graph.sources) {
    const isTest = reachability.reachOf(module) === Reach.Test && reachability.marks.causeOf(module.body) < 0;
    if (!isTest || !TEST_FOLDER.test(module.path)) continue;
    const directory = dirname(module.path);
    if (NAMED_TEST.test(module.path)) for (const each of ancestorsOf(directory)) withTests.add(each);
    if (!testsIn.has(directory)) testsIn.set(directory, []);
    testsIn.get(directory)!.push(module.facts.mentions);
  }
  const isNamed = (folder: string): boolean => {
    const [name, parent] = [basename(folder), dirname(folder)];
    const spellings = [name, `./${name}`, `${basename(parent)}/${name}`].map((spelling) => hashName(spelling));
    const tests = withTests.has(folder) ? undefined : testsIn.get(parent);
    return tests?.some((mentions) => spellings.some((hash) => mentions.includes(hash))) ?? false;
  };
  const found = new Map<string, string | undefined>([['', undefined]]);
  const outermostAt = (directory: string): string | undefined => {
    if (!found.has(directory))
      found.set(directory, outermostAt(dirname(directory)) ?? (isNamed(directory) ? `${directory}/` : undefined));
    return found.get(directory);
  };
  return (path) => outermostAt(dirname(path));
}

/**
 * The files in fixture and template folders, which tests and generators read by path. A flat folder that code imports
 * from is ordinary code, and is judged like any other.
 */
export function findDataFiles(reachability: Reachability): string[] {
  const { graph } = reachability;
  const { project } = graph;
  const namedFolderOf = namedFolderFinder(reachability);
  const folders = new Map<string, string[]>();
  for (const path of project.files.paths) {
    const folder = fixtureFolderOf(path) ?? templateFolderOf(project, path) ?? namedFolderOf(path);
    if (folder === undefined) continue;
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)!.push(path);
  }
  const isImported = (path: string, folder: string): boolean => {
    const module = graph.find(path);
    if (module === undefined || reachability.reachOf(module) >= Reach.Kept) return false;
    const cause = reachability.marks.causeOf(module.body);
    if (cause < 0) return false;
    const user = graph.moduleOf(cause);
    // A template's own tests are copied with it.
    if (templateFolderOf(project, user.path) === folder) return false;
    // `join(__dirname, 'fixtures/a.js')` is no import.
    const forms = user.facts.requests
      .filter((_, request) => graph.linkOf(user, request).targets.includes(module))
      .map(({ form }) => form);
    return forms.length === 0 || forms.some((form) => form !== 'path' && form !== 'working-path');
  };
  return [...folders].flatMap(([folder, paths]) => {
    const isNested = (path: string): boolean => path.includes('/', folder.length);
    const isCode = paths.some((path) => !isNested(path) && /\.[cm]?[jt]sx?$/.test(path) && isImported(path, folder));
    return isCode ? paths.filter(isNested) : paths;
  });
}
