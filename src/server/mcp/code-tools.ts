import { z } from 'zod';
import { reportScope } from '../../analysis/report-scope.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import { findSimilarCode } from '../../dupes/snippet-search.ts';
import { UnitKind } from '../../extract/functions/function-facts.ts';
import { NONE } from '../../extract/module/module-facts.ts';
import type { Place } from '../../findings/finding.ts';
import { shortened } from '../../findings/wording.ts';
import { locate, type MeasuredFunction, measuredFiles } from '../../health/functions.ts';
import { declarationFinder, shippedCode, testedCode } from '../../health/usage.ts';
import { ancestorsOf, dirname, isInside } from '../../project/paths.ts';
import { impact } from '../../questions/impact.ts';
import { reanalyze } from './reanalyze.ts';
import { defineTool, filesInput, pageOf, pagingInput, scopeOf } from './tool.ts';

const MAX_CODE_LENGTH = 3000;
const MAX_LISTED = 5;

function codeAt(context: RuleContext, { path, line, endLine }: Place): string {
  const { lineStarts } = context.factsOf(path);
  return shortened(
    (context.project.readText(path) ?? '').slice(lineStarts[line - 1], lineStarts[endLine]),
    MAX_CODE_LENGTH,
  );
}

export const similarCodeTool = defineTool({
  name: 'find_similar_code',
  title: 'Find code like a snippet',
  description:
    'Searches the project for code with the structure of a JavaScript or TypeScript snippet, whatever its names and literals. Call it before you write a helper, to reuse one that exists, and after you mend a bug, to find its copies.',
  input: {
    code: z.string().max(100_000).describe('Whole statements, functions or class members'),
    minSimilarity: z.number().min(0.3).max(1).default(0.6).describe('The share of the snippet that a match must have'),
    ...pagingInput,
    limit: pagingInput.limit.unwrap().default(10),
  },
  run: (input, host) =>
    host.readShapes(({ context }) => {
      const page = pageOf(findSimilarCode(context, input.code, input.minSimilarity), input);
      return { matches: { ...page, items: page.items.map((match) => ({ ...match, code: codeAt(context, match) })) } };
    }),
});

/** The functions that ship and that no test reaches, those with the most paths first. */
function untestedFunctions(context: RuleContext, isInScope: (path: string) => boolean): MeasuredFunction[] {
  const [shipped, tested] = [context.shared(shippedCode), context.shared(testedCode)];
  return [...context.shared(measuredFiles).values()]
    .filter(({ path }) => isInScope(path))
    .flatMap(({ functions }) => functions)
    .filter(
      (unit) => unit.outer < 0 && unit.kind === UnitKind.Function && context.shared(declarationFinder)(unit) !== NONE,
    )
    .filter((unit) => shipped.hasFunction(unit) && !tested.hasFunction(unit))
    .sort((one, other) => other.cyclomatic - one.cyclomatic);
}

/** The tests in the nearest folder that has any. They show the runner, the style and where a new one goes. */
function testsNear(context: RuleContext, path: string): { path: string; plugin: string }[] {
  const tests = context
    .conventions()
    .inputs('entry')
    .filter(({ role }) => role === 'test');
  const [nearest] = ancestorsOf(dirname(path))
    .filter((directory) => tests.some((test) => isInside(test.path, directory)))
    .sort((one, other) => other.length - one.length);
  if (nearest === undefined) return [];
  const near = tests.filter((test) => isInside(test.path, nearest)).slice(0, MAX_LISTED);
  return near.map((test) => ({ path: test.path, plugin: test.origin.plugin }));
}

function briefOn(context: RuleContext, unit: MeasuredFunction): object {
  const { path, cyclomatic, cognitive } = unit;
  const { symbols, exports, requests } = context.factsOf(path).module!;
  const symbol = context.shared(declarationFinder)(unit);
  const exported = exports.find(
    (entry) => entry.symbol === symbol || (entry.symbol !== NONE && entry.symbol === symbols[symbol].parent),
  );
  const imports = symbols[symbol].uses.map((use) => symbols[use.symbol]).filter(({ kind }) => kind === 'import');
  const place = locate(context, unit);
  const { dependents } = impact(context, exported ? `${path}:${exported.name}` : path);
  return {
    ...place,
    cyclomatic,
    cognitive,
    exportedAs: exported?.name ?? null,
    code: codeAt(context, place),
    imports: [...new Set(imports)].map(({ name, request }) => ({ name, from: requests[request].specifier })),
    usedBy: dependents
      .filter(({ depth }) => depth === 1)
      .slice(0, MAX_LISTED)
      .map((dependent) => dependent.path),
    nearbyTests: testsNear(context, path),
  };
}

export const untestedTool = defineTool({
  name: 'untested_functions',
  title: 'Find functions that no test reaches',
  description:
    'Lists the functions that ship and that no chain of references leads to from a test, the most complex first. Each comes with what it takes to write a test: its code, its export name, the imports it uses, its users and tests nearby. It runs no tests.',
  input: { files: filesInput, ...pagingInput, limit: pagingInput.limit.unwrap().default(5) },
  run: (input, host) =>
    host.read(async (result) => {
      const { context } = await reanalyze(result, { analyses: ['health'], rules: ['coverage-gap'] });
      const isInScope = reportScope(context.project, { ...context.request, ...scopeOf(result, input.files) });
      const page = pageOf(untestedFunctions(context, isInScope), input);
      return { functions: { ...page, items: page.items.map((unit) => briefOn(context, unit)) } };
    }),
});
