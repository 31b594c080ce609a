import { bearsOnScope } from '../analysis/diagnostics.ts';
import type { AnalysisResult } from '../analysis/request.ts';
import type { RuleContext } from '../analysis/rule.ts';
import { findLiveness, isLive } from '../dead-code/liveness.ts';
import { isCodeFile } from '../extract/file-kinds.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Confidence } from '../findings/finding.ts';
import type { Workspace } from '../project/project.ts';
import { isInScope, isPackageOfScope } from '../project/scope.ts';

export interface Sighting {
  readonly path?: string;
  readonly line?: number;
  readonly message: string;
}

/** One kind of thing that the analysis could not see. */
export interface Gap {
  readonly code: string;
  readonly level: Diagnostic['level'];
  readonly title: string;
  /** What to configure or mend. */
  readonly advice: string;
  readonly sightings: readonly Sighting[];
}

export interface DoctorAnswer {
  readonly seen: {
    readonly files: number;
    readonly workspaces: number;
    readonly entryPoints: number;
    readonly plugins: readonly string[];
  };
  /** How many findings have each confidence. Closing a gap makes findings safe, or makes them go away. */
  readonly confidence: Readonly<Record<Confidence, number>>;
  /** Warnings first. */
  readonly gaps: readonly Gap[];
}

interface Check extends Omit<Gap, 'sightings'> {
  find(result: AnalysisResult): readonly Sighting[];
}

const UNREADABLE = /^(?:syntax-error|nesting-limit|merge-conflict|unreadable-)/;
const CONFIG_FAULT = /^(?:invalid-tool-config|plugin-failed)$/;
const OWN_CONFIG = /^(?:idle|unsupported|foreign)-config$/;

function sightingOf({ path, line, message }: Sighting): Sighting {
  return { path, line, message };
}

function diagnosed(isWanted: (diagnostic: Diagnostic) => boolean): Check['find'] {
  return ({ diagnostics }) => diagnostics.filter(isWanted).map(sightingOf);
}

function isOther({ code }: Diagnostic): boolean {
  return ![UNREADABLE, CONFIG_FAULT, OWN_CONFIG].some((pattern) => pattern.test(code));
}

function workspacesWithoutEntry(context: RuleContext): Sighting[] {
  const { reachability, exemptions } = context.shared(findLiveness);
  const code = reachability.graph.sources.filter((module) => isCodeFile(module.path) && !exemptions.has(module));
  const unentered = new Set(code.map(({ workspace }) => workspace));
  for (const module of code) if (isLive(reachability.reachOf(module))) unentered.delete(module.workspace);
  return [...unentered].map(({ manifest }) => ({ path: manifest.path, message: 'Nothing leads to any of its files' }));
}

function computedImports(context: RuleContext): Sighting[] {
  const { reachability, running } = context.shared(findLiveness);
  return running.flatMap((module) =>
    module.facts.blindSpots
      .filter(({ owner }) => isLive(reachability.marks.reachOf(module.symbolNode(owner))))
      .map(({ start }) => ({
        path: module.path,
        line: context.placeOf(module.path, start, start).line,
        message: 'Loads a module by a computed name',
      })),
  );
}

function unknownValues(context: RuleContext): Sighting[] {
  const unknowns = context.conventions().inputs('unknown');
  const distinct = new Map(unknowns.map(({ origin, reason }) => [`${origin.path}\0${reason}`, { origin, reason }]));
  return [...distinct.values()].map(({ origin, reason }) => ({ path: origin.path, message: reason }));
}

function missingInstall({ project }: RuleContext): Sighting[] {
  const { dependencies, path } = project.workspaces[0].manifest;
  if (
    dependencies.length === 0 ||
    dependencies.some(({ name }) => project.installedManifest(name, project.workspaces[0]))
  )
    return [];
  return [{ path, message: 'None of its packages is installed' }];
}

const CHECKS: readonly Check[] = [
  {
    code: 'no-entry',
    level: 'warning',
    title: 'Workspaces with no entry point',
    advice: 'Name the files that run in `entry`, or in `main`, `exports` or `bin` of package.json.',
    find: ({ context }) => workspacesWithoutEntry(context),
  },
  {
    code: 'unreadable',
    level: 'warning',
    title: 'Files that could not be read',
    advice: 'Mend them, or add those that are broken on purpose to `ignorePatterns`.',
    find: diagnosed(({ code }) => UNREADABLE.test(code)),
  },
  {
    code: 'unresolved-import',
    level: 'warning',
    title: 'Imports that lead nowhere',
    advice: 'Declare an alias in `paths` of tsconfig.json. List generated modules in `ignoreUnresolvedImports`.',
    find: ({ findings }) => findings.filter(({ rule }) => rule === 'unresolved-import').map(sightingOf),
  },
  {
    code: 'computed-import',
    level: 'warning',
    title: 'Imports with a computed name',
    advice:
      'Give the specifier a fixed prefix, as in `./locales/${name}.js`, or list its targets in `dynamicallyLoaded`.',
    find: ({ context }) => computedImports(context),
  },
  {
    code: 'tool-config',
    level: 'warning',
    title: 'Tool configs that could not be worked out',
    advice:
      'coppice runs no config. Write the value as a literal, or name what it means in `entry` or `ignoreDependencies`.',
    find: (result) => [...diagnosed(({ code }) => CONFIG_FAULT.test(code))(result), ...unknownValues(result.context)],
  },
  {
    code: 'other-warning',
    level: 'warning',
    title: 'Other input that could not be used',
    advice: 'Mend what the message names, or add the path to `ignorePatterns`.',
    find: diagnosed((diagnostic) => isOther(diagnostic) && diagnostic.level === 'warning'),
  },
  {
    code: 'config',
    level: 'hint',
    title: 'Notes on the config',
    advice: 'Remove settings that match nothing. `coppice migrate` converts the config of another tool.',
    find: diagnosed(({ code }) => OWN_CONFIG.test(code)),
  },
  {
    code: 'not-installed',
    level: 'hint',
    title: 'Packages are not installed',
    advice: 'coppice works without them. Once they are installed, it reads their binaries, peers and shared tsconfigs.',
    find: ({ context }) => missingInstall(context),
  },
  {
    code: 'skipped',
    level: 'hint',
    title: 'Skipped input',
    advice: 'Nothing needs doing, unless one of these is code that you want analyzed.',
    find: diagnosed((diagnostic) => isOther(diagnostic) && diagnostic.level === 'hint'),
  },
];

/** What a run of dead code could not see, and what to do about it. */
export function doctor(result: AnalysisResult): DoctorAnswer {
  const { context, findings } = result;
  const conventions = context.conventions();
  const { scope } = context.request;
  const entries = conventions.inputs('entry').filter(({ path }) => isInScope(scope, path));
  const isNear = ({ directory }: Workspace): boolean => isPackageOfScope(scope, directory);
  const confidence = { safe: 0, likely: 0, review: 0 };
  for (const finding of findings) confidence[finding.confidence]++;
  return {
    seen: {
      files: context.sources.filter((path) => isInScope(scope, path)).length,
      workspaces: context.project.workspaces.filter(isNear).length,
      entryPoints: new Set(entries.map(({ path }) => path)).size,
      plugins: [
        ...new Set(conventions.plugins.filter(({ workspace }) => isNear(workspace)).map(({ name }) => name)),
      ].sort(),
    },
    confidence,
    gaps: CHECKS.map(({ find, ...gap }) => ({
      ...gap,
      sightings: find(result).filter(({ path }) => bearsOnScope(scope, path)),
    })).filter(({ sightings }) => sightings.length > 0),
  };
}
