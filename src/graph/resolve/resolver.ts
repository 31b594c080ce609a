import type { RequestForm } from '../../extract/module/module-facts.ts';
import type { Conventions } from '../../plugins/inputs.ts';
import { stringsOf } from '../../project/jsonc.ts';
import { dirname, extension, toPosix } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import type { Resolution, ResolveRequest } from '../resolution.ts';
import { resolveFilePath, resolveMarkupUrl, resolveStylesheet, resolveWorkingPath } from './asset-resolution.ts';
import { CaseFolder } from './case-folder.ts';
import { ComputedResolver } from './computed-resolution.ts';
import { DiskResolver } from './disk-resolver.ts';
import { resolveModule } from './module-resolution.ts';
import { merge, MISSING, PROVIDED } from './outcomes.ts';
import { resolvePattern } from './pattern-resolution.ts';
import type { Scope } from './scope.ts';
import { hasScheme, isRelative, splitLoaders, withoutSuffix } from './specifier.ts';
import { createSettingsReader } from './resolution-settings.ts';

export interface ResolverOptions {
  /** Added to the usual ones where a git-ignored package is resolved. In indexed packages every condition counts. */
  readonly conditions?: readonly string[];
}

type Strategy = (scope: Scope, specifier: string) => Resolution;

interface MemoizedScope extends Scope {
  readonly answers: Map<string, Resolution>;
  /** For bare imports, which mean the same in every directory of a workspace that one tsconfig governs. */
  readonly bareAnswers: Map<string, Resolution>;
}

const DIRECTORY_DEPENDENT = /^[./]|!|:\./;

const STRATEGIES: Readonly<Partial<Record<RequestForm, Strategy>>> = {
  style: resolveStylesheet,
  markup: resolveMarkupUrl,
  path: resolveFilePath,
  'working-path': resolveWorkingPath,
  pragma: resolvePragma,
};

export function createResolver(
  project: Project,
  conventions: Conventions,
  options: ResolverOptions = {},
): ResolveRequest {
  const scopeOf = createScopeReader(project, conventions, options);
  const computed = new ComputedResolver(project, conventions);
  return (importer, { specifier, form, pattern }) => {
    const scope = scopeOf(importer);
    if (form === 'command') return computed.command(scope, specifier);
    if (pattern?.base) return computed.belowImportedFolder(scope, pattern.base, pattern.globs);
    if (pattern) return resolvePattern(scope, importer, form, pattern);
    const strategy = STRATEGIES[form];
    const key = strategy ? `${form}\0${specifier}` : specifier;
    const answers = strategy || DIRECTORY_DEPENDENT.test(specifier) ? scope.answers : scope.bareAnswers;
    return (
      answers.get(key) ?? remember(answers, key, () => resolveWritten(scope, specifier, strategy ?? resolveImport))
    );
  };
}

function createScopeReader(
  project: Project,
  conventions: Conventions,
  options: ResolverOptions,
): (importer: string) => MemoizedScope {
  const settingsOf = createSettingsReader(conventions);
  const disk = new DiskResolver(project, options.conditions ?? []);
  const caseFolder = new CaseFolder(project.files);
  const scopes = new Map<string, MemoizedScope>();
  const bareAnswersByKey = new Map<string, Map<string, Resolution>>();
  const manifestFilesBySuffixes = new Map<string, Scope['manifestFiles']>();
  const replacements: Scope['replacements'] = new Map();
  let latest: { importer: string; scope: MemoizedScope } | undefined;

  function read(importer: string): MemoizedScope {
    const [directory, suffix, tsconfig] = [dirname(importer), extension(importer), project.tsconfigOf(importer)];
    const key = `${directory}\0${suffix}\0${tsconfig?.path}`;
    const known = scopes.get(key);
    if (known) return known;
    const workspace = project.workspaceOf(directory);
    const settings = settingsOf(workspace);
    const suffixes = [...settings.suffixes, ...stringsOf(tsconfig?.compilerOptions.moduleSuffixes).filter(Boolean)];
    const scope: MemoizedScope = {
      project,
      disk,
      caseFolder,
      replacements,
      directory,
      extension: suffix,
      workspace,
      settings,
      tsconfig,
      suffixes,
      manifestFiles: remember(manifestFilesBySuffixes, suffixes.join(), () => new Map()),
      answers: new Map(),
      bareAnswers: remember(bareAnswersByKey, `${workspace.id}\0${suffix}\0${tsconfig?.path}`, () => new Map()),
    };
    scopes.set(key, scope);
    return scope;
  }

  return (importer) => {
    if (latest?.importer !== importer) latest = { importer, scope: read(importer) };
    return latest.scope;
  };
}

/** Takes off what bundlers add to a specifier, unless a file is really named so. */
function resolveWritten(scope: Scope, specifier: string, strategy: Strategy): Resolution {
  if (!/[?#!\\]/.test(specifier) || hasScheme(specifier)) return strategy(scope, specifier);
  const literal = strategy(scope, toPosix(specifier));
  const { loaders, resource } = splitLoaders(toPosix(specifier));
  const bare = withoutSuffix(resource);
  const isRealName = literal.files.some((file) => /[?#!]/.test(file));
  if (isRealName || bare === specifier) return literal;
  const named = bare === '' ? PROVIDED : strategy(scope, bare);
  // A bundler's plugin serves `./tips?list` from the files of that folder.
  const mayBeFolder = named === MISSING && strategy === resolveImport && resource.includes('?');
  const target = mayBeFolder ? resolveModule(scope, bare, 'folder') : named;
  // An alias or a virtual module may be written with its query.
  const resolution = target === MISSING && literal.packages.length === 0 ? literal : target;
  const merged = loaders.map((loader) => resolveImport(scope, loader)).reduce(merge, resolution);
  return resolution === MISSING ? { ...merged, status: 'missing' } : merged;
}

function resolveImport(scope: Scope, specifier: string): Resolution {
  return resolveModule(scope, specifier, 'module');
}

/** `@jsxImportSource ./jsx` loads `./jsx/jsx-runtime`. */
function resolvePragma(scope: Scope, specifier: string): Resolution {
  const runtime = resolveImport(scope, `${specifier}/jsx-runtime`);
  if (runtime.files.length > 0) return merge(runtime, resolveImport(scope, `${specifier}/jsx-dev-runtime`));
  const resolution = resolveImport(scope, specifier);
  return resolution === MISSING && isRelative(specifier) ? PROVIDED : resolution;
}
