import type { RuleContext } from '../../../analysis/rule.ts';
import { subjectOfTypesPackage } from '../../../project/packages.ts';
import { findLiveness } from '../../liveness.ts';
import {
  findJudgedDependencies,
  isIgnoredDependency,
  isInUse,
  type JudgedDependency,
} from '../../packages/judged-dependencies.ts';
import { lockedPeerUsersOf } from '../../packages/locked-peers.ts';
import { peersOf } from '../../packages/usages.ts';
import { type Cause, type Doubt, doubtful, type Inquiry, openInquiry, strongestDoubt } from '../doubt.ts';
import { mentionedPackage } from '../mentions/named-packages.ts';
import { packageBehindUnknownValue } from '../workspace/gaps.ts';
import { aboveAbsentSubmodule } from '../workspace/submodules.ts';
import { isAddOnOf } from '../workspace/tool-names.ts';
import { besideUnreadPart, inPoorlyCoveredWorkspace } from '../workspace/understanding.ts';
import { declaredForOthers, globalTypes } from './by-declaration.ts';
import { lookedUpByCode } from './by-lookup.ts';
import { externalOfBundledSibling, inInferredTypes, providedToOtherWorkspace } from './by-sibling.ts';
import { besideUnknownTool, loadedByUnknownTool, runAsCommand } from './by-tool.ts';
import { mayNeed, peerOfLivePackage } from './by-user.ts';

const CAUSES: readonly Cause<JudgedDependency>[] = [
  besideUnreadPart,
  aboveAbsentSubmodule,
  mentionedPackage,
  loadedByUnknownTool,
  runAsCommand,
  inPoorlyCoveredWorkspace,
  peerOfLivePackage,
  providedToOtherWorkspace,
  externalOfBundledSibling,
  inInferredTypes,
  declaredForOthers,
  globalTypes,
  packageBehindUnknownValue,
  besideUnknownTool,
  lookedUpByCode,
];

/** How a package serves another one, if it does. */
function serviceTo(other: string, dependency: JudgedDependency, inquiry: Inquiry): string | undefined {
  const { name, workspace } = dependency;
  const { context } = inquiry;
  if (subjectOfTypesPackage(name) === other) return 'has the types of';
  const isPeer =
    peersOf(context, other, workspace).includes(name) ||
    lockedPeerUsersOf(context, name, workspace).some((user) => user.name === other);
  if (isPeer) return 'is a peer of';
  if (mayNeed(other, dependency, inquiry)) return 'may be a peer of';
  return isAddOnOf(name, other) ? 'is named after' : undefined;
}

/** A package has to stay as long as the one that it serves does: one that the config ignores, or one in doubt. */
function servesStayingPackage(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { workspace } = dependency;
  const { context } = inquiry;
  for (const { name } of workspace.manifest.dependencies) {
    const service = serviceTo(name, dependency, inquiry);
    if (service === undefined) continue;
    const reason = `It ${service} ${name}, which may be in use`;
    if (isIgnoredDependency(context, workspace, name)) return doubtful(reason);
    const served = context
      .shared(findJudgedDependencies)
      .find((each) => each.workspace === workspace && each.name === name);
    const doubt = served && !isInUse(served) && strongestDoubt(CAUSES, served, inquiry);
    if (doubt) return { ...doubt, reason };
  }
  return undefined;
}

/** Tells why code that ships may use a package, though only tests are seen to. */
export function doubtOfShippedCode(context: RuleContext, dependency: JudgedDependency): Doubt | undefined {
  return inPoorlyCoveredWorkspace(dependency, context.shared(openPackageInquiry));
}

/** Tells why a package that nothing is seen to use may be needed all the same. */
export function doubtOfDependency(context: RuleContext, dependency: JudgedDependency): Doubt | undefined {
  return strongestDoubt([...CAUSES, servesStayingPackage], dependency, context.shared(openPackageInquiry));
}

function openPackageInquiry(context: RuleContext): Inquiry {
  const { reachability, exemptions } = context.shared(findLiveness);
  return openInquiry(context, reachability, exemptions);
}
