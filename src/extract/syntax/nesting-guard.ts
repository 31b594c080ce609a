// oxc's parser recurses, and a stack overflow in native code kills the process. Three checks, each dearer and rarer
// than the last, keep such a text away from it.
import type { Language, SyntaxProblem } from './language.ts';
import { hasTooFewMarksToNest } from './nesting/marks.ts';
import { findSuspectNesting } from './nesting/scan.ts';
import { stackShare } from './nesting/stack.ts';
import { overflowsParser } from './nesting/trial-parse.ts';

/** A level takes up to 2 kB of stack, and the main thread usually has 8 MB. */
const SAFE_DEPTH = 2500;
/** Chains such as `a + b + …` parse in a loop, but oxc recurses over them to serialize or to convert offsets. */
const SAFE_CHAIN = 10_000;

/** `walksChains`: whether oxc will recurse over the finished tree. */
export function findExcessNesting(text: string, lang: Language, walksChains: boolean): SyntaxProblem | undefined {
  const share = stackShare();
  if (share === 1 && hasTooFewMarksToNest(text)) return undefined;
  const limits = { depth: Math.floor(SAFE_DEPTH * share), chain: walksChains ? SAFE_CHAIN * share : Infinity };
  const suspect = findSuspectNesting(text, lang, limits);
  if (!suspect || !(overflowsParser(text, lang) ?? suspect.isDeep)) return undefined;
  return {
    code: 'nesting-limit',
    message: 'The code nests too deeply, or chains too many operations, for the parser',
    offset: suspect.offset,
  };
}
