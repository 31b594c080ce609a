import type { RuleContext } from '../analysis/rule.ts';
import { pathWithin } from '../project/disk-paths.ts';

/** An absolute path for messages: relative to the root if it is inside. */
export function shownPath(context: RuleContext, file: string): string {
  return pathWithin(context.project.root, file) || file;
}
