import type { SessionOptions } from '../../session/session.ts';
import type { Invocation } from '../command.ts';
import { findSite, loadOptionsOf } from '../steps/open-project.ts';
import { scanOptions } from './option-sets.ts';
import { switchOption } from '../arguments/option.ts';

const { root, config, allowRemoteExtends, production, includeEntryExports, threads } = scanOptions;

/** What `sessionOptionsOf` reads. */
export const sessionFlags = { root, config, allowRemoteExtends, production, includeEntryExports, threads };

export const stdioFlag = switchOption('--stdio', 'Talk over stdin and stdout, as it does anyway');

export function sessionOptionsOf(invocation: Invocation<typeof sessionFlags>, cache: boolean): SessionOptions {
  const { root: found, scope, projectAbove } = findSite(invocation);
  // The engine's tuning suits a run of a second. A session gains from V8's best code.
  process.env.COPPICE_NO_TUNING = '1';
  return {
    root: found,
    scope,
    projectAbove,
    cache,
    threads: invocation.options.threads,
    config: loadOptionsOf(invocation),
  };
}
