import { about, dictionary, flag, object, optional } from '../shape.ts';
import { exportsUsedInFile } from './dead-code.ts';
import { globs, namePatterns, names } from './patterns.ts';

const toolFiles = object({
  config: about('Further configs of the tool, relative to the workspace.', globs),
  entry: about('Further files that the tool runs, relative to the workspace.', globs),
});

const settings = object({
  except: about('Workspaces that the key matches but that these settings are not for.', names),
  defaultEntries: about('Count conventional files such as `src/index.ts` as entry points.', optional(flag())),
  project: about('The only files that can be unused or hold unused code, relative to the workspace.', globs),
  ignoreFindings: about('Files that are never reported, relative to the workspace.', globs),
  entry: about('Entry points, relative to the workspace.', globs),
  supportEntry: about('Entry points that do not ship, relative to the workspace.', globs),
  tools: about("By the name of a plugin, its tool's files in places that it does not look at.", dictionary(toolFiles)),
  paths: about('Aliases as in a tsconfig, relative to the workspace.', dictionary(names)),
  ignoreDependencies: namePatterns,
  ignoreBinaries: namePatterns,
  ignoreUnresolvedImports: namePatterns,
  ignoreMembers: namePatterns,
  includeEntryExports: optional(flag()),
  ignoreExportsUsedInFile: optional(exportsUsedInFile),
});

export const workspaces = about(
  'The packages of a monorepo.',
  object({
    patterns: about('Directories that are workspaces, besides those that the package manager names.', globs),
    settings: about('Settings by package name, directory or glob. `"."` is the root.', dictionary(settings)),
  }),
);
