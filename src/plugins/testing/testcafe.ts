import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { expandDirectories } from './test-files.ts';

const TESTS = `**/*.${SCRIPT}`;

export const testcafe = definePlugin({
  name: 'testcafe',
  docs: 'https://testcafe.io/documentation/402638/reference/configuration-file',
  enabledBy: ['testcafe'],
  configFiles: ['.testcaferc.{json,js,cjs,ts}'],
  binaries: ['testcafe'],
  configFlags: ['--config-file'],
  role: 'test',
  // It finds these by the short names that a config, a command or a script gives.
  impliedPackages: ['testcafe-reporter-*', 'testcafe-browser-provider-*'],
  config(config, context) {
    context.entry(expandDirectories(context, config.get('src').strings(), TESTS));
    context.module(config.get('clientScripts').names('path', 'module').strings());
  },
  command: (line, context) => context.entry(expandDirectories(context, line.positionals().slice(1), TESTS)),
});
