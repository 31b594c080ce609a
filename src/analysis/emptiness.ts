import { fileKindOf } from '../extract/file-kinds.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import { basename, relative } from '../project/paths.ts';
import { filesNamed, reportScope } from './report-scope.ts';
import type { RuleContext } from './rule.ts';

interface Work {
  /** The sources whose facts were read. */
  readonly read: readonly string[];
  readonly findings: readonly Finding[];
  /** Whether a rule ran, or an analysis had something else to say. */
  readonly hasWorked: boolean;
}

const MANIFESTS: ReadonlySet<string> = new Set(['package.json', 'pnpm-workspace.yaml']);

function warning(code: string, message: string): Diagnostic {
  return { code, level: 'warning', message };
}

/** A warning for each way in which a run checked nothing, so that "no findings" does not read as a pass. */
export function emptinessOf(context: RuleContext, { read, findings, hasWorked }: Work): Diagnostic[] {
  const { project, request, rules } = context;
  if (!hasWorked) return [warning('no-rules', 'No rule ran: the flags and the config leave none for this command.')];
  const { files: names = [], scope } = request;
  const unmatched = names
    .filter((name) => filesNamed(project, name).length === 0)
    .map((name) => warning('no-such-file', `No file of the project matches "${relative(scope?.base ?? '', name)}".`));
  const isReported = reportScope(project, request);
  const judgesManifests = rules.some(({ analysis }) => analysis === 'dead-code');
  // A manifest is no source, but one that is asked for by name is checked.
  const isChecked = (path: string): boolean =>
    project.files.has(path) &&
    isReported(path) &&
    ((judgesManifests && MANIFESTS.has(basename(path))) || findings.some((finding) => finding.path === path));
  if (read.some(isReported) || [...names, ...(scope?.paths ?? [])].some(isChecked)) return unmatched;
  if (unmatched.length > 0 && unmatched.length === names.length) {
    return unmatched.map(({ message }) => warning('no-files', message));
  }
  return [...unmatched, warning('no-files', `No files to analyze: ${whyNoFiles(context, isReported)}.`)];
}

function whyNoFiles({ project, sources, request }: RuleContext, isReported: (path: string) => boolean): string {
  if (sources.some(isReported))
    return 'this command leaves out all that there are, as the search for clones does tests';
  if (project.files.paths.some((path) => fileKindOf(path) && isReported(path))) {
    return 'all that there are count as build output, or are in "ignorePatterns"';
  }
  const where = request.scope || request.files?.length || request.workspaces?.length ? 'what was named' : 'the project';
  return `${where} holds no source file, or only ones that git ignores`;
}
