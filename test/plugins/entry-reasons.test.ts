import { expect, test } from 'vitest';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

test('only the config itself is said to be an entry for being a config file', async () => {
  const root = writeProject({
    'package.json': '{ "dependencies": { "next": "15" } }',
    'next.config.js': 'export default {};',
    'app/page.js': 'export default () => null;',
  });
  const { stdout } = await runCli(root, ['list', '--entry-points']);
  expect(stdout).toMatch(/app\/page\.js .*next\.config\.js: settings and defaults/);
  expect(stdout).toMatch(/next\.config\.js .*next\.config\.js: config file/);
});
