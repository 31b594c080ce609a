// The files that a string or a text names, though nothing is seen to load them that way.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { dirname } from '../../../project/paths.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findUntakenExports } from '../exports.ts';
import { isUnreached } from '../workspace/folders.ts';
import { PathFinder } from './path-finder.ts';
import { findCodeSpeakers, findTextSpeakers, type Speaker } from './speakers.ts';
import { isCheckerConfig } from './text-kinds.ts';
import { findWantedKeys } from './wanted-keys.ts';
import { hasKeyAmong, offsetOfName, pathsHolding, pathsIn, type Word } from './words.ts';

/** A page has little else that could be a source's path. */
const SCRIPT_ENDINGS = ['.js', '.mjs', '.cjs', '.ts', '.vue', '.svelte'];

export interface NamedFile {
  readonly module: Module;
  /** The exports in doubt, if not all are. */
  readonly exports?: readonly string[];
  readonly doubt: Doubt;
}

/** Hears each speaker once. Code that comes into doubt speaks too, so there is more to hear after each round. */
export class NamedFiles {
  private readonly inquiry: Inquiry;
  private readonly finder: PathFinder;
  private readonly heard = new Set<Speaker>();
  private found = new Map<Module, Doubt>();
  private foundInPart: NamedFile[] = [];

  constructor(inquiry: Inquiry) {
    this.inquiry = inquiry;
    this.finder = new PathFinder(inquiry);
  }

  /** What the speakers that were not heard before put in doubt. */
  listen(): NamedFile[] {
    const wanted = this.inquiry.shared(findWantedKeys);
    this.found = new Map();
    this.foundInPart = [];
    for (const speaker of this.inquiry.shared(findTextSpeakers)) {
      if (!this.isNew(speaker) || (wanted.size === 0 && !this.mayTakeExports(speaker))) continue;
      const { kind, text } = speaker;
      this.hear(speaker, kind === 'template' ? pathsHolding(text, SCRIPT_ENDINGS) : pathsIn(text));
    }
    for (const [speaker, keys] of findCodeSpeakers(this.inquiry, wanted)) {
      const held = this.isNew(speaker) ? [...keys].flatMap((key) => wanted.get(key)!) : [];
      const parts = new Set(held.filter(({ mayComeFrom }) => mayComeFrom(speaker)).map(({ part }) => part));
      if (parts.size === 0) continue;
      // The keys come from strings alone, so a word that has one of them is in a string.
      const strings = pathsHolding(speaker.text, parts).filter((word) => hasKeyAmong(word, keys));
      this.hear(speaker, strings);
    }
    return [...Array.from(this.found, ([module, doubt]) => ({ module, doubt })), ...this.foundInPart];
  }

  private isNew(speaker: Speaker): boolean {
    return this.heard.size < this.heard.add(speaker).size && !isCheckerConfig(speaker.key ?? speaker.path);
  }

  private hear(speaker: Speaker, words: readonly Word[]): void {
    const idle = this.inquiry.context.conventions().inputs('idle-paths');
    const seen = new Set(idle.find(({ path }) => path === speaker.path)?.words);
    for (const word of words) if (seen.size < seen.add(word.text).size) this.weigh(speaker, word);
  }

  private weigh(speaker: Speaker, word: Word): void {
    const { finder } = this;
    const mayTakeExports = this.mayTakeExports(speaker);
    const picked = mayTakeExports && isCodeFile(speaker.path) ? finder.filesPicked(speaker, word) : [];
    for (const module of [...finder.filesNamed(speaker, word), ...picked]) {
      if (module.path === speaker.path) continue;
      if (mayTakeExports || isUnreached(module, this.inquiry)) this.note(module, doubtful, speaker, word);
      else this.noteExports(module, speaker, word);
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

  /** Code in a string or a shell script quotes the file, and spells what it takes. A handler is `src/orders.create`. */
  private noteExports(module: Module, speaker: Speaker, { text, offset, isQuoted }: Word): void {
    for (const name of this.inquiry.shared(findUntakenExports).get(module) ?? []) {
      if (name === 'default' || offsetOfName(isQuoted ? speaker.text : text, name) < 0) continue;
      const doubt = doubtful(`${speaker.cite(text, offset)} has "${text}", in a text that also has ${name}`);
      this.foundInPart.push({ module, exports: [name], doubt });
    }
  }

  private note(module: Module, grade: (reason: string) => Doubt, speaker: Speaker, { text, offset }: Word): void {
    if (this.found.get(module)?.reach === Reach.Doubtful) return;
    this.found.set(module, grade(`${speaker.cite(text, offset)} has "${text}", which may lead to ${module.path}`));
  }
}
