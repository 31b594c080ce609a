import { findMergeConflict } from '../../project/data-syntax-error.ts';
import { isJsonObject, type JsonObject, parseJsonc } from '../../project/jsonc.ts';
import { UserError } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { compareText } from '../../findings/place.ts';
import { jsonText } from '../../findings/wording.ts';
import { describeReadError } from '../../project/read-text.ts';
import { readTextFile } from '../../project/text-encoding.ts';
import { writeTextFile } from '../../project/write-file.ts';
import { GUARDED_METRICS } from '../worsening.ts';

const FORMAT_VERSION = 1;

/** It holds no line numbers, so that it changes only when the finding does. */
export interface BaselineEntry {
  readonly fingerprint: string;
  readonly rule: string;
  readonly path: string;
  readonly name?: string;
  /** The other files of a clone group or a cycle. */
  readonly related?: readonly string[];
  readonly metrics?: Readonly<Record<string, number>>;
}

export function entryOf({ fingerprint, rule, path, parent, name, related, metrics = {} }: Finding): BaselineEntry {
  const guarded = Object.entries(metrics).filter(([key]) => key === 'tokens' || GUARDED_METRICS.includes(key));
  return {
    fingerprint,
    rule,
    path,
    name: parent ? `${parent}.${name}` : name,
    related: related.length > 0 ? related.map((place) => place.path) : undefined,
    metrics: guarded.length > 0 ? Object.fromEntries(guarded) : undefined,
  };
}

/** `flag` is the one that writes such a file. */
export function readJsonFile(file: string, flag: string): JsonObject {
  let text: string;
  try {
    text = readTextFile(file);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const cause = isMissing ? `it does not exist. ${flag} writes one` : describeReadError(error);
    throw new UserError(`Cannot read the baseline ${file}: ${cause}.`);
  }
  try {
    const json = parseJsonc(text);
    if (isJsonObject(json)) return json;
  } catch {
    if (findMergeConflict(text) >= 0) throw new UserError(`The baseline ${file} holds an unresolved merge conflict.`);
  }
  throw new UserError(`The baseline ${file} is not a JSON object. ${flag} writes a new one.`);
}

export function entriesOf(json: JsonObject, file: string): BaselineEntry[] {
  const { baselineVersion, findings } = json;
  if (typeof baselineVersion === 'number' && baselineVersion > FORMAT_VERSION) {
    throw new UserError(
      `The baseline ${file} has version ${baselineVersion}, but this coppice reads version ${FORMAT_VERSION}. Upgrade it.`,
    );
  }
  if (baselineVersion !== FORMAT_VERSION || !isJsonObject(findings) || !Object.values(findings).every(isEntry)) {
    throw new UserError(`${file} is not a baseline. --save-baseline writes one.`);
  }
  return Object.entries(findings).map(([fingerprint, entry]) => ({ ...(entry as BaselineEntry), fingerprint }));
}

function isEntry(value: unknown): boolean {
  if (!isJsonObject(value)) return false;
  return typeof value.rule === 'string' && typeof value.path === 'string' && Array.isArray(value.related ?? []);
}

/** A line for each finding, in the order of the paths, so that changes to different files merge. */
export function writeBaseline(file: string, entries: readonly BaselineEntry[]): void {
  const keyOf = ({ path, rule, name, fingerprint }: BaselineEntry): string =>
    [path, rule, name, fingerprint].join('\0');
  const lines = entries
    .toSorted((one, other) => compareText(keyOf(one), keyOf(other)))
    .map(({ fingerprint, ...entry }) => `\n    ${JSON.stringify(fingerprint)}: ${jsonText(entry, 0).trimEnd()}`);
  writeBaselineText(file, `{\n  "baselineVersion": ${FORMAT_VERSION},\n  "findings": {${lines.join(',')}\n  }\n}\n`);
}

export function writeBaselineText(file: string, text: string): void {
  writeTextFile(file, text, `the baseline ${file}`);
}
