import type { RequestForm, RequestPattern } from '../../extract/module/module-facts.ts';
import { compileGlobs, escapeGlob, splitGlob } from '../../project/globs.ts';
import { matchIgnoredFiles } from '../../project/ignored-files.ts';
import { twinsOf } from '../../project/module-extensions.ts';
import { sourceGlobsOf } from '../../project/output-sources.ts';
import { exportTargets } from '../../project/package-exports.ts';
import { packageNameOf } from '../../project/packages.ts';
import { dirname, isInside, join, relative } from '../../project/paths.ts';
import type { Resolution } from '../resolution.ts';
import { PROVIDED } from './outcomes.ts';
import { applyAlias, applyImports, applyPaths, otherTsConfigs, siteRoots } from './rewrites.ts';
import { isKnownPackage, type Scope } from './scope.ts';
import { hasScheme, isRelative } from './specifier.ts';

/** Stands for a glob's variable part while its fixed part goes through aliases. */
const HOLE = '\u{E000}';
const MODULE_FORMS: ReadonlySet<RequestForm> = new Set(['dynamic', 'require', 'resolve']);

/** A glob, and the directory that it starts in. */
interface PlacedGlob {
  readonly directory: string;
  readonly glob: string;
}

export function resolvePattern(scope: Scope, importer: string, form: RequestForm, pattern: RequestPattern): Resolution {
  const files = new Set<string>();
  const packages = new Set<string>();
  const passesFilter = compileFilter(pattern.filter);
  for (const written of pattern.globs) {
    if (written.startsWith('!') || hasScheme(written)) continue;
    const matches = placeGlob(scope, written, form).flatMap(({ directory, glob }) => {
      const globs = pattern.isComputed ? [glob, ...twinsOf(glob)] : [glob];
      const paths = [
        ...scope.project.files.match(directory, globs),
        ...matchIgnoredFiles(scope.project, directory, globs),
      ];
      const sources = scope.project.files.match('', sourceGlobsOf(scope.project, join(escapeGlob(directory), glob)));
      return [...paths.filter((path) => passesFilter(`./${relative(directory, path)}`)), ...sources];
    });
    for (const path of matches) files.add(path);
    for (const name of packagesOf(scope, written, form)) packages.add(name);
  }
  files.delete(importer);
  for (const written of pattern.globs) if (written.startsWith('!')) exclude(scope, written.slice(1), form, files);
  return files.size + packages.size === 0 ? PROVIDED : { files: [...files], packages: [...packages], status: 'found' };
}

function packagesOf(scope: Scope, written: string, form: RequestForm): string[] {
  const name = packageNameOf(splitGlob(written).base);
  if (name === undefined) return declaredPackagesMatching(scope, written);
  const isPackage =
    isKnownPackage(scope, name) || (MODULE_FORMS.has(form) && placeGlob(scope, written, form).length === 0);
  return isPackage ? [name] : [];
}

function exclude(scope: Scope, written: string, form: RequestForm, files: Set<string>): void {
  const placed = written.startsWith('**') ? [{ directory: '', glob: written }] : placeGlob(scope, written, form);
  for (const { directory, glob } of placed) {
    const matches = compileGlobs([glob]);
    for (const path of files) if (isInside(path, directory) && matches(relative(directory, path))) files.delete(path);
  }
}

/** `` import(`@scope/plugin-${name}`) `` may load any declared package whose name fits. */
function declaredPackagesMatching({ workspace }: Scope, written: string): string[] {
  const name = /^(?:@[\w.-]+\/[\w.-]*|[\w.-]+)\*[^/]*/.exec(written)?.[0];
  if (name === undefined || name.startsWith('.')) return [];
  const matches = compileGlobs([name]);
  return workspace.manifest.dependencies.map((dependency) => dependency.name).filter(matches);
}

function placeGlob(scope: Scope, written: string, form: RequestForm): PlacedGlob[] {
  const { base, rest } = splitGlob(written);
  const template = base === '' && !written.startsWith('/') ? HOLE : `${base}/${HOLE}`;
  return templatePaths(scope, template, form).flatMap((path) => {
    const hole = path.indexOf(HOLE);
    if (hole < 0) return [];
    const directory = dirname(path.slice(0, hole + 1));
    return { directory, glob: relative(directory, path).replace(HOLE, () => rest) };
  });
}

function templatePaths(scope: Scope, template: string, form: RequestForm): string[] {
  const { project, directory, workspace } = scope;
  if (form === 'working-path') return [join(workspace.directory, template)];
  if (isRelative(template)) return [join(directory, template)];
  if (template.startsWith('/')) {
    const root = siteRoots(scope).find((candidate) => project.files.hasDirectory(dirname(join(candidate, template))));
    return root === undefined ? [] : [join(root, template)];
  }
  const local = form === 'path' || form === 'markup' || form === 'style' ? [join(directory, template)] : [];
  if (template === HOLE) return local;
  const isPresent = (path: string): boolean =>
    project.files.hasDirectory(dirname(path.slice(0, path.indexOf(HOLE) + 1)));
  return [...local, ...aliasedPaths(scope, template), ...packagePaths(scope, template)].filter(isPresent);
}

function aliasedPaths(scope: Scope, template: string): string[] {
  const { settings, tsconfig } = scope;
  const through = (aliases: typeof settings.aliases): string[] =>
    aliases
      .flatMap((alias) => applyAlias(alias, template) ?? [])
      .flatMap((target) => ('path' in target ? target.path : []));
  const mapped = [tsconfig ?? [], otherTsConfigs(scope)]
    .flat()
    .map((config) => applyPaths(config, template))
    .find(Boolean);
  const imported = applyImports(scope, template);
  const roots = [tsconfig?.baseUrl ?? [], settings.roots.modules].flat();
  const own = [
    ...through(settings.aliases),
    ...(mapped?.paths ?? []),
    ...(imported?.targets.map((target) => join(imported.workspace.directory, target)) ?? []),
  ];
  return [...(own.length > 0 ? own : through(settings.inheritedAliases)), ...roots.map((root) => join(root, template))];
}

function packagePaths({ project, workspace }: Scope, template: string): string[] {
  const name = packageNameOf(template);
  const target = name === undefined ? undefined : project.workspaceNamed(name, workspace);
  if (!target) return [];
  const subpath = `.${template.slice(name?.length)}`;
  const paths = [...exportTargets(target.manifest.json.exports, subpath), subpath];
  const sources = paths.map((path) => path.replace(/^\.\/(?:dist|build|lib|out)\/(?:(?:esm|cjs)\/)?/, './src/'));
  return [...new Set([...paths, ...sources])].map((path) => join(target.directory, path));
}

function compileFilter(filter: RequestPattern['filter']): (path: string) => boolean {
  try {
    const expression = filter && new RegExp(filter.source, filter.flags.replace(/[gy]/g, ''));
    return (path) => expression?.test(path) ?? true;
  } catch {
    return () => true;
  }
}
