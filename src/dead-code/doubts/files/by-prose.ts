// A file that is no source, and that no plugin reads, has the file's name in its text.
import type { Module } from '../../../graph/module.ts';
import { ancestorsOf, basename, childOf, dirname, isInside, relative } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import { type Doubt, doubtful, type Inquiry } from '../doubt.ts';
import { readTextsIn, type TextFile } from '../texts.ts';

const SETTINGS_FILE = /\.(?:jsonc?|ya?ml|toml|sh)$|^Dockerfile/;
const NOT_SETTINGS = /^(?:package|[jt]sconfig.*|.*knip.*|.*coppice.*|.*fallow.*|.*lint.*|biome)\.\w+$|lock/;
const NOT_A_HOST = /ependencies$|lint|^(?:scripts|sideEffects|files|knip|fallow|coppice|jest|nyc|c8|xo)$/;
const PAGE_TEMPLATE = /\.(?:html?|pug|ejs|hbs|njk|liquid|twig|php|erb|jinja2?|j2|tmpl|gohtml|cshtml|heex)$/;
const SCRIPT_NAME = /(?<=["'/}])[\w.-]{1,100}\.js(?=["'?])/g;

function settingsReader({ context }: Inquiry): (directory: string) => TextFile[] {
  const read = new Map<string, TextFile[]>();
  const isSettings = (name: string): boolean => SETTINGS_FILE.test(name) && !NOT_SETTINGS.test(name);
  return (directory) => remember(read, directory, () => readTextsIn(context.project, directory, isSettings));
}

/** A tool that no plugin knows keeps its settings beside the files that it loads, or above them. */
export function namedInSettings({ path, workspace }: Module, inquiry: Inquiry): Doubt | undefined {
  const settingsIn = inquiry.shared(settingsReader);
  for (const directory of ancestorsOf(dirname(path)).filter((each) => isInside(each, workspace.directory))) {
    const way = directory === '' ? path : path.slice(directory.length + 1);
    const naming = settingsIn(directory).find(({ text }) => text.includes(way));
    if (naming) return doubtful(`${naming.path} names ${way}`);
  }
  return undefined;
}

/** A host that no plugin knows finds its extensions under a key of its own in their manifests. */
export function namedInManifest({ path, workspace }: Module): Doubt | undefined {
  const { manifest, directory } = workspace;
  const way = relative(directory, path);
  const key = Object.keys(manifest.json).find((each) => {
    const text = NOT_A_HOST.test(each) ? '' : JSON.stringify(manifest.json[each]);
    return text.includes(`"${way}"`) || text.includes(`"./${way}"`);
  });
  return key === undefined ? undefined : doubtful(`${manifest.path} names it in "${key}"`);
}

/** For a workspace: by name, a page that has a script of that name. */
function pageReader({ context: { project } }: Inquiry): (workspace: Workspace) => Map<string, string> {
  const read = new Map<Workspace, Map<string, string>>();
  const scriptsOf = (page: string): [string, string][] =>
    Array.from(project.readText(page)?.match(SCRIPT_NAME) ?? [], (name) => [name, page]);
  const pagesOf = ({ directory }: Workspace): string[] =>
    project.files.under(directory).filter((path) => PAGE_TEMPLATE.test(path) && !isTestPath(path));
  return (workspace) => remember(read, workspace, () => new Map(pagesOf(workspace).flatMap(scriptsOf)));
}

/** `<script src="{{ root }}js/menu.js">`: a site generator or a server in any language fills in the address. */
export function namedInPage({ path, workspace, facts }: Module, inquiry: Inquiry): Doubt | undefined {
  if (facts.format === 'esm' || !path.endsWith('.js')) return undefined;
  const page = inquiry.shared(pageReader)(workspace).get(basename(path));
  return page === undefined ? undefined : doubtful(`${page} has a script of this name`);
}

/** "Duplicate `_template.js` to start": people are told to use it. */
export function namedInReadme({ path }: Module, { context: { project } }: Inquiry): Doubt | undefined {
  const readme = childOf(dirname(path), 'README.md');
  const words = project.files.has(readme) ? project.readText(readme)?.split(/[^\w.-]+/) : undefined;
  return words?.includes(basename(path)) ? doubtful(`${readme} names it`) : undefined;
}
