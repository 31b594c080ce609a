// The manifest may declare the package for the sake of another workspace.
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { isInside } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isLive } from '../../liveness.ts';
import { declaringWorkspace } from '../../packages/declaring-workspace.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { findPackageUses, type PackageUse } from '../../packages/package-uses.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';

function findShippedImports({ context }: Inquiry): PackageUse[] {
  return context
    .shared(findPackageUses)
    .filter(({ reach, isTypeOnly, module }) => module && reach === Reach.Runtime && !isTypeOnly);
}

/** The published packages whose shipped code takes in a sibling that their users do not install. */
function findBundlers(inquiry: Inquiry): Set<Workspace> {
  const { context, reachability } = inquiry;
  const { graph } = reachability;
  const importsSibling = ({ name, workspace }: PackageUse): boolean =>
    (context.project.workspaceNamed(name, workspace) ?? workspace) !== workspace &&
    !workspace.manifest.dependencies.some((each) => each.name === name && each.section !== 'devDependencies');
  // `export * from '../core/a'` takes a sibling's source without naming its package.
  const reachesIntoSibling = (module: Module): boolean =>
    reachability.reachOf(module) === Reach.Runtime &&
    module.facts.requests.some(
      ({ specifier }, request) =>
        specifier.startsWith('../') &&
        graph
          .linkOf(module, request)
          .targets.some(({ workspace }) => workspace !== module.workspace && workspace.origin === 'declared'),
    );
  const isPublished = ({ workspace }: Module | PackageUse): boolean => !workspace.manifest.isPrivate;
  const takers = [
    ...inquiry.shared(findShippedImports).filter(isPublished).filter(importsSibling),
    ...graph.sources.filter(isPublished).filter(reachesIntoSibling),
  ];
  return new Set(takers.map(({ workspace }) => workspace));
}

/** A package that bundles its siblings' source has to declare what they leave external. */
export function externalOfBundledSibling(
  { name, section, workspace }: JudgedDependency,
  inquiry: Inquiry,
): Doubt | undefined {
  if (section !== 'dependencies' || !inquiry.shared(findBundlers).has(workspace)) return undefined;
  const use = inquiry.shared(findShippedImports).find((each) => each.name === name);
  return use && doubtful(`The package bundles other workspaces, and ${use.path} imports it`);
}

/** The compiler writes an inferred type with the package that declares it, which may be a dependency's dependency. */
export function inInferredTypes(
  { name, section, workspace }: JudgedDependency,
  { context }: Inquiry,
): Doubt | undefined {
  const { json } = workspace.manifest;
  if (section !== 'dependencies' || (json.types ?? json.typings) === undefined) return undefined;
  const siblingsOf = ({ manifest }: Workspace): Workspace[] =>
    manifest.dependencies.flatMap((each) => context.project.workspaceNamed(each.name, workspace) ?? []);
  const user = siblingsOf(workspace)
    .flatMap((sibling) => [sibling, ...siblingsOf(sibling)])
    .find(({ manifest }) => manifest.dependencies.some((each) => each.name === name && each.section === section));
  return user && unlikely(`Built declarations may name it, as ${user.manifest.name} depends on it`);
}

function findUndeclaredUses({ context }: Inquiry): PackageUse[] {
  return context
    .shared(findPackageUses)
    .filter(
      ({ isRequired, reach, name, workspace }) => isRequired && isLive(reach) && !declaringWorkspace(workspace, name),
    );
}

/** Shared code above a workspace may count on that workspace to declare what it loads. */
function loadedFromAbove({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const use = inquiry
    .shared(findUndeclaredUses)
    .find((each) => each.module && each.name === name && isInside(workspace.directory, each.workspace.directory));
  return use && doubtful(`${use.path} loads it, and no manifest above that file declares it`);
}

/** The nested packages whose files the workspace around them imports. */
function findAbsorbed({ reachability }: Inquiry): Set<Workspace> {
  const { graph } = reachability;
  const hosts = new Set(graph.sources.map(({ workspace }) => workspace.origin === 'nested' && workspace.parent));
  const importers = graph.sources.filter((each) => hosts.has(each.workspace) && isLive(reachability.reachOf(each)));
  return new Set(
    importers.flatMap((module) =>
      module.facts.requests
        .flatMap(({ kind }, request) => (kind === 'value' ? graph.linkOf(module, request).targets : []))
        .map(({ workspace }) => workspace)
        .filter(({ origin, parent }) => origin === 'nested' && parent === module.workspace),
    ),
  );
}

/** A gallery imports examples that have manifests of their own, which nobody installs, so it provides their packages. */
function providedToNested({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const use = inquiry.shared(findNestedUses).get(workspace)?.get(name);
  return use && doubtful(`${use.path} imports it, and is bundled from here`);
}

function findNestedUses(inquiry: Inquiry): Map<Workspace | undefined, Map<string, PackageUse>> {
  const absorbed = findAbsorbed(inquiry);
  const uses = new Map<Workspace | undefined, Map<string, PackageUse>>();
  for (const use of absorbed.size > 0 ? inquiry.context.shared(findPackageUses) : []) {
    if (absorbed.has(use.workspace) && use.module && isLive(use.reach))
      remember(uses, use.workspace.parent, () => new Map()).set(use.name, use);
  }
  return uses;
}

/** For each package or command that is used without being declared, a file that uses it. */
function findUndeclaredUsers(inquiry: Inquiry): Map<string, string> {
  const commands = inquiry.context.conventions().inputs('unlisted-binary');
  return new Map([
    ...commands.map(({ name, origin }) => [name, origin.path] as const),
    ...inquiry.shared(findUndeclaredUses).map(({ name, path }) => [name, path] as const),
  ]);
}

/** npm, Yarn and Bun install a workspace's packages at the root, where another workspace may have come to rely on them. */
function hoistedForSibling({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  if (workspace.origin === 'nested' || inquiry.context.project.files.has('pnpm-workspace.yaml')) return undefined;
  const user = inquiry.shared(findUndeclaredUsers).get(name);
  return user === undefined ? undefined : unlikely(`${user} uses it without declaring it, and may get this copy`);
}

/** Code in another workspace may get its copy of the package from this one. */
export function providedToOtherWorkspace(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  return (
    loadedFromAbove(dependency, inquiry) ??
    providedToNested(dependency, inquiry) ??
    hoistedForSibling(dependency, inquiry)
  );
}
