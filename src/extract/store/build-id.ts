import { stackShare } from '../syntax/nesting/stack.ts';

declare const BUILD_HASH: string | undefined;

/** A hash of coppice's code, which the build fills in. Undefined when running from source. */
export const BUILD_ID: string | undefined = typeof BUILD_HASH === 'string' ? BUILD_HASH : undefined;

/** What facts depend on besides their file. A file that nests too deeply for a small stack may fit the next run's. */
export function extractorId(): string {
  const build = BUILD_ID ?? 'source';
  return stackShare() === 1 ? build : `${build} ${stackShare()}`;
}
