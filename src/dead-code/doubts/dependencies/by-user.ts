// Another package that is in use may load this one.
import { manifestOf } from '../../../plugins/shell/package-commands.ts';
import type { Workspace } from '../../../project/project.ts';
import { isLive } from '../../liveness.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { arePeersLocked, livePeerUsersOf, lockedPeerUsersOf } from '../../packages/locked-peers.ts';
import { findUsages } from '../../packages/usages.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { modelledTest } from '../workspace/modelled-tools.ts';

const BUNDLER_ADAPTER = /-(?:webpack-plugin|loader)$/;

export function livePackagesOf(workspace: Workspace, { context }: Inquiry): string[] {
  const usages = context.shared(findUsages).get(workspace)!;
  return [...usages].filter(([, { best }]) => isLive(best.reach)).map(([name]) => name);
}

/** A sibling passes on the peers of its own dependencies to whoever installs it. */
function peerBehindSibling({ name, workspace }: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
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

/**
 * Where nothing records peers, names hint at them: `vue-qrcode`, `@nebular/eva-icons` and `svgo-loader` need the package
 * that they are named after, and `@acme/vue` needs `@acme/core`.
 */
export function mayNeed(other: string, { name, workspace }: JudgedDependency, { context }: Inquiry): boolean {
  const { project } = context;
  const wraps = other.endsWith(`-${name}`) || other.endsWith(`/${name}`) || other.replace(BUNDLER_ADAPTER, '') === name;
  const hasAsCore =
    name.endsWith('/core') &&
    other.startsWith(name.slice(0, -'core'.length)) &&
    !project.workspaceNamed(name, workspace);
  return (
    (wraps || hasAsCore) &&
    other !== name &&
    !other.startsWith('@types/') &&
    !manifestOf(project, other, workspace) &&
    !arePeersLocked(context, workspace)
  );
}

export function peerOfLivePackage(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { name, workspace } = dependency;
  const users = livePeerUsersOf(inquiry.context, name, workspace).map((user) => user.name);
  // A tool's plugin has looked for the settings that would load a package.
  const unknown = users.find((user) => !inquiry.shared(modelledTest)(user));
  if (unknown !== undefined) return doubtful(`${unknown} may load it, as an optional peer`);
  const namesake = livePackagesOf(workspace, inquiry).find((other) => mayNeed(other, dependency, inquiry));
  if (namesake !== undefined) return doubtful(`${namesake} may need it, which only an install or a lockfile can tell`);
  const ofTool = users.length > 0 ? unlikely(`${users[0]} may load it, as an optional peer`) : undefined;
  return peerBehindSibling(dependency, inquiry) ?? ofTool;
}
