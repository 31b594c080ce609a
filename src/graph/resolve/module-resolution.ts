import type { AliasTarget } from '../../plugins/inputs.ts';
import { isBuiltin, packageNameOf } from '../../project/packages.ts';
import { isInside, join, relative, toPosix } from '../../project/paths.ts';
import type { TsConfig } from '../../project/project.ts';
import type { Resolution } from '../resolution.ts';
import { firstResolved, foundFiles, foundPackage, merge, mergeAll, MISSING, PROVIDED } from './outcomes.ts';
import { replacementsIn, resolvePackage } from './package-resolution.ts';
import { findDirectory, findPath, recoverPath, resolvePath, targetFiles } from './path-resolution.ts';
import { applyAlias, applyImports, applyPaths, otherTsConfigs, siteRoots } from './rewrites.ts';
import { isDeclared, isKnownPackage, type Lookup, type Scope } from './scope.ts';
import { hasScheme, isRelative, namesDirectory } from './specifier.ts';
import type { Alias } from './resolution-settings.ts';

/**
 * The compiler, the bundler and the test runner each resolve in their own way, and a file that any of them loads is
 * in use. So what an alias finds is added to what the specifier means without it.
 */
export function resolveModule(scope: Scope, specifier: string, lookup: Lookup): Resolution {
  const plain = withReplacements(scope, specifier, resolvePlain(scope, specifier, lookup));
  const { aliases, inheritedAliases } = scope.settings;
  const aliased =
    throughAliases(scope, aliases, specifier, lookup) ??
    (plain.files.length === 0 ? throughAliases(scope, inheritedAliases, specifier, lookup) : undefined);
  if (aliased && aliased !== MISSING) return merge(asAliased(specifier, aliased), plain);
  if (plain.files.length > 0 || namesKnownPackage(scope, plain, isDeclared)) return plain;
  if (scope.settings.virtualModules.some((matches) => matches(specifier))) return PROVIDED;
  const isMistyped = aliased && plain.status === 'found' && !namesKnownPackage(scope, plain, isKnownPackage);
  return isMistyped ? MISSING : plain;
}

function namesKnownPackage(scope: Scope, { packages }: Resolution, isKnown: typeof isDeclared): boolean {
  return packages.some((name) => isKnown(scope, name));
}

function resolvePlain(scope: Scope, specifier: string, lookup: Lookup): Resolution {
  if (isRelative(specifier)) return resolveRelative(scope, specifier, lookup) ?? MISSING;
  if (specifier.startsWith('node:')) return PROVIDED;
  const mapped =
    (scope.tsconfig && throughTsConfig(scope, scope.tsconfig, specifier, lookup)) ??
    throughSearchRoots(scope, specifier, lookup);
  if (mapped && mapped !== MISSING)
    return merge(asAliased(specifier, mapped), throughImports(scope, specifier, lookup));

  const name = packageNameOf(specifier);
  if (isBuiltin(specifier)) return name !== undefined && isDeclared(scope, name) ? foundPackage(name) : PROVIDED;
  if (name === undefined) return resolveNameless(scope, specifier, lookup, mapped);
  if (isKnownPackage(scope, name)) return resolvePackage(scope, name, specifier, lookup);
  return mapped ?? throughOtherTsConfigs(scope, specifier, lookup) ?? foundPackage(name);
}

export function resolveRelative(scope: Scope, specifier: string, lookup: Lookup): Resolution | undefined {
  const path = join(scope.directory, specifier);
  const isDirectory = lookup === 'module' && namesDirectory(specifier);
  return (
    (isDirectory ? findDirectory(scope, path) : findPath(scope, path, lookup)) ??
    throughRootDirs(scope, path, (other) => findPath(scope, other, lookup)) ??
    recoverPath(scope, path, lookup) ??
    // SvelteKit and React Router generate `./$types` and `./+types/x` in an ignored twin of the source tree.
    throughRootDirs(scope, path, (other) => recoverPath(scope, other, lookup))
  );
}

function throughRootDirs(
  scope: Scope,
  path: string,
  resolve: (path: string) => Resolution | undefined,
): Resolution | undefined {
  const rootDirs = scope.tsconfig?.rootDirs ?? [];
  const own = rootDirs.filter((root) => isInside(path, root)).sort((a, b) => b.length - a.length)[0];
  if (own === undefined) return undefined;
  return firstResolved(rootDirs, (root) => (root === own ? undefined : resolve(join(root, relative(own, path)))));
}

/** For a specifier that no package could have. */
function resolveNameless(scope: Scope, specifier: string, lookup: Lookup, mapped: Resolution | undefined): Resolution {
  if (hasScheme(specifier)) {
    const name = packageNameOf(/^npm:\/?(@?[^@]+)/.exec(specifier)?.[1] ?? '');
    return name !== undefined && isDeclared(scope, name)
      ? foundPackage(name)
      : (behindPrefix(scope, specifier, lookup) ?? PROVIDED);
  }
  if (specifier.startsWith('/')) return resolveFromSiteRoot(scope, specifier, lookup) ?? PROVIDED;
  const unknown = scope.workspace.manifest.isBroken ? PROVIDED : MISSING;
  return (
    throughImports(scope, specifier, lookup) ?? mapped ?? throughOtherTsConfigs(scope, specifier, lookup) ?? unknown
  );
}

