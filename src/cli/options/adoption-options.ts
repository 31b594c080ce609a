import type { Tolerance } from '../../audit/baseline/regression.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { listOption, switchOption, textOption, valueOption } from '../arguments/option.ts';

export const baselineOption = listOption('--baseline <file>', 'Leave out the findings that this baseline knows');

/** What `applyAdoption` reads. */
export const adoptionOptions = {
  baseline: baselineOption,
  saveBaseline: textOption('--save-baseline <file>', 'Record the findings as known'),
  pruneBaseline: switchOption('--prune-baseline', 'Remove the stale entries from --baseline'),
  changedSince: textOption('--changed-since, --base <ref>', 'Report only in the files that changed since a git ref'),
  changedWorkspaces: textOption(
    '--changed-workspaces <ref>',
    'Report only in the workspaces that changed since a git ref',
  ),
  failOnRegression: switchOption('--fail-on-regression', 'Exit 1 only when there are more findings than were saved'),
  tolerance: valueOption('--tolerance <count>', 'The rise that is no regression, such as 5 or 2%', readTolerance),
  regressionBaseline: textOption('--regression-baseline <file>', 'The saved counts to compare with'),
  saveRegressionBaseline: textOption('--save-regression-baseline <file>', 'Record the counts of the findings'),
};

function readTolerance(text: string, flag: string): Tolerance {
  if (!/^(?:\d+|\d*\.?\d+%)$/.test(text))
    throw new UserError(`${flag} takes a count or a percentage, such as 5 or 2%, not "${text}".`);
  return { amount: Number.parseFloat(text), isPercent: text.endsWith('%') };
}
