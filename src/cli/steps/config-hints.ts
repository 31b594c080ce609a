import type { AnalysisResult } from '../../analysis/request.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import { workspaceKeysUnder } from '../../config/load/folder-configs.ts';
import type { LoadedConfig } from '../../config/load/load-config.ts';
import { matchesName } from '../../config/matching.ts';
import { selects } from '../../config/workspace-settings.ts';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import { packageNameOf } from '../../project/packages.ts';
import { join } from '../../project/paths.ts';

type Idle = readonly [key: string, patterns: readonly string[], missing: string];

/** A hint for each entry of the config that matches nothing, which is usually a leftover or a typo. */
export function configHints({ tool, file, own }: LoadedConfig, result: AnalysisResult): Diagnostic[] {
  // The keys of a translated config are not the ones that the user wrote.
  if (file === undefined || tool === 'knip' || tool === 'jscpd') return [];
  const context = { ...result.context, config: own.config };
  const judgedImports = result.rules.some(({ id }) => id === 'unlisted-dependency');
  const idle = [
    ...idleGlobs(context, own.folder),
    ...idleWorkspaceKeys(context, own.folder),
    ...(judgedImports ? idleNames(context) : []),
  ];
  return idle.flatMap(([key, patterns, missing]) =>
    patterns.map((pattern): Diagnostic => {
      return {
        code: 'idle-config',
        level: 'hint',
        message: `"${pattern}" in "${key}" matches no ${missing}.`,
        path: file,
      };
    }),
  );
}

function idleGlobs({ config, project: { files } }: RuleContext, folder: string): Idle[] {
  const globsByKey = {
    entry: config.entry,
    supportEntry: config.supportEntry,
    dynamicallyLoaded: config.dynamicallyLoaded,
    ignorePatterns: config.ignorePatterns,
    ignoreFindings: config.ignoreFindings,
    ignoreExports: config.ignoreExports.map((item) => item.file),
    overrides: config.overrides.flatMap((override) => override.files),
    'duplicates.include': config.duplicates.include,
    'duplicates.ignore': config.duplicates.ignore,
    'health.ignore': config.health.ignore,
  };
  // What git ignores is not in the index, and may well exist.
  const isIdle = (glob: string): boolean =>
    !/^!|node_modules/.test(glob) &&
    !files.isGitIgnored(join(folder, glob.replace(/\*+/g, 'x'))) &&
    files.match(folder, [glob]).length === 0;
  return Object.entries(globsByKey).map(([key, globs]) => [key, globs.filter(isIdle), 'file']);
}

function idleWorkspaceKeys({ config, project }: RuleContext, folder: string): Idle[] {
  const selectsAny = (key: string): boolean => project.workspaces.some((workspace) => selects(key, workspace));
  const isIdle = (key: string): boolean => !key.startsWith('/') && !workspaceKeysUnder(folder, key).some(selectsAny);
  return [
    ['workspaces.settings', [...config.workspaces.settings.keys()].filter(isIdle), 'workspace'],
    ['publicPackages', config.publicPackages.filter(isIdle), 'workspace'],
  ];
}

function idleNames(context: RuleContext): Idle[] {
  const { ignoreDependencies, ignoreUnresolvedImports } = context.config;
  if (ignoreDependencies.length + ignoreUnresolvedImports.length === 0) return [];
  const conventions = context.conventions();
  const specifiers = new Set([
    ...context.sources
      .flatMap((path) => context.factsOf(path).module?.requests ?? [])
      .map(({ specifier }) => specifier),
    ...conventions.inputs('module').map(({ specifier }) => specifier),
    ...conventions.inputs('package').map(({ name }) => name),
    ...context.project.workspaces.flatMap(({ manifest }) => manifest.dependencies).map(({ name }) => name),
  ]);
  const names = [...specifiers].flatMap((specifier) => [specifier, packageNameOf(specifier) ?? specifier]);
  const isIdle = (pattern: string): boolean => {
    const alone = [pattern];
    return !names.some((name) => matchesName(alone, name));
  };
  return [
    ['ignoreDependencies', ignoreDependencies.filter(isIdle), 'package'],
    ['ignoreUnresolvedImports', ignoreUnresolvedImports.filter(isIdle), 'import'],
  ];
}
