import type { Config } from '../config/config.ts';
import { matchesPath } from '../config/matching.ts';
import { fileKindOf } from '../extract/file-kinds.ts';
import type { Project } from '../project/project.ts';

const BUNDLE =
  /\.(?:min\.(?:[cm]?js|css)|bundle\.js)$|(?:^|\/)(?:\.yarn\/|\.pnp\.|bower_components\/|coppice-report\.html$)/;
const OUTPUT_FOLDER = /(?:^|\/)(?:dist|build|coverage)\//g;

/** Only beside a manifest: `src/build` is source. */
function isBuildOutput(project: Project, path: string): boolean {
  if (path.search(OUTPUT_FOLDER) < 0) return false;
  const { directory } = project.workspaceOf(path);
  return path.search(OUTPUT_FOLDER) === directory.length && !/(?<!\.d)\.[cm]?tsx?$/.test(path);
}

/** Whether a file of any type is left out of every analysis. */
export function isIgnored(project: Project, config: Config, path: string): boolean {
  return BUNDLE.test(path) || isBuildOutput(project, path) || matchesPath(config.ignorePatterns, path);
}

export function findSources(project: Project, config: Config): string[] {
  return project.files.paths.filter((path) => fileKindOf(path) !== undefined && !isIgnored(project, config, path));
}

/** For a path that is met before the workspaces are known. */
export function isSurelySource(config: Config, path: string): boolean {
  if (fileKindOf(path) === undefined || path.search(OUTPUT_FOLDER) >= 0) return false;
  return !BUNDLE.test(path) && !matchesPath(config.ignorePatterns, path);
}