/** A bundler's plugin takes `data-url:./logo.png` or `worker:app/sync`, and loads the file behind its prefix. */
function behindPrefix(scope: Scope, specifier: string, lookup: Lookup): Resolution | undefined {
  const path = /^[\w-]+:([^/?]+\/[^?]*)/.exec(specifier)?.[1];
  if (path === undefined) return undefined;
  if (isRelative(path)) return findPath(scope, join(scope.directory, path), lookup);
  const mapped = scope.tsconfig && throughTsConfig(scope, scope.tsconfig, path, lookup);
  return foundFiles((mapped ?? throughOtherTsConfigs(scope, path, lookup))?.files ?? []);
}

export function resolveFromSiteRoot(scope: Scope, url: string, lookup: Lookup): Resolution | undefined {
  const root = `${toPosix(scope.project.root)}/`;
  if (url.startsWith(root)) return resolvePath(scope, join('', url.slice(root.length)), lookup);
  if (url.startsWith('/node_modules/')) return recoverPath(scope, url.slice(1), lookup);
  return firstResolved(siteRoots(scope), (directory) => findPath(scope, join(directory, url), lookup));
}

/** `MISSING` when a pattern promises a file that is not there. */
function throughTsConfig(scope: Scope, config: TsConfig, specifier: string, lookup: Lookup): Resolution | undefined {
  const match = applyPaths(config, specifier);
  const base = config.baseUrl === undefined ? [] : [join(config.baseUrl, specifier)];
  const paths = match ? [...match.paths, ...base] : base;
  const found = firstResolved(paths, (path) => findPath(scope, path, lookup));
  if (found) return found;
  if (match && !match.isCatchAll)
    return firstResolved(match.paths, (path) => recoverPath(scope, path, lookup)) ?? MISSING;
  const name = packageNameOf(specifier);
  if (paths.length === 0 || name === undefined || isBuiltin(specifier) || isKnownPackage(scope, name)) return undefined;
  // `components/Buton` below a folder of that name is a path, not a package.
  const isInFolder = (path: string): boolean =>
    specifier !== name && scope.project.files.hasDirectory(path.slice(0, name.length - specifier.length));
  const path = paths.find(isInFolder);
  return path === undefined ? undefined : (recoverPath(scope, path, lookup) ?? MISSING);
}

function throughOtherTsConfigs(scope: Scope, specifier: string, lookup: Lookup): Resolution | undefined {
  const mapped = firstResolved(otherTsConfigs(scope), (config) => throughTsConfig(scope, config, specifier, lookup));
  return mapped && asAliased(specifier, mapped);
}

function throughSearchRoots(scope: Scope, specifier: string, lookup: Lookup): Resolution | undefined {
  return firstResolved(scope.settings.roots.modules, (root) => findPath(scope, join(root, specifier), lookup));
}

function throughImports(scope: Scope, specifier: string, lookup: Lookup): Resolution | undefined {
  const match = specifier.startsWith('#') ? applyImports(scope, specifier) : undefined;
  if (!match) return undefined;
  const { workspace, targets } = match;
  return mergeAll(
    targets.map((target) => {
      if (!isRelative(target)) return target.startsWith('#') ? undefined : resolvePlain(scope, target, lookup);
      return (
        foundFiles(targetFiles(scope, workspace, [target])) ??
        resolvePath(scope, join(workspace.directory, target), lookup)
      );
    }),
  );
}

/** Each config file's first alias that leads somewhere. `MISSING` when a named alias matches and none does. */
function throughAliases(
  scope: Scope,
  aliases: readonly Alias[],
  specifier: string,
  lookup: Lookup,
): Resolution | undefined {
  let result: Resolution | undefined;
  let settledOrigin: string | undefined;
  for (const alias of aliases) {
    const targets = alias.origin.path === settledOrigin ? undefined : applyAlias(alias, specifier);
    if (!targets) continue;
    // `'@': './src'` is meant from the config's workspace, while Jest's `'$1'` leaves `./a` relative to the importer.
    const from = isRelative(specifier) ? scope : { ...scope, directory: alias.origin.workspace.directory };
    const resolution = mergeAll(targets.map((target) => resolveTarget(from, target, lookup)));
    if (resolution) settledOrigin = alias.origin.path;
    // An alias without a target, such as webpack's `false`, stands for an empty module.
    if (targets.length === 0) result = merge(result ?? MISSING, PROVIDED);
    else if (resolution || typeof alias.find === 'string') result = merge(result ?? MISSING, resolution);
  }
  return result;
}

function resolveTarget(scope: Scope, target: AliasTarget, lookup: Lookup): Resolution | undefined {
  return 'path' in target ? resolvePath(scope, target.path, lookup) : resolvePlain(scope, target.specifier, lookup);
}

function asAliased(specifier: string, resolution: Resolution): Resolution {
  const name = packageNameOf(specifier);
  return name === undefined ? resolution : merge(resolution, { files: [], packages: [name], status: 'aliased' });
}

function withReplacements(scope: Scope, specifier: string, resolution: Resolution): Resolution {
  const [file] = resolution.files;
  const workspace = file === undefined ? scope.workspace : scope.project.workspaceOf(file);
  const targets = replacementsIn(scope, workspace).get(file ?? specifier);
  if (!targets) return resolution;
  let result = resolution;
  for (const target of targets) {
    const own = foundFiles(targetFiles(scope, workspace, [target]));
    const replacement = own ?? (isRelative(target) ? undefined : resolvePlain(scope, target, 'module'));
    result = merge(result, replacement);
  }
  return result;
}
