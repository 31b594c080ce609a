import type { RuleContext } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import { isJsonObject } from '../../project/jsonc.ts';
import { typesPackageOf } from '../../project/packages.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import { declaringWorkspace } from './declaring-workspace.ts';
import { findAddedPeers, findHoistTest } from './install-settings.ts';
import { findKnownTools } from './known-tools.ts';
import { findPackageUses, type PackageUse } from './package-uses.ts';

/** What is known of the uses of one package that one manifest declares. */
export interface Usage {
  /** The strongest use. */
  best: PackageUse;
  /** Whether code that ships needs the package at run time. */
  shipsValue: boolean;
  /** Whether a tool or a script needs it. */
  supportsTools: boolean;
}

function findStatedPeers(context: RuleContext): ReadonlyMap<string, readonly string[]> {
  const peers = new Map<string, string[]>();
  for (const { origin, of, name } of context.conventions().inputs('peer'))
    remember(peers, `${origin.workspace.id} ${of}`, () => []).push(name);
  return peers;
}

export function peersOf(context: RuleContext, name: string, from: Workspace): readonly string[] {
  const { project } = context;
  const manifest = project.workspaceNamed(name, from)?.manifest ?? project.installedManifest(name, from);
  const { peerDependencies, peerDependenciesMeta } = manifest?.json ?? {};
  const declared = [peerDependencies, peerDependenciesMeta].flatMap((peers) =>
    isJsonObject(peers) ? Object.keys(peers) : [],
  );
  const added = context.shared(findAddedPeers).get(name) ?? [];
  const stated = context.shared(findStatedPeers).get(`${from.id} ${name}`) ?? [];
  return [...declared, ...added, ...stated, ...context.shared(findKnownTools).peersOf(name)];
}

class Ledger {
  readonly usages = new Map<Workspace, Map<string, Usage>>();
  private readonly followed = new Map<Workspace, Map<string, Reach>>();
  private readonly kindsSeen = new Map<Workspace, Map<string, number>>();
  private readonly context: RuleContext;

  constructor(context: RuleContext) {
    this.context = context;
    for (const workspace of context.project.workspaces) {
      this.usages.set(workspace, new Map());
      this.followed.set(workspace, new Map());
    }
  }

  /** Credits a use, and with it the package's types and its peers. */
  add(first: PackageUse): void {
    if (this.isRepeat(first)) return;
    const pending = this.expand(first);
    for (const use of pending) {
      const { name, workspace, reach } = use;
      const declarer = this.credit(use);
      const followed = this.followed.get(workspace)!;
      if ((followed.get(name) ?? Reach.Never) <= reach) continue;
      followed.set(name, reach);
      const implied = { ...use, isRequired: false };
      if (!name.startsWith('@types/')) pending.push({ ...implied, name: typesPackageOf(name), isTypeOnly: true });
      if (declarer) pending.push(...this.peerUses(implied, declarer));
      else if (use.isRequired) pending.push(...this.hoistedCopy(implied));
    }
  }

  private peerUses(use: PackageUse, declarer: Workspace): PackageUse[] {
    return peersOf(this.context, use.name, use.workspace).flatMap((name) => {
      const peer = { ...use, name, isTypeOnly: false };
      return declarer === use.workspace ? this.expand(peer) : [...this.expand(peer), { ...peer, workspace: declarer }];
    });
  }

  /** A workspace that does not declare a hoisted package gets it from the one that does. */
  private hoistedCopy(use: PackageUse): PackageUse[] {
    if (use.workspace.origin === 'nested' || !this.context.shared(findHoistTest)(use.name)) return [];
    const declarers = this.context.project.workspaces.filter(
      ({ origin, manifest }) => origin === 'declared' && manifest.declares(use.name),
    );
    return declarers.length === 1 ? [{ ...use, workspace: declarers[0] }] : [];
  }

  /** Most imports of a package tell nothing that an earlier one in the workspace did not. */
  private isRepeat({ workspace, name, reach, isTypeOnly }: PackageUse): boolean {
    const kinds = remember(this.kindsSeen, workspace, () => new Map<string, number>());
    const [seen, kind] = [kinds.get(name) ?? 0, 1 << (2 * reach + Number(isTypeOnly))];
    if (!(seen & kind)) kinds.set(name, seen | kind);
    return (seen & kind) !== 0;
  }

  private expand(use: PackageUse): PackageUse[] {
    if (!use.name.endsWith('*')) return [use];
    const names: string[] = [];
    for (let workspace: Workspace | undefined = use.workspace; workspace; workspace = workspace.parent) {
      names.push(...workspace.manifest.dependencies.map(({ name }) => name));
    }
    return names.filter((name) => name.startsWith(use.name.slice(0, -1))).map((name) => ({ ...use, name }));
  }

  private credit(use: PackageUse): Workspace | undefined {
    const nearest = declaringWorkspace(use.workspace, use.name);
    for (let declarer = nearest; declarer;) {
      const usages = this.usages.get(declarer)!;
      const usage = usages.get(use.name) ?? { best: use, shipsValue: false, supportsTools: false };
      usages.set(use.name, usage);
      if (use.reach < usage.best.reach) usage.best = use;
      usage.shipsValue ||= use.reach === Reach.Runtime && !use.isTypeOnly;
      usage.supportsTools ||= use.reach === Reach.Support || use.reach === Reach.Kept;
      // A peer dependency installs nothing, so a manifest above may be what provides it.
      const isOnlyPeer: boolean =
        declarer.parent !== undefined &&
        !declarer.manifest.dependencies.some(
          ({ name, section }) => name === use.name && section !== 'peerDependencies',
        );
      declarer = isOnlyPeer ? declaringWorkspace(declarer.parent, use.name) : undefined;
    }
    return nearest;
  }
}

/** For `context.shared`: for each workspace, the declared packages that anything mentions. */
export function findUsages(context: RuleContext): ReadonlyMap<Workspace, ReadonlyMap<string, Usage>> {
  const ledger = new Ledger(context);
  for (const use of context.shared(findPackageUses)) ledger.add(use);
  return ledger.usages;
}
