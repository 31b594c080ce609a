import type { Dependency, Workspace } from '../../project/project.ts';
import type { PluginContext } from '../plugin.ts';
import { withoutVersion } from './arguments.ts';
import { isOftenGlobal, isSystemCommand } from './known-binaries.ts';
import { binariesOf, commandsOf, manifestOf, recordedCommandsOf } from './package-commands.ts';

/**
 * Where a binary may come from. `local`: a declared package or the system. `host`: also whatever the CI job or image
 * installed. `optional`: a declared package if there is one, else a download. `evident`: the same, for what is most
 * often a program of the system, so no package is guessed at. `download`: never a declared package.
 */
export type Lookup = 'local' | 'host' | 'optional' | 'evident' | 'download';

interface Declaration {
  readonly workspace: Workspace;
  readonly dependency: Dependency;
}

/** Marks the packages behind a binary as used and returns their names, or states that there is none. */
export function useBinary(binary: string, lookup: Lookup, context: PluginContext, caller: Workspace): string[] {
  if (lookup === 'download') return [];
  const visible = [...new Set([...lineageOf(context.workspace), ...lineageOf(caller)])];
  const providers = providersOf(binary, visible, context, lookup !== 'evident');
  for (const { workspace, dependency } of providers) context.with({ workspace }).implied(dependency.name);
  if (providers.length === 0 && (lookup === 'local' || lookup === 'host') && isMissing(binary, lookup, context))
    context.emit({ type: 'unlisted-binary', name: binary });
  return providers.map(({ dependency }) => dependency.name);
}

function lineageOf(workspace: Workspace): Workspace[] {
  const lineage = [];
  for (let each: Workspace | undefined = workspace; each; each = each.parent) lineage.push(each);
  return lineage;
}

function declarationsIn(workspaces: readonly Workspace[]): Declaration[] {
  return workspaces.flatMap((workspace) =>
    workspace.manifest.dependencies.map((dependency) => ({ workspace, dependency })),
  );
}

/** The table comes before the installed manifests because it answers nearly every command without reading a file. */
function providersOf(
  binary: string,
  visible: readonly Workspace[],
  context: PluginContext,
  mayGuess: boolean,
): Declaration[] {
  const known = context.tools.providersOf(binary);
  const names = known ?? [binary];
  const isNamed = (dependency: Dependency): boolean =>
    names.includes(dependency.name) || names.includes(realNameOf(dependency));
  for (const workspace of known || isSystemCommand(binary) ? visible : []) {
    const nearest = workspace.manifest.dependencies.filter(isNamed);
    if (nearest.length > 0) return nearest.map((dependency) => ({ workspace, dependency }));
  }
  if (isSystemCommand(binary)) return [];
  const declared = declarationsIn(visible);
  const recordedOf = ({ workspace, dependency }: Declaration): readonly string[] | undefined =>
    recordedCommandsOf(context.project, dependency.name, workspace);
  const certain = declared.filter((each) => recordedOf(each)?.includes(binary));
  if (certain.length > 0) return certain;
  // A lockfile may be older than the manifest, so only an install rules a package out.
  const unseen = declared.filter(
    ({ workspace, dependency }) => !manifestOf(context.project, dependency.name, workspace),
  );
  const named = unseen.filter(({ dependency }) => isNamed(dependency));
  if (named.length > 0) return named;
  const likely = unseen.filter(
    ({ dependency }) => mayGuess && !known && resembles(realNameOf(dependency), binary, context),
  );
  if (likely.length > 0) return likely;
  const hoisted = hoistedProviders(names, context);
  if (hoisted.length > 0 || known || !mayGuess) return hoisted;
  return unseen.filter(
    ({ workspace, dependency: { name } }) => soundsLikeATool(name) && !commandsOf(context, name, workspace),
  );
}

/** npm and Yarn link the binaries of every workspace's dependencies into the root's `node_modules/.bin`. */
function hoistedProviders(names: readonly string[], { project, workspace }: PluginContext): Declaration[] {
  if (workspace.origin !== 'root' || project.files.has('pnpm-workspace.yaml')) return [];
  const declaring = project.workspaces.filter(
    ({ origin, manifest }) => origin === 'declared' && names.some((name) => manifest.declares(name)),
  );
  return declarationsIn(declaring).filter(({ dependency }) => names.includes(dependency.name));
}

/** `"ts5": "npm:typescript@5"` is typescript. */
function realNameOf({ name, range }: Dependency): string {
  return range.startsWith('npm:') ? withoutVersion(range.slice('npm:'.length)) : name;
}

function soundsLikeATool(packageName: string): boolean {
  return /[/-](?:cli|bin|cmd|ctl|scripts|tools?|tooling)$/.test(packageName);
}

/** `foo` from `foo-cli`, `@foo/core` or `@acme/foo`; `foo-watch` from `foo`; `ncu` from `npm-check-updates`. */
function resembles(packageName: string, binary: string, { tools }: PluginContext): boolean {
  if (packageName.startsWith('@types/')) return false;
  const parts = packageName.split(/[@/._-]/).filter((part) => part !== '');
  const [own, wanted] = [`-${parts.join('-')}-`, `-${binary.replaceAll(/[._]/g, '-')}-`];
  if (own.includes(wanted) || parts.join('') === binary.replaceAll('-', '')) return true;
  if (parts.length > 1 && parts.map((part) => part[0]).join('') === binary) return true;
  if (abbreviates(binary, parts.join(''))) return true;
  const stem = packageName.replace(/^@[^/]*\/(?!cli$|core$)/, '').replaceAll(/^@|[/-](?:cli|core)$/g, '');
  return tools.binariesOf(packageName).length === 0 && stem.length > 2 && binary.startsWith(stem);
}

/** `branchcmp` for `branch-comparer`: the same start, then letters left out. */
function abbreviates(short: string, long: string): boolean {
  let matched = 0;
  for (const letter of long) if (letter === short[matched]) matched++;
  return short.length > 5 && matched === short.length && long.startsWith(short.slice(0, 4));
}

function isMissing(binary: string, lookup: Lookup, context: PluginContext): boolean {
  if (isSystemCommand(binary) || isOftenGlobal(binary) || !/^[a-z_][\w.-]*$/i.test(binary)) return false;
  if (lineageOf(context.workspace).some(({ manifest }) => manifest.isBroken)) return false;
  const known = context.tools.providersOf(binary);
  if (lookup === 'host' && (!known || isSetUpBy(context, [binary, ...known]))) return false;
  return !context.project.workspaces.some(({ manifest }) => binariesOf(manifest).includes(binary));
}

/** Whether the workflow or Dockerfile installs the tool, or runs in an image or after an action of its name. */
function isSetUpBy({ project, file }: PluginContext, names: readonly string[]): boolean {
  const lines = (project.readText(file) ?? '').replaceAll('\\\n', ' ').split('\n');
  // `curl https://vendor.example/get-cli | sh` names the vendor, and not always the command.
  const vendor = names[0].split('-')[0];
  if (lines.some((line) => /\b(?:curl|wget)\s/.test(line) && line.includes(vendor))) return true;
  return lines.some(
    (line) =>
      /\b(?:install|add|npm i|uses|image|FROM|PATH|GITHUB_PATH)\b/.test(line) &&
      (line.includes('node_modules/.bin') || names.some((name) => line.includes(name))),
  );
}
