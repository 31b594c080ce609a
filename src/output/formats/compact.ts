import { effectiveSeverity } from '../../findings/grades.ts';
import { linesText, printable } from '../../findings/wording.ts';
import type { Presentation, Report } from '../report.ts';
import { tally } from '../tally.ts';
import { placeText } from '../terminal/findings.ts';

/** One line a finding, in the form that editors and `grep` know from compilers. */
export function compact(report: Report, { summaryOnly }: Presentation): string {
  const lines = report.findings.map((finding) => {
    const { rule, message, confidence } = finding;
    const doubt = confidence === 'safe' ? '' : ` (${confidence})`;
    return `${placeText(finding)}: ${effectiveSeverity(finding)} ${rule}: ${printable(message)}${doubt}`;
  });
  return linesText([
    ...(summaryOnly ? [tally(report.findings)] : lines),
    ...report.failedGates.map((gate) => `gate: ${printable(gate)}`),
    ...(report.verdict ? [`verdict: ${report.verdict}`] : []),
  ]);
}
