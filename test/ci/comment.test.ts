import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Outcome, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { type MockHost, startMockHost } from './mock-host.ts';

function post(
  host: MockHost,
  markdown: string,
  { platform = 'github', token = 'write', key = 'app' } = {},
): Promise<Outcome> {
  const root = writeProject({ 'report.md': markdown, 'event.json': '{ "pull_request": { "number": 5 } }' });
  const github = {
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: host.url,
    GITHUB_REPOSITORY: 'acme/app',
    GITHUB_TOKEN: token,
  };
  const gitlab = {
    GITLAB_CI: 'true',
    CI_API_V4_URL: host.url,
    CI_PROJECT_ID: '3',
    CI_MERGE_REQUEST_IID: '5',
    GITLAB_TOKEN: token,
  };
  const env = platform === 'github' ? { ...github, GITHUB_EVENT_PATH: join(root, 'event.json') } : gitlab;
  return runCli(root, ['comment', 'report.md', '--key', key], { env });
}

test.each(['github', 'gitlab'])('%s: its own comment is updated in place, on whatever page', async (platform) => {
  const host = await startMockHost();
  const person = { id: 1, type: 'User' };
  const pasted = '<!-- coppice:app -->\nPasted by a person';
  for (let id = 0; id < 230; id++) host.comments.push({ id, body: pasted, user: person, author: person });
  await post(host, 'First', { platform });
  expect((await post(host, 'Second', { platform })).stderr).toBe('Updated the comment.\n');
  expect((await post(host, 'Second', { platform })).stderr).toBe('The comment is up to date.\n');
  await post(host, 'Other', { platform, key: 'docs' });
  expect(host.comments.map(({ body }) => body).filter((body) => body !== pasted)).toEqual([
    '<!-- coppice:app -->\nSecond',
    '<!-- coppice:docs -->\nOther',
  ]);
});

test('rate limits are waited out, unless the wait is long', async () => {
  const host = await startMockHost();
  const exhausted = (reset: number): Record<string, string> => ({
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': `${reset}`,
  });
  host.interruptions.push(
    [429, {}, { 'retry-after': '0' }],
    [403, {}, exhausted(0)],
    [502, {}, { 'retry-after': '0' }],
  );
  expect(await post(host, 'Report')).toMatchObject({ code: 0, stderr: 'Posted a comment.\n' });
  host.interruptions.push([403, { message: 'API rate limit exceeded' }, exhausted(Date.now() / 1000 + 3600)]);
  expect(await post(host, 'Report')).toMatchObject({ code: 2, stderr: expect.stringContaining('Try again later') });
});

test("a fork's read-only token fails nothing", async () => {
  const host = await startMockHost();
  expect(await post(host, 'Report', { token: 'read' })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('fork'),
  });
  expect(host.comments).toEqual([]);
});

test('a long report is cut to fit', async () => {
  const host = await startMockHost();
  await post(host, 'x'.repeat(70_000));
  expect(host.comments[0].body).toHaveLength(65_536);
});

test('a missing report is named, with the flags that write one', async () => {
  const { code, stderr } = await runCli(writeProject({}), ['comment', 'report.md']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('report.md: it does not exist. --format markdown')]);
});
