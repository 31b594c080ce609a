import { saysNothingChecked } from '../../findings/diagnostic.ts';
import { counted } from '../../findings/wording.ts';
import type { Report } from '../report.ts';
import { statusOf } from '../tally.ts';

const LABEL = 'coppice';
const STATUS_COLORS = { pass: '#3f9c13', warn: '#b58900', fail: '#d9452f' } as const;
const GRADE_STATUS = { A: 'pass', B: 'pass', C: 'warn', D: 'fail', F: 'fail' } as const;

export function badge(report: Report): string {
  const [value, status] = valueOf(report);
  const [left, right] = [LABEL, value].map((text) => Math.round(text.length * 6.6) + 12);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${LABEL}: ${value}">
  <title>${LABEL}: ${value}</title>
  <rect width="${left + right}" height="20" rx="3" fill="#555"/>
  <rect x="${left}" width="${right}" height="20" rx="3" fill="${STATUS_COLORS[status]}"/>
  <rect x="${left}" width="4" height="20" fill="${STATUS_COLORS[status]}"/>
  <g fill="#fff" text-anchor="middle" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${left / 2}" y="14">${LABEL}</text>
    <text x="${left + right / 2}" y="14">${value}</text>
  </g>
</svg>
`;
}

/** Built from numbers and fixed words alone, so there is nothing to escape. */
function valueOf(report: Report): [text: string, status: keyof typeof STATUS_COLORS] {
  const { healthScore: score, healthGrade: grade, duplicationPercentage } = report.summary;
  if (report.findings.length === 0 && report.diagnostics.some(saysNothingChecked))
    return ['not checked', statusOf(report)];
  if (report.verdict) return [report.verdict, report.verdict];
  if (typeof score === 'number' && typeof grade === 'string' && Object.hasOwn(GRADE_STATUS, grade)) {
    return [`${grade} (${Math.round(score)})`, GRADE_STATUS[grade as keyof typeof GRADE_STATUS]];
  }
  if (report.command === 'dupes' && typeof duplicationPercentage === 'number') {
    return [`${duplicationPercentage.toFixed(1)}% duplicated`, statusOf(report)];
  }
  return [report.findings.length === 0 ? 'clean' : counted(report.findings.length, 'finding'), statusOf(report)];
}
