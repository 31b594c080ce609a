import { consult } from '../analysis/consult.ts';
import type { RuleContext } from '../analysis/rule.ts';
import type { Finding } from '../findings/finding.ts';
import { groupedBy } from '../findings/grouping.ts';

/** What other rules found. A list is undefined when the config turns its rule off. */
export interface Signals {
  readonly complexFunctions: readonly Finding[] | undefined;
  readonly unusedFiles: readonly Finding[] | undefined;
  readonly unusedExports: readonly Finding[] | undefined;
  readonly unusedTypes: readonly Finding[] | undefined;
  readonly unusedDependencies: readonly Finding[] | undefined;
  readonly cycles: readonly Finding[] | undefined;
}

export async function gatherSignals(context: RuleContext): Promise<Signals> {
  const found = async (rule: string): Promise<Finding[] | undefined> =>
    (await consult(context, rule))?.filter(({ confidence }) => confidence !== 'review');
  return {
    complexFunctions: await found('complexity'),
    unusedFiles: await found('unused-file'),
    unusedExports: await found('unused-export'),
    unusedTypes: await found('unused-type'),
    unusedDependencies: await found('unused-dependency'),
    cycles: await found('circular-dependency'),
  };
}

export function byPath(findings: readonly Finding[] = []): ReadonlyMap<string, readonly Finding[]> {
  return groupedBy(findings, ({ path }) => path);
}
