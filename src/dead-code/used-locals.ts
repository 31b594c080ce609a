import type { RuleContext } from '../analysis/rule.ts';
import type { Module } from '../graph/module.ts';

/** For `context.shared`. */
function findUsedLocals(context: RuleContext): Set<string> {
  const inputs = context.conventions().inputs('used-locals');
  return new Set(inputs.flatMap(({ path, names }) => names.map((name) => `${name} ${path}`)));
}

/** Whether a generator reads the declaration of a name from the file's text. */
export function isReadByGenerator(context: RuleContext, { path }: Module, name: string): boolean {
  return context.shared(findUsedLocals).has(`${name} ${path}`);
}
