// What counts as an entry by its name alone, where no manifest or plugin knows better.
import { ancestorsOf, basename, childOf, dirname, isInside, relative } from '../../project/paths.ts';
import type { Project, Workspace } from '../../project/project.ts';
import { isTypeTestPath } from '../../project/test-paths.ts';
import { SCRIPT_OR_JSX } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import type { InputStore } from '../input-store.ts';
import type { PluginContext } from '../plugin.ts';

const ROOT_INDEX = [`{index,main,cli}.${SCRIPT_OR_JSX}`];
const SOURCE_INDEX = [`src/{index,main,cli}.${SCRIPT_OR_JSX}`];
const TOOL_CONFIG = /\.(?:config|conf)(?:\.[\w-]+)?\.\w+$|^\.[\w-]+\.\w+$|^knip\.[jt]s$/;
const TEST_HINT = /test|spec|__mocks__/;
const TEST_NAME = /^[^.].*[.-](?:test|spec)\.\w+$/;
const MAYBE_TYPE_TEST = /[.-](?:types?|typings|typecheck)\.[cm]?tsx?$/;
const TEST_FOLDER = /^(?:src\/)?tests?\/|(?:^|\/)__tests__\//;
const MOCKS_FOLDER = /(?:^|\/)__mocks__\//;
const OTHER_RUNNER =
  /node:test|bun:test|Deno\.test|expectTypeOf|@ts-expect-error|['"](?:tape|uvu|qunit|tsd|tstyche|@playwright\/test|@japa\/runner|poku)['"]/;

export function isToolConfigName(path: string): boolean {
  return TOOL_CONFIG.test(basename(path));
}

export function addIndexFiles(context: PluginContext, manifestFiles: readonly string[]): void {
  const source = childOf(context.directory, 'src');
  const conventional = context.with({ detail: 'conventional index file', role: 'runtime' });
  if (manifestFiles.length === 0) conventional.entry(ROOT_INDEX);
  // A manifest that names only committed output or a launcher says nothing about `src`.
  if (!manifestFiles.some((path) => isInside(path, source))) conventional.entry(SOURCE_INDEX);
}

export function addToolConfigs(context: PluginContext, known: ReadonlySet<string>): void {
  const { project, directory } = context;
  const inRoot = project.files.namesIn(directory).filter((name) => TOOL_CONFIG.test(name));
  const inFolder = project.files.namesIn(childOf(directory, '.config')).map((name) => `.config/${name}`);
  for (const path of [...inRoot, ...inFolder].map((name) => childOf(directory, name))) {
    if (isScript(path) && !known.has(path))
      context.with({ detail: 'named like a tool config' }).emit({ type: 'entry', path, role: 'support' });
  }
}

export function addTestFiles(
  project: Project,
  store: InputStore,
  contextOf: (workspace: Workspace) => PluginContext,
): void {
  const found = new Set(store.ofType('entry').flatMap(({ path, role }) => (role === 'test' ? [path] : [])));
  const withRunner = new Set([...store.replacing['default-tests']].map((path) => project.workspaceOf(path)));
  for (const { affects, origin } of store.ofType('unknown'))
    if (affects === 'files') withRunner.delete(origin.workspace);
  for (const path of project.files.paths) {
    if (!TEST_HINT.test(path) || !isScript(path) || found.has(path)) continue;
    const workspace = project.workspaceOf(path);
    const isOwned =
      withRunner.has(workspace) ||
      ancestorsOf(dirname(path)).some(
        (directory) => store.ownedTestDirectories.has(directory) && isInside(directory, workspace.directory),
      );
    addIfTest(path, isOwned, contextOf(workspace));
  }
}

function addIfTest(path: string, isOwnedByRunner: boolean, context: PluginContext): void {
  const local = relative(context.directory, path);
  const isNamedTest = TEST_NAME.test(basename(path)) || /^test\.\w+$/.test(local);
  const isConventional = isNamedTest || TEST_FOLDER.test(local);
  const runsAnyway = (): boolean =>
    (isNamedTest || MAYBE_TYPE_TEST.test(path)) && OTHER_RUNNER.test(context.project.readText(path) ?? '');
  if (isTypeTestPath(path) || MOCKS_FOLDER.test(local) || (isConventional && (!isOwnedByRunner || runsAnyway()))) {
    context.with({ detail: 'conventional test file' }).emit({ type: 'entry', path, role: 'test' });
  } else if (isNamedTest) {
    const reason = 'It is named like a test, though no test runner is set up to run it.';
    context.emit({ type: 'unknown', affects: 'files', directory: path, reason });
  }
}
