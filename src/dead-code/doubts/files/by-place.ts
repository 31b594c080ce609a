// The file's name or folder says that something other than code uses it.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import type { Module } from '../../../graph/module.ts';
import { stringsOf } from '../../../project/jsonc.ts';
import { dirname, isInside, join } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { TOOL_CONFIG } from './config-names.ts';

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

export function notCode({ path }: Module): Doubt | undefined {
  if (/\.html?$/.test(path)) return doubtful(`${path} is a page, which people or tests may open`);
  return isCodeFile(path) ? undefined : unlikely(`${path} may be served as it is`);
}

/** Any page can ask for a script by its address, also one that the server renders or that lives elsewhere. */
export function servedAsItIs(module: Module, { context }: Inquiry): Doubt | undefined {
  const { path } = module;
  if (!/\.m?js$/.test(path)) return undefined;
  const roots = context.conventions().inputs('search-root');
  const isServed =
    PUBLIC_FOLDER.test(pathInWorkspace(module)) ||
    roots.some(
      ({ use, directory, origin }) =>
        use === 'public' && directory !== origin.workspace.directory && isInside(path, directory),
    );
  return isServed ? doubtful(`${path} is served as it is, so a page may load it by its address`) : undefined;
}

export function readByPeople(module: Module): Doubt | undefined {
  const { path, workspace, facts } = module;
  const isLooseProgram =
    EXAMPLE.test(path) && dirname(path) === workspace.directory && facts.exports.length === 0 && NODE_SCRIPT.test(path);
  if (isLooseProgram || EXAMPLE.test(pathInWorkspace(module)))
    return doubtful(`${path} is an example, which people read or run by hand`);
  return TO_BE_COPIED.test(path) ? doubtful(`${path} is named like a file that people copy and fill in`) : undefined;
}

export function runByHand(module: Module): Doubt | undefined {
  const { path, facts } = module;
  const isAmongTools = TOOLS_FOLDER.test(pathInWorkspace(module));
  if (isAmongTools && TOOL_CONFIG.test(path)) return doubtful(`${path} is named like a tool's config`);
  if (facts.hasShebang) return doubtful(`${path} has a shebang, so people may run it by hand`);
  if (!isAmongTools || facts.exports.length > 0) return undefined;
  return doubtful(`${path} exports nothing, so it may be a program that people run by hand`);
}

/** Shell loops, CI jobs and configs that cannot be evaluated run tests too. */
export function unclaimedTest({ path, facts }: Module): Doubt | undefined {
  if (!isTestPath(path) || facts.exports.length > 0) return undefined;
  const isTest =
    facts.symbols.some(({ kind, name }) => (kind === 'global' || kind === 'import') && TEST_FUNCTION.test(name)) ||
    facts.requests.some(({ specifier }) => ASSERTIONS.test(specifier));
  return isTest ? doubtful(`${path} holds tests, though no test runner is seen to run it`) : undefined;
}

export function publishedAsFile(module: Module): Doubt | undefined {
  const { path, workspace } = module;
  const publishes = ({ directory, manifest }: Workspace): boolean =>
    stringsOf(manifest.json.files).some((name) => {
      const published = join(directory, name);
      return published === path || (isInside(path, published) && NESTED_EXAMPLE.test(pathInWorkspace(module)));
    });
  // A folder with a manifest of its own may be a part of the package above it.
  const publisher = [workspace, workspace.parent].find((each) => each && publishes(each));
  return publisher && doubtful(`${publisher.manifest.path} publishes it in "files"`);
}
