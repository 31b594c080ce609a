import type { Environment } from '../audit/git/base.ts';
import { shortened } from '../findings/wording.ts';
import { asObject, type JsonObject } from '../project/jsonc.ts';
import { UserError } from '../findings/diagnostic.ts';
import { callApi, Refusal } from './api-client.ts';
import { type Discussion, discussionOf } from './discussion.ts';

const MAX_PAGES = 100;

export interface Comment {
  readonly markdown: string;
  /** Tells apart the comments of several projects in one repository. */
  readonly key: string;
  /** Bring an earlier comment up to date, but start none. */
  readonly updateOnly: boolean;
}

/** Keeps one comment on the job's pull or merge request, and returns a sentence on what happened. */
export async function publishComment(env: Environment, comment: Comment): Promise<string> {
  let discussion: Discussion | undefined;
  try {
    discussion = discussionOf(env);
    return discussion ? await upsert(discussion, comment) : 'No comment: this job is not for a pull or merge request.';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return `No comment: ${error.message}${discussion ? `. ${discussion.advice}` : ''}`;
  }
}

async function upsert(discussion: Discussion, { markdown, key, updateOnly }: Comment): Promise<string> {
  const marker = `<!-- coppice:${encodeURIComponent(key).replaceAll('-', '%2D')} -->`;
  const body = shortened(`${marker}\n${markdown.trim()}`, discussion.maxLength);
  const earlier = await findEarlier(discussion, marker);
  if (earlier?.body === body) return 'The comment is up to date.';
  if (earlier) {
    await callApi(discussion.updateMethod, discussion.commentUrl(Number(earlier.id)), discussion.headers, { body });
    return 'Updated the comment.';
  }
  if (updateOnly) return 'No comment: there is nothing to report.';
  await callApi('POST', discussion.listUrl, discussion.headers, { body });
  return 'Posted a comment.';
}

/** Anyone can paste the marker, so the author counts too. */
async function findEarlier(discussion: Discussion, marker: string): Promise<JsonObject | undefined> {
  let isOwn: ((author: JsonObject) => boolean) | undefined;
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { json, hasNextPage } = await callApi(
      'GET',
      `${discussion.listUrl}?per_page=100&page=${page}`,
      discussion.headers,
    );
    if (!Array.isArray(json)) throw new UserError(`${discussion.listUrl} did not answer with a list of comments.`);
    for (const comment of json.map(asObject).filter(({ body }) => String(body).startsWith(marker))) {
      isOwn ??= await ownershipTest(discussion);
      if (isOwn(discussion.authorOf(comment))) return comment;
    }
    if (!hasNextPage) break;
  }
  return undefined;
}

async function ownershipTest({ userUrl, headers }: Discussion): Promise<(author: JsonObject) => boolean> {
  try {
    const { id } = asObject((await callApi('GET', userUrl, headers)).json);
    return (author) => author.id === id;
  } catch (error) {
    // The token of a workflow or an app belongs to no user, and writes as a bot.
    if (error instanceof Refusal) return (author) => author.type === 'Bot';
    throw error;
  }
}
