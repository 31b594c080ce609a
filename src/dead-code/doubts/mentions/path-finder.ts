// Which sources a word that looks like a path could mean.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { compileGlobs, splitGlob } from '../../../project/globs.ts';
import { basename, dirname, extension, isInside, isOutsideRoot, join } from '../../../project/paths.ts';
import { remember } from '../../../project/remember.ts';
import type { Inquiry } from '../doubt.ts';
import { findFolders } from '../workspace/folders.ts';
import type { Speaker } from './speakers.ts';
import type { Word } from './words.ts';

/** Every folder may have one, so the name alone says nothing. */
const COMMON_STEM = /^(?:index|main)$/;
const NOT_CODE = /\.(?:json|ya?ml|mdx?|html?|s?css|less|svg|png|jpe?g|txt|map|sh|py|rb|go|rs|sql)$/;

export function stemOf(path: string): string {
  const name = basename(path);
  return name.slice(0, name.length - extension(name).length);
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extension(path).length);
}

/** `a.js` may be built from `a.ts` or `a.jsx`, and `a.handler` is an export of either. */
function mayBeSpelled(path: string, word: string): boolean {
  const written = extension(word);
  return !isCodeFile(word) || written === extension(path) || /^\.[cm]?js$/.test(written);
}

export class PathFinder {
  private readonly inquiry: Inquiry;
  private readonly byStem = new Map<string, Module[]>();

  constructor(inquiry: Inquiry) {
    this.inquiry = inquiry;
    for (const module of inquiry.reachability.graph.sources) {
      if (isCodeFile(module.path)) remember(this.byStem, stemOf(module.path), () => []).push(module);
    }
  }

  /** The files that a word names, from where its speaker stands or else by how their paths end. */
  filesNamed(speaker: Speaker, { text: word }: Word): Module[] {
    if (NOT_CODE.test(word) || (!word.includes('/') && !isCodeFile(word))) return [];
    const stems = isCodeFile(word) ? [stemOf(word)] : [...new Set([basename(word), stemOf(word)])];
    const alike = stems.flatMap((stem) => this.byStem.get(stem) ?? []).filter(({ path }) => mayBeSpelled(path, word));
    if (alike.length === 0) return [];
    const places = this.placesOf(speaker, word);
    const spellings = isCodeFile(word) ? places.map(withoutExtension) : [...places, ...places.map(withoutExtension)];
    const exact = alike.filter(({ path }) => spellings.includes(withoutExtension(path)));
    const asWritten = exact.filter(({ path }) => places.includes(path));
    // `a.js` is also how a TypeScript project spells `a.ts`, of which it may be a compiled copy.
    if (asWritten.length > 0 && !word.endsWith('.js')) return asWritten;
    const { files } = this.inquiry.context.project;
    if (exact.length > 0 || places.some((place) => files.has(place) || files.hasDirectory(place))) return exact;
    return this.endingAlike(speaker, word, alike);
  }

  private endingAlike({ workspace }: Speaker, word: string, alike: readonly Module[]): Module[] {
    const folder = basename(dirname(word));
    const inView = alike.filter(({ path }) => isInside(path, workspace.directory));
    const inFolder = inView.filter(({ path }) => folder !== '' && basename(dirname(path)) === folder);
    if (inFolder.length > 0 || !isCodeFile(word) || COMMON_STEM.test(stemOf(word))) return inFolder;
    // A build above the workspaces may look for `demo.vue` in each.
    return inView.length > 2 ? inView : inView.filter((module) => module.workspace === workspace);
  }

  /** The unreached files of a folder or a glob, if they are most of it. Else it is a linter's, a route or a label. */
  filesCovered(speaker: Speaker, word: Word): Module[] {
    return word.text.includes('*') ? this.matching(speaker, word.text) : this.inFolder(speaker, word);
  }

  /** The unreached files directly in a folder whose whole path is given, as in `loadModels('./server/models')`. */
  filesListed(speaker: Speaker, { text: word }: Word): Module[] {
    const { byPath } = this.inquiry.shared(findFolders);
    return (/\w\/\w/.test(word) && !word.startsWith('/') ? this.placesOf(speaker, word) : []).flatMap(
      (place) => byPath.get(place)?.unreached.filter(({ path }) => dirname(path) === place) ?? [],
    );
  }

  /** The files that a glob picks from one folder. */
  filesPicked(speaker: Speaker, { text: glob }: Word): Module[] {
    if (!glob.includes('*') || glob.includes('**') || !glob.includes('/')) return [];
    const { graph } = this.inquiry.reachability;
    return graph.project.files.match(dirname(speaker.path), [glob]).flatMap((path) => graph.find(path) ?? []);
  }

  private inFolder(speaker: Speaker, { text: word, isQuoted }: Word): Module[] {
    const folders = this.inquiry.shared(findFolders);
    const name = word.replace(/\/$/, '');
    const named = folders.withUnreached.get(basename(name));
    if (!named) return [];
    const isPath = word.includes('/') && !word.startsWith('/');
    const places = isPath || isQuoted ? this.placesOf(speaker, name) : [];
    const tail = `/${name.split('/').slice(-2).join('/')}`;
    return named
      .filter(({ path, live, unreached, workspace }) => {
        if (workspace !== speaker.workspace && !places.includes(path)) return false;
        if (path === workspace.directory) return false;
        if (places.includes(path)) return isPath ? live <= unreached.length : live === 0;
        return live === 0 && /\w\/\w/.test(tail) && path.endsWith(tail);
      })
      .flatMap(({ unreached }) => unreached);
  }

  private matching(speaker: Speaker, glob: string): Module[] {
    // `*`, `*.js` and `**/*` tell nothing of which files are meant.
    if (!/\w/.test(glob.replace(/\.(?:\w+|\{[^}]*\})$/, ''))) return [];
    const { reachability } = this.inquiry;
    const { byPath } = this.inquiry.shared(findFolders);
    const anywhere = `${speaker.workspace.directory}/**/${glob.replace(/^(?:[.*]*\/|dist\/|build\/|out\/)+/, '')}`;
    const places = this.placesOf(speaker, glob);
    for (const place of [...places, anywhere.replace(/^\//, '')]) {
      const { base } = splitGlob(place);
      const matches = compileGlobs([place.replace(/\.js$/, '.{js,ts}')]);
      const unreached = byPath.get(base)?.unreached.filter(({ path }) => matches(path)) ?? [];
      if (unreached.length === 0) continue;
      let room = places.includes(place) ? unreached.length : 0;
      for (const path of reachability.graph.project.files.under(base)) {
        const module = reachability.graph.find(path);
        if (module && reachability.reachOf(module) <= Reach.Kept && isCodeFile(path) && matches(path) && --room < 0)
          return [];
      }
      return unreached;
    }
    return [];
  }

  /** A tool starts a path at its config, at the package or at the repository. */
  private placesOf({ path, workspace }: Speaker, word: string): string[] {
    const places = [dirname(path), workspace.directory, ''].map((start) => join(start, word));
    return [...new Set(places)].filter((place) => !isOutsideRoot(place));
  }
}
