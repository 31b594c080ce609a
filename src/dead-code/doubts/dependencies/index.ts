import type { RuleContext } from '../../../analysis/rule.ts';
import { findLiveness } from '../../liveness.ts';
import {
  findJudgedDependencies,
  isIgnoredDependency,
  type JudgedDependency,
} from '../../packages/judged-dependencies.ts';
import { peersOf } from '../../packages/usages.ts';
import { type Cause, type Doubt, doubtful, firstDoubt, type Inquiry, openInquiry } from '../doubt.ts';
import { besideAbsentSubmodule } from '../submodules.ts';
import { besideComputedImport, besideUnreadFile, inUnknownApplication } from '../workspaces.ts';
import { declaredForOthers, globalTypes } from './by-declaration.ts';
import { argumentOfScript, besideUnknownSetting, folderInAddress, nameInString, namedInConfig } from './by-name.ts';
import {
  externalOfBundledSibling,
  hoistedForSibling,
  inInferredTypes,
  loadedFromAbove,
  providedToNested,
} from './by-sibling.ts';
import {
  addOnOfUnknownTool,
  coreOfLivePackage,
  peerBehindSibling,
  mayWrap,
  optionalPeerOfLivePackage,
  wrappedByLivePackage,
} from './by-user.ts';

const CAUSES: readonly Cause<JudgedDependency>[] = [
  besideUnreadFile,
  besideAbsentSubmodule,
  inUnknownApplication,
  nameInString,
  folderInAddress,
  externalOfBundledSibling,
  loadedFromAbove,
  providedToNested,
  argumentOfScript,
  optionalPeerOfLivePackage,
  peerBehindSibling,
  coreOfLivePackage,
  addOnOfUnknownTool,
  wrappedByLivePackage,
  inInferredTypes,
  declaredForOthers,
  globalTypes,
  namedInConfig,
  besideUnknownSetting,
  hoistedForSibling,
  besideComputedImport,
];

/** A peer has to stay as long as the package that wants it does: one that the config ignores, or one in doubt. */
function peerOfStayingPackage(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const { name, workspace } = dependency;
  const { context } = inquiry;
  for (const other of workspace.manifest.dependencies) {
    const isPeer = peersOf(context, other.name, workspace).includes(name);
    if (!isPeer && !mayWrap(other.name, dependency, inquiry)) continue;
    const reason = `It ${isPeer ? 'is' : 'may be'} a peer of ${other.name}, which may be in use`;
    if (isIgnoredDependency(context, workspace, other.name)) return doubtful(reason);
    const judged = context
      .shared(findJudgedDependencies)
      .find((each) => each.workspace === workspace && each.name === other.name);
    const doubt = judged && firstDoubt(CAUSES, judged, inquiry);
    if (doubt) return { ...doubt, reason };
  }
  return undefined;
}

function openPackageInquiry(context: RuleContext): Inquiry {
  const { reachability, exemptions } = context.shared(findLiveness);
  return openInquiry(context, reachability, exemptions);
}

/** Tells why code that ships may use a package, though only tests are seen to. */
export function doubtOfShippedCode(context: RuleContext, dependency: JudgedDependency): Doubt | undefined {
  return inUnknownApplication(dependency, context.shared(openPackageInquiry));
}

/** Tells why a package that nothing is seen to use may be needed all the same. */
export function doubtOfDependency(context: RuleContext, dependency: JudgedDependency): Doubt | undefined {
  const inquiry = context.shared(openPackageInquiry);
  return firstDoubt(CAUSES, dependency, inquiry) ?? peerOfStayingPackage(dependency, inquiry);
}
