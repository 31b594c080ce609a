// Settings that make an install fail, or change what is published, once the package that they name is gone.
import type { RuleContext } from '../../analysis/rule.ts';
import { createDataFileReader } from '../../project/data-file.ts';
import { asObject, isJsonObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { childOf } from '../../project/paths.ts';
import type { Project, Workspace } from '../../project/project.ts';

const PNPM_WORKSPACE = 'pnpm-workspace.yaml';
/** patch-package's `@scope+name+1.0.0.patch`, and `name++inner+1.0.0.patch` for a package inside it. */
const PATCH_FILE = /^((?:@[^+]+\+)?[^+]+)\+.*\.patch$/;

type Needs = Map<string, string>;

/** In `"overrides": { "a": "$b" }`, the version is the one that the manifest declares for `b`. */
function referencesIn(overrides: unknown): string[] {
  const values = [overrides];
  for (const value of values) if (isJsonObject(value)) for (const inner of Object.values(value)) values.push(inner);
  return stringsOf(values).flatMap((value) => (value.startsWith('$') ? value.slice(1) : []));
}

function namedInSettings(settings: JsonObject): string[] {
  return [
    ...Object.keys(asObject(settings.patchedDependencies)).map((key) => key.replace(/(?<=.)@.*/, '')),
    ...referencesIn(settings.overrides),
    ...stringsOf(settings.bundleDependencies ?? settings.bundledDependencies),
  ];
}

function needsOf(project: Project, { directory, manifest }: Workspace): Needs {
  const needs: Needs = new Map();
  const add = (path: string, settings: unknown): void => {
    for (const name of namedInSettings(asObject(settings))) needs.set(name, path);
  };
  add(manifest.path, manifest.json);
  add(manifest.path, manifest.json.pnpm);
  const yaml = childOf(directory, PNPM_WORKSPACE);
  // The analysis has reported a file that does not parse.
  const readDataFile = createDataFileReader(project.readText, () => {});
  if (project.files.has(yaml)) add(yaml, readDataFile(yaml, 'invalid-manifest'));
  const patches = childOf(directory, 'patches');
  for (const file of project.files.namesIn(patches)) {
    const name = PATCH_FILE.exec(file)?.[1];
    if (name !== undefined) needs.set(name.replace('+', '/'), childOf(patches, file));
  }
  return needs;
}

/** For `context.shared`: tells which file of a workspace, or of one above it, has such a setting for a package. */
export function installSettings({ project }: RuleContext): (workspace: Workspace, name: string) => string | undefined {
  const needs = new Map(project.workspaces.map((workspace) => [workspace, needsOf(project, workspace)]));
  return (workspace, name) => {
    for (let each: Workspace | undefined = workspace; each; each = each.parent) {
      const path = needs.get(each)?.get(name);
      if (path !== undefined) return path;
    }
    return undefined;
  };
}
