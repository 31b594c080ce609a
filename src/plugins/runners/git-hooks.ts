import type { ConfigValue } from '../evaluate/config-value.ts';
import { rcFiles } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { declaredMajorOf } from '../shared/versions.ts';
import { ROOT } from '../shell/expansion.ts';
import { runCommand } from '../shell/run-command.ts';
import { inCwd, readNestedConfigs } from '../workspace-context.ts';
import { runOnHost } from './host-commands.ts';

const HOOKS =
  '{pre,post}-{commit,push,merge,checkout,rebase,rewrite,merge-commit,applypatch},{{,prepare-}commit,applypatch}-msg,pre-auto-gc';

function runHookFiles(directory: string, context: PluginContext): void {
  for (const file of context.project.files.match(context.path(directory), [`{${HOOKS}}`])) {
    const text = context.project.readText(file) ?? '';
    if (/^#!.*\b(?:node|python\d?|ruby|perl)\b/.test(text)) continue;
    runCommand(text, context.directory, context.with({ file, detail: 'git hook' }), {
      variables: [['0', `${ROOT}/${file}`]],
    });
  }
}

function runValues(config: ConfigValue, context: PluginContext): void {
  for (const command of config.values().strings()) inCwd(context).run(command);
}

export const husky = definePlugin({
  name: 'husky',
  docs: 'https://typicode.github.io/husky/how-to.html',
  enabledBy: ['husky'],
  enabledWhen: (context) => context.project.files.hasDirectory(context.path('.husky')),
  binaries: ['husky'],
  configFiles: rcFiles('husky'),
  manifestKey: 'husky',
  setup(context) {
    if (context.project.files.hasDirectory(context.path('.husky'))) context.implied('husky');
    runHookFiles('.husky', context);
  },
  ignoresConfig: (context) => declaredMajorOf(context, 'husky') >= 5,
  config(config, context) {
    // Before version 5, installing the package set up the hooks.
    const { scripts } = context.workspace.manifest;
    const hasHookScripts = [...scripts].some(([name]) => /^(?:precommit|prepush|commitmsg|postmerge)$/.test(name));
    if (config.get('hooks').exists() || hasHookScripts) context.implied('husky');
    runValues(config.get('hooks'), context);
  },
  command(line, context) {
    const [action, , command] = line.positionals();
    if (action === 'set' || action === 'add') return context.run(command);
    const directory = line.positionals().find((word) => word !== 'install' && word !== 'init');
    if (directory !== undefined) runHookFiles(directory, context);
  },
});

export const gitHooks = definePlugin({
  name: 'git-hooks',
  docs: 'https://git-scm.com/docs/githooks',
  binaries: ['git'],
  configFlags: [],
  command({ argv }, context) {
    const directory = argv.includes('core.hooksPath') ? argv[argv.indexOf('core.hooksPath') + 1] : undefined;
    if (directory !== undefined) runHookFiles(directory, context);
  },
});

export const simpleGitHooks = definePlugin({
  name: 'simple-git-hooks',
  docs: 'https://github.com/toplenboren/simple-git-hooks#additional-configuration-options',
  enabledBy: ['simple-git-hooks'],
  configFiles: ['{,.}simple-git-hooks.{json,js,cjs,mjs}'],
  manifestKey: 'simple-git-hooks',
  config(config, context) {
    if (config.exists()) context.implied('simple-git-hooks');
    for (const [hook, command] of config.entries()) if (hook !== 'preserveUnused') context.run(command);
  },
});

export const yorkie = definePlugin({
  name: 'yorkie',
  docs: 'https://github.com/yyx990803/yorkie',
  enabledBy: ['yorkie', '@vue/cli-service'],
  manifestKey: 'gitHooks',
  config(config, context) {
    if (config.exists()) context.implied('yorkie');
    runValues(config, context);
  },
});

/** npm's `pre-commit` sets up its hook when it is installed, and runs scripts of the manifest. */
export const preCommitPackage = definePlugin({
  name: 'pre-commit-package',
  docs: 'https://github.com/observing/pre-commit#configuration',
  enabledBy: ['pre-commit', '@fastify/pre-commit', 'pre-push'],
  impliedPackages: ['pre-commit', '@fastify/pre-commit', 'pre-push'],
});

function readLefthookJobs(jobs: ConfigValue, context: PluginContext, depth: number): void {
  for (const job of jobs.items()) {
    runOnHost(job.get('run'), context, job.get('root').string());
    if (depth < 8) readLefthookJobs(job.get('group.jobs'), context, depth + 1);
  }
}

export const lefthook = definePlugin({
  name: 'lefthook',
  docs: 'https://lefthook.dev/configuration/',
  enabledByConfig: true,
  configFiles: ['{,.,.config/}lefthook{,-local}.{yml,yaml,json,jsonc,toml}'],
  // Its install script sets up the hooks, so no script needs to run it.
  impliedPackages: ['lefthook', '@evilmartians/lefthook*', '@arkweid/lefthook'],
  config(config, configContext) {
    const context = inCwd(configContext);
    const scripts = context.in(config.get('source_dir').or('.lefthook'));
    for (const path of config.get('extends').strings()) context.configure('lefthook', path);
    for (const [name, hook] of config.entries()) {
      readLefthookJobs(hook.get('commands').values(), context, 0);
      readLefthookJobs(hook.get('jobs'), context, 0);
      for (const script of [...hook.get('scripts').keys(), ...hook.get('jobs.script').strings()]) {
        runOnHost(
          scripts.files(`${name}/${script}`).map((file) => `'${ROOT}/${file}'`),
          context,
        );
      }
    }
  },
});

export const preCommit = definePlugin({
  name: 'pre-commit',
  docs: 'https://pre-commit.com/#repository-local-hooks',
  enabledByConfig: true,
  configFiles: ['.pre-commit-config.{yaml,yml}'],
  config(config, context) {
    for (const hook of config.get('repos.hooks').items()) {
      const words = [...hook.get('entry').strings(), ...hook.get('args').strings()];
      if (hook.get('entry').exists()) runCommand(words.join(' '), context.directory, context, { lookup: 'optional' });
    }
  },
});

function runStagedTasks(config: ConfigValue, context: PluginContext): void {
  // A function builds its command from file names, which the evaluator cannot know.
  const tasks = [config, ...config.entries().map(([, value]) => value)];
  for (const task of tasks) for (const command of task.strings()) inCwd(context).run(command);
  if (!tasks.some((task) => task.hasUnknown())) return;
  const text = context.project.readText(context.file) ?? '';
  for (const [, start = ''] of text.matchAll(/['"`]([a-z][\w-]* [^'"`$\n]*)/g)) {
    runCommand(start, context.workspace.directory, context, { lookup: 'optional' });
  }
}

export const lintStaged = definePlugin({
  name: 'lint-staged',
  docs: 'https://github.com/lint-staged/lint-staged#configuration',
  enabledBy: ['lint-staged'],
  binaries: ['lint-staged'],
  configFiles: [
    '.lintstagedrc{,.json,.yaml,.yml,.js,.mjs,.cjs,.ts,.mts,.cts}',
    'lint-staged.config.{js,mjs,cjs,ts,mts,cts}',
  ],
  manifestKey: 'lint-staged',
  setup: (context) => readNestedConfigs('lint-staged', /\/(?:\.lintstagedrc|lint-staged\.config)(?:\.\w+)?$/, context),
  config: runStagedTasks,
});

export const nanoStaged = definePlugin({
  name: 'nano-staged',
  docs: 'https://github.com/usmanyunusov/nano-staged#configuration',
  enabledBy: ['nano-staged'],
  binaries: ['nano-staged'],
  configFiles: ['{,.}nano-staged.{js,cjs,mjs,json}', '.nanostagedrc'],
  manifestKey: 'nano-staged',
  config: runStagedTasks,
});
