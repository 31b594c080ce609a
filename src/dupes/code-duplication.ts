import { isHiddenByConfig } from '../analysis/config-filter.ts';
import type { Rule, RuleContext } from '../analysis/rule.ts';
import { configuredSeverity } from '../config/severity.ts';
import type { Observation } from '../findings/finding.ts';
import { isInScope } from '../project/scope.ts';
import { type Clone, findClones } from './find-clones.ts';

export const codeDuplication: Rule = {
  id: 'code-duplication',
  analysis: 'dupes',
  title: 'Duplicated code',
  severity: 'warn',
  summary: 'The same code stands in several places.',
  why: 'A fix to one copy has to be repeated in the others, and sooner or later one is forgotten.',
  remedy: 'Move the code into one function or module, and use that in each place.',
  blindSpots: [
    'Code that does the same thing in other words is not found.',
    'The markup and styles of Vue, Svelte and Astro components are not compared.',
    'Two copies may be meant to change separately.',
  ],
  example: [
    '// cart.ts and invoice.ts both hold this',
    'let total = 0;',
    'for (const parcel of parcels) {',
    '  const kilos = Math.ceil(parcel.grams / 1000);',
    '  const price = 320 + kilos * 45 * zone;',
    '  total += Math.min(parcel.fragile ? price * 1.15 : price, 9900);',
    '}',
  ].join('\n'),
  needs: ['tokens'],
  check: (context) => context.shared(findClones).groups.map((clone) => observe(context, clone)),
};

function observe(context: RuleContext, clone: Clone): Observation {
  const { config } = context;
  const { places, tokens, lines, identity } = clone;
  // A finding is judged by its first place, so a copy in a file that is never reported must not come first.
  const isReported = (path: string): boolean =>
    !isHiddenByConfig(context, path, codeDuplication.id) && configuredSeverity(config, codeDuplication, path) !== 'off';
  const inScope = places.filter(({ path }) => isInScope(context.request.scope, path));
  const first = inScope.find(({ path }) => isReported(path)) ?? inScope[0] ?? places[0];
  const similarity = Math.floor(clone.similarity * 100) / 100;
  const likeness = similarity < 1 ? `at least ${Math.round(similarity * 100)}% alike` : 'the same';
  return {
    ...first,
    identity,
    message: messageOf(clone, similarity),
    evidence: [`In ${config.duplicates.mode} mode, the tokens of the ${places.length} copies are ${likeness}.`],
    related: places.filter((place) => place !== first),
    metrics: { tokens, lines, instances: places.length, similarity },
    actions: [
      clone.isOfWholeFiles
        ? { type: 'merge-files', description: 'Keep one file and import it in place of the others', autoFixable: false }
        : { type: 'extract-shared', description: 'Move the code into one shared place', autoFixable: false },
    ],
  };
}

function messageOf({ places, lines, tokens, isOfWholeFiles }: Clone, similarity: number): string {
  const size = `${lines} ${lines === 1 ? 'line' : 'lines'}, ${tokens} tokens`;
  if (similarity < 1) return `${places.length} near copies, ${Math.round(similarity * 100)}% alike (${size})`;
  return isOfWholeFiles ? `${places.length} copies of a whole file (${size})` : `${places.length} copies (${size})`;
}
