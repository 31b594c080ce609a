import type { AnalysisResult } from '../analysis/request.ts';
import { describeFailure, type Diagnostic } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import type { Session } from '../session/session.ts';
import { DiskWatcher } from './disk-watcher.ts';

export interface WatchUpdate {
  readonly findings: readonly Finding[];
  readonly appeared: readonly Finding[];
  readonly resolved: readonly Finding[];
  /** Those that the last update did not have. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface WatchListener {
  update(update: WatchUpdate): void;
  fail(message: string): void;
}

type Seen = Pick<AnalysisResult, 'findings' | 'diagnostics'>;

function missingFrom<Item>(others: readonly Item[], items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set(others.map(keyOf));
  return items.filter((item) => !keys.has(keyOf(item)));
}

function compare(before: Seen, { findings, diagnostics }: Seen): WatchUpdate {
  const fingerprintOf = ({ fingerprint }: Finding): string => fingerprint;
  return {
    findings,
    appeared: missingFrom(before.findings, findings, fingerprintOf),
    resolved: missingFrom(findings, before.findings, fingerprintOf),
    diagnostics: missingFrom(before.diagnostics, diagnostics, ({ path, message }) => `${path}\0${message}`),
  };
}

/** Reports all findings, and then each change to them, until the signal aborts. Throws only if the first run fails. */
export async function watchFindings(session: Session, listener: WatchListener, signal: AbortSignal): Promise<void> {
  let seen: Seen = { findings: [], diagnostics: [] };
  let failure: string | undefined;
  const report = ({ findings, diagnostics }: Seen, isNews: boolean): void => {
    const update = compare(seen, { findings, diagnostics });
    const { appeared, resolved } = update;
    if (isNews || appeared.length + resolved.length + update.diagnostics.length > 0) listener.update(update);
    seen = { findings, diagnostics };
    failure = undefined;
  };
  const fail = (error: unknown): void => {
    const message = describeFailure(error);
    if (message !== failure) listener.fail(message);
    failure = message;
  };
  const watcher = new DiskWatcher(session, () => {
    void session
      .read((result) => report(result, failure !== undefined))
      .catch(fail)
      .then(() => watcher.follow());
  });
  await session.read((result) => report(result, true));
  watcher.follow();
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
  watcher.close();
}
