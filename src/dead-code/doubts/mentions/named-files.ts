// The files that a string or a text names, though nothing is seen to load them that way.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { hashName } from '../../../extract/module/name-hash.ts';
import { GLOB_KEY, keyOfFileName } from '../../../extract/module/word-keys.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { basename, childOf, dirname } from '../../../project/paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findFolders, isUnreached } from '../workspace/folders.ts';
import { PathFinder, stemOf } from './path-finder.ts';
import { findCodeSpeakers, findTextSpeakers, type Speaker } from './speakers.ts';
import { isCheckerConfig } from './text-kinds.ts';
import { hasKeyAmong, pathWordsOf, type Word } from './words.ts';

function keysOfPath(folder: string, stem: string): number[] {
  return [hashName(childOf(basename(folder), stem)), keyOfFileName(stem)];
}

/** The keys of all the words that could lead to an unreached file. */
function findWantedKeys(inquiry: Inquiry): Set<number> {
  const { byPath } = inquiry.shared(findFolders);
  const unreached = byPath.get('')?.unreached ?? [];
  const ofFiles = unreached.flatMap(({ path }) => [
    hashName(basename(path)),
    hashName(`${stemOf(path)}.js`),
    ...keysOfPath(dirname(path), stemOf(path)),
    hashName(path.split('/').slice(-3, -1).join('/')),
  ]);
  const ofFolders = [...byPath.values()]
    .filter((folder) => folder.unreached.length >= Math.max(folder.live, 1))
    .flatMap(({ path }) => [
      hashName(basename(path)),
      hashName(`${basename(path)}/*`),
      ...keysOfPath(dirname(path), basename(path)),
    ]);
  return new Set(unreached.length > 0 ? [GLOB_KEY, ...ofFiles, ...ofFolders] : []);
}

/** Hears each speaker once. Code that comes into doubt speaks too, so there is more to hear after each round. */
export class NamedFiles {
  private readonly inquiry: Inquiry;
  private readonly finder: PathFinder;
  private readonly heard = new Set<Speaker>();
  private found = new Map<Module, Doubt>();

  constructor(inquiry: Inquiry) {
    this.inquiry = inquiry;
    this.finder = new PathFinder(inquiry);
  }

  /** What the speakers that were not heard before put in doubt. */
  listen(): Map<Module, Doubt> {
    const wanted = this.inquiry.shared(findWantedKeys);
    this.found = new Map();
    for (const speaker of this.inquiry.shared(findTextSpeakers)) {
      if (wanted.size > 0 || this.mayTakeExports(speaker)) this.hear(speaker, () => true);
    }
    for (const [speaker, keys] of findCodeSpeakers(this.inquiry, wanted))
      this.hear(speaker, (word) => hasKeyAmong(word, keys));
    return this.found;
  }

  private hear(speaker: Speaker, isWanted: (word: Word) => boolean): void {
    if (this.heard.has(speaker) || isCheckerConfig(speaker.key ?? speaker.path)) return;
    this.heard.add(speaker);
    const seen = new Set<string>();
    for (const word of pathWordsOf(speaker)) {
      const isString = speaker.kind !== 'code' || word.isQuoted || word.text.includes('/') || isCodeFile(word.text);
      if (!isString || seen.has(word.text)) continue;
      seen.add(word.text);
      if (isWanted(word)) this.weigh(speaker, word);
    }
  }

  private weigh(speaker: Speaker, word: Word): void {
    const { finder } = this;
    const mayTakeExports = this.mayTakeExports(speaker);
    const picked = mayTakeExports && isCodeFile(speaker.path) ? finder.filesPicked(speaker, word) : [];
    for (const module of [...finder.filesNamed(speaker, word), ...picked]) {
      const isInQuestion = mayTakeExports || isUnreached(module, this.inquiry);
      if (isInQuestion && module.path !== speaker.path) this.note(module, doubtful, speaker, word);
    }
    const grade = speaker.isRead && speaker.kind !== 'code' ? unlikely : doubtful;
    for (const module of finder.filesCovered(speaker, word)) this.note(module, grade, speaker, word);
    if (speaker.kind !== 'code' || speaker.isRead) return;
    for (const module of finder.filesListed(speaker, word)) this.note(module, unlikely, speaker, word);
  }

  /** A tool that no plugin knows may take any export of a file that its config names. A shell only runs the file. */
  private mayTakeExports({ kind, isRead, path, key, workspace }: Speaker): boolean {
    if (kind !== 'config' || isRead || key === 'scripts') return false;
    return isCodeFile(path) || (dirname(path) === workspace.directory && /\.(?:json[5c]?|ya?ml|toml)$/.test(path));
  }

  private note(module: Module, grade: (reason: string) => Doubt, speaker: Speaker, { text, offset }: Word): void {
    if (this.found.get(module)?.reach === Reach.Doubtful) return;
    this.found.set(module, grade(`${speaker.cite(text, offset)} has "${text}", which may lead to ${module.path}`));
  }
}
