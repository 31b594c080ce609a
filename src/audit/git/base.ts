import { UserError } from '../../findings/diagnostic.ts';
import type { Repository } from '../../project/git-repository.ts';
import { resolveCommit, runGit, tryGit } from '../../project/git.ts';

export interface Base {
  /** As the user or the environment named it. */
  readonly ref: string;
  /** Where the history of HEAD leaves it. Before the first commit, the empty tree. */
  readonly commit: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
const UNSHALLOW = 'This clone is shallow. Run "git fetch --unshallow" (with actions/checkout, set "fetch-depth: 0").';

/** The merge base of HEAD and a ref. */
export function mergeBaseWith(repository: Repository, ref: string): Base {
  const { root, isShallow } = repository;
  const tip = resolveCommit(root, ref) ?? resolveCommit(root, `origin/${ref}`);
  if (tip === undefined) throw new UserError(`git knows no commit "${ref}". ${adviceForUnknown(repository, ref)}`);
  const commit = tryGit(root, ['merge-base', tip, 'HEAD']);
  if (commit !== undefined) return { ref, commit };
  const advice = isShallow ? UNSHALLOW : 'Name a commit of this history with --base.';
  throw new UserError(`HEAD and "${ref}" have no commit in common. ${advice}`);
}

function adviceForUnknown({ isShallow }: Repository, ref: string): string {
  if (/[~^@]|^[\da-f]{7,}$/.test(ref)) return isShallow ? UNSHALLOW : 'Check the spelling, or run "git fetch".';
  const branch = ref.replace(/^origin\//, '');
  const fetch = `git fetch ${isShallow ? '--unshallow ' : ''}origin ${branch}:refs/remotes/origin/${branch}`;
  return `${isShallow ? 'This clone is shallow. Run' : 'Check the spelling, or run'} "${fetch}".`;
}

/** What the next commit will be compared with. */
export function lastCommit({ root }: Repository): Base {
  const emptyTree = (): string =>
    runGit(root, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).toString().trim();
  return { ref: 'HEAD', commit: resolveCommit(root, 'HEAD') ?? emptyTree() };
}

/** The branch that the change is meant for, as far as the environment and the repository tell. */
export function guessBase(repository: Repository, env: Environment): Base {
  const { root, isShallow } = repository;
  const named = baseNamedBy(env);
  if (named) return mergeBaseWith(repository, named);
  const exists = (ref: string | undefined): boolean => Boolean(ref && resolveCommit(root, ref));
  const target = targetOfPullRequest(env);
  if (target && (isShallow || exists(target))) return mergeBaseWith(repository, target);
  const ref = [upstreamOfOtherName(root), ...USUAL_BASES].find(exists);
  if (ref) return mergeBaseWith(repository, ref);
  if (!exists('HEAD')) return lastCommit(repository);
  const advice = isShallow ? ` ${adviceForUnknown(repository, 'main')}` : '';
  throw new UserError(`Cannot tell which branch this change is for. Name it with --base <ref>.${advice}`);
}

export function baseNamedBy(env: Environment): string | undefined {
  return env.COPPICE_AUDIT_BASE || env.FALLOW_AUDIT_BASE || undefined;
}

export function targetOfPullRequest(env: Environment): string | undefined {
  if (env.GITHUB_BASE_REF) return `origin/${env.GITHUB_BASE_REF}`;
  // A merged-results pipeline runs on a merge with the target's tip, which is later than the base of the diff.
  return env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA || undefined;
}

/** A branch's own copy on the remote is no base: it would hide whatever has been pushed. */
function upstreamOfOtherName(root: string): string | undefined {
  const [branch, upstream] = tryGit(root, ['rev-parse', '--abbrev-ref', 'HEAD', '@{upstream}'])?.split('\n') ?? [];
  return upstream?.endsWith(`/${branch}`) ? undefined : upstream;
}
