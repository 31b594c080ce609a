// A tool that no plugin knows may load the package, or be the package.
import { extension } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { commandsOf, recordedCommandsOf } from '../../../plugins/shell/package-commands.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { findKnownTools } from '../../packages/known-tools.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { modelledTest } from '../workspace/modelled-tools.ts';
import { isAddOnOf, toolOfPackage } from '../workspace/tool-names.ts';
import { placeOfCommand, strongestToolOf, toolBehindName } from '../workspace/unknown-tools.ts';
import { livePackagesOf } from './by-user.ts';

/** `acme-plugin-x`, `@acme/theme-x` and `@someone/acme-reporter-x` give `acme`. */
const ADD_ON = /([a-z\d]+)[/-](?:plugin|preset|theme|reporter|adapter|renderer|generator|transport|provider|addon)-/;
const LANGUAGES = new Map([
  ['.ts', 'typescript'],
  ['.tsx', 'typescript'],
]);

/** For a workspace: by language, a file that is written in it. `.vue` and `.pug` are named after their compilers. */
function languageFinder({ context: { project } }: Inquiry): (workspace: Workspace) => Map<string, string> {
  const found = new Map<Workspace, Map<string, string>>();
  const languageOf = (path: string): [string, string] => [
    LANGUAGES.get(extension(path)) ?? extension(path).slice(1),
    path,
  ];
  return (workspace) =>
    remember(found, workspace, () => new Map(project.files.under(workspace.directory).map(languageOf)));
}

function compilerOfLanguage({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const tool = toolOfPackage(name);
  if (!workspace.manifest.declares(tool) || inquiry.shared(modelledTest)(tool)) return undefined;
  const file = inquiry.shared(languageFinder)(workspace).get(tool);
  return file === undefined
    ? undefined
    : doubtful(`${file} may need ${tool} to compile it, and no plugin knows that tool`);
}

/** A library that is in use may find its add-ons by a short name. */
function addOnOfLivePackage({ name, section, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const host = ADD_ON.exec(name)?.[1];
  const unknown = livePackagesOf(workspace, inquiry).filter((each) => !inquiry.shared(modelledTest)(each));
  const spellings = host === undefined ? [] : [host, `${host}-cli`, `@${host}/cli`, `@${host}/core`];
  const user = unknown.find((each) => spellings.includes(each));
  if (user !== undefined) return doubtful(`${user} may find it by a short name, and no plugin reads its config`);
  const namesake = unknown.find((each) => isAddOnOf(name, each));
  if (namesake === undefined) return undefined;
  const grade = section === 'devDependencies' && name.startsWith('@') ? doubtful : unlikely;
  return grade(`It is named after ${namesake}, which is in use and may load it by that name`);
}

export function loadedByUnknownTool(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { name, workspace } = dependency;
  const tool = toolBehindName(name, workspace, inquiry);
  if (tool) return doubtful(`${tool.sign}, and ${name} is named after that tool`);
  return (
    argumentOfUnknownCommand(dependency, inquiry) ??
    compilerOfLanguage(dependency, inquiry) ??
    addOnOfLivePackage(dependency, inquiry)
  );
}

/** `vue-demi-switch 2 vue2`: a command may load the package that an argument names. */
function argumentOfUnknownCommand({ name, workspace }: JudgedDependency, { context }: Inquiry): Doubt | undefined {
  const names = (word: string): boolean => word.split(/[=,]/).some((part) => part === name || part === `--${name}`);
  const command = context
    .conventions()
    .inputs('unread-command')
    .find(({ origin, argv }) => origin.workspace === workspace && argv.some(names));
  return command && doubtful(`${placeOfCommand(context.project, command)} gives its name to ${command.name}`);
}

/** A tool may load a package that is installed without being told to. One that dead code imports is explained. */
export function besideUnknownTool(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { name, section, usage, workspace } = dependency;
  const tool = usage || name.startsWith('@types/') ? undefined : strongestToolOf(workspace, inquiry);
  const mayLoadIt = tool?.power === 'starts' || (tool?.power === 'loads' && section === 'devDependencies');
  return mayLoadIt ? unlikely(`${tool.sign}, and that tool may load a package because it is installed`) : undefined;
}

/** A package can be used through its commands, by a script or by hand. */
export function runAsCommand(dependency: JudgedDependency, { context }: Inquiry): Doubt | undefined {
  const { name, section, usage, workspace } = dependency;
  const { project } = context;
  const tools = context.shared(findKnownTools);
  const command = context
    .conventions()
    .inputs('unlisted-binary')
    .find((each) => each.origin.workspace === workspace && !tools.providersOf(each.name));
  if (command && !commandsOf({ project, tools }, name, workspace)) {
    const grade = section === 'devDependencies' ? doubtful : unlikely;
    return grade(`${placeOfCommand(project, command)} runs ${command.name}, which ${name} may provide`);
  }
  if (section !== 'devDependencies' || usage) return undefined;
  const recorded = recordedCommandsOf(project, name, workspace);
  const hasCommands = recorded ? recorded.length > 0 : project.lockfileOf(workspace).commands().has(name);
  return hasCommands ? unlikely('It has a command, which people or their editors may run') : undefined;
}
