import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { workspaceSettings } from '../../config/workspace-settings.ts';
import type { ModuleRequest } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { knownBinariesOf } from '../../plugins/shell/known-binaries.ts';
import { subjectOfTypesPackage } from '../../project/packages.ts';
import { isJsonObject, stringsOf } from '../../project/jsonc.ts';
import { childOf, isInside } from '../../project/paths.ts';
import type { Workspace } from '../../project/project.ts';
import { isTestPath } from '../../project/test-paths.ts';
import { type Doubt, findWorkspaceDoubts } from '../doubts.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { findMentions } from '../mentions.ts';
import { searchableText } from '../saved-reports.ts';
import { peersOf } from './declarations.ts';
import { declaringWorkspace } from './declaring-workspace.ts';
import { findJudgedDependencies, type JudgedDependency } from './judged-dependencies.ts';
import { livePeerUsersOf } from './locked-peers.ts';
import { findPackageUses, type PackageUse } from './package-uses.ts';

const CONFIG_FILE = /^\.[\w.-]*rc\b|config|\.(?:jsonc?|json5|ya?ml|toml|sh)$|^(?:Makefile|Dockerfile|justfile)/i;
const NOT_CONFIG = /^package\.json$|lock|^pnpm-workspace|^renovate|^\.?knip|^\.?(?:coppice|fallow)/;

/** Only the files beside a manifest are read: tools that no plugin knows keep their config there. */
function readConfigs({ project }: RuleContext, { directory, manifest }: Workspace): { path: string; text: string }[] {
  const names = project.files.namesIn(directory).filter((name) => CONFIG_FILE.test(name) && !NOT_CONFIG.test(name));
  const otherKeys = Object.entries(manifest.json).filter(
    ([key]) =>
      !/ependencies|^(?:name|description|keywords|scripts|overrides|resolutions|pnpm|repository|homepage|bugs|knip|coppice)$/.test(
        key,
      ),
  );
  return [
    { path: manifest.path, text: JSON.stringify(otherKeys) },
    ...names.map((name) => childOf(directory, name)).map((path) => ({ path, text: searchableText(project, path) })),
  ];
}

function namesPackage(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    if (!/[\w@.-]/.test(text[at - 1] ?? '') && !/[\w.-]/.test(text[at + name.length] ?? '')) return true;
  }
  return false;
}

/** The compiler writes an inferred type with the package that declares it, which may be a dependency's dependency. */
function doubtFromInferredTypes(
  { project }: RuleContext,
  { name, section, workspace }: JudgedDependency,
): Doubt | undefined {
  const { json, dependencies } = workspace.manifest;
  if (section !== 'dependencies' || (json.types ?? json.typings) === undefined) return undefined;
  const manifests = dependencies.flatMap((each) => project.workspaceNamed(each.name, workspace)?.manifest ?? []);
  const below = manifests.flatMap((manifest) => [
    manifest,
    ...manifest.dependencies.flatMap((each) => project.workspaceNamed(each.name, workspace)?.manifest ?? []),
  ]);
  const user = below.find((manifest) =>
    manifest.dependencies.some((each) => each.name === name && each.section === section),
  );
  return user && { reach: Reach.Unlikely, reason: `Built declarations may name it, as ${user.name} depends on it` };
}

function doubtFromDeclaration(context: RuleContext, { name, section, workspace }: JudgedDependency): Doubt | undefined {
  if (section === 'peerDependencies') {
    return { reach: Reach.Doubtful, reason: 'A peer dependency also tells consumers which versions fit' };
  }
  if (section === 'optionalDependencies') {
    return { reach: Reach.Unlikely, reason: 'Another package may load an optional dependency when it is there' };
  }
  const subject = subjectOfTypesPackage(name);
  if (subject === undefined) return undefined;
  const listing = context.project.tsconfigsNear(workspace.directory).filter((each) => 'types' in each.compilerOptions);
  if (listing.length === 0) {
    return { reach: Reach.Unlikely, reason: 'TypeScript includes every @types package, and it may declare globals' };
  }
  const naming = listing.find((each) =>
    stringsOf(each.compilerOptions.types).some((type) => type === name || type === subject),
  );
  return naming && { reach: Reach.Doubtful, reason: `${naming.path} lists it in "types"` };
}

