import { analyze as runAnalysis } from './analysis/analyze.ts';
import type { AnalysisResult } from './analysis/request.ts';
import type * as Api from './api/coppice.d.ts';
import { requestOf, settingsOf } from './api/requests.ts';
import { audit as runAudit } from './audit/audit.ts';
import type { Diagnostic } from './findings/diagnostic.ts';
import { unifiedDiff } from './fix/diff.ts';
import { fix as runFix } from './fix/fix.ts';
import { requireWithin } from './project/disk-paths.ts';
import { Viewpoint } from './project/viewpoint.ts';
import { Session } from './session/session.ts';

type Frozen<Value> = { readonly [Key in keyof Value]: Frozen<Value[Key]> };

/** The caller gets data of its own, with no `undefined` in it. */
function plain<Value>(value: Frozen<Value>): Value {
  return JSON.parse(JSON.stringify(value));
}

function resultOf(
  { findings, diagnostics, summary, context }: AnalysisResult,
  ofConfig: readonly Diagnostic[] = [],
): Api.Result {
  const seen = Viewpoint.ofBase(context.request).of({ findings, diagnostics: [...ofConfig, ...diagnostics] });
  return plain<Api.Result>({ ...seen, summary });
}

export const analyze: typeof Api.analyze = async (options = {}) => {
  const [request, diagnostics] = await requestOf(options);
  return resultOf(await runAnalysis(request), diagnostics);
};

export const audit: typeof Api.audit = async (options = {}) => {
  const [request, diagnostics] = await requestOf(options);
  const result = await runAudit(request, { base: options.base, staged: options.staged, env: process.env });
  const resolved = plain<Api.Finding[]>(Viewpoint.ofBase(request).of(result.resolved));
  return { ...resultOf(result, diagnostics), verdict: result.verdict, resolved };
};

export const fix: typeof Api.fix = async (options = {}) => {
  const [request, ofConfig] = await requestOf(options);
  const { write, force, minConfidence, allowRemoveFiles } = options;
  const rules = request.analyses.includes('dead-code') ? request.rules : [];
  const result = await runFix({ ...request, rules, write, force, minConfidence, allowRemoveFiles });
  const { isWritten, fixed, skipped, changes, diagnostics } = Viewpoint.ofBase(request).of({
    ...result,
    diagnostics: [...ofConfig, ...result.diagnostics],
  });
  return plain<Api.FixResult>({
    written: isWritten,
    fixed,
    skipped,
    files: changes.map(({ path, after }) => ({ path, deleted: !after })),
    diff: unifiedDiff(changes),
    diagnostics,
  });
};

export const createSession: typeof Api.createSession = (options = {}) => {
  const settings = settingsOf(options);
  const session = new Session(settings);
  return {
    analyze() {
      session.checkDisk();
      return session.read(resultOf);
    },
    setText: (path, text) => session.setBuffer(requireWithin(session.root, path, settings.scope?.base), text),
  };
};
