import { baseNamedBy, type Environment, targetOfPullRequest } from '../audit/git/base.ts';
import { openRepository } from '../project/git-repository.ts';
import { checkedRef, resolveCommit, tryGit } from '../project/git.ts';
import { asObject } from '../project/jsonc.ts';
import { githubEvent } from './github-event.ts';

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
const DEEPER = ['--depth=50', '--depth=1000', '--unshallow'];
const COMMIT_ID = /^[\da-f]{40,64}$/;

/** Finds the base of a CI job, and fetches as much history as it takes to reach it. A failure is left to the audit to explain. */
export function fetchBase(root: string, typed: string | undefined, env: Environment): string | undefined {
  const head = resolveCommit(root, 'HEAD');
  const base = typed ?? baseNamedBy(env) ?? baseOfJob(root, env);
  if (head === undefined || base === undefined) return base;
  const isReached = (): boolean => {
    const tip = resolveCommit(root, base) ?? resolveCommit(root, `origin/${base}`);
    return tip !== undefined && tryGit(root, ['merge-base', tip, head]) !== undefined;
  };
  if (isReached()) return base;
  // A depth would make a whole clone shallow.
  if (!openRepository(root).isShallow) tryGit(root, [...FETCH, 'origin', ...refspecsOf(base)]);
  else {
    for (const depth of [...(COMMIT_ID.test(base) ? ['--depth=2'] : []), ...DEEPER]) {
      fetchEach(root, depth, [head, ...refspecsOf(base)]);
      if (isReached()) break;
    }
  }
  return base;
}

/** One name that the remote lacks fails a whole fetch: a commit that the job made itself, or an abbreviated id. */
function fetchEach(root: string, depth: string, names: readonly string[]): void {
  if (tryGit(root, [...FETCH, depth, 'origin', ...names]) !== undefined) return;
  for (const name of names) tryGit(root, [...FETCH, depth, 'origin', name]);
}

function refspecsOf(base: string): string[] {
  if (COMMIT_ID.test(base)) return [base];
  const name = checkedRef(base).replace(/^origin\/|[~^].*/g, '');
  if (name.startsWith('refs/')) return [`+${name}:${name}`];
  return name === 'HEAD' ? [] : [`+${name}:refs/remotes/origin/${name}`];
}

function baseOfJob(root: string, env: Environment): string | undefined {
  const event = githubEvent(env);
  const parents = parentsOfHead(root);
  // The event's own base may lag behind the one that the test merge was made with.
  const isTestMerge = parents.length === 2 && parents[1] === asObject(asObject(event.pull_request).head).sha;
  if (isTestMerge) return parents[0];
  const target = targetOfPullRequest(env) ?? asObject(event.merge_group).base_sha;
  if (typeof target === 'string') return target;
  const mainBranch = env.CI_DEFAULT_BRANCH ?? asObject(event.repository).default_branch;
  if (typeof mainBranch !== 'string') return undefined;
  if ((env.CI_COMMIT_BRANCH ?? env.GITHUB_REF_NAME) !== mainBranch) return `origin/${mainBranch}`;
  const before = String(env.CI_COMMIT_BEFORE_SHA ?? event.before);
  return COMMIT_ID.test(before) && /[^0]/.test(before) ? before : (parents[0] ?? 'HEAD');
}

/** The commit object names them even where a shallow clone has cut them off. */
function parentsOfHead(root: string): string[] {
  const [header] = (tryGit(root, ['cat-file', 'commit', 'HEAD']) ?? '').split('\n\n');
  return Array.from(header.matchAll(/^parent (\w+)$/gm), (match) => match[1]);
}
