import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type { AnalysisResult } from '../../analysis/request.ts';
import type { Finding, Place } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { placeOfFile } from '../../findings/place.ts';
import { remember } from '../../project/remember.ts';
import { type Folder, rangeOf } from './folder.ts';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warn: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function isClone({ rule }: Finding): boolean {
  return rule === 'code-duplication';
}

/** Where a finding is shown: a clone at each of its copies. */
export function placesOf(finding: Finding): Place[] {
  return isClone(finding) ? [finding, ...finding.related] : [finding];
}

/** A long function or clone is marked on its first line only, and a whole file likewise. */
export function headOf(place: Place): Place {
  const isOnOneLine = place.endLine === place.line && place.endColumn > place.column;
  return isOnOneLine ? place : { ...place, endLine: place.line + 1, endColumn: 1 };
}

/** Fading says that the code can go. An export that its own file uses only loses its keyword. */
function isFaded({ rule, confidence, actions }: Finding): boolean {
  return rule.startsWith('unused-') && confidence !== 'review' && !actions.some(({ type }) => type === 'remove-export');
}

export function diagnosticOf(folder: Folder, finding: Finding, place: Place): Diagnostic {
  const { rule, message, confidence, fingerprint } = finding;
  const others = [finding, ...finding.related].filter((other) => other !== place);
  return {
    range: rangeOf(headOf(place)),
    severity: SEVERITIES[effectiveSeverity(finding)],
    source: 'coppice',
    code: rule,
    message: confidence === 'safe' ? message : `${message} (${confidence})`,
    tags: isFaded(finding) ? [DiagnosticTag.Unnecessary] : [],
    relatedInformation: others.map((other) => ({
      location: folder.locationOf(other),
      message: isClone(finding) ? 'Another copy' : 'Also involved',
    })),
    data: { fingerprint },
  };
}

/** By path. */
export function diagnosticsOf(folder: Folder, result: AnalysisResult): Map<string, Diagnostic[]> {
  const byPath = new Map<string, Diagnostic[]>();
  for (const finding of result.findings) {
    for (const place of placesOf(finding).filter(({ path }) => folder.reportsOn(path)))
      remember(byPath, place.path, () => []).push(diagnosticOf(folder, finding, place));
  }
  for (const { path, line = 1, column = 1, level, code, message } of result.diagnostics) {
    if (path === undefined || level !== 'warning' || !folder.reportsOn(path)) continue;
    const range = rangeOf(headOf({ ...placeOfFile(path), line, column }));
    remember(byPath, path, () => []).push({
      range,
      severity: DiagnosticSeverity.Hint,
      source: 'coppice',
      code,
      message,
    });
  }
  return byPath;
}
