// Requests that name a file by its place rather than a module: stylesheets, URLs in markup, and paths.
import { isBuiltin, packageNameOf } from '../../project/packages.ts';
import { ancestorsOf, extension, isInside, join } from '../../project/paths.ts';
import type { Resolution } from '../resolution.ts';
import { resolveFromSiteRoot, resolveModule, resolveRelative } from './module-resolution.ts';
import { firstResolved, foundPackage, MISSING, PROVIDED } from './outcomes.ts';
import { findPath, recoverPath, resolvePath } from './path-resolution.ts';
import { isKnownPackage, type Lookup, type Scope } from './scope.ts';
import { decodeUrlPath, hasScheme, isRelative } from './specifier.ts';

/** `%PUBLIC_URL%/a.png`, `{{ base }}/a.js`, `<%= url %>`, `#{$dir}/a`, `@{dir}/a` */
const PLACEHOLDER = /%[\w.]{3,}%|[{}<]/;
const COMPILED_EXTENSION = /^\.(?:[cm]?ts|[jt]sx|vue|svelte|s[ac]ss|less)$/;

export function resolveStylesheet(scope: Scope, written: string): Resolution {
  const specifier = written.replace(/^pkg:/, '');
  if (hasScheme(specifier) || PLACEHOLDER.test(specifier)) return PROVIDED;
  const inDirectory = (directory: string): Resolution | undefined =>
    findPath(scope, join(directory, specifier), 'stylesheet');
  if (isRelative(specifier) || specifier.startsWith('/')) {
    const resolution = resolveModule(scope, specifier, 'stylesheet');
    // Sass and Less try the load paths even for `../a`.
    return resolution === MISSING ? (firstResolved(scope.settings.roots.styles, inDirectory) ?? MISSING) : resolution;
  }
  const isStyle = (resolution: Resolution | undefined): Resolution | undefined =>
    resolution?.files.some((file) => /\.(?:p?css|s[ac]ss|less|styl)$/.test(file)) ? resolution : undefined;
  const name = packageNameOf(specifier);
  const isPackage = name !== undefined && isKnownPackage(scope, name);
  // `bootstrap.scss` may itself say `@import 'bootstrap'`, and `theme.js` is never what `@use 'theme'` means.
  const local = firstResolved([scope.directory, ...scope.settings.roots.styles], (directory) =>
    isStyle(inDirectory(directory)),
  );
  if (local) return isPackage && specifier === name ? foundPackage(name, local.files) : local;
  return (
    asModule(scope, specifier, 'stylesheet') ??
    firstResolved(likelyLoadPaths(scope), (directory) => isStyle(inDirectory(directory))) ??
    recoverPath(scope, join(scope.directory, specifier), 'stylesheet') ??
    resolveModule(scope, withoutTilde(specifier), 'stylesheet')
  );
}

export function resolveMarkupUrl(scope: Scope, written: string): Resolution {
  if (written === '' || hasScheme(written) || PLACEHOLDER.test(written)) return PROVIDED;
  const url = decodeUrlPath(written);
  const local = url.startsWith('/') ? undefined : findPath(scope, join(scope.directory, url), 'file');
  const resolution =
    local ??
    asModule(scope, url, 'file') ??
    (url.startsWith('/') ? undefined : resolveRelative(scope, url, 'file')) ??
    // A template's relative URL starts at the page that shows it.
    resolveFromSiteRoot(scope, url.startsWith('/') ? url : `/${url}`, 'file');
  if (resolution) return resolution;
  // A server or a build may supply any URL, but only the project can supply a source file.
  return COMPILED_EXTENSION.test(extension(url)) ? MISSING : PROVIDED;
}

export function resolveFilePath(scope: Scope, written: string): Resolution {
  if (hasScheme(written)) return PROVIDED;
  if (written.startsWith('/')) return resolveFromSiteRoot(scope, written, 'file') ?? PROVIDED;
  const path = join(scope.directory, written);
  return (
    findPath(scope, path, 'file') ??
    (scope.project.files.hasDirectory(path) ? PROVIDED : undefined) ??
    // Bundlers resolve aliases and packages in `new URL(…, import.meta.url)`.
    asModule(scope, written, 'file') ??
    recoverPath(scope, path, 'file') ??
    findPath(scope, join(scope.directory, decodeUrlPath(written)), 'file') ??
    MISSING
  );
}

/** Scripts run in their workspace's directory, or in one above it. */
export function resolveWorkingPath(scope: Scope, written: string): Resolution {
  if (hasScheme(written) || written.startsWith('/')) return resolveFilePath(scope, written);
  const paths = [...ancestorsOf(scope.workspace.directory), scope.directory].map((directory) =>
    join(directory, written),
  );
  const own = join(scope.workspace.directory, written);
  if (scope.project.files.hasDirectory(own)) return findPath(scope, own, 'file') ?? PROVIDED;
  return firstResolved(paths, (path) => findPath(scope, path, 'file')) ?? resolvePath(scope, own, 'file') ?? MISSING;
}

/** What an alias or a known package makes of a bare path. Any other is just a path. */
function asModule(scope: Scope, written: string, lookup: Lookup): Resolution | undefined {
  if (isRelative(written) || isBuiltin(written)) return undefined;
  return firstResolved(new Set([written, withoutTilde(written)]), (specifier) => {
    const resolution = resolveModule(scope, specifier, lookup);
    const isKnown = resolution.packages.every((name) => isKnownPackage(scope, name));
    const isServed = resolution === PROVIDED && specifier.startsWith('/');
    return (isKnown && !isServed) || resolution.status === 'aliased' ? resolution : undefined;
  });
}

/** webpack's `~bootstrap/a` and `~@/a` mark a module. */
function withoutTilde(specifier: string): string {
  return specifier.replace(/^~(?!\/)/, '');
}

/** Load paths are often set where no plugin looks, and are nearly always one of these. */
function likelyLoadPaths({ directory, workspace }: Scope): string[] {
  return ancestorsOf(directory)
    .filter((ancestor) => isInside(ancestor, workspace.directory))
    .flatMap((ancestor) => ['', 'styles', 'scss', 'sass'].map((folder) => join(ancestor, folder)));
}
