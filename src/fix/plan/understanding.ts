// Where the analysis shows that it missed how the code is used, what looks dead may well be live.
import { reportScope } from '../../analysis/report-scope.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import { absentSubmoduleOf } from '../../dead-code/doubts/workspace/submodules.ts';
import { findLiveness, isLive } from '../../dead-code/liveness.ts';
import { unresolvedRequestsOf } from '../../dead-code/rules/unresolved-import.ts';
import { isCodeFile } from '../../extract/file-kinds.ts';
import type { ModuleRequest } from '../../extract/module/module-facts.ts';
import { isDeclarationFile } from '../../extract/syntax/language.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Workspace } from '../../project/project.ts';
import { isTestPath } from '../../project/test-paths.ts';

export interface Misunderstanding {
  /** A clause, such as `package.json leads to no entry point`. */
  readonly reason: string;
  /** What would make coppice understand. A sentence. */
  readonly remedy: string;
}

export interface Understanding {
  /** By the workspaces that were not understood. */
  readonly gaps: ReadonlyMap<Workspace, Misunderstanding>;
  /** Set when those hold half or more of the code that the request is about. */
  readonly refusal: Misunderstanding | undefined;
}

/** A few are typos. Many are an alias or a generated folder that coppice does not know. */
const MANY_UNRESOLVED = { count: 3, share: 0.1, countAtAnyShare: 50 };
/** A missing image or stylesheet hides no use of any code. */
const ASSET =
  /\.(?:s?css|sass|less|styl|json5?|ya?ml|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wav|wasm|md|txt|html)(?:$|\?)/i;

function lacksManifest({ project }: RuleContext, { manifest }: Workspace): Misunderstanding | undefined {
  if (manifest.isBroken) return { reason: `${manifest.path} cannot be read`, remedy: 'Mend it.' };
  if (project.files.has(manifest.path)) return undefined;
  return {
    reason: 'there is no package.json',
    remedy: 'Add one that names the entry points, or run it where there is one.',
  };
}

/** For `context.shared`: the files that a script of a manifest runs. */
function findScriptEntries(context: RuleContext): Set<string> {
  const entries = context.conventions().inputs('entry');
  return new Set(entries.filter(({ origin }) => origin.plugin === 'scripts').map(({ path }) => path));
}

/** Tests and tool configs are no way in: with them alone, all that is not tested looks dead. */
function lacksEntry(context: RuleContext, workspace: Workspace, code: readonly Module[]): Misunderstanding | undefined {
  const { reachability } = context.shared(findLiveness);
  const isEntered = (module: Module): boolean =>
    reachability.reachOf(module) === Reach.Runtime || context.shared(findScriptEntries).has(module.path);
  const needsEntry = (module: Module): boolean => {
    const reach = reachability.reachOf(module);
    if (reach === Reach.Support || reach === Reach.Kept || isDeclarationFile(module.path)) return false;
    return !isTestPath(module.path);
  };
  // A page that loads scripts is a way in that needs no manifest.
  const isPage = ({ workspace: own, facts }: Module): boolean =>
    own === workspace && facts.format === 'document' && facts.requests.some(({ kind }) => kind === 'worker');
  if (code.some(isEntered) || !code.some(needsEntry) || reachability.graph.sources.some(isPage)) return undefined;
  return {
    reason: `no entry point was found for ${workspace.manifest.path}`,
    remedy: 'Name the files that run in `entry` of the config, or in `main`, `exports` or `bin` of package.json.',
  };
}

function lacksTargets(context: RuleContext, code: readonly Module[]): Misunderstanding | undefined {
  const { reachability } = context.shared(findLiveness);
  const loadsCode = ({ specifier, form, isOptional }: ModuleRequest): boolean =>
    !isOptional && form !== 'jsdoc' && form !== 'style' && !ASSET.test(specifier);
  const live = code.filter((module) => isLive(reachability.reachOf(module)));
  const unresolved = live.flatMap((module) =>
    unresolvedRequestsOf(context, module)
      // A submodule that is not checked out is no riddle, and lowers confidence by itself.
      .filter((request) => loadsCode(request) && absentSubmoduleOf(context, module, request.specifier) === undefined)
      .map((request) => ({ path: module.path, ...request })),
  );
  const resolved = live.flatMap((module) =>
    module.facts.requests.filter(
      (each, at) => loadsCode(each) && reachability.graph.linkOf(module, at).files.length > 0,
    ),
  );
  const { count, share, countAtAnyShare } = MANY_UNRESOLVED;
  const total = unresolved.length + resolved.length;
  if (unresolved.length < Math.min(Math.max(count, total * share), countAtAnyShare)) return undefined;
  const [{ path, start, specifier }] = unresolved;
  const first = `${JSON.stringify(specifier)} at ${path}:${context.placeOf(path, start, start).line}`;
  return {
    reason: `${unresolved.length} of ${total} imports of its own files lead nowhere, such as ${first}`,
    remedy: 'Declare aliases in `paths` of tsconfig.json, and list generated modules in `ignoreUnresolvedImports`.',
  };
}

function byWorkspace(modules: readonly Module[]): Module[][] {
  return [...groupedBy(modules, ({ workspace }) => workspace.directory).values()];
}

export function understandingOf(context: RuleContext): Understanding {
  const { reachability, exemptions } = context.shared(findLiveness);
  const code = reachability.graph.sources.filter((module) => isCodeFile(module.path) && !exemptions.has(module));
  const gaps = new Map<Workspace, Misunderstanding>();
  for (const own of byWorkspace(code)) {
    const { workspace } = own[0];
    // The root of a monorepo has a few loose files, and nothing of its own to start.
    const isShell = workspace.origin === 'root' && own.length * 2 < code.length;
    const gap =
      lacksManifest(context, workspace) ??
      lacksTargets(context, own) ??
      (isShell ? undefined : lacksEntry(context, workspace, own));
    if (gap) gaps.set(workspace, gap);
  }
  const isInScope = reportScope(context.project, context.request);
  const asked = code.filter(({ path }) => isInScope(path));
  const missed = asked.filter(({ workspace }) => gaps.has(workspace));
  if (missed.length === 0 || missed.length * 2 < asked.length) return { gaps, refusal: undefined };
  const [largest] = byWorkspace(missed).sort((one, other) => other.length - one.length);
  return { gaps, refusal: gaps.get(largest[0].workspace) };
}
