import { execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runGit } from '../../src/project/git.ts';
import { cappedReport } from '../support/built-command.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

test.each(['audit --base', 'dead-code --changed-since'])('%s takes no ref for an option of git', async (line) => {
  const root = writeProject({ 'index.js': '' });
  runGit(root, ['init', '--quiet']);
  runGit(root, ['-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '--allow-empty', '-m', 'a']);
  const { code, stderr } = await runCli(root, `${line}=--output=written`.split(' '));
  expect([code, existsSync(join(root, 'written'))]).toEqual([2, false]);
  expect(stderr).toContain('is not a git ref');
});

test.skipIf(process.platform === 'win32').each(['pipe', 'device'])(
  'a %s in place of a config stalls nothing',
  (kind) => {
    const paths = ['tsconfig.json', '.gitignore', 'CODEOWNERS', 'pnpm-workspace.yaml', 'vite.config.js', 'imported.js'];
    const root = writeProject({
      'package.json': '{ "main": "index.js", "devDependencies": { "vite": "7" } }',
      'index.js': "import './imported.js';",
      'dead.js': '',
    });
    for (const path of paths) {
      if (kind === 'pipe') execFileSync('mkfifo', [join(root, path)]);
      else symlinkSync('/dev/zero', join(root, path));
    }
    expect(cappedReport(root).findings.map(({ path }) => path)).toContain('dead.js');
  },
);
