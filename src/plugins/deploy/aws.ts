import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { runOnHost } from '../runners/host-commands.ts';
import { lambdaHandler, sourcesMentioning, textOf } from '../workspace-context.ts';

/** The values in place, and those that `${file(./functions.yml)}` brings in. */
function withIncludedFiles(value: ConfigValue, context: PluginContext): ConfigValue[] {
  const files = value.strings().flatMap((text) => /^\$\{file\(([^)]+)\)\}/.exec(text)?.[1] ?? []);
  return [value, ...files.map((file) => context.read(context.path(file)))];
}

/** Those of serverless-esbuild, and of the build that version 4 has by itself. */
function readEsbuildOptions(options: ConfigValue, context: PluginContext): void {
  const files = context.files(options.get('config', 'configFile').strings());
  context.entry(options.get('config', 'configFile', 'plugins').strings());
  for (const each of [options, ...files.map((file) => context.read(file))]) {
    context.module(each.get('inject').strings(), { role: 'runtime' });
    context.aliases(each.get('alias'));
  }
}

export const serverless = definePlugin({
  name: 'serverless-framework',
  docs: 'https://www.serverless.com/framework/docs/providers/aws/guide/serverless.yml',
  enabledByConfig: true,
  binaries: ['serverless', 'sls', 'osls'],
  configFiles: [`serverless.{yml,yaml,json,${SCRIPT}}`],
  impliedPackages: ['serverless', 'osls'],
  config(config, context) {
    const plugins = config.get('plugins', 'plugins.modules').strings();
    context.module(plugins);
    if (plugins.includes('serverless-esbuild')) context.implied('esbuild');
    readEsbuildOptions(config.get('custom.esbuild', 'build.esbuild'), context);
    if (plugins.includes('serverless-webpack'))
      context.configure('webpack', config.get('custom.webpack.webpackConfig').string());
    for (const [, file] of textOf(context).matchAll(/\$\{file\(([^)]+\.[cm]?[jt]s)\)/g)) context.entry(file);
    for (const functions of withIncludedFiles(config.get('functions'), context)) {
      const handlers = functions.values().get('handler');
      if (handlers.hasUnknown()) context.unknown('files', 'a function handler could not be worked out');
      for (const handler of handlers.strings()) lambdaHandler(handler, context);
    }
  },
});

export const sst = definePlugin({
  name: 'sst',
  docs: 'https://sst.dev/docs/reference/config/',
  enabledBy: ['sst'],
  entries: [{ files: [`sst.config.${SCRIPT}`] }],
  setup(context) {
    context.data('**/sst-env.d.ts');
    // Routes, queues and crons each take a handler in their own place, but all spell it `path/file.export`.
    for (const source of sourcesMentioning(
      context,
      /\bsst\.[a-z]+\.|['"]sst\/constructs['"]|\.(?:route|subscribe)\(\s*["']/,
    )) {
      for (const [, handler = ''] of textOf(source).matchAll(/['"`]([\w./-]{1,200}\.\w+)['"`]/g))
        lambdaHandler(handler, source);
    }
  },
});

function readNodejsFunctions(source: PluginContext): void {
  const entries = source
    .callsIn(source.file, 'aws-cdk-lib', 'NodejsFunction')
    .map((call) => call.argument(2).get('entry'));
  for (const entry of entries) source.entry(entry, { role: 'runtime' });
  // With no `entry`, the handler of the construct `id` in `stack.ts` is `stack.id.ts`.
  for (const [, id] of textOf(source).matchAll(/NodejsFunction\(\s*\w+,\s*['"]([\w-]+)['"]/g)) {
    source.with({ directory: '' }).entry(source.file.replace(/\.\w+$/, `.${id}.${SCRIPT}`), { role: 'runtime' });
  }
  source.implied('esbuild');
}

function readAssetFunctions(source: PluginContext): void {
  const handlers = [...textOf(source).matchAll(/\bhandler: *['"]([^'"\n]+)['"]/g)];
  for (const call of source.callsIn(source.file, 'aws-cdk-lib', 'fromAsset')) {
    for (const [, handler = ''] of handlers) lambdaHandler(handler, source.in(call.argument(0)));
  }
}

export const awsCdk = definePlugin({
  name: 'aws-cdk',
  docs: 'https://docs.aws.amazon.com/cdk/v2/guide/cli.html#cli-config',
  enabledBy: ['aws-cdk', 'aws-cdk-lib'],
  configFiles: ['cdk.json'],
  setup(context) {
    for (const source of sourcesMentioning(context, /NodejsFunction\(|\.fromAsset\(/)) {
      readNodejsFunctions(source);
      readAssetFunctions(source);
    }
  },
  config(config, context) {
    if (config.exists()) context.implied('aws-cdk');
    runOnHost(config.get('app', 'build'), context.with({ role: 'runtime' }));
  },
});
