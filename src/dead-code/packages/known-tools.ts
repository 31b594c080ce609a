import type { RuleContext } from '../../analysis/rule.ts';
import { KnownTools } from '../../plugins/known-tools.ts';

/** For `context.shared`. */
export function findKnownTools(context: RuleContext): KnownTools {
  return new KnownTools(context.conventions().forgotten);
}
