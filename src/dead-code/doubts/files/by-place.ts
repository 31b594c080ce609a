// The file's name or folder says that something other than code uses it.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import type { Module } from '../../../graph/module.ts';
import { stringsOf } from '../../../project/jsonc.ts';
import { basename, childOf, dirname, isInside, join } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';

const TOOLS_FOLDER =
  /(?:^|\/)(?:scripts?|bin|tools|tooling|bench(?:marks?|marking)?|perf(?:-\w+)?|playgrounds?|sandbox|extras?|misc|hack|manual[\w-]*|\.[\w-]+)\//;
const PUBLIC_FOLDER = /(?:^|\/)(?:public|wwwroot)\/|^\/?static\//;
const EXAMPLE = /^\/?(?:(?:docs?|documentation)\/)?(?:examples?|demos?|samples|snippets)\//;
const NESTED_EXAMPLE = /\/(?:examples?|demos?|samples|snippets)\//;
const TEST_FUNCTION = /^(?:describe|it|test|suite)$/;
const ASSERTIONS = /^(?:(?:node:)?assert(?:\/strict)?|should|chai)$/;
const NODE_SCRIPT = /\.[cm]?js$/;
const TO_BE_COPIED = /\.(?:example|sample)\.\w+$/;

function pathInWorkspace({ path, workspace }: Module): string {
  return path.slice(workspace.directory.length);
}

/** Any page can ask for a script by its address, also one that the server renders or that lives elsewhere. */
function isServed(module: Module, { context }: Inquiry): boolean {
  const { path } = module;
  if (!/\.m?js$/.test(path)) return false;
  const roots = context.conventions().inputs('search-root');
  return (
    PUBLIC_FOLDER.test(pathInWorkspace(module)) ||
    roots.some(
      ({ use, directory, origin }) =>
        use === 'public' && directory !== origin.workspace.directory && isInside(path, directory),
    )
  );
}

function publisherOf(module: Module): Workspace | undefined {
  const { path, workspace } = module;
  const publishes = ({ directory, manifest }: Workspace): boolean =>
    stringsOf(manifest.json.files).some((name) => {
      const published = join(directory, name);
      return published === path || (isInside(path, published) && NESTED_EXAMPLE.test(pathInWorkspace(module)));
    });
  // A folder with a manifest of its own may be a part of the package above it.
  return [workspace, workspace.parent].find((each) => each && publishes(each));
}

export function offeredToOutside(module: Module, inquiry: Inquiry): Doubt | undefined {
  const { path } = module;
  if (/\.html?$/.test(path)) return doubtful(`${path} is a page, which people or tests may open`);
  if (isServed(module, inquiry)) return doubtful(`${path} is served as it is, so a page may load it by its address`);
  const publisher = publisherOf(module);
  if (publisher) return doubtful(`${publisher.manifest.path} publishes ${path} in "files"`);
  if (path.endsWith('.mdx')) return doubtful(`${path} is content, which a site may find by its folder`);
  return isCodeFile(path) ? undefined : unlikely(`${path} may be served as it is`);
}

export function readByPeople(module: Module, { context: { project } }: Inquiry): Doubt | undefined {
  const { path, workspace, facts } = module;
  const isLooseProgram =
    EXAMPLE.test(path) && dirname(path) === workspace.directory && facts.exports.length === 0 && NODE_SCRIPT.test(path);
  if (isLooseProgram || EXAMPLE.test(pathInWorkspace(module)))
    return doubtful(`${path} is an example, which people read or run by hand`);
  if (TO_BE_COPIED.test(path)) return doubtful(`${path} is named like a file that people copy and fill in`);
  // "Duplicate `_template.js` to start": people are told to use it.
  const readme = childOf(dirname(path), 'README.md');
  const lines = project.files.has(readme) && isCodeFile(path) ? (project.readText(readme)?.split('\n') ?? []) : [];
  const name = basename(path);
  const line = lines.findIndex((text) => text.includes(name) && text.split(/[^\w.-]+/).includes(name));
  return line < 0 ? undefined : doubtful(`${readme}:${line + 1} tells people of ${path}`);
}

/** Shell loops, CI jobs and configs that cannot be evaluated run programs and tests too. */
export function runByHand(module: Module): Doubt | undefined {
  const { path, facts } = module;
  if (facts.hasShebang) return doubtful(`${path} has a shebang, so people may run it by hand`);
  if (facts.exports.length > 0 || !isCodeFile(path)) return undefined;
  if (TOOLS_FOLDER.test(pathInWorkspace(module)))
    return doubtful(`${path} exports nothing, so it may be a program that people run by hand`);
  const isTest =
    isTestPath(path) &&
    (facts.symbols.some(({ kind, name }) => (kind === 'global' || kind === 'import') && TEST_FUNCTION.test(name)) ||
      facts.requests.some(({ specifier }) => ASSERTIONS.test(specifier)));
  return isTest ? doubtful(`${path} holds tests, though no test runner is seen to run it`) : undefined;
}