/** As the extractor notes a string: a scoped name is a path to it, and loses what looks like an extension. */
function spellingsOf(name: string): number[] {
  // A binary with a short name is too often an ordinary word.
  const binaries = knownBinariesOf(name).filter((binary) => binary.includes('-'));
  return [name.includes('/') ? name.replace(/\.[^./]*$/, '') : name, ...binaries].map((text) => hashName(text));
}

/** `test/package.json` declares what the package above looks for in its users' projects. */
function isTestProjectOf({ parent, manifest }: Workspace, owner: Workspace): boolean {
  return parent === owner && isTestPath(manifest.path.slice(owner.directory.length));
}

function stringSearch(context: RuleContext): (dependency: JudgedDependency) => Doubt | undefined {
  const unused = context.shared(findJudgedDependencies).filter(({ usage }) => !usage || !isLive(usage.best.reach));
  const mentions = findMentions(
    context.shared(findLiveness).reachability,
    new Set(unused.flatMap(({ name }) => spellingsOf(name))),
  );
  return ({ name, workspace }) => {
    const namer = spellingsOf(name)
      .flatMap((hash) => mentions.get(hash) ?? [])
      .find(
        (module) =>
          declaringWorkspace(module.workspace, name) === workspace || isTestProjectOf(workspace, module.workspace),
      );
    return namer && { reach: Reach.Doubtful, reason: `${namer.path} has its name in a string` };
  };
}

/** A package that bundles its siblings' source has to declare what they leave external. */
function bundlingSearch(context: RuleContext): (dependency: JudgedDependency) => Doubt | undefined {
  const shipped = context
    .shared(findPackageUses)
    .filter(({ reach, isTypeOnly, module }) => module && reach === Reach.Runtime && !isTypeOnly);
  const isBundled = ({ name, workspace }: PackageUse): boolean =>
    !workspace.manifest.isPrivate &&
    (context.project.workspaceNamed(name, workspace) ?? workspace) !== workspace &&
    !workspace.manifest.dependencies.some((each) => each.name === name && each.section !== 'devDependencies');
  const bundlers = new Set(shipped.filter(isBundled).map(({ workspace }) => workspace));
  const { reachability } = context.shared(findLiveness);
  const { graph } = reachability;
  const isShipped = (module: Module): boolean =>
    !module.workspace.manifest.isPrivate && reachability.reachOf(module) === Reach.Runtime;
  // `export * from '../core/a'` takes a sibling's source without naming its package.
  for (const module of graph.sources) {
    const reachesOut = ({ specifier }: ModuleRequest, request: number): boolean =>
      specifier.startsWith('../') &&
      graph
        .linkOf(module, request)
        .targets.some(({ workspace }) => workspace !== module.workspace && workspace.origin === 'declared');
    if (isShipped(module) && module.facts.requests.some(reachesOut)) bundlers.add(module.workspace);
  }
  return ({ name, section, workspace }) => {
    const use =
      section === 'dependencies' && bundlers.has(workspace) ? shipped.find((each) => each.name === name) : undefined;
    return use && { reach: Reach.Doubtful, reason: `The package bundles other workspaces, and ${use.path} imports it` };
  };
}

