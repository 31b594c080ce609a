import type { RuleContext } from '../analysis/rule.ts';
import { Extractor } from '../extract/extract-file.ts';
import { unpackSpans } from '../extract/tokens/token-spans.ts';
import { UserError } from '../findings/diagnostic.ts';
import type { Place } from '../findings/finding.ts';
import { comparePlaces } from '../findings/place.ts';
import { hashWindows } from './repeats/window-filter.ts';
import { isCompared, tokenOptionsOf } from './settings.ts';

/** Shorter runs of tokens are in all code. Longer ones make one changed token cost too much. */
const RUN = 6;
const MIN_TOKENS = 15;
/** Room for what a copy has added. */
const SLACK = 1.25;

export interface Likeness extends Place {
  /** The share of the snippet's runs of tokens that the place has too. */
  readonly similarity: number;
}

interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly shared: number;
}

function tokensOf({ config }: RuleContext, code: string): Int32Array {
  const extractor = new Extractor();
  const request = { module: false, functions: false, tokens: tokenOptionsOf(config) };
  const attempts = [
    ['a.ts', '', ''],
    ['a.tsx', '', ''],
    ['a.tsx', 'class A {\n', '\n}'],
    ['a.tsx', 'async function a() {\n', '\n}'],
  ];
  let cause: string | undefined;
  for (const [path, before, after] of attempts) {
    const { problem, tokens } = extractor.extract(path, before + code + after, request);
    cause ??= problem?.message;
    if (problem || !tokens) continue;
    const { starts } = unpackSpans(tokens);
    return tokens.hashes.filter((_, at) => starts[at] >= before.length && starts[at] < before.length + code.length);
  }
  throw new UserError(`The snippet is not whole statements or class members${cause ? `: ${cause}` : '.'}`);
}

/** Each stretch of at most `width` runs that has `least` of the wanted ones. Of those that overlap, the best. */
function bestStretches(runs: Int32Array, wanted: ReadonlyMap<number, number>, width: number, least: number): Stretch[] {
  const hits: number[] = [];
  for (let at = 0; at < runs.length; at++) if (wanted.has(runs[at])) hits.push(at);
  const missing = new Map(wanted);
  const stretches: Stretch[] = [];
  let shared = 0;
  let oldest = 0;
  const count = (at: number, change: 1 | -1): void => {
    const before = missing.get(runs[at])!;
    missing.set(runs[at], before - change);
    if (Math.max(before, before - change) > 0) shared += change;
  };
  for (const last of hits) {
    count(last, 1);
    while (hits[oldest] <= last - width || missing.get(runs[hits[oldest]])! < 0) count(hits[oldest++], -1);
    if (shared < least) continue;
    const stretch = { first: hits[oldest], last, shared };
    const previous = stretches.at(-1);
    if (!previous || previous.last < stretch.first) stretches.push(stretch);
    else if (shared > previous.shared) stretches[stretches.length - 1] = stretch;
  }
  return stretches;
}

/** The code that is most like a snippet, the best first. Needs the `tokens` facts, whose mode says what may differ. */
export function findSimilarCode(context: RuleContext, code: string, minSimilarity: number): Likeness[] {
  const snippet = tokensOf(context, code);
  if (snippet.length < MIN_TOKENS)
    throw new UserError(`The snippet has ${snippet.length} tokens. A search takes ${MIN_TOKENS}.`);
  const runs = hashWindows(snippet, RUN);
  const wanted = new Map<number, number>();
  for (const run of runs) wanted.set(run, (wanted.get(run) ?? 0) + 1);
  const found = context.sources.flatMap((path) => {
    const tokens = isCompared(context.config, path) ? context.factsOf(path).tokens : undefined;
    if (!tokens) return [];
    const stretches = bestStretches(
      hashWindows(tokens.hashes, RUN),
      wanted,
      runs.length * SLACK,
      runs.length * minSimilarity,
    );
    if (stretches.length === 0) return [];
    const { starts, ends } = unpackSpans(tokens);
    return stretches.map(({ first, last, shared }) => ({
      ...context.placeOf(path, starts[first], ends[last + RUN - 1]),
      similarity: Math.floor((100 * shared) / runs.length) / 100,
    }));
  });
  return found.sort((one, other) => other.similarity - one.similarity || comparePlaces(one, other));
}
