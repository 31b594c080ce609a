import type { ConfigValue } from '../evaluate/config-value.ts';
import { rcFiles, SCRIPT } from '../extensions.ts';
import { isPath } from '../shared/short-names.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { inCwd } from '../workspace-context.ts';

function useCodegenPackage(name: string, suffix: string, context: PluginContext): void {
  if (isPath(name) || /\.[cm]?[jt]s$/.test(name)) return context.entry(name);
  const candidates = [`@graphql-codegen/${name}${suffix}`, `@graphql-codegen/${name}`, `graphql-codegen-${name}`, name];
  // The CLI brings the client preset along, and with it the common plugins.
  context.implied(candidates.find((candidate) => context.declares(candidate)));
}

function readCodegen(config: ConfigValue, context: PluginContext): void {
  context.module(config.get('require').strings());
  context.run(config.get('hooks').values().strings());
  context.entry(
    config
      .get('schema')
      .strings()
      .filter((schema) => /\.[cm]?[jt]s$/.test(schema)),
  );
  for (const [path, output] of config.get('generates').entries()) {
    // Generated code offers more than any one project uses.
    if (!output.get('preset').exists() || output.get('preset').is('client'))
      context.entry(path.endsWith('/') ? `${path}*.ts` : path);
    const plugins = output.get('plugins').or(output);
    for (const name of [...plugins.strings(), ...plugins.keys()]) useCodegenPackage(name, '', context);
    for (const name of output.get('preset').strings()) useCodegenPackage(name, '-preset', context);
    context.run(output.get('hooks').values().strings());
  }
}

export const graphqlCodegen = definePlugin({
  name: 'graphql-codegen',
  docs: 'https://the-guild.dev/graphql/codegen/docs/config-reference/codegen-config',
  enabledBy: ['@graphql-codegen/cli'],
  binaries: ['graphql-codegen', 'gql-gen', 'graphql-codegen-esm'],
  configFiles: [`codegen.{json,yml,yaml,${SCRIPT}}`, ...rcFiles('codegen'), ...rcFiles('graphql')],
  manifestKey: 'codegen',
  config(config, context) {
    for (const project of [config, ...config.get('projects').values().items()]) {
      readCodegen(project.get('extensions.codegen').or(project), inCwd(context));
    }
  },
  command(line, context) {
    context.module(line.values('-r', '--require'));
    if (line.has('-w', '--watch')) context.implied('@parcel/watcher');
  },
});

export const relay = definePlugin({
  name: 'relay',
  docs: 'https://relay.dev/docs/getting-started/compiler-config/',
  enabledBy: ['relay-compiler', 'babel-plugin-relay', 'vite-plugin-relay'],
  configFiles: ['relay.config.{json,js,cjs,mjs}'],
  manifestKey: 'relay',
  // The Babel plugin turns each graphql tag into an import of its artifact.
  config(config, context) {
    context.entry('**/__generated__/*.graphql.{ts,js}', { role: 'runtime' });
    context.entry(
      config
        .get('artifactDirectory')
        .strings()
        .map((directory) => `${directory}/*.graphql.{ts,js}`),
      { role: 'runtime' },
    );
  },
});

export const openapiTs = definePlugin({
  name: 'openapi-ts',
  docs: 'https://heyapi.dev/openapi-ts/configuration',
  enabledBy: ['@hey-api/openapi-ts'],
  binaries: ['openapi-ts'],
  configFlags: ['-f', '--file'],
  configFiles: [`openapi-ts.config.${SCRIPT}`],
  config(config, context) {
    context.implied(config.get('plugins', 'client').names('name').strings());
    context.entry(
      config
        .get('output')
        .names('path')
        .strings()
        .map((output) => `${output}/**/*.gen.ts`),
    );
  },
});

export const orval = definePlugin({
  name: 'orval',
  docs: 'https://orval.dev/reference/configuration/output',
  enabledBy: ['orval'],
  binaries: ['orval'],
  configFiles: [`orval.config.${SCRIPT}`],
  config(config, context) {
    for (const [, api] of config.entries()) {
      const overrides = api.get('input.override', 'output.override');
      for (const each of [overrides, overrides.get('operations', 'tags').values()]) {
        context.entry(each.get('mutator', 'transformer', 'formData', 'paramsSerializer').names('path').strings());
      }
      context.run(api.get('hooks').values().names('command').strings());
    }
  },
});

export const i18nextParser = definePlugin({
  name: 'i18next-parser',
  docs: 'https://github.com/i18next/i18next-parser#options',
  enabledBy: ['i18next-parser', 'i18next-cli'],
  binaries: ['i18next', 'i18next-cli'],
  configFiles: [`i18next{,-parser}.config.${SCRIPT}`],
});

export const lingui = definePlugin({
  name: 'lingui',
  docs: 'https://lingui.dev/ref/conf',
  enabledBy: ['@lingui/cli', '@lingui/vite-plugin', '@lingui/loader'],
  binaries: ['lingui'],
  configFiles: [`lingui.config.${SCRIPT}`, '.linguirc{,.json}'],
  manifestKey: 'lingui',
  config(config, context) {
    const catalogs = config.get('catalogs.path').strings();
    context.data(
      catalogs.map(
        (path) => `${path.replace('<rootDir>', '.').replaceAll(/\{(?:locale|name)\}/g, '*')}.{js,mjs,ts,d.ts}`,
      ),
    );
  },
});
