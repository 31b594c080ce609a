import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../findings/diagnostic.ts';
import { shortened } from '../findings/wording.ts';
import { asObject } from '../project/jsonc.ts';

const MAX_ATTEMPTS = 4;
const MAX_WAIT_SECONDS = 60;
const TIMEOUT_MS = 30_000;

/** The token may not do this, as with the read-only token of a fork's pull request. */
export class Refusal extends UserError {}

export interface Answer {
  readonly json: unknown;
  readonly hasNextPage: boolean;
}

/** Sends JSON, and waits out rate limits and passing failures. Redirects are not followed: they could carry the token away. */
export async function callApi(
  method: string,
  url: string,
  headers: Readonly<Record<string, string>>,
  body?: object,
): Promise<Answer> {
  for (let attempt = 1; ; attempt++) {
    const { response, text } = await send(method, url, headers, body);
    if (response.ok) {
      const hasNextPage =
        /rel="next"/.test(response.headers.get('link') ?? '') || Boolean(response.headers.get('x-next-page'));
      return { json: parsed(text), hasNextPage };
    }
    const complaint = String(asObject(parsed(text)).message ?? response.statusText);
    const message = `${method} ${url} was answered with ${response.status}: ${shortened(complaint, 200)}`;
    const wait = secondsToWait(method, response, complaint, attempt);
    if (wait === undefined)
      throw [401, 403, 404].includes(response.status) ? new Refusal(message) : new UserError(message);
    if (attempt === MAX_ATTEMPTS || !(wait <= MAX_WAIT_SECONDS)) throw new UserError(`${message}. Try again later.`);
    await sleep(Math.max(0, wait) * 1000);
  }
}

async function send(
  method: string,
  url: string,
  headers: Readonly<Record<string, string>>,
  body: object | undefined,
): Promise<{ response: Response; text: string }> {
  try {
    const response = await fetch(url, {
      method,
      headers: { 'content-type': 'application/json', 'user-agent': 'coppice', ...headers },
      ...(body && { body: JSON.stringify(body) }),
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return { response, text: await response.text() };
  } catch (error) {
    // The error's own message may quote a header, and so the token.
    const { name, cause } = error as Error;
    throw new UserError(`Cannot reach ${url} (${(cause as NodeJS.ErrnoException | undefined)?.code ?? name}).`);
  }
}

/** Undefined when another attempt would not help. */
function secondsToWait(
  method: string,
  { status, headers }: Response,
  complaint: string,
  attempt: number,
): number | undefined {
  // A comment may have been made in spite of a server error, and must not be made twice.
  if (status >= 500) return method === 'POST' ? undefined : Number(headers.get('retry-after') ?? attempt);
  if (status !== 403 && status !== 429) return undefined;
  if (headers.has('retry-after')) return Number(headers.get('retry-after'));
  if (headers.get('x-ratelimit-remaining') === '0') return Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000;
  return status === 429 || /rate limit/i.test(complaint) ? MAX_WAIT_SECONDS : undefined;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
