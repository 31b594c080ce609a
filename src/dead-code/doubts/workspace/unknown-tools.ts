// The tools that a workspace shows signs of using, and that no plugin knows.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import type { Origin } from '../../../plugins/inputs.ts';
import { basename, childOf, dirname } from '../../../project/paths.ts';
import type { Project, Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { citeText } from '../../packages/places.ts';
import type { Inquiry } from '../doubt.ts';
import { cite } from '../places.ts';
import { isCheckerConfig } from '../mentions/text-kinds.ts';
import { findReadConfigs, findUnreadCodeConfigs } from './configs.ts';
import { modelledTest } from './modelled-tools.ts';
import { isAnalyzer, isNamedAfter, toolOfConfig, toolOfPackage } from './tool-names.ts';

export const STARTING_SCRIPT = /^(?:dev|develop|start|serve)$/;

const BUNDLER_PLUGIN = /^(?:@[^/]+\/)?(?:un|vite-)plugin-/;

export interface UnknownTool {
  /** What its plugins, configs and folders are named after. */
  readonly names: readonly string[];
  readonly workspace: Workspace;
  /** What shows that it is in use: `package.json:9 runs acme, which no plugin knows`. */
  readonly sign: string;
  /**
   * It `starts` the application. Or it builds it or has a config in code, and `loads` files and packages. Or it has
   * settings or extends a bundler, and `finds` files by their folder. Or it is only run, as any small helper is.
   */
  readonly power: 'starts' | 'loads' | 'finds' | 'helps';
}

function powerOfScript(script: string): UnknownTool['power'] {
  if (STARTING_SCRIPT.test(script)) return 'starts';
  return script === 'build' ? 'loads' : 'helps';
}

export function placeOfCommand(project: Project, { name, origin }: { name: string; origin: Origin }): string {
  return citeText(project, origin.path, name, origin.path === origin.workspace.manifest.path ? '"scripts"' : '');
}

function toolsOfCommands(inquiry: Inquiry): UnknownTool[] {
  const { context } = inquiry;
  const commands = context.conventions().inputs('unread-command');
  return commands
    .filter(({ packages }) => !packages.some(inquiry.shared(modelledTest)))
    .map((command) => {
      const { name, packages, origin } = command;
      const script = /^script "(.*)"$/.exec(origin.detail)?.[1] ?? '';
      return {
        names: [...new Set([name, ...packages].map(toolOfPackage))],
        workspace: origin.workspace,
        power: packages.length > 0 ? powerOfScript(script) : 'helps',
        get sign(): string {
          return `${placeOfCommand(context.project, command)} runs ${name}, which no plugin knows`;
        },
      };
    });
}

function toolsOfCodeConfigs(inquiry: Inquiry): UnknownTool[] {
  return inquiry.shared(findUnreadCodeConfigs).map(({ path, workspace }) => ({
    names: [toolOfConfig(basename(path))],
    workspace,
    sign: `No plugin reads ${path}`,
    power: dirname(path) === workspace.directory ? 'loads' : 'helps',
  }));
}

/** A bundler's plugin may find pages or layouts by their folder. */
function toolsOfImports(inquiry: Inquiry): UnknownTool[] {
  const { graph } = inquiry.reachability;
  const paths = new Set(graph.conventions.inputs('read-config').map(({ path }) => path));
  const configs = [...paths].filter((path) => isCodeFile(path) && !isCheckerConfig(path));
  return configs
    .flatMap((path) => graph.find(path) ?? [])
    .flatMap((config) =>
      config.facts.requests.flatMap(({ start }, request) =>
        graph
          .linkOf(config, request)
          .packages.filter((name) => BUNDLER_PLUGIN.test(name))
          .map((name) => ({
            names: [name],
            workspace: config.workspace,
            power: 'finds' as const,
            get sign(): string {
              return `${cite(inquiry.context, config.path, start)} adds ${name}, which no plugin knows`;
            },
          })),
      ),
    );
}

function toolsDeclaredIn(workspace: Workspace | undefined): string[] {
  if (!workspace) return [];
  const own = workspace.manifest.dependencies.map(({ name }) => toolOfPackage(name));
  return [...own, ...toolsDeclaredIn(workspace.parent)];
}

/** A settings file, a dot folder or a key of the manifest that is named after a declared package. */
function toolsOfSettings(workspace: Workspace, inquiry: Inquiry): UnknownTool[] {
  const { files } = inquiry.context.project;
  const { directory, manifest } = workspace;
  const read = inquiry.shared(findReadConfigs);
  const declared = new Set(toolsDeclaredIn(workspace).filter((name) => name !== 'types'));
  const toolNamed = (name: string, what: string): UnknownTool[] =>
    declared.has(name) ? [{ names: [name], workspace, sign: `No plugin reads ${what}`, power: 'finds' }] : [];
  const settings = files
    .namesIn(directory)
    .filter((name) => /^\.[\w-]+$|\.(?:json[5c]?|ya?ml|toml)$/.test(name) && !read.has(childOf(directory, name)));
  const inFolders = [...declared].filter((name) => files.hasDirectory(childOf(directory, `.${name}`)));
  const keys = Object.keys(manifest.json).filter((key) => !read.has(manifest.path, key));
  return [
    ...settings.flatMap((name) => toolNamed(toolOfConfig(name), childOf(directory, name))),
    ...inFolders.flatMap((name) => toolNamed(name, childOf(directory, `.${name}/`))),
    ...keys.flatMap((key) => toolNamed(toolOfConfig(key), `"${key}" in ${manifest.path}`)),
  ];
}

function ownToolFinder(inquiry: Inquiry): (workspace: Workspace) => UnknownTool[] {
  const inUse = new Map<Workspace, UnknownTool[]>();
  for (const tool of [...toolsOfCodeConfigs(inquiry), ...toolsOfCommands(inquiry), ...toolsOfImports(inquiry)])
    remember(inUse, tool.workspace, () => []).push(tool);
  const found = new Map<Workspace, UnknownTool[]>();
  const isUnknown = ({ names }: UnknownTool): boolean =>
    !names.some(isAnalyzer) && !names.some(inquiry.shared(modelledTest));
  return (workspace) =>
    remember(found, workspace, () =>
      [...toolsOfSettings(workspace, inquiry), ...(inUse.get(workspace) ?? [])].filter(isUnknown),
    );
}

/** Of a workspace's own unknown tools, one that may load files by convention. */
export function strongestToolOf(workspace: Workspace, inquiry: Inquiry): UnknownTool | undefined {
  const tools = inquiry.shared(ownToolFinder)(workspace);
  return ['starts', 'loads', 'finds'].flatMap((wanted) => tools.find(({ power }) => power === wanted) ?? [])[0];
}

/** The unknown tool, of this workspace or one above, that a package, a file or a folder is named after. */
export function toolBehindName(name: string, workspace: Workspace, inquiry: Inquiry): UnknownTool | undefined {
  const tools = inquiry.shared(ownToolFinder)(workspace);
  const own = tools.find(({ names }) => names.some((tool) => isNamedAfter(name, tool)));
  return own ?? (workspace.parent && toolBehindName(name, workspace.parent, inquiry));
}
