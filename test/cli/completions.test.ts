import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { runCli } from '../support/run-cli.ts';

test('bash completes commands, the flags of each and their values', async () => {
  const { stdout: script } = await runCli('.', ['completions', 'bash']);
  const complete = (...words) => {
    const call = `COMP_WORDS=(coppice ${words.join(' ')}); COMP_CWORD=${words.length}; _coppice; echo "\${COMPREPLY[*]}"`;
    return execFileSync('bash', { input: `${script}\n${call}`, encoding: 'utf8' }).trim();
  };
  expect(complete('dea')).toBe('dead-code');
  expect(complete('dupes', '--min-t')).toBe('--min-tokens');
  expect(complete('fix', '--dry')).toBe('--dry-run');
  expect(complete('check', '--unused-f')).toBe('--unused-files');
  expect(complete('--format', 'sa')).toBe('sarif');
  expect(complete('graph', '-f', "''")).toBe('json mermaid dot');
});

test('zsh and fish get every command, and another shell gets an error', async () => {
  expect((await runCli('.', ['completions', 'zsh'])).stdout).toContain("'dupes:Find duplicated code'");
  expect((await runCli('.', ['completions', 'fish'])).stdout).toContain("'__fish_seen_subcommand_from fix' -l dry-run");
  expect((await runCli('.', ['completions', 'csh'])).code).toBe(2);
});
