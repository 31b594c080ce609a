import type { Comment, Program } from 'oxc-parser';
import { type Language, languageOf, SOURCE_TYPES, type SyntaxProblem } from './language.ts';
import { loadNativeParser } from './native.ts';
import { findExcessNesting } from './nesting-guard.ts';

export type EstreeResult =
  | { readonly program: Program; readonly comments: readonly Comment[]; readonly problem?: undefined }
  | { readonly program?: undefined; readonly comments?: undefined; readonly problem: SyntaxProblem };

/**
 * Ordinary ESTree objects for cold paths, without parentheses nodes. Offsets count UTF-16 units. A RegExp or BigInt
 * literal has its `regex` or `bigint`, but no `value`.
 */
export function parseEstree(path: string, text: string, lang: Language = languageOf(path)): EstreeResult {
  let problem = findExcessNesting(text, lang, true);
  if (problem) return { problem };
  const native = loadNativeParser();
  for (const sourceType of SOURCE_TYPES) {
    const result = native.parseSync(path, text, { lang, sourceType, preserveParens: false });
    const [error] = result.errors;
    if (!error) return { program: (JSON.parse(result.program) as { node: Program }).node, comments: result.comments };
    problem ??= { code: 'syntax-error', message: error.message, offset: error.labels[0]?.start ?? 0 };
  }
  return { problem: problem! };
}
