// The text is searched, not parsed: a lockfile runs to megabytes, and few of its lines are about peers.
import { childOf } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';

/** A package that has the wanted one as a peer. */
export interface PeerUser {
  readonly name: string;
  readonly isOptional: boolean;
}

/** A package, and for each of its peers whether it is optional. */
type LockedPackage = [name: string, peers: Map<string, boolean>];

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

function* indentedPackages(text: string, layout: Layout): Iterable<LockedPackage> {
  for (let at = text.indexOf(layout.opening); at >= 0; at = text.indexOf(layout.opening, at + 1)) {
    const name = packageAbove(text, at, layout);
    if (name !== undefined) yield [name, peersBelow(text, at, layout)];
  }
}

/** Bun gives each package one line: `"a": ["a@1.0.0", "", { "peerDependencies": { … }, "optionalPeers": [ … ] }]`. */
function* bunPackages(text: string): Iterable<LockedPackage> {
  for (const line of text.split('\n').filter((each) => each.includes('"peerDependencies": { '))) {
    const name = /\["(@?[^"@]+)@/.exec(line)?.[1];
    const peers = /"peerDependencies": \{([^}]*)/.exec(line)?.[1].match(/(?<=")[^"\s]+(?=":)/g) ?? [];
    const optional = /"optionalPeers": \[([^\]]*)/.exec(line)?.[1] ?? '';
    if (name !== undefined) yield [name, new Map(peers.map((peer) => [peer, optional.includes(`"${peer}"`)]))];
  }
}

const READERS = new Map<string, (text: string) => Iterable<LockedPackage>>([
  [
    'pnpm-lock.yaml',
    (text) => indentedPackages(text, { opening: '\n    peerDependencies:', packageIndent: 2, peerIndent: 6 }),
  ],
  ['package-lock.json', (text) => indentedPackages(text, npmLayout(text))],
  ['npm-shrinkwrap.json', (text) => indentedPackages(text, npmLayout(text))],
  ['bun.lock', bunPackages],
  [
    'yarn.lock',
    (text) => indentedPackages(text, { opening: '\n  peerDependencies:', packageIndent: 0, peerIndent: 4 }),
  ],
]);

/** By peer, the packages that want it. Undefined if the directory has no lockfile. */
export function readPeerUsers(project: Project, directory: string): Map<string, PeerUser[]> | undefined {
  const file = [...READERS.keys()].find((name) => project.files.has(childOf(directory, name)));
  if (file === undefined) return undefined;
  const users = new Map<string, PeerUser[]>();
  for (const [name, peers] of READERS.get(file)!(project.readText(childOf(directory, file)) ?? '')) {
    for (const [peer, isOptional] of peers) remember(users, peer, () => []).push({ name, isOptional });
  }
  return users;
}
