import { dirname, relative } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { runOnHost } from '../runners/host-commands.ts';
import { inCwd } from '../workspace-context.ts';

export const vercel = definePlugin({
  name: 'vercel',
  docs: 'https://vercel.com/docs/project-configuration',
  enabledBy: ['vercel', '@vercel/node', '@vercel/config'],
  enabledByConfig: true,
  configFiles: [`vercel.{json,toml,${SCRIPT}}`],
  entries: [
    {
      files: [`api/**/*.${SCRIPT_OR_JSX}`, `middleware.${SCRIPT}`, '!api/**/_*', '!api/**/_*/**', '!**/*.d.ts'],
      role: 'runtime',
    },
  ],
  config(config, context) {
    context.entry(
      [...config.get('functions').keys(), ...config.get('builds.src').strings()].filter((glob) =>
        /[jt]s\}?$/.test(glob),
      ),
      { role: 'runtime' },
    );
    context.entry(config.get('proxy.entrypoint'), { role: 'runtime' });
    context.implied(config.get('builds.use').strings());
    for (const command of config.get('buildCommand', 'installCommand', 'devCommand', 'ignoreCommand').strings())
      runOnHost([command], context);
  },
});

/** A function is a file, or a folder's `index` or namesake. The folder's other files are ordinary modules. */
function functionsIn(directory: string, context: PluginContext): void {
  for (const path of context.project.files.match(directory, [`{,*/}*.${SCRIPT_OR_JSX}`])) {
    const [folder, file] = relative(directory, path)
      .replace(/\.\w+$/, '')
      .split('/');
    if (file === undefined || file === 'index' || file === folder)
      context.emit({ type: 'entry', path, role: 'runtime' });
  }
}

export const netlify = definePlugin({
  name: 'netlify',
  docs: 'https://docs.netlify.com/build/configure-builds/file-based-configuration/',
  enabledBy: ['netlify-cli', '@netlify/functions', '@netlify/edge-functions'],
  enabledByConfig: true,
  configFiles: ['netlify.toml'],
  virtualModules: ['netlify:*'],
  config(config, configContext) {
    const context = configContext.in(
      config
        .get('build.base')
        .strings()
        .filter((base) => !base.startsWith('/')),
    );
    const inBase = context.with({ workspace: context.project.workspaceOf(context.path('package.json')) });
    const contexts = config.get('context').values();
    const functions = config.get('functions.directory', 'build.functions').or('netlify/functions');
    const edgeFunctions = config.get('build.edge_functions').or('netlify/edge-functions');
    for (const directory of [...functions.strings(), ...edgeFunctions.strings()])
      functionsIn(context.path(directory), context);
    for (const plugin of [...config.get('plugins.package').strings(), ...contexts.get('plugins.package').strings()]) {
      if (/^[./]/.test(plugin)) context.entry(plugin.replace(/^\//, ''));
      else for (const each of [context, inBase]) each.implied(plugin);
    }
    // Beside the settings for all functions stand those for a name or a pattern.
    for (const settings of [config.get('functions'), config.get('functions').values()]) {
      context.implied(settings.get('external_node_modules').strings(), 'runtime');
      context.data(settings.get('included_files').strings());
    }
    for (const command of [config.get('build.command', 'build.ignore', 'dev.command'), contexts.get('command')].flatMap(
      (each) => each.strings(),
    )) {
      runOnHost([command], context);
    }
  },
});

export const wrangler = definePlugin({
  name: 'wrangler',
  docs: 'https://developers.cloudflare.com/workers/wrangler/configuration/',
  enabledBy: ['wrangler'],
  enabledByConfig: true,
  binaries: ['wrangler'],
  configFiles: ['wrangler{,.*}.{toml,json,jsonc}'],
  virtualModules: ['cloudflare:*', '__STATIC_CONTENT_MANIFEST'],
  usedMembers: ['DurableObject', 'WorkerEntrypoint', 'WorkflowEntrypoint', 'RpcTarget'].map((base) => ({
    extends: base,
    members: ['*'],
  })),
  config(config, context) {
    for (const environment of [config, ...config.get('env').values().items()]) {
      context.entry(environment.get('main'), { role: 'runtime' });
      runOnHost(environment.get('build.command'), context, environment.get('build.cwd').string());
      context.aliases(environment.get('alias'));
      context.tsconfig(environment.get('tsconfig'));
      additionalModules(environment, context);
      context.searchRoot(environment.get('assets.directory', 'site.bucket').strings(), 'public');
    }
    if (!config.get('main').exists()) pagesFunctions(context);
  },
  command(line, context) {
    const [command, script] = line.positionals(['--config', '-c', '--env', '-e', '--name', '--port']);
    if (command === 'dev' || command === 'deploy') context.entry(script, { role: 'runtime' });
  },
});

/** Wrangler can upload every file that a rule matches, for code that imports them by a computed name. */
function additionalModules(config: ConfigValue, context: PluginContext): void {
  if (!config.get('find_additional_modules').or(config.get('no_bundle')).is(true)) return;
  const base = config.get('base_dir').or(config.get('main').strings().map(dirname));
  context.in(base).entry(config.get('rules.globs'), { role: 'runtime' });
}

/** Pages routes only to the files that export a request handler. */
function pagesFunctions(context: PluginContext): void {
  for (const path of context.files(`functions/**/*.${SCRIPT_OR_JSX}`)) {
    if (context.project.readText(path)?.includes('onRequest')) context.emit({ type: 'entry', path, role: 'runtime' });
  }
}

export const railway = definePlugin({
  name: 'railway',
  docs: 'https://docs.railway.com/reference/config-as-code',
  enabledByConfig: true,
  configFiles: ['railway.{json,toml}'],
  config(config, context) {
    for (const environment of [config, ...config.get('environments').values().items()]) {
      runOnHost(environment.get('build.buildCommand', 'deploy.preDeployCommand'), context);
      runOnHost(environment.get('deploy.startCommand'), context.with({ role: 'runtime' }));
    }
  },
});

export const fly = definePlugin({
  name: 'fly',
  docs: 'https://fly.io/docs/reference/configuration/',
  enabledByConfig: true,
  configFiles: ['fly{,.*}.toml'],
  role: 'runtime',
  config(config, context) {
    const commands = [...config.get('deploy.release_command').strings(), ...config.get('processes').values().strings()];
    for (const command of commands) runOnHost([command], context);
    for (const path of config.get('build.dockerfile').strings())
      context.configure('dockerfile', path.replace(/^\//, ''));
  },
});

export const render = definePlugin({
  name: 'render',
  docs: 'https://render.com/docs/blueprint-spec',
  enabledByConfig: true,
  configFiles: ['render.yaml'],
  config(config, context) {
    for (const service of config.get('services').items()) {
      const directory = service.get('rootDir').string();
      runOnHost(service.get('buildCommand', 'preDeployCommand'), inCwd(context), directory);
      runOnHost(service.get('startCommand'), inCwd(context).with({ role: 'runtime' }), directory);
    }
  },
});
