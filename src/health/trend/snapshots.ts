import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { RuleContext } from '../../analysis/rule.ts';
import { jsonText } from '../../findings/wording.ts';
import { isJsonObject } from '../../project/jsonc.ts';
import { compareText } from '../../findings/place.ts';
import { tryGit } from '../../project/git.ts';
import { baseFolderOf } from '../../project/locate.ts';
import { writeTextFile } from '../../project/write-file.ts';
import type { HealthScore, VitalSigns } from '../sections.ts';
import { shownPath } from '../shown-path.ts';
import { readTextFile } from '../../project/text-encoding.ts';

const SNAPSHOT_VERSION = 1;
const USUAL_FOLDER = '.coppice/snapshots';

export interface Snapshot {
  readonly snapshotVersion: number;
  readonly createdAt: string;
  readonly commit: string | null;
  /** What was measured, when that was not all of the folder whose snapshot this is. */
  readonly paths?: readonly string[];
  readonly healthScore: HealthScore;
  readonly vitalSigns: VitalSigns;
}

export interface StoredSnapshot {
  readonly path: string;
  readonly snapshot: Snapshot;
}

function pathsOf({ request: { scope } }: RuleContext): string[] | undefined {
  return scope?.base === '' ? scope.paths.toSorted() : undefined;
}

/** Returns the path that it wrote. */
export function saveSnapshot(context: RuleContext, healthScore: HealthScore, vitalSigns: VitalSigns): string {
  const { root } = context.project;
  const given = context.request.health?.saveSnapshot;
  const createdAt = new Date().toISOString();
  const commit = tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD']) ?? null;
  const snapshot: Snapshot = {
    snapshotVersion: SNAPSHOT_VERSION,
    createdAt,
    commit,
    paths: pathsOf(context),
    healthScore,
    vitalSigns,
  };
  const target = resolve(baseFolderOf(context.request), typeof given === 'string' ? given : USUAL_FOLDER);
  const file = target.endsWith('.json') ? target : join(target, `${createdAt.replace(/[:.]/g, '-')}.json`);
  writeTextFile(file, jsonText(snapshot), `the snapshot ${shownPath(context, file)}`);
  return shownPath(context, file);
}

function snapshotSource({ request }: RuleContext): string {
  const { trendFrom, saveSnapshot: savedTo } = request.health ?? {};
  return resolve(baseFolderOf(request), trendFrom ?? (typeof savedTo === 'string' ? savedTo : USUAL_FOLDER));
}

/** Those of the same paths that this version can read, oldest first. */
export function storedSnapshots(context: RuleContext): StoredSnapshot[] {
  const stored = snapshotFiles(snapshotSource(context)).flatMap((file) => readSnapshot(context, file) ?? []);
  return stored
    .filter(({ snapshot }) => isDeepStrictEqual(snapshot.paths, pathsOf(context)))
    .sort((one, other) => compareText(one.snapshot.createdAt, other.snapshot.createdAt));
}

/** Undefined, with a diagnostic, when there is none. */
export function latestSnapshot(context: RuleContext): StoredSnapshot | undefined {
  const latest = storedSnapshots(context).at(-1);
  if (!latest) {
    const message = `No snapshot at ${shownPath(context, snapshotSource(context))} to compare with. Save one with --save-snapshot.`;
    context.report({ code: 'no-snapshot', level: 'warning', message });
  }
  return latest;
}

function snapshotFiles(target: string): string[] {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [target] : [];
  return readdirSync(target).flatMap((name) => (name.endsWith('.json') ? [join(target, name)] : []));
}

function readSnapshot(context: RuleContext, file: string): StoredSnapshot | undefined {
  const path = shownPath(context, file);
  let fault: string | undefined;
  try {
    const json: unknown = JSON.parse(readTextFile(file));
    fault = faultOf(json);
    if (fault === undefined) return { path, snapshot: json as Snapshot };
  } catch (error) {
    fault = (error as Error).message;
  }
  context.report({ code: 'bad-snapshot', level: 'warning', message: `Not used as a snapshot: ${fault}`, path });
  return undefined;
}

function faultOf(json: unknown): string | undefined {
  if (!isJsonObject(json) || typeof json.snapshotVersion !== 'number') return 'it has no snapshotVersion';
  if (json.snapshotVersion !== SNAPSHOT_VERSION) {
    return `it has version ${json.snapshotVersion}, and this coppice reads version ${SNAPSHOT_VERSION}`;
  }
  const { createdAt, healthScore, vitalSigns } = json;
  const hasScore = isJsonObject(healthScore) && isJsonObject(healthScore.penalties);
  return typeof createdAt === 'string' && hasScore && isJsonObject(vitalSigns) ? undefined : 'it is incomplete';
}
