// Positions took more memory than all else in a token, and are only wanted in files that have clones. So a token's
// span is one byte: the gap before it and its length, four bits each. The few that do not fit are listed apart.
import type { TokenFacts } from './token-facts.ts';

const LIMIT = 16;
/** No token is empty, so no span that fits is this. */
const WIDE = 0;

export interface TokenSpans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Fills `spans` and `wideSpans`, and returns how much of the second it has filled. */
export function packSpans(
  { starts, ends }: TokenSpans,
  count: number,
  spans: Uint8Array,
  wideSpans: Int32Array,
): number {
  let wide = 0;
  for (let at = 0, end = 0; at < count; end = ends[at++]) {
    const gap = starts[at] - end;
    const length = ends[at] - starts[at];
    const fits = gap >= 0 && gap < LIMIT && length > 0 && length < LIMIT;
    spans[at] = fits ? gap * LIMIT + length : WIDE;
    if (fits) continue;
    wideSpans[wide++] = starts[at];
    wideSpans[wide++] = ends[at];
  }
  return wide;
}

export function unpackSpans({ spans, wideSpans }: TokenFacts): TokenSpans {
  const starts = new Int32Array(spans.length);
  const ends = new Int32Array(spans.length);
  for (let at = 0, wide = 0, end = 0; at < spans.length; at++) {
    const span = spans[at];
    starts[at] = span === WIDE ? wideSpans[wide++] : end + (span >> 4);
    ends[at] = end = span === WIDE ? wideSpans[wide++] : starts[at] + (span % LIMIT);
  }
  return { starts, ends };
}
