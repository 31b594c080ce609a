import type { RuleContext } from '../../analysis/rule.ts';
import { UserError } from '../../findings/diagnostic.ts';
import type { HistoryWindow } from '../sections.ts';
import { type Commit, type FileHistory, findCheckout, readHistory } from './git-history.ts';

export const DAY = 86_400;
const HALF_LIFE = 90 * DAY;
const DAYS_IN: Readonly<Record<string, number>> = { d: 1, w: 7, m: 365 / 12, y: 365 };

export interface Churn {
  /** Seconds since 1970. Ages count from the checked-out commit, so the same commit always gives the same report. */
  readonly start: number;
  readonly end: number;
  /** The files that changed often enough, with their commits in the window. */
  readonly files: ReadonlyMap<string, FileHistory>;
  readonly window: HistoryWindow;
}

/** Undefined, with a diagnostic that says why, when there is no history to read. */
export function readChurn(context: RuleContext): Churn | undefined {
  const { since = '6m', minCommits = 3, sections = [] } = context.request.health ?? {};
  const { root } = context.project;
  const startFrom = parseSince(since);
  const checkout = findCheckout(root);
  if (typeof checkout === 'string') return unknown(context, checkout);
  const { headTime: end, isShallow } = checkout;
  const start = startFrom(end);
  // Only ownership asks who created a file, which may be long before the window.
  const history = readHistory(checkout, sections.includes('ownership') ? undefined : start);
  const files = new Map<string, FileHistory>();
  const seen = new Set<Commit>();
  for (const path of context.sources) {
    const commits = history.get(path)?.commits.filter((commit) => commit.time >= start) ?? [];
    for (const commit of commits) seen.add(commit);
    if (commits.length >= Math.max(minCommits, 1))
      files.set(path, { commits, createdBy: history.get(path)?.createdBy });
  }
  if (seen.size === 0) {
    return unknown(context, isShallow ? SHALLOW : `No commit has changed a source file since ${dateOf(start)}`);
  }
  const message = `${SHALLOW}, so commits may be missing from hotspots and ownership.`;
  if (isShallow) context.report({ code: 'shallow-history', level: 'warning', message });
  const window = { since: dateOf(start), until: dateOf(end), commits: seen.size, minCommits, isShallow };
  return { start, end, files, window };
}

const SHALLOW = 'The clone is shallow ("git fetch --unshallow" completes it)';

function unknown(context: RuleContext, reason: string): undefined {
  context.report({
    code: 'no-history',
    level: 'warning',
    message: `${reason}, so hotspots and ownership are unknown.`,
  });
}

export function weightOf(commit: Commit, { end }: Churn): number {
  return 0.5 ** (Math.max(end - commit.time, 0) / HALF_LIFE);
}

function parseSince(since: string): (end: number) => number {
  const span = /^(\d{1,5}) ?(d|w|m|y)(?:ays?|eeks?|onths?|ears?)?$/.exec(since);
  if (span) return (end) => Math.max(Math.floor(end - Number(span[1]) * DAYS_IN[span[2]] * DAY), 0);
  const date = /^\d{4}-\d\d-\d\d(?:T.+)?$/.test(since) ? Date.parse(since) : Number.NaN;
  if (!Number.isNaN(date)) return () => Math.floor(date / 1000);
  throw new UserError(`--since takes a span such as 90d, 2w, 6m or 1y, or a date such as 2025-01-31, not "${since}".`);
}

function dateOf(time: number): string {
  return new Date(time * 1000).toISOString().slice(0, 10);
}
