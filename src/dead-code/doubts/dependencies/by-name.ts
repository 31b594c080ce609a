// The package's name is written, or may be, somewhere that is not known to load it.
import { fileKindOf } from '../../../extract/file-kinds.ts';
import { hashName } from '../../../extract/module/name-hash.ts';
import type { Module } from '../../../graph/module.ts';
import { knownBinariesOf } from '../../../plugins/shell/known-binaries.ts';
import { isJsonObject } from '../../../project/jsonc.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isLive } from '../../liveness.ts';
import { declaringWorkspace } from '../../packages/declaring-workspace.ts';
import { findJudgedDependencies, isTestProject, type JudgedDependency } from '../../packages/judged-dependencies.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findMentions } from '../mentions.ts';
import { readTextsIn, type TextFile } from '../texts.ts';

const CONFIG_FILE = /^\.[\w.-]*rc\b|config|\.(?:jsonc?|json5|ya?ml|toml|sh)$|^(?:Makefile|Dockerfile|justfile)/i;
const NOT_CONFIG = /^package\.json$|lock|\.tsbuildinfo$|^pnpm-workspace|^renovate|^\.?knip|^\.?(?:coppice|fallow)/;
const NOT_CONFIG_KEY =
  /ependencies|^(?:name|description|keywords|scripts|overrides|resolutions|pnpm|repository|homepage|bugs|knip|coppice)$/;

/** As the extractor notes a string: a scoped name is a path to it, and loses what looks like an extension. */
function spellingsOf(name: string): number[] {
  // A binary or a Babel plugin whose name is one word is too often an ordinary word.
  const binaries = knownBinariesOf(name).filter((binary) => binary.includes('-'));
  const short = /^babel-(?:plugin|preset)-(.+-.+)/.exec(name)?.slice(1) ?? [];
  return [name.includes('/') ? name.replace(/\.[^./]*$/, '') : name, ...binaries, ...short].map((text) =>
    hashName(text),
  );
}

function findNamesInStrings({ context, reachability }: Inquiry): Map<number, Module[]> {
  const unused = context.shared(findJudgedDependencies).filter(({ usage }) => !usage || !isLive(usage.best.reach));
  return findMentions(reachability, new Set(unused.flatMap(({ name }) => spellingsOf(name))));
}

export function nameInString({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  // `test/package.json` declares what the package above looks for in its users' projects.
  const mayLoadIt = (module: Module): boolean =>
    declaringWorkspace(module.workspace, name) === workspace ||
    (module.workspace === workspace.parent && isTestProject(workspace));
  const namer = spellingsOf(name)
    .flatMap((hash) => inquiry.shared(findNamesInStrings).get(hash) ?? [])
    .find(mayLoadIt);
  return namer && doubtful(`${namer.path} has its name in a string`);
}

/** The local addresses in pages that lead to no file, each with its page. */
function findLooseAddresses({ reachability: { graph } }: Inquiry): { page: Module; address: string }[] {
  return graph.sources
    .filter(({ path }) => fileKindOf(path) === 'document')
    .flatMap((page) =>
      page.facts.requests
        .filter(
          ({ specifier }, request) => !specifier.includes('//') && graph.linkOf(page, request).targets.length === 0,
        )
        .map(({ specifier }) => ({ page, address: `/${specifier}` })),
    );
}

/** `<script src="vendor/acme/acme.js">`: a server or a build step may map that folder to `node_modules`. */
export function folderInAddress({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const loose = inquiry
    .shared(findLooseAddresses)
    .find(
      ({ page, address }) => address.includes(`/${name}/`) && declaringWorkspace(page.workspace, name) === workspace,
    );
  return loose && doubtful(`${loose.page.path} loads a file from a folder of that name`);
}

/** `vue-demi-switch 2 vue2`: a command may load the package that an argument names. */
export function argumentOfScript({ name, workspace: { manifest } }: JudgedDependency): Doubt | undefined {
  const scripts = Object.entries(isJsonObject(manifest.json.scripts) ? manifest.json.scripts : {});
  const naming = scripts.find(([, command]) =>
    String(command)
      .split(/[\s=,'"]+/)
      .slice(1)
      .some((word) => word === name || word === `--${name}`),
  );
  return naming && doubtful(`The script "${naming[0]}" has its name as an argument`);
}

/** Only a manifest and the files beside it are read: tools that no plugin knows keep their config there. */
function configReader({ context }: Inquiry): (workspace: Workspace) => TextFile[] {
  const read = new Map<Workspace, TextFile[]>();
  const configsOf = ({ directory, manifest }: Workspace): TextFile[] => [
    {
      path: manifest.path,
      text: JSON.stringify(Object.entries(manifest.json).filter(([key]) => !NOT_CONFIG_KEY.test(key))),
    },
    ...readTextsIn(context.project, directory, (name) => CONFIG_FILE.test(name) && !NOT_CONFIG.test(name)),
  ];
  return (workspace) => remember(read, workspace, () => configsOf(workspace));
}

function namesPackage(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!/[\w@.-]/.test(text[at - 1] ?? '') && !/[\w.-]/.test(text[at + name.length] ?? '')) return true;
  }
  return false;
}

export function namedInConfig({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const configsOf = inquiry.shared(configReader);
  const naming = configsOf(workspace).find(({ text }) => namesPackage(text, name));
  if (!naming) return undefined;
  const isLoaded = naming.path.endsWith('.sh') || naming.text.includes(`node_modules/${name}`);
  return (isLoaded ? doubtful : unlikely)(`${naming.path} mentions it`);
}

export function besideUnknownSetting({ workspace }: JudgedDependency, { context }: Inquiry): Doubt | undefined {
  const unknowns = context.conventions().inputs('unknown');
  const unknown = unknowns.find(({ origin, affects }) => affects === 'dependencies' && origin.workspace === workspace);
  return unknown && unlikely(unknown.reason);
}
