import { posix } from 'node:path';
import type { RuleContext } from '../../analysis/rule.ts';
import { UserError } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { compareText } from '../../findings/place.ts';
import type { Grouping } from '../../output/report.ts';
import type { Viewpoint } from '../../project/viewpoint.ts';

/** `seen` holds the same findings as they read from the viewpoint, and those go into the groups. */
export async function groupFindings(
  findings: readonly Finding[],
  seen: readonly Finding[],
  by: Grouping['by'],
  { context, viewpoint }: { readonly context: RuleContext; readonly viewpoint: Viewpoint },
): Promise<Grouping> {
  const keyOf = await groupKey(by, context, viewpoint);
  const keys = new Map(seen.map((finding, at) => [finding, keyOf(findings[at].path)]));
  const groups = [...groupedBy(seen, (finding) => keys.get(finding)!)];
  return { by, groups: new Map(groups.sort(([a, inA], [b, inB]) => inB.length - inA.length || compareText(a, b))) };
}

async function groupKey(
  by: Grouping['by'],
  { project, config }: RuleContext,
  viewpoint: Viewpoint,
): Promise<(path: string) => string> {
  if (by === 'directory') return (path) => posix.dirname(viewpoint.path(path));
  if (by === 'package') {
    return (path) => {
      const { manifest, directory } = project.workspaceOf(path);
      return manifest.name ?? (viewpoint.path(directory) || '.');
    };
  }
  const codeowners = (await import('../../project/codeowners.ts')).loadCodeowners(project, config);
  if (!codeowners)
    throw new UserError(`--group-by ${by} needs a CODEOWNERS file. Add one, or set "codeowners" in the config.`);
  if (by === 'owner') return (path) => codeowners.ownersOf(path).join(' ') || '(unowned)';
  return (path) => codeowners.sectionsOf(path).at(-1) ?? '(no section)';
}
