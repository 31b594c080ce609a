// The keys of all the words that could lead to a file with something dead, by which most code need not be read.
import { hashName } from '../../../extract/module/name-hash.ts';
import { GLOB_KEY, keyOfFileName } from '../../../extract/module/word-keys.ts';
import { basename, childOf, dirname, isInside } from '../../../project/paths.ts';
import { remember } from '../../../project/remember.ts';
import type { Inquiry } from '../doubt.ts';
import { findUntakenExports } from '../exports.ts';
import { findFolders } from '../workspace/folders.ts';
import { stemOf } from './path-finder.ts';
import type { Speaker } from './speakers.ts';

export interface WantedWord {
  /** What the word is sure to hold. */
  readonly part: string;
  /** Whether the word could lead there from a speaker's place. */
  readonly mayComeFrom: (speaker: Speaker) => boolean;
}

const fromAnywhere = (): boolean => true;

/** For `inquiry.shared`. */
export function findWantedKeys(inquiry: Inquiry): Map<number, WantedWord[]> {
  const wanted = new Map<number, WantedWord[]>();
  const want = (key: number, part: string, mayComeFrom: WantedWord['mayComeFrom'] = fromAnywhere): void =>
    void remember(wanted, key, () => []).push({ part, mayComeFrom });
  const wantTail = (folder: string, name: string): void => {
    const tail = childOf(basename(folder), name);
    want(hashName(tail), tail);
  };
  const { byPath } = inquiry.shared(findFolders);
  const unreachedFiles = byPath.get('')?.unreached ?? [];
  for (const { path } of [...unreachedFiles, ...inquiry.shared(findUntakenExports).keys()]) {
    const stem = stemOf(path);
    const isInView = ({ workspace }: Speaker): boolean => isInside(path, workspace.directory);
    for (const name of new Set([basename(path), `${stem}.js`])) want(hashName(name), name, isInView);
    want(keyOfFileName(stem), `/${stem}`, isInView);
    wantTail(dirname(path), stem);
  }
  const folders = [...byPath.values()].filter(({ path, unreached }) => path !== '' && unreached.length > 0);
  for (const { path, live, unreached } of folders) {
    const [parent, name] = [dirname(path), basename(path)];
    if (parent !== '') wantTail(parent, name);
    if (unreached.length < live) continue;
    const isBeside = (speaker: Speaker): boolean =>
      [dirname(speaker.path), speaker.workspace.directory].includes(parent);
    if (live === 0) want(hashName(name), name, isBeside);
    want(keyOfFileName(name), `./${name}`);
    wantTail(path, '*');
  }
  if (unreachedFiles.length > 0) for (const part of ['**', '*.']) want(GLOB_KEY, part);
  return wanted;
}
