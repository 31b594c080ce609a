// Whether a module's text tells all that it exports.
import type { RuleContext } from '../analysis/rule.ts';
import { buildGraph } from '../graph/graph.ts';
import type { Module } from '../graph/module.ts';
import { stringsOf } from '../project/jsonc.ts';
import { join } from '../project/paths.ts';
import type { Project, Workspace } from '../project/project.ts';
import { isDeclaredAmbiently } from './doubts/imports.ts';
import { declaringWorkspace } from './packages/declaring-workspace.ts';

const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
/** CommonJS beside `import`, and the types that JSDoc exports without a keyword. */
const UNLISTED_EXPORT = /\bmodule\.exports\b|\bexports\s*[.[,)]\S|@(?:typedef|callback)\b/;

/** For `context.shared`: the modules to which a mock or a `declare module` may add names. */
function findExtended(context: RuleContext): Set<Module> {
  const graph = context.shared(buildGraph);
  return new Set(
    graph.sources.flatMap((module) =>
      module.facts.requests.flatMap(({ form }, request) =>
        form === 'mock' || form === 'augmentation' ? graph.linkOf(module, request).targets : [],
      ),
    ),
  );
}

function hasCompleteList(context: RuleContext, module: Module): boolean {
  const { path, facts } = module;
  if (facts.format !== 'esm' || !context.isSource(path)) return false;
  const { origin, problem } = context.factsOf(path);
  if (origin !== 'written' || problem || context.shared(findExtended).has(module)) return false;
  return !UNLISTED_EXPORT.test(context.project.readText(path) ?? '');
}

function pathsIn(field: unknown): string[] {
  const values = [field];
  for (const value of values) if (typeof value === 'object' && value !== null) values.push(...Object.values(value));
  return values.flatMap((value) => (typeof value === 'string' ? value : []));
}

/** The sources behind a build's output are a guess, and the build may add names. */
function offersItsSources({ files }: Project, { directory, manifest: { json } }: Workspace): boolean {
  const named = [...pathsIn(json.exports), ...[json.main, json.module, json.types, json.typings].flatMap(stringsOf)];
  return named.every((path) => {
    const [fixed, ...wild] = join(directory, path).split('*');
    return wild.length > 0 ? files.hasDirectory(join('', fixed)) : files.has(fixed);
  });
}

/** The files that a request leads to, if it can lead to nothing else. */
function sureTargets(context: RuleContext, importer: Module, request: number): readonly Module[] | undefined {
  const { project } = context;
  const { specifier, kind } = importer.facts.requests[request];
  const { targets, packages } = context.shared(buildGraph).linkOf(importer, request);
  const isPlain = (kind === 'value' || kind === 'type') && !/[?!]|.#/.test(specifier);
  if (targets.length === 0 || !isPlain || isDeclaredAmbiently(context, specifier)) return undefined;
  if (specifier.startsWith('.')) {
    const stem = join(importer.path, '..', specifier).replace(SCRIPT_EXTENSION, '');
    const isNamed = ({ path }: Module): boolean =>
      [stem, join(stem, 'index')].some((each) => path.startsWith(`${each}.`));
    return targets.every(isNamed) ? targets : undefined;
  }
  const own = packages.map((name) => project.workspaceNamed(name, importer.workspace));
  if (packages.some((name, at) => !own[at] && declaringWorkspace(importer.workspace, name))) return undefined;
  const isSource = ({ workspace }: Module): boolean =>
    (workspace === importer.workspace && !own.includes(workspace)) || offersItsSources(project, workspace);
  return targets.every(isSource) ? targets : undefined;
}

/** `a.ios.ts`, `a.js` and `a.d.ts` beside `a.ts`: a tool may be set to prefer one of them. */
function variantsOf(context: RuleContext, { path }: Module): Module[] {
  const graph = context.shared(buildGraph);
  const [directory, prefix] = [join(path, '..'), `${path.replace(SCRIPT_EXTENSION, '')}.`];
  return context.project.files
    .namesIn(directory)
    .map((name) => join(directory, name))
    .flatMap((other) => (other.startsWith(prefix) && graph.find(other)) || []);
}

/** Whether it is certain that a request cannot yield a name, through any `export *` either. */
export function surelyLacks(context: RuleContext, importer: Module, request: number, name: string): boolean {
  const targets = sureTargets(context, importer, request);
  const modules = new Set(targets);
  for (const module of modules) {
    if (!hasCompleteList(context, module)) return false;
    if (variantsOf(context, module).some((variant) => variant.exportsNamed(name).length > 0)) return false;
    for (const star of name === 'default' ? [] : module.facts.starExports) {
      const forwarded = sureTargets(context, module, star);
      if (!forwarded) return false;
      for (const target of forwarded) modules.add(target);
    }
  }
  return targets !== undefined;
}
