import { isAbsolute } from 'node:path';
import { isCodeFile } from '../extract/file-kinds.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import { compareText } from '../findings/place.ts';
import { counted } from '../findings/wording.ts';
import { fixtureFolderOf } from '../project/data-paths.ts';
import { dirname, isOutsideRoot } from '../project/paths.ts';
import { isInScope, overlapsScope, type Scope } from '../project/scope.ts';
import type { RuleContext } from './rule.ts';

/** A file that could not be read or parsed. */
export function problemsOf(context: RuleContext, paths: readonly string[]): Diagnostic[] {
  return paths.flatMap((path): Diagnostic[] => {
    const { problem, origin } = context.factsOf(path);
    if (origin === 'foreign') return [{ code: 'not-source', level: 'hint', message: 'Skipped: not source code', path }];
    if (!problem) return [];
    const { line, column } = context.placeOf(path, problem.offset, problem.offset);
    return [{ code: problem.code, level: 'warning', message: problem.message, path, line, column }];
  });
}

const MALFORMED = /^(?:syntax-error|merge-conflict|.*tsconfig.*)$/;

/** Fixtures are often broken on purpose. One such file keeps its warning, and several become one hint. */
export function foldBrokenFixtures(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const broken = new Set(diagnostics.filter(({ code, path }) => MALFORMED.test(code) && fixtureFolderOf(path ?? '')));
  if (broken.size < 2) return [...diagnostics];
  const [{ path }] = broken;
  const message = `This and ${broken.size - 1} more in fixture folders could not be parsed, perhaps on purpose`;
  return [
    ...diagnostics.filter((each) => !broken.has(each)),
    { code: 'broken-fixtures', level: 'hint', message, path },
  ];
}

/** Whether a note on a path concerns the scope. A manifest or a config bears on all that lies below it. */
export function bearsOnScope(scope: Scope | undefined, path: string | undefined): boolean {
  if (path === undefined || isAbsolute(path) || isOutsideRoot(path) || isInScope(scope, path)) return true;
  return !isCodeFile(path) && overlapsScope(scope, dirname(path));
}

/** The warnings about the rest of the project become one hint. */
export function withinScope(diagnostics: readonly Diagnostic[], scope: Scope | undefined): readonly Diagnostic[] {
  if (!scope) return diagnostics;
  const kept = diagnostics.filter(({ path }) => bearsOnScope(scope, path));
  const others = diagnostics.filter(({ level, path }) => level === 'warning' && !bearsOnScope(scope, path));
  if (others.length === 0) return kept;
  const message = `${counted(others.length, 'warning')} about the rest of the project, the first in this file: ${others[0].message}`;
  return [...kept, { ...others[0], code: 'outside-scope', level: 'hint', message }];
}

/** Distinct, and in an order that does not depend on when each was met. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ path = '', line = 0, code, message }: Diagnostic): string =>
    `${path}\0${String(line).padStart(9)}\0${code}\0${message}`;
  const distinct = new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic]));
  return [...distinct].sort(([one], [other]) => compareText(one, other)).map(([, diagnostic]) => diagnostic);
}
