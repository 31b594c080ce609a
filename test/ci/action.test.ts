import { execFile } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { commit, git, repositoryWith } from '../audit/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { startMockHost } from './mock-host.ts';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const ACTION = parse(readFileSync(join(CHECKOUT, 'action.yml'), 'utf8'));
/** Installs by linking this checkout's packages, so that the real build runs without a registry. */
const NPM = `#!/bin/sh
case "$1" in ci) ln -s "$GITHUB_ACTION_PATH/node_modules" node_modules ;; run) node scripts/build.js ;; esac
`;

/** Runs the shell steps as a runner would, and returns the last one's result with every step's outputs. */
async function runAction(
  cwd: string,
  inputs: Record<string, string>,
  env: Record<string, string>,
): Promise<{ code: number; stdout: string; values: Map<string, string> }> {
  const defaults = Object.entries<{ default: string }>(ACTION.inputs);
  const values = new Map(defaults.map(([name, input]) => [`inputs.${name}`, inputs[name] ?? input.default]));
  let last = { code: 0, stdout: '' };
  for (const step of ACTION.runs.steps.filter((each: object) => 'run' in each)) {
    expect(last.code).toBe(0);
    expect(step.run).not.toContain('${{');
    const output = join(env.RUNNER_TEMP, `${step.id}.output`);
    writeFileSync(output, '');
    const own = Object.entries<string>(step.env ?? {}).map(([name, value]) => [name, values.get(value.slice(4, -3))]);
    const options = { cwd, env: { ...env, ...Object.fromEntries(own), GITHUB_OUTPUT: output } };
    last = await new Promise((done) => {
      execFile('bash', ['-eo', 'pipefail', '-c', step.run], options, (error, stdout) =>
        done({ code: Number(error?.code ?? 0), stdout }),
      );
    });
    for (const [, name, value] of readFileSync(output, 'utf8').matchAll(/^(.+?)=(.*)$/gm)) {
      values.set(`steps.${step.id}.outputs.${name}`, value);
    }
  }
  return { ...last, values };
}

/** `topic` adds an unused file, while `main` gains another. */
function divergedRepository(): string {
  const origin = repositoryWith({ 'src/index.ts': 'export {};\n', 'src/old.ts': 'export const old = 1;\n' });
  commit(origin, { 'src/mine.ts': 'export const mine = 1;\n' });
  commit(origin);
  git(origin, 'switch', 'main');
  commit(origin, { 'src/theirs.ts': 'export const theirs = 1;\n' });
  git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  return origin;
}

function shallowCheckout(origin: string, ref: string): string {
  const workspace = writeProject({});
  git(workspace, 'init');
  git(workspace, 'remote', 'add', 'origin', `file://${origin}`);
  git(workspace, 'fetch', '--depth=1', 'origin', git(origin, 'rev-parse', ref));
  git(workspace, 'checkout', 'FETCH_HEAD');
  return workspace;
}

test('the Action builds itself and audits a shallow merge checkout', { timeout: 120_000 }, async () => {
  const origin = divergedRepository();
  git(origin, 'switch', '--create', 'test-merge');
  git(origin, 'merge', '--no-ff', '--message', 'Merge', 'topic');
  const workspace = shallowCheckout(origin, 'test-merge');
  const host = await startMockHost();
  const event = { pull_request: { number: 5, head: { sha: git(origin, 'rev-parse', 'topic') } } };
  const temp = writeProject({ 'event.json': JSON.stringify(event), 'bin/npm': NPM });
  chmodSync(join(temp, 'bin/npm'), 0o755);
  const { code, stdout, values } = await runAction(
    workspace,
    { token: 'write', 'sarif-file': 'a $(b).sarif', args: '--no-cache --threads 1' },
    {
      PATH: `${temp}/bin:${process.env.PATH}`,
      RUNNER_TEMP: temp,
      GITHUB_ACTIONS: 'true',
      GITHUB_ACTION_PATH: CHECKOUT,
      GITHUB_API_URL: host.url,
      GITHUB_BASE_REF: 'main',
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_REPOSITORY: 'acme/app',
      GITHUB_STEP_SUMMARY: join(temp, 'summary.md'),
    },
  );
  expect(code).toBe(1);
  expect(stdout.match(/^::error file=[^,]+/gm)).toEqual(['::error file=src/mine.ts']);
  expect(values.get('steps.audit.outputs.verdict')).toBe('fail');
  expect(existsSync(join(workspace, 'a $(b).sarif'))).toBe(true);
  expect(readFileSync(join(temp, 'summary.md'), 'utf8')).toContain('src/mine.ts');
  expect(host.comments).toMatchObject([{ body: expect.stringContaining('src/mine.ts') }]);
});

test.each(['merge request', 'branch'])('a GitLab %s job deepens its clone and writes Code Quality', async (kind) => {
  const origin = divergedRepository();
  const workspace = shallowCheckout(origin, 'topic');
  const request = {
    CI_MERGE_REQUEST_IID: '5',
    CI_MERGE_REQUEST_DIFF_BASE_SHA: git(origin, 'merge-base', 'main', 'topic'),
  };
  const host = await startMockHost();
  const job = {
    GITLAB_CI: 'true',
    CI_API_V4_URL: host.url,
    CI_PROJECT_ID: '3',
    CI_DEFAULT_BRANCH: 'main',
    GITLAB_TOKEN: 'write',
  };
  const { script, artifacts } = parse(readFileSync(join(CHECKOUT, 'ci/gitlab.yml'), 'utf8')).coppice;
  const argv = script[0].replace('"$COPPICE_ROOT"', '.').split(' ').slice(2);
  const { code } = await runCli(workspace, argv, { env: kind === 'branch' ? job : { ...job, ...request } });
  expect(code).toBe(1);
  const report = JSON.parse(readFileSync(join(workspace, artifacts.reports.codequality), 'utf8'));
  expect(report).toMatchObject([{ location: { path: 'src/mine.ts' } }]);
  expect(host.comments).toHaveLength(kind === 'branch' ? 0 : 1);
});

test('ci reaches the base from a commit that the job made itself', async () => {
  const workspace = shallowCheckout(divergedRepository(), 'topic');
  commit(workspace);
  const { stdout } = await runCli(workspace, ['ci', '--no-cache', '--format', 'json'], {
    env: { GITHUB_BASE_REF: 'main' },
  });
  expect(JSON.parse(stdout).findings).toMatchObject([{ path: 'src/mine.ts' }]);
});

test('ci keeps annotations out of a report for a program, and prints them once', async () => {
  const root = divergedRepository();
  git(root, 'switch', 'topic');
  const env = { GITHUB_ACTIONS: 'true', GITHUB_BASE_REF: 'gone', FALLOW_AUDIT_BASE: 'main' };
  const json = await runCli(root, ['ci', '--no-cache', '--format', 'json'], { env });
  expect(JSON.parse(json.stdout).verdict).toBe('fail');
  expect(json.stderr).toMatch(/^::error file=src\/mine.ts/m);
  const { stdout, stderr } = await runCli(root, ['ci', '--no-cache', '--format', 'annotations'], { env });
  expect((stdout + stderr).match(/^::error/gm)).toHaveLength(1);
});
