// Another package that is in use may load this one.
import type { Workspace } from '../../../project/project.ts';
import { isLive } from '../../liveness.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { arePeersLocked, livePeerUsersOf } from '../../packages/locked-peers.ts';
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
