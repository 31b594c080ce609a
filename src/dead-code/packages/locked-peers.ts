// Without `node_modules`, a lockfile still tells which packages a package needs beside it.
import type { RuleContext } from '../../analysis/rule.ts';
import type { Workspace } from '../../project/project.ts';
import { isLive } from '../liveness.ts';
import { type PeerUser, readPeerUsers } from './lockfile-peers.ts';
import { findUsages } from './usages.ts';

/** For `context.shared`: by peer, the locked packages that want it. A lockfile is read when first asked. */
export function lockedPeerReader({
  project,
}: RuleContext): (from: Workspace) => ReadonlyMap<string, readonly PeerUser[]> {
  const read = new Map<Workspace, ReturnType<typeof readPeerUsers>>();
  return (from) => {
    for (let workspace: Workspace | undefined = from; workspace; workspace = workspace.parent) {
      if (!read.has(workspace)) read.set(workspace, readPeerUsers(project, workspace.directory));
      const users = read.get(workspace);
      if (users) return users;
    }
    return new Map();
  };
}

/** False without a lockfile, and with one that lists no peers, as those of Yarn 1 and npm 6. */
export function arePeersLocked(context: RuleContext, from: Workspace): boolean {
  return context.shared(lockedPeerReader)(from).size > 0;
}

export function lockedPeerUsersOf(context: RuleContext, name: string, from: Workspace): readonly PeerUser[] {
  return context.shared(lockedPeerReader)(from).get(name) ?? [];
}

/** The packages in use in a workspace that have one of its packages as a peer. */
export function livePeerUsersOf(context: RuleContext, name: string, workspace: Workspace): PeerUser[] {
  const usages = context.shared(findUsages).get(workspace)!;
  return lockedPeerUsersOf(context, name, workspace).filter(
    (user) => usages.has(user.name) && isLive(usages.get(user.name)!.best.reach),
  );
}
