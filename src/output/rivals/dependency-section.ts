import { splitLines } from '../../extract/lines.ts';
import type { Finding } from '../../findings/finding.ts';
import type { Report } from '../report.ts';

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** The section of its manifest that a finding about a dependency points into. The rivals list each apart. */
export function dependencySection({ path, line, column }: Finding, report: Report): string {
  const lines = splitLines(report.readText(path) ?? '').slice(0, line);
  const before = [...lines.slice(0, -1), lines.at(-1)?.slice(0, column - 1)].join('\n');
  return SECTIONS.reduce((last, next) =>
    before.lastIndexOf(`"${next}"`) > before.lastIndexOf(`"${last}"`) ? next : last,
  );
}
