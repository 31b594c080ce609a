// An export of a live file that no import takes, and that code may get from the module in another way.
import { MODULE_BODY } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { OWN_PATH_KEY } from '../../extract/module/word-keys.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import { type Doubt, doubtful, type Inquiry, strongestDoubt, unlikely } from './doubt.ts';
import { offsetOfName } from './mentions/words.ts';
import { cite } from './places.ts';
import { findComputedImports } from './workspace/gaps.ts';

export interface UntakenExport {
  readonly module: Module;
  readonly name: string;
}

const JSX_RUNTIME = /^(?:JSX|jsxs?|jsxDEV)$/;
const PROTOCOL = /^(?:then|toString|toJSON|valueOf)$/;
const OWN_PATH = /\b(?:__filename|import\.meta\.(?:url|filename)|module\.filename)\b/;

/** For `inquiry.shared`: by live file, the names that it exports and that nothing takes. */
export function findUntakenExports({ reachability, exemptions }: Inquiry): Map<Module, string[]> {
  const untaken = new Map<Module, string[]>();
  for (const module of reachability.graph.sources) {
    if (reachability.reachOf(module) > Reach.Kept) continue;
    module.facts.exports.forEach(({ name, symbol, isTypeOnly }, exported) => {
      if (isTypeOnly || symbol === MODULE_BODY || reachability.marks.reachOf(module.exportNode(exported)) <= Reach.Kept)
        return;
      if (!exemptions.has(module)) remember(untaken, module, () => []).push(name);
    });
  }
  return untaken;
}

/** By the hash of a name, the place of a computed import in a file that reads a property of that name. */
function blindReadFinder(inquiry: Inquiry): (workspace: Workspace) => Map<number, () => string> {
  const found = new Map<Workspace, Map<number, () => string>>();
  const readsIn = (workspace: Workspace): [number, () => string][] =>
    (inquiry.shared(findComputedImports).get(workspace) ?? []).flatMap(({ path, start }) =>
      inquiry.reachability.graph
        .moduleAt(path)
        .facts.symbols.flatMap(({ propertyReads }) => propertyReads)
        .map((hash): [number, () => string] => [hash, () => cite(inquiry.context, path, start)]),
    );
  return (workspace) => remember(found, workspace, () => new Map(readsIn(workspace)));
}

function readFromUnknownModule({ module, name }: UntakenExport, inquiry: Inquiry): Doubt | undefined {
  const place = inquiry.shared(blindReadFinder)(module.workspace).get(hashName(name));
  return place && unlikely(`${place()} gets a module that cannot be told, in a file that reads .${name}`);
}

/** `this.symbol()` in a function that is called on the module, wherever the module has that function from. */
function readFromThis(
  { module, name }: UntakenExport,
  { context, reachability: { graph } }: Inquiry,
): Doubt | undefined {
  const hash = hashName(name);
  const imported = module.facts.requests.flatMap((_, request) => graph.linkOf(module, request).targets);
  for (const { path, facts } of new Set([module, ...imported])) {
    const isRead = facts.exports.some(({ symbol }) => facts.symbols[symbol]?.propertyReads.includes(hash));
    const at = isRead ? offsetOfName(context.project.readText(path) ?? '', `this.${name}`) : -1;
    if (at >= 0) return unlikely(`${cite(context, path, at)} reads ${name} of a \`this\` that may be ${module.path}`);
  }
  return undefined;
}

/** A pool of workers is given a file's own path, and the name of a task. */
function calledByPool({ module: { path, facts }, name }: UntakenExport, { context }: Inquiry): Doubt | undefined {
  const isNamed = facts.mentions.includes(OWN_PATH_KEY) || facts.exports.some((each) => each.name === 'filename');
  const at = isNamed ? (context.project.readText(path) ?? '').search(OWN_PATH) : -1;
  return at < 0
    ? undefined
    : unlikely(`${cite(context, path, at)} has the file's own path, by which a loader may call ${name}`);
}

function readByLanguage({ module: { path, facts }, name }: UntakenExport): Doubt | undefined {
  const isRuntime =
    JSX_RUNTIME.test(name) || (name === 'Fragment' && facts.exports.some((each) => each.name === 'jsx'));
  if (isRuntime) return doubtful(`The compiler may take ${name} from ${path} for JSX`);
  return PROTOCOL.test(name) ? doubtful(`The language calls ${name} on a module such as ${path}`) : undefined;
}

/** `NamedFiles` adds the exports that a text spells beside the path of their file. */
export function doubtOfExport(untaken: UntakenExport, inquiry: Inquiry): Doubt | undefined {
  return strongestDoubt([readByLanguage, readFromUnknownModule, readFromThis, calledByPool], untaken, inquiry);
}
