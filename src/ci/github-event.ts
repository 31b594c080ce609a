import { readFileSync } from 'node:fs';
import type { Environment } from '../audit/git/base.ts';
import { UserError } from '../findings/diagnostic.ts';
import { asObject, type JsonObject } from '../project/jsonc.ts';

/** What started the GitHub workflow. */
export function githubEvent({ GITHUB_EVENT_PATH: path }: Environment): JsonObject {
  try {
    return path ? asObject(JSON.parse(readFileSync(path, 'utf8'))) : {};
  } catch (error) {
    throw new UserError(`Cannot read the event in ${path}: ${(error as Error).message}`);
  }
}
