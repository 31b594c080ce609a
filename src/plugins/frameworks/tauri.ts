import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin } from '../plugin.ts';
import { camelCase } from '../shared/names.ts';

export const tauri = definePlugin({
  name: 'tauri',
  docs: 'https://v2.tauri.app/reference/config/',
  enabledBy: ['@tauri-apps/cli', '@tauri-apps/api'],
  configFiles: ['src-tauri/tauri{,.*}.conf.{json,json5}', 'src-tauri/Tauri{,.*}.toml'],
  role: 'runtime',
  config(config, context) {
    if (!config.exists()) return;
    context.data(['icons', 'gen']);
    context.data(config.get('bundle.resources').keys());
    context.data(config.get('bundle.resources').strings());
    // TOML may spell each key in kebab case.
    const build = (...keys: string[]): ConfigValue => config.get('build').get(...keys, ...keys.map(camelCase));
    context.in('..').run(build('before-dev-command', 'before-build-command', 'before-bundle-command').names('script'));
    for (const folder of build('frontend-dist', 'dist-dir').strings()) {
      context.in(folder).entry('*.html');
      context.searchRoot(folder, 'site');
    }
  },
});
