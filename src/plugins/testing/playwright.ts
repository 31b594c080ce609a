import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { addTests, loadUnlessBuiltIn, matching, NAMED_TESTS, scriptsMatching } from './test-files.ts';

const REPORTERS = 'list line dot json junit html blob github null markdown failures perfetto coverage';

export const playwright = definePlugin({
  name: 'playwright',
  docs: 'https://playwright.dev/docs/test-configuration',
  enabledBy: ['@playwright/test', 'playwright', '@playwright/experimental-ct-*'],
  configFiles: [`playwright{,-ct}.config.${SCRIPT}`, `playwright.*.config.${SCRIPT}`],
  binaries: ['playwright'],
  role: 'test',
  usedMembers: [{ implements: 'Reporter', members: ['on*', 'printsToStdio'] }],
  config(config, context) {
    if (!config.exists()) return;
    const projects = config.get('projects').items();
    for (const project of projects.length > 0 ? projects : [config]) readTestFiles(project, config, context);
    context.module(config.get('globalSetup', 'globalTeardown'));
    context.tsconfig(config.get('tsconfig'));
    for (const level of [config, ...projects]) context.entry(level.get('expect.toHaveScreenshot.stylePath').strings());
    loadUnlessBuiltIn(context, config.get('reporter').names().strings(), REPORTERS);
    for (const server of config.get('webServer').items())
      context.in(server.get('cwd').strings()).run(server.get('command'));
    if (context.declares('@playwright/experimental-ct-*')) {
      context.in(config.get('use.ctTemplateDir').or('playwright')).entry('index.{html,js,jsx,ts,tsx}');
      context.aliases(config.get('use.ctViteConfig.resolve.alias'));
    }
  },
  command(line, context) {
    context.tsconfig(line.values('--tsconfig'));
    loadUnlessBuiltIn(
      context,
      line.values('--reporter').flatMap((names) => names.split(',')),
      REPORTERS,
    );
    for (const directory of line.values('-c', '--config')) {
      if (context.project.files.hasDirectory(context.path(directory))) context.in(directory).configure('playwright');
    }
  },
});

function readTestFiles(project: ConfigValue, config: ConfigValue, outer: PluginContext): void {
  const setting = (name: string): ConfigValue => project.get(name).or(config.get(name));
  const context = outer.in(setting('testDir'));
  const testMatch = setting('testMatch').or(NAMED_TESTS);
  if (testMatch.hasUnknown()) context.unknown('files', `"testMatch" in ${context.file} could not be worked out.`);
  else if (context.directory !== context.workspace.directory) context.ownTests('.');
  const tests = [...context.files(atAnyDepth(testMatch)), ...scriptsMatching(context, testMatch.regexes())];
  // A pattern is matched against the whole path, so it may repeat the name of the test directory.
  addTests(
    context,
    [...tests, ...outer.files(testMatch.strings().filter((glob) => !glob.startsWith('*')))],
    matching(context, atAnyDepth(setting('testIgnore'))),
  );
}

function atAnyDepth(globs: ConfigValue): string[] {
  return globs.strings().map((glob) => (glob.startsWith('**/') ? glob : `**/${glob}`));
}
