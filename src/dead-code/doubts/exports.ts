// An export of a live file that no import takes, and that code may get from the module in another way.
import { MODULE_BODY } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import { type Doubt, doubtful, type Inquiry, strongestDoubt, unlikely } from './doubt.ts';
import { cite } from './places.ts';
import { findComputedImports } from './workspace/gaps.ts';

export interface UntakenExport {
  readonly module: Module;
  readonly name: string;
}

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

/** `this.symbol()` in a function that is called on the namespace, or a pool that is given this file and a task's name. */
function readFromOwnModule({ module: { path, facts }, name }: UntakenExport, inquiry: Inquiry): Doubt | undefined {
  const hash = hashName(name);
  const isRead = facts.symbols.some(({ kind, propertyReads }) => kind === 'function' && propertyReads.includes(hash));
  const isNamed = facts.mentions.includes(hash) || facts.exports.some((each) => each.name === 'filename');
  const text = isRead || isNamed ? (inquiry.context.project.readText(path) ?? '') : '';
  const read = isRead ? text.indexOf(`this.${name}`) : -1;
  if (read >= 0)
    return unlikely(`${cite(inquiry.context, path, read)} reads ${name} of \`this\`, which may be the module`);
  const offer = isNamed ? text.search(OWN_PATH) : -1;
  return offer < 0
    ? undefined
    : unlikely(`${cite(inquiry.context, path, offer)} has the file's own path, by which a pool may call ${name}`);
}

function readByLanguage({ module: { path }, name }: UntakenExport): Doubt | undefined {
  if (name === 'JSX') return doubtful(`The compiler may take the types of JSX from ${path}`);
  return name === 'then' ? doubtful(`import() calls the export "then" of ${path}`) : undefined;
}

/** `NamedFiles` adds the exports that a text spells beside the path of their file. */
export function doubtOfExport(untaken: UntakenExport, inquiry: Inquiry): Doubt | undefined {
  return strongestDoubt([readByLanguage, readFromUnknownModule, readFromOwnModule], untaken, inquiry);
}
