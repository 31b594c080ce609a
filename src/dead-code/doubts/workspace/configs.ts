// Which configs a plugin has read.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { basename, dirname } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { declaringWorkspace } from '../../packages/declaring-workspace.ts';
import type { Inquiry } from '../doubt.ts';
import { isNamedLikeConfig } from '../mentions/text-kinds.ts';
import { modelledTest } from './modelled-tools.ts';
import { isAnalyzer, toolOfConfig } from './tool-names.ts';

/** `gulpfile.js` and `knexfile.ts`, but not `profile.js`. */
const TOOL_FILE = /(?:^|\/)(?!pro|log)[a-z]{3,}file(?:\.\w+)+$/i;

const TSCONFIG = /(?:^|\/)[jt]sconfig[^/]*\.json$/;

export interface ReadConfigs {
  has(path: string, manifestKey?: string): boolean;
}

/** For `inquiry.shared`. */
export function findReadConfigs(inquiry: Inquiry): ReadConfigs {
  // A plugin may look into the config of a neighbouring tool, and then reads only its own part.
  const isOfUnknownTool = (path: string, workspace: Workspace): boolean => {
    const tool = toolOfConfig(basename(path));
    return (
      isNamedLikeConfig(path) &&
      declaringWorkspace(workspace, tool) !== undefined &&
      !inquiry.shared(modelledTest)(tool)
    );
  };
  const read = new Set(
    inquiry.context
      .conventions()
      .inputs('read-config')
      .filter(({ path, origin }) => !isOfUnknownTool(path, origin.workspace))
      .map(({ path, key = '' }) => `${path}#${key}`),
  );
  // The project reads these itself, and the plugin for TypeScript follows what they name.
  const isTsConfig = (path: string): boolean => TSCONFIG.test(path) && inquiry.shared(modelledTest)('typescript');
  return { has: (path, key = '') => read.has(`${path}#${key}`) || isTsConfig(path) };
}

/** The configs in code in which a plugin could not work out which files they load. */
export function findHalfReadConfigs({ context }: Inquiry): string[] {
  const unknowns = context.conventions().inputs('unknown');
  const paths = unknowns.filter(({ affects }) => affects === 'files').map(({ origin }) => origin.path);
  return [...new Set(paths)].filter(isCodeFile);
}

/** For `inquiry.shared`: the sources that are named like a tool's config and that no plugin has read. */
export function findUnreadCodeConfigs(inquiry: Inquiry): Module[] {
  const { reachability, exemptions } = inquiry;
  const read = inquiry.shared(findReadConfigs);
  return reachability.graph.sources.filter((module) => {
    const { path, workspace } = module;
    const local = path.slice(workspace.directory.length);
    const isAtRoot = dirname(path) === workspace.directory;
    const isNamedSo = isAtRoot ? isNamedLikeConfig(path) || TOOL_FILE.test(path) : isNestedConfig(local);
    if (!isNamedSo || !isCodeFile(path) || read.has(path) || exemptions.data.has(path)) return false;
    if (isAnalyzer(toolOfConfig(basename(path)))) return false;
    // What other code imports is that code's own settings.
    return reachability.marks.causeOf(module.body) < 0 && reachability.reachOf(module) !== Reach.Test;
  });
}

/** Among the sources, `database.config.ts` is a module like any other. */
function isNestedConfig(local: string): boolean {
  return /\.conf(?:ig)?\.\w+$|\/\.\w+rc\.\w+$/.test(local) && !/(?:^|\/)(?:src|app|lib)\//.test(local);
}
