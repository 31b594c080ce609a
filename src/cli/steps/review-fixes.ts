import type { Finding } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { unifiedDiff } from '../../fix/diff.ts';
import type { FixPlan } from '../../fix/plan/planner.ts';
import { palette } from '../../output/terminal/palette.ts';
import { describeFinding, paintDiff } from '../../output/terminal/fix.ts';
import type { Viewpoint } from '../../project/viewpoint.ts';
import { type Io, usesColor } from '../process/io.ts';

type Ask = NonNullable<Io['ask']>;

/** The first letter of the answer. Undefined when the user breaks off. */
async function choice(ask: Ask, question: string, letters: string): Promise<string | undefined> {
  for (;;) {
    const answer = (await ask(question))?.trim().toLowerCase().charAt(0);
    if (answer === undefined || (answer !== '' && letters.includes(answer))) return answer;
  }
}

async function pick(ask: Ask, findings: readonly Finding[], fromCwd: Viewpoint): Promise<Finding[] | undefined> {
  const picked: Finding[] = [];
  for (const finding of findings) {
    const answer = await choice(ask, `  ${describeFinding(fromCwd.of(finding))}. Fix it? [y]es, [n]o: `, 'yn');
    if (answer === undefined) return undefined;
    if (answer === 'y') picked.push(finding);
  }
  return picked;
}

/** Shows the plan file by file, and returns the findings that the user wants fixed. */
export async function reviewFixes(
  { changes, fixed }: FixPlan,
  io: Io,
  ask: Ask,
  fromCwd: Viewpoint,
): Promise<Finding[]> {
  const byPath = groupedBy(fixed, ({ path }) => path);
  const findingsIn = (some: FixPlan['changes']): Finding[] => some.flatMap(({ path }) => byPath.get(path) ?? []);
  const chosen: Finding[] = [];
  for (const [index, change] of changes.entries()) {
    io.stdout.write(`\n${paintDiff(unifiedDiff([fromCwd.of(change)]), palette(usesColor(io, io.stdout)))}`);
    const question = `(${index + 1}/${changes.length}) Apply? [y]es, [n]o, [p]ick findings, [a]ll the rest, [d]one, [q]uit: `;
    const answer = await choice(ask, question, 'ynpadq');
    if (answer === 'a') return [...chosen, ...findingsIn(changes.slice(index))];
    if (answer === 'd') break;
    if (answer === undefined || answer === 'q') return [];
    if (answer === 'n') continue;
    const picked = answer === 'p' ? await pick(ask, findingsIn([change]), fromCwd) : findingsIn([change]);
    if (!picked) return [];
    chosen.push(...picked);
  }
  return chosen;
}
