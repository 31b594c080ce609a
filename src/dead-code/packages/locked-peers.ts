// Without `node_modules`, a lockfile still tells which packages a package needs beside it.
import type { RuleContext } from '../../analysis/rule.ts';
import type { PeerUser, Workspace } from '../../project/project.ts';
import { isLive } from '../liveness.ts';
import { findUsages } from './usages.ts';

/** False without a lockfile, and with one that lists no peers, as those of Yarn 1 and npm 6. */
export function arePeersLocked(context: RuleContext, from: Workspace): boolean {
  return context.project.lockfileOf(from).peerUsers().size > 0;
}

export function lockedPeerUsersOf(context: RuleContext, name: string, from: Workspace): readonly PeerUser[] {
  return context.project.lockfileOf(from).peerUsers().get(name) ?? [];
}

/** The packages in use in a workspace that have one of its packages as a peer. */
export function livePeerUsersOf(context: RuleContext, name: string, workspace: Workspace): PeerUser[] {
  const usages = context.shared(findUsages).get(workspace)!;
  return lockedPeerUsersOf(context, name, workspace).filter(
    (user) => usages.has(user.name) && isLive(usages.get(user.name)!.best.reach),
  );
}
