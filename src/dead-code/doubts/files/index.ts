import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { type Cause, type Doubt, type Inquiry, strongestDoubt } from '../doubt.ts';
import { namedLikeLostImport } from '../mentions/unresolved-imports.ts';
import { isUnreached } from '../workspace/folders.ts';
import { fileBehindUnknownValue } from '../workspace/gaps.ts';
import { besideUnreadPart, inPoorlyCoveredWorkspace, inWorkspaceWithoutEntries } from '../workspace/understanding.ts';
import { usedInAnotherForm } from './by-form.ts';
import { offeredToOutside, readByPeople, runByHand } from './by-place.ts';
import { enteredByUnknownTool, foundByConvention } from './by-tool.ts';

/** These also hold for a live file, whose unused exports they put in doubt. */
const ANY_FILE_CAUSES: readonly Cause<Module>[] = [
  besideUnreadPart,
  namedLikeLostImport,
  usedInAnotherForm,
  enteredByUnknownTool,
];

const TESTED_FILE_CAUSES: readonly Cause<Module>[] = [...ANY_FILE_CAUSES, inPoorlyCoveredWorkspace];

const UNUSED_FILE_CAUSES: readonly Cause<Module>[] = [
  ...ANY_FILE_CAUSES,
  inWorkspaceWithoutEntries,
  offeredToOutside,
  readByPeople,
  runByHand,
  inPoorlyCoveredWorkspace,
  foundByConvention,
  fileBehindUnknownValue,
];

/** Tells why more of a file may be live than is seen to be used. `NamedFiles` adds what strings and texts name. */
export function doubtOfFile(module: Module, inquiry: Inquiry): Doubt | undefined {
  const reach = inquiry.reachability.reachOf(module);
  const ofLiveFile = reach === Reach.Test ? TESTED_FILE_CAUSES : ANY_FILE_CAUSES;
  return strongestDoubt(isUnreached(module, inquiry) ? UNUSED_FILE_CAUSES : ofLiveFile, module, inquiry);
}
