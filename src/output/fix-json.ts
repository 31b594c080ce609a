import { jsonText } from '../findings/wording.ts';
import type { FixResult } from '../fix/fix.ts';
import { VERSION } from './version.ts';

export function fixJson(result: FixResult, diff: string): string {
  const { changes, fixed, skipped, withheld, live, saved, savedByFile, isWritten, install, diagnostics } = result;
  return jsonText({
    schemaVersion: 1,
    version: VERSION,
    command: 'fix',
    summary: {
      written: isWritten,
      fixed: fixed.length,
      skipped: skipped.length,
      withheld: withheld.length,
      files: changes.length,
      linesSaved: saved.lines,
      bytesSaved: saved.bytes,
    },
    diagnostics,
    findings: fixed,
    skipped,
    live,
    files: changes.map((change, at) => {
      const { lines, bytes } = savedByFile[at];
      return { path: change.path, deleted: !change.after, linesSaved: lines, bytesSaved: bytes };
    }),
    install,
    diff,
  });
}
