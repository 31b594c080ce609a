// Another package that is in use may load this one.
import type { Workspace } from '../../../project/project.ts';
import { isLive } from '../../liveness.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { arePeersLocked, livePeerUsersOf, lockedPeerUsersOf } from '../../packages/locked-peers.ts';
import { findUsages } from '../../packages/usages.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';

/** `acme-plugin-x`, `@acme/theme-x` and `@someone/acme-reporter-x` give `acme`. */
const ADD_ON = /([a-z\d]+)[/-](?:plugin|preset|theme|reporter|adapter|renderer|generator|transport|provider|addon)-/;
const BUNDLER_ADAPTER = /-(?:webpack-plugin|loader)$/;

function livePackagesOf(workspace: Workspace, { context }: Inquiry): string[] {
  const usages = context.shared(findUsages).get(workspace)!;
  return [...usages].filter(([, { best }]) => isLive(best.reach)).map(([name]) => name);
}

/** A tool's plugin has looked for the settings that would load a package. */
function isModelled(tool: string, workspace: Workspace, { context }: Inquiry): boolean {
  return context.conventions().plugins.some((each) => each.workspace === workspace && each.name === tool);
}

export function optionalPeerOfLivePackage({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const [user] = livePeerUsersOf(inquiry.context, name, workspace);
  if (!user) return undefined;
  const grade = isModelled(user.name, workspace, inquiry) ? unlikely : doubtful;
  return grade(`${user.name} may load it, as an optional peer`);
}

/** A sibling passes on the peers of its own dependencies to whoever installs it. */
export function peerBehindSibling({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { context } = inquiry;
  const users = new Set(lockedPeerUsersOf(context, name, workspace).map((user) => user.name));
  for (const live of users.size > 0 ? livePackagesOf(workspace, inquiry) : []) {
    const shipped = context.project
      .workspaceNamed(live, workspace)
      ?.manifest.dependencies.filter(({ section }) => section === 'dependencies');
    const user = shipped?.find((each) => users.has(each.name));
    if (user && !shipped?.some((each) => each.name === name))
      return doubtful(`${live} depends on ${user.name}, which has it as a peer`);
  }
  return undefined;
}

/** `@acme/vue` usually has `@acme/core` as a peer. */
export function coreOfLivePackage({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { context } = inquiry;
  if (!name.endsWith('/core') || context.project.workspaceNamed(name, workspace)) return undefined;
  const user = livePackagesOf(workspace, inquiry).find(
    (other) => other.startsWith(name.slice(0, -'core'.length)) && !context.project.installedManifest(other, workspace),
  );
  if (user === undefined || arePeersLocked(context, workspace)) return undefined;
  return doubtful(`${user} may need it, which only an install or a lockfile can tell`);
}

export function addOnOfUnknownTool({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const tool = ADD_ON.exec(name)?.[1];
  if (tool === undefined || isModelled(tool, workspace, inquiry)) return undefined;
  const spellings = [tool, `${tool}-cli`, `@${tool}/cli`, `@${tool}/core`];
  const user = livePackagesOf(workspace, inquiry).find((each) => spellings.includes(each));
  return user === undefined
    ? undefined
    : doubtful(`${user} may find it by a short name, and no plugin reads its config`);
}

/** `vue-qrcode`, `@nebular/eva-icons` and `svgo-loader` have the package that they are named after as a peer. */
export function mayWrap(other: string, { name, workspace }: JudgedDependency, { context }: Inquiry): boolean {
  return (
    (other.endsWith(`-${name}`) || other.endsWith(`/${name}`) || other.replace(BUNDLER_ADAPTER, '') === name) &&
    other !== name &&
    !other.startsWith('@types/') &&
    !context.project.installedManifest(other, workspace) &&
    !context.project.workspaceNamed(other, workspace) &&
    !arePeersLocked(context, workspace)
  );
}

export function wrappedByLivePackage(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const wrapper = livePackagesOf(dependency.workspace, inquiry).find((other) => mayWrap(other, dependency, inquiry));
  if (wrapper === undefined) return undefined;
  return doubtful(`${wrapper} is named after it and may need it, which only an install or a lockfile can tell`);
}
