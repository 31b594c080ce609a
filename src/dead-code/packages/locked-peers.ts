// Without `node_modules`, a lockfile still tells which packages a package needs beside it.
import type { RuleContext } from '../../analysis/rule.ts';
import { childOf } from '../../project/paths.ts';
import type { Project, Workspace } from '../../project/project.ts';
import { isLive } from '../liveness.ts';
import { findUsages } from './usages.ts';

/** A package that has the wanted one as a peer. */
export interface PeerUser {
  readonly name: string;
  readonly isOptional: boolean;
}

interface Layout {
  /** The line that opens a package's peers. */
  readonly opening: string;
  /** The indentation of a package's own line, and of a peer's. */
  readonly packageIndent: number;
  readonly peerIndent: number;
}

/** npm indents its lockfile as the manifest is indented. */
function npmLayout(text: string): Layout {
  const step = /^\{\s*?\n([ \t]+)/.exec(text)?.[1] ?? '  ';
  return {
    opening: `\n${step.repeat(3)}"peerDependencies": {`,
    packageIndent: 2 * step.length,
    peerIndent: 4 * step.length,
  };
}

const LAYOUTS = new Map<string, (text: string) => Layout>([
  ['pnpm-lock.yaml', () => ({ opening: '\n    peerDependencies:', packageIndent: 2, peerIndent: 6 })],
  ['package-lock.json', npmLayout],
  ['npm-shrinkwrap.json', npmLayout],
  ['yarn.lock', () => ({ opening: '\n  peerDependencies:', packageIndent: 0, peerIndent: 4 })],
]);
const KEY = /^\s*['"]?\/?(?:\S*node_modules\/)?((?:@[^/\s]+\/)?[^\s'"@:/]+)/;

function isIndentedBy(text: string, lineStart: number, indent: number): boolean {
  return text.slice(lineStart, lineStart + indent + 1).search(/[^ \t]/) === indent;
}

function packageAbove(text: string, at: number, { packageIndent }: Layout): string | undefined {
  let start = at + 1;
  do start = text.lastIndexOf('\n', start - 2) + 1;
  while (start > 1 && !isIndentedBy(text, start, packageIndent));
  return KEY.exec(text.slice(start, text.indexOf('\n', start)))?.[1];
}

/** Each peer in the block that opens at `at`, and whether it is optional. */
function peersBelow(text: string, at: number, { opening, peerIndent }: Layout): Map<string, boolean> {
  const peers = new Map<string, boolean>();
  let isMeta = false;
  for (let start = text.indexOf('\n', at + opening.length) + 1; start > 0;) {
    const end = text.indexOf('\n', start);
    const line = text.slice(start, end < 0 ? undefined : end);
    const indent = line.search(/\S/);
    const name = indent === peerIndent ? KEY.exec(line)?.[1] : undefined;
    if (name !== undefined) peers.set(name, isMeta);
    else if (line.includes('peerDependenciesMeta')) isMeta = true;
    else if (indent < peerIndent && line.trim() !== '},') break;
    start = end + 1;
  }
  return peers;
}

/** By peer. The text is searched, not parsed: a lockfile runs to megabytes, and few of its lines are about peers. */
function readPeerUsers(project: Project, directory: string): Map<string, PeerUser[]> | undefined {
  const file = [...LAYOUTS.keys()].find((name) => project.files.has(childOf(directory, name)));
  if (file === undefined) return undefined;
  const text = project.readText(childOf(directory, file)) ?? '';
  const layout = LAYOUTS.get(file)!(text);
  const users = new Map<string, PeerUser[]>();
  for (let at = text.indexOf(layout.opening); at >= 0; at = text.indexOf(layout.opening, at + 1)) {
    const name = packageAbove(text, at, layout);
    if (name === undefined) continue;
    for (const [peer, isOptional] of peersBelow(text, at, layout)) {
      if (!users.has(peer)) users.set(peer, []);
      users.get(peer)!.push({ name, isOptional });
    }
  }
  return users;
}

/** For `context.shared`: by peer, the locked packages that want it. A lockfile is read when first asked. */
export function lockedPeerReader({
  project,
}: RuleContext): (from: Workspace) => ReadonlyMap<string, readonly PeerUser[]> {
  const read = new Map<Workspace, ReturnType<typeof readPeerUsers>>();
  return (from) => {
    for (let workspace: Workspace | undefined = from; workspace; workspace = workspace.parent) {
      if (!read.has(workspace)) read.set(workspace, readPeerUsers(project, workspace.directory));
      const users = read.get(workspace);
      if (users) return users;
    }
    return new Map();
  };
}

/** False without a lockfile, and with one that lists no peers, as those of Yarn 1 and npm 6. */
export function arePeersLocked(context: RuleContext, from: Workspace): boolean {
  return context.shared(lockedPeerReader)(from).size > 0;
}

export function lockedPeerUsersOf(context: RuleContext, name: string, from: Workspace): readonly PeerUser[] {
  return context.shared(lockedPeerReader)(from).get(name) ?? [];
}

/** The packages in use in a workspace that have one of its packages as a peer. */
export function livePeerUsersOf(context: RuleContext, name: string, workspace: Workspace): PeerUser[] {
  const usages = context.shared(findUsages).get(workspace)!;
  return lockedPeerUsersOf(context, name, workspace).filter(
    (user) => usages.has(user.name) && isLive(usages.get(user.name)!.best.reach),
  );
}
