import type { Finding } from '../../findings/finding.ts';
import { counted, linesText, printable } from '../../findings/wording.ts';
import type { WatchUpdate } from '../../server/watch.ts';
import { worstFirst } from '../finding-order.ts';
import { tally } from '../tally.ts';
import { placeText } from './findings.ts';
import type { Palette } from './palette.ts';

const SHOWN = 40;

export function watchText(update: WatchUpdate, paint: Palette, showAll: boolean): string {
  const list = (sign: string, findings: readonly Finding[]): string[] => {
    const shown = showAll || findings.length <= SHOWN ? findings : worstFirst(findings).slice(0, SHOWN);
    const lines = shown.map(
      (finding) => `${sign} ${placeText(finding)}  ${printable(finding.message)}  ${paint.dim(finding.rule)}`,
    );
    const hidden = findings.length - shown.length;
    return hidden > 0 ? [...lines, `${sign} ${paint.dim(`and ${counted(hidden, 'more', 'more')} (--all)`)}`] : lines;
  };
  return linesText([
    ...list(paint.green('-'), update.resolved),
    ...list(paint.red('+'), update.appeared),
    `${paint.bold(tally(update.findings))}. ${paint.dim('Watching for changes.')}`,
    '',
  ]);
}
