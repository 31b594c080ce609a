import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { type Cause, type Doubt, firstDoubt, type Inquiry } from '../doubt.ts';
import { besideAbsentSubmodule } from '../submodules.ts';
import { besideComputedImport, besideUnreadFile, inUnknownApplication } from '../workspaces.ts';
import {
  belowUnknownSetting,
  compiledToLiveFile,
  inWorkspaceWithoutEntries,
  namedLikeUnresolvedImport,
  readAsText,
} from './by-gap.ts';
import { notCode, publishedAsFile, readByPeople, runByHand, servedAsItIs, unclaimedTest } from './by-place.ts';
import { namedInManifest, namedInPage, namedInReadme, namedInSettings } from './by-prose.ts';
import { builtBySharedConfig, fixturesInTest, folderInString, globInTest, nameInString } from './by-string.ts';

/** These also hold for a live file, whose unused exports they put in doubt. */
const ANY_FILE_CAUSES: readonly Cause<Module>[] = [
  besideUnreadFile,
  besideAbsentSubmodule,
  builtBySharedConfig,
  namedLikeUnresolvedImport,
  readAsText,
  compiledToLiveFile,
  inUnknownApplication,
];

const UNUSED_FILE_CAUSES: readonly Cause<Module>[] = [
  ...ANY_FILE_CAUSES,
  inWorkspaceWithoutEntries,
  notCode,
  servedAsItIs,
  readByPeople,
  runByHand,
  unclaimedTest,
  publishedAsFile,
  nameInString,
  globInTest,
  fixturesInTest,
  folderInString,
  namedInSettings,
  namedInManifest,
  namedInPage,
  namedInReadme,
  belowUnknownSetting,
  besideComputedImport,
];

/** Tells why more of a file may be live than is seen to be used. */
export function doubtOfFile(module: Module, inquiry: Inquiry): Doubt | undefined {
  const isUnused = inquiry.reachability.reachOf(module) === Reach.Never;
  return firstDoubt(isUnused ? UNUSED_FILE_CAUSES : ANY_FILE_CAUSES, module, inquiry);
}
