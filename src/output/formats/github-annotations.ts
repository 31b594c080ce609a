// https://docs.github.com/en/actions/reference/workflows-and-actions/workflow-commands
import type { Finding } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { linesText, printable, shortened } from '../../findings/wording.ts';
import { worstFirst } from '../finding-order.ts';
import { inRepository, type Report } from '../report.ts';
import { emptinessNotes } from '../tally.ts';

const MAX_MESSAGE_LENGTH = 4000;
const COMMANDS = { error: 'error', warn: 'warning', info: 'notice' } as const;

/** GitHub shows only the first ten of each level, so the worst come first. */
export function githubAnnotations(report: Report): string {
  const { findings, failedGates, repositoryPrefix } = report;
  return linesText([
    ...emptinessNotes(report).map((note) => `::warning title=coppice::${escapeData(note)}`),
    ...failedGates.map((gate) => `::error title=coppice::${escapeData(gate)}`),
    ...worstFirst(findings).map((finding) => annotationOf(finding, repositoryPrefix)),
  ]);
}

function annotationOf(finding: Finding, prefix: string): string {
  const { path, line, endLine, column, endColumn, rule, message, related } = finding;
  const properties = {
    file: inRepository(prefix, path),
    line,
    endLine,
    ...(line === endLine && { col: column, endColumn }),
    title: `coppice ${rule}`,
  };
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  const text = [message, ...related.map((place) => `${inRepository(prefix, place.path)}:${place.line}`)]
    .map(printable)
    .join('\n');
  return `::${COMMANDS[effectiveSeverity(finding)]} ${list.join(',')}::${escapeData(shortened(text, MAX_MESSAGE_LENGTH))}`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
