import { posix } from 'node:path';
import type { RuleContext } from '../analysis/rule.ts';
import type { Place } from '../findings/finding.ts';
import { type CloneGroup, isOfWholeFiles, isTallEnough } from './clone-group.ts';
import { Corpus, type CorpusFile } from './corpus.ts';
import { findExactClones } from './exact-clones.ts';
import { IgnoredCode } from './ignored-code.ts';
import { findNearClones } from './near/near-clones.ts';
import { dropRedundant } from './redundancy.ts';
import { findMaximalRepeats, type Repeat } from './repeats/maximal-repeats.ts';
import { type RepeatSearch, unpackRepeats } from './repeats/packed-repeats.ts';
import { flagRepeatedWindows, mayRepeat } from './repeats/window-filter.ts';
import { isCompared, searchOptionsOf } from './settings.ts';

const MANY_TOKENS = 8_000_000;

export interface Clone extends Omit<CloneGroup, 'instances'> {
  /** Sorted. */
  readonly places: readonly Place[];
  /** Of the tallest instance. */
  readonly lines: number;
  readonly isOfWholeFiles: boolean;
}

export interface Clones {
  /** The longest first. */
  readonly groups: readonly Clone[];
  /** The number of lines of each file that was searched. */
  readonly lineCounts: ReadonlyMap<string, number>;
}

/** Call it through `context.shared`. */
export function findClones(context: RuleContext): Clones {
  return startFindingClones(context, () => undefined)();
}

/** Passes a search to another thread, if there is one. The result waits for its answer, if it gives one. */
type HandOver = (search: RepeatSearch) => (() => Int32Array | undefined) | undefined;

/** `findClones` in two steps, between which another thread may search: on zod that is a tenth of the main thread's time. */
export function startFindingClones(context: RuleContext, handOver: HandOver): () => Clones {
  const minLength = searchOptionsOf(context.config).minTokens;
  const files = comparedFiles(context);
  const corpus = new Corpus(context.config.duplicates.near ? files : narrowed(files, minLength));
  const ignored = new IgnoredCode(context, corpus);
  const collect = ignored.ranges.length === 0 ? handOver({ text: corpus.hashes, minLength }) : undefined;
  const searchHere = (): Repeat[] => {
    const flags = flagRepeatedWindows(corpus.hashes, minLength);
    ignored.clearRanges(flags, minLength);
    return findMaximalRepeats(corpus.hashes, flags, minLength);
  };
  return () => {
    const packed = collect?.();
    const groups = clonesOf(context, corpus, ignored, packed ? unpackRepeats(packed) : searchHere());
    return { groups, lineCounts: countLines(files) };
  };
}

function clonesOf(context: RuleContext, corpus: Corpus, ignored: IgnoredCode, repeats: readonly Repeat[]): Clone[] {
  const { minLines, minOccurrences, near, skipLocal } = context.config.duplicates;
  const options = searchOptionsOf(context.config);
  const groups = [...findExactClones(corpus, repeats, options), ...(near ? findNearClones(corpus, options) : [])]
    .filter(({ instances }) => isTallEnough(corpus, instances, minLines))
    .map((group) => ({ ...group, instances: group.instances.filter((instance) => !ignored.hides(instance)) }))
    .filter(({ instances }) => instances.length >= minOccurrences);
  const clones = dropRedundant(corpus, groups).map((group) => locate(corpus, group));
  return skipLocal ? clones.filter(spansDirectories) : clones;
}

function comparedFiles(context: RuleContext): CorpusFile[] {
  const paths = context.sources.filter((path) => isCompared(context.config, path));
  return paths.flatMap((path) => {
    const { tokens, lineStarts } = context.factsOf(path);
    return tokens ? [{ path, lineStarts, tokens }] : [];
  });
}

/** A corpus is a second copy of its tokens. Where that would be large, one more pass leaves out the files with no repeat. */
function narrowed(files: readonly CorpusFile[], minLength: number): readonly CorpusFile[] {
  const texts = files.map(({ tokens }) => tokens.hashes);
  if (texts.reduce((sum, text) => sum + text.length, 0) < MANY_TOKENS) return files;
  const isWanted = mayRepeat(texts, minLength);
  return files.filter((_, index) => isWanted[index]);
}

function locate(corpus: Corpus, group: CloneGroup): Clone {
  const { instances, ...measures } = group;
  const places = instances.map((instance) => corpus.placeOf(instance));
  return {
    ...measures,
    places,
    lines: places.reduce((most, { line, endLine }) => Math.max(most, endLine - line + 1), 0),
    isOfWholeFiles: isOfWholeFiles(corpus, group),
  };
}

function spansDirectories({ places }: Clone): boolean {
  const directory = posix.dirname(places[0].path);
  return places.some(({ path }) => posix.dirname(path) !== directory);
}

/** A final line break adds no line. */
function countLines(files: readonly CorpusFile[]): Map<string, number> {
  return new Map(
    files.map(({ path, lineStarts, tokens }) => {
      const endsInCode = tokens.end > lineStarts[lineStarts.length - 1];
      return [path, lineStarts.length - Number(!endsInCode)];
    }),
  );
}