/** `vue-demi-switch 2 vue2`: a command may load the package that an argument names. */
function doubtFromScripts({ name, workspace: { manifest } }: JudgedDependency): Doubt | undefined {
  const scripts = Object.entries(isJsonObject(manifest.json.scripts) ? manifest.json.scripts : {});
  const isArgument = (word: string): boolean => word === name || word === `--${name}`;
  const naming = scripts.find(([, command]) =>
    String(command)
      .split(/[\s=,'"]+/)
      .slice(1)
      .some(isArgument),
  );
  return naming && { reach: Reach.Doubtful, reason: `The script "${naming[0]}" has its name as an argument` };
}

function doubtFromPeers(context: RuleContext, { name, workspace }: JudgedDependency): Doubt | undefined {
  const [user] = livePeerUsersOf(context, name, workspace);
  if (!user) return undefined;
  // A tool's plugin has looked for the setting that would load it.
  const isModelled = context
    .conventions()
    .plugins.some((each) => each.workspace === workspace && each.name === user.name);
  return {
    reach: isModelled ? Reach.Unlikely : Reach.Doubtful,
    reason: `${user.name} may load it, as an optional peer`,
  };
}

/** A peer has to stay as long as the package that wants it does: one that the config ignores, or one in doubt. */
function doubtFromDependents(
  context: RuleContext,
  { name, workspace }: JudgedDependency,
  doubtOf: (dependency: JudgedDependency) => Doubt | undefined,
): Doubt | undefined {
  const { ignoreDependencies } = workspaceSettings(context.config, workspace);
  for (const other of workspace.manifest.dependencies) {
    if (!peersOf(context.project, other.name, workspace).includes(name)) continue;
    const judged = context
      .shared(findJudgedDependencies)
      .find((each) => each.workspace === workspace && each.name === other.name);
    const reach = matchesName(ignoreDependencies, other.name) ? Reach.Doubtful : judged && doubtOf(judged)?.reach;
    if (reach) return { reach, reason: `It is a peer of ${other.name}, which may be in use` };
  }
  return undefined;
}

/** Shared code above a workspace may count on that workspace to declare what it loads. */
function undeclaredUseSearch(context: RuleContext): (dependency: JudgedDependency) => Doubt | undefined {
  const undeclared = context
    .shared(findPackageUses)
    .filter(
      ({ module, isRequired, reach, name, workspace }) =>
        module && isRequired && isLive(reach) && !declaringWorkspace(workspace, name),
    );
  return ({ name, workspace }) => {
    const use = undeclared.find(
      (each) => each.name === name && isInside(workspace.directory, each.workspace.directory),
    );
    return (
      use && { reach: Reach.Doubtful, reason: `${use.path} loads it, and no manifest above that file declares it` }
    );
  };
}

/** npm, Yarn and Bun install a workspace's packages at the root, where another workspace may have come to rely on them. */
function hoistingSearch(context: RuleContext): (dependency: JudgedDependency) => Doubt | undefined {
  const users = new Map<string, string>();
  if (context.project.files.has('pnpm-workspace.yaml')) return () => undefined;
  for (const { name, origin } of context.conventions().inputs('unlisted-binary')) users.set(name, origin.path);
  for (const { isRequired, reach, name, workspace, path } of context.shared(findPackageUses)) {
    if (isRequired && isLive(reach) && !declaringWorkspace(workspace, name)) users.set(name, path);
  }
  return ({ name, workspace }) => {
    const user = workspace.origin === 'nested' ? undefined : users.get(name);
    if (user === undefined) return undefined;
    return { reach: Reach.Unlikely, reason: `${user} uses it without declaring it, and may get this copy` };
  };
}

/** For `context.shared`: tells why a package that nothing is seen to use may be needed all the same. */
export function dependencyDoubtFinder(context: RuleContext): (dependency: JudgedDependency) => Doubt | undefined {
  const { reachability } = context.shared(findLiveness);
  const { unread, blind } = findWorkspaceDoubts(context, reachability);
  const unknowns = reachability.graph.conventions.inputs('unknown').filter(({ affects }) => affects !== 'imports');
  const configs = new Map<Workspace, ReturnType<typeof readConfigs>>();
  const doubtFromConfigs = ({ name, workspace }: JudgedDependency): Doubt | undefined => {
    if (!configs.has(workspace)) configs.set(workspace, readConfigs(context, workspace));
    const naming = configs.get(workspace)!.find(({ text }) => namesPackage(text, name));
    if (naming) return { reach: Reach.Unlikely, reason: `${naming.path} mentions it` };
    const unknown = unknowns.find(
      ({ origin, affects }) => affects === 'dependencies' && origin.workspace === workspace,
    );
    return unknown && { reach: Reach.Unlikely, reason: unknown.reason };
  };
  const ownDoubt = (dependency: JudgedDependency): Doubt | undefined =>
    unread.get(dependency.workspace) ??
    context.shared(stringSearch)(dependency) ??
    context.shared(bundlingSearch)(dependency) ??
    context.shared(undeclaredUseSearch)(dependency) ??
    doubtFromScripts(dependency) ??
    doubtFromPeers(context, dependency) ??
    doubtFromInferredTypes(context, dependency) ??
    doubtFromDeclaration(context, dependency) ??
    doubtFromConfigs(dependency) ??
    context.shared(hoistingSearch)(dependency) ??
    blind.get(dependency.workspace);
  return (dependency) => ownDoubt(dependency) ?? doubtFromDependents(context, dependency, ownDoubt);
}
