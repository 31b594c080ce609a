import type { Environment } from '../audit/git/base.ts';
import { asObject, type JsonObject } from '../project/jsonc.ts';
import { UserError } from '../findings/diagnostic.ts';
import { Refusal } from './api-client.ts';
import { githubEvent } from './github-event.ts';

/** The comments of one pull or merge request. */
export interface Discussion {
  readonly listUrl: string;
  /** Tells whose token it is. */
  readonly userUrl: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly updateMethod: 'PATCH' | 'PUT';
  readonly maxLength: number;
  /** What to do when the token is refused. */
  readonly advice: string;
  commentUrl(id: number): string;
  authorOf(comment: JsonObject): JsonObject;
}

/** Undefined when the job is not for a pull or merge request. */
export function discussionOf(env: Environment): Discussion | undefined {
  if (env.GITLAB_CI) return gitlabDiscussion(env);
  if (env.GITHUB_ACTIONS) return githubDiscussion(env);
  throw new UserError('Comments can be made only from GitHub Actions or GitLab CI, whose variables name the request.');
}

// https://docs.github.com/en/rest/issues/comments
function githubDiscussion(env: Environment): Discussion | undefined {
  const { number } = asObject(githubEvent(env).pull_request);
  if (typeof number !== 'number') return undefined;
  const api = required(env, 'GITHUB_API_URL');
  const issues = `${api}/repos/${required(env, 'GITHUB_REPOSITORY')}/issues`;
  const token = env.GITHUB_TOKEN || env.GH_TOKEN;
  if (!token) throw new Refusal('GITHUB_TOKEN is not set.');
  return {
    listUrl: `${issues}/${number}/comments`,
    userUrl: `${api}/user`,
    headers: { authorization: `Bearer ${token}`, accept: 'application/vnd.github+json' },
    updateMethod: 'PATCH',
    maxLength: 65_536,
    advice: 'The job needs "pull-requests: write", which a pull request from a fork never gets.',
    commentUrl: (id) => `${issues}/comments/${id}`,
    authorOf: ({ user }) => asObject(user),
  };
}

// https://docs.gitlab.com/api/notes/
function gitlabDiscussion(env: Environment): Discussion | undefined {
  if (!env.CI_MERGE_REQUEST_IID) return undefined;
  const api = required(env, 'CI_API_V4_URL');
  const project = env.CI_MERGE_REQUEST_PROJECT_ID || required(env, 'CI_PROJECT_ID');
  const notes = `${api}/projects/${project}/merge_requests/${env.CI_MERGE_REQUEST_IID}/notes`;
  if (!env.GITLAB_TOKEN) throw new Refusal('GITLAB_TOKEN is not set, and the job token cannot write comments.');
  return {
    listUrl: notes,
    userUrl: `${api}/user`,
    headers: { 'private-token': env.GITLAB_TOKEN },
    updateMethod: 'PUT',
    maxLength: 1_000_000,
    advice: 'GITLAB_TOKEN needs the "api" scope and the Reporter role.',
    commentUrl: (id) => `${notes}/${id}`,
    authorOf: ({ author }) => asObject(author),
  };
}

function required(env: Environment, name: string): string {
  const value = env[name];
  if (!value) throw new UserError(`${name} is not set.`);
  return value;
}
