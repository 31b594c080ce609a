import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { effectiveSeverity } from '../../findings/grades.ts';
import { jsonText } from '../../findings/wording.ts';
import type { HealthSections } from '../../health/sections.ts';
import { worstFirst } from '../finding-order.ts';
import { excerptsOf } from '../html/excerpts.ts';
import { DATA_ELEMENT_ID, type PageData, type ProjectMap } from '../html/page-data.ts';
import { type Presentation, type Report, type Suggest, suggestPlainly } from '../report.ts';
import { VERSION } from '../version.ts';

const NO_MAP: ProjectMap = { name: 'Project', files: [], imports: null, scores: [], trend: null };
const SHOWN_TARGETS = 6;

/** The build writes these beside the bundle. Tests run this module from its source. */
function builtAsset(name: string): string {
  const folder = import.meta.url.endsWith('.ts') ? '../../../dist/' : './';
  return readFileSync(new URL(folder + name, import.meta.url), 'utf8');
}

function pageData(report: Report, suggest: Suggest): PageData {
  const { healthScore, hotspots, history, targets }: HealthSections = report.sections;
  const { duplicationPercentage } = report.summary;
  const findings = worstFirst(report.findings).map((finding) => {
    const { fingerprint: _fingerprint, actions: _actions, ...shown } = finding;
    return { ...shown, severity: effectiveSeverity(finding) };
  });
  return {
    ...(report.map ?? NO_MAP),
    version: VERSION,
    command: report.command,
    suggested: { report: suggest(['report']), saveSnapshot: suggest(['health', '--save-snapshot']) },
    verdict: report.verdict,
    failedGates: report.failedGates,
    rules: report.rules.map(({ id, title, remedy }) => ({ id, title, remedy })),
    findings,
    warnings: report.diagnostics.filter(({ level }) => level === 'warning'),
    health: { healthScore, hotspots, history, targets: targets?.slice(0, SHOWN_TARGETS) },
    duplicationPercent: typeof duplicationPercentage === 'number' ? duplicationPercentage : null,
    sources: excerptsOf(findings, report),
  };
}

function allowed(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}

/**
 * One page that needs no network. The project's text is only in a JSON block that holds no `<`, and the policy lets
 * nothing run or load but the page's own script and style.
 */
export function html(report: Report, { suggest = suggestPlainly }: Presentation): string {
  const script = builtAsset('report-page.js');
  const style = builtAsset('report-page.css');
  const data = jsonText(pageData(report, suggest), 0).replaceAll('<', '\\u003c');
  const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>coppice report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="${DATA_ELEMENT_ID}">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
