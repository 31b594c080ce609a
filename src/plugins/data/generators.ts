import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';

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
