// The text is searched, not parsed: a lockfile runs to megabytes, and few of its lines are about peers or commands.
import { childOf } from './paths.ts';
import type { FileIndex, LockRecords, PeerUser, Workspace } from './project.ts';
import type { ReadText } from './read-text.ts';
import { remember } from './remember.ts';

type Section = 'dependencies' | 'peerDependencies' | 'bin';

/** A package and the names in one of its sections, each with whether it is optional. */
type LockedPackage = [name: string, names: Map<string, boolean>];

interface Layout {
  /** The line that opens the section. */
  readonly opening: string;
  /** The indentation of a package's own line, and of a name in the section. */
  readonly packageIndent: number;
  readonly nameIndent: number;
}

/** A lockfile that was minified or formatted may hold a package on one line. */
function inNpmLayout(text: string): string {
  if (!/"node_modules\/[^"\n]+": ?\{ ?"/.test(text)) return text;
  try {
    return JSON.stringify(JSON.parse(text), undefined, 2);
  } catch {
    return text;
  }
}

/** npm indents its lockfile as the manifest is indented. */
function npmPackages(written: string, section: Section): Iterable<LockedPackage> {
  const text = inNpmLayout(written);
  const step = /^\{\s*?\n([ \t]+)/.exec(text)?.[1] ?? '  ';
  const opening = `\n${step.repeat(3)}"${section}": {`;
  return indentedPackages(text, { opening, packageIndent: 2 * step.length, nameIndent: 4 * step.length });
}

/** pnpm tells that a package has commands, and not which. */
function pnpmPackages(text: string, section: Section): Iterable<LockedPackage> {
  const opening = `\n    ${section === 'bin' ? 'hasBin' : section}:`;
  return indentedPackages(text, { opening, packageIndent: 2, nameIndent: 6 });
}

function yarnPackages(text: string, section: Section): Iterable<LockedPackage> {
  return indentedPackages(text, { opening: `\n  ${section}:`, packageIndent: 0, nameIndent: 4 });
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

/** Each name in the section that opens at `at`, and whether it is optional. */
function namesBelow(text: string, at: number, { opening, nameIndent }: Layout): Map<string, boolean> {
  const names = new Map<string, boolean>();
  let isMeta = false;
  for (let start = text.indexOf('\n', at + opening.length) + 1; start > 0;) {
    const end = text.indexOf('\n', start);
    const line = text.slice(start, end < 0 ? undefined : end);
    const indent = line.search(/\S/);
    const name = indent === nameIndent ? KEY.exec(line)?.[1] : undefined;
    if (name !== undefined) names.set(name, isMeta);
    else if (line.includes('peerDependenciesMeta') && opening.includes('peer')) isMeta = true;
    else if (indent < nameIndent && line.trim() !== '},') break;
    start = end + 1;
  }
  return names;
}

function* indentedPackages(text: string, layout: Layout): Iterable<LockedPackage> {
  for (let at = text.indexOf(layout.opening); at >= 0; at = text.indexOf(layout.opening, at + 1)) {
    const name = packageAbove(text, at, layout);
    if (name !== undefined) yield [name, namesBelow(text, at, layout)];
  }
}

/** Bun gives each package one line: `"a": ["a@1.0.0", "", { "peerDependencies": { … }, "optionalPeers": [ … ] }]`. */
function* bunPackages(text: string, section: Section): Iterable<LockedPackage> {
  const opening = `"${section}": { `;
  for (const line of text.split('\n').filter((each) => each.includes(opening))) {
    const name = /\["(@?[^"@]+)@/.exec(line)?.[1];
    const start = line.indexOf(opening) + opening.length;
    const names = line.slice(start, line.indexOf('}', start)).match(/(?<=")[^"\s]+(?=":)/g) ?? [];
    const optional = /"optionalPeers": \[([^\]]*)/.exec(line)?.[1] ?? '';
    if (name !== undefined) yield [name, new Map(names.map((each) => [each, optional.includes(`"${each}"`)]))];
  }
}

const READERS = new Map([
  ['pnpm-lock.yaml', pnpmPackages],
  ['package-lock.json', npmPackages],
  ['npm-shrinkwrap.json', npmPackages],
  ['bun.lock', bunPackages],
  ['yarn.lock', yarnPackages],
]);

function peerUsersIn(packages: Iterable<LockedPackage>): Map<string, PeerUser[]> {
  const users = new Map<string, PeerUser[]>();
  for (const [name, peers] of packages) {
    for (const [peer, isOptional] of peers) remember(users, peer, () => []).push({ name, isOptional });
  }
  return users;
}

function namesByPackage(packages: Iterable<LockedPackage>): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const [name, names] of packages) remember(lists, name, () => []).push(...names.keys());
  return lists;
}

/** Each section is read when it is first asked for. */
function openLockfile(packagesWith: (section: Section) => Iterable<LockedPackage>): LockRecords {
  let peerUsers: Map<string, PeerUser[]> | undefined;
  let commands: Map<string, string[]> | undefined;
  let dependencies: Map<string, string[]> | undefined;
  return {
    dependencies: () => (dependencies ??= namesByPackage(packagesWith('dependencies'))),
    peerUsers: () => (peerUsers ??= peerUsersIn(packagesWith('peerDependencies'))),
    commands: () => (commands ??= namesByPackage(packagesWith('bin'))),
  };
}

export function createLockfileReader(files: FileIndex, readText: ReadText): (workspace: Workspace) => LockRecords {
  const lockfiles = new Map<Workspace, LockRecords>();
  const find = ({ directory, parent }: Workspace): LockRecords => {
    for (const [name, read] of READERS) {
      const path = childOf(directory, name);
      if (files.has(path)) return openLockfile((section) => read(readText(path) ?? '', section));
    }
    return parent ? lockfileOf(parent) : openLockfile(() => []);
  };
  const lockfileOf = (workspace: Workspace): LockRecords => remember(lockfiles, workspace, () => find(workspace));
  return lockfileOf;
}
