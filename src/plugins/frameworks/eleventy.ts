import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import { flagsAsKeys } from '../flag-keys.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { pascalCase } from '../shared/names.ts';
import { inCwd } from '../workspace-context.ts';

export const eleventy = definePlugin({
  name: 'eleventy',
  docs: 'https://www.11ty.dev/docs/config/',
  enabledBy: ['@11ty/eleventy'],
  configFiles: ['.eleventy.js', `eleventy.config.${SCRIPT}`],
  binaries: ['eleventy', '@11ty/eleventy'],
  role: 'runtime',
  config(config, outer) {
    const context = inCwd(outer);
    const input = context.in(folderOf('input', config, context));
    input.entry(`**/*.{11ty,11tydata}.${SCRIPT_OR_JSX}`);
    input.in(folderOf('data', config, context).or('_data')).entry(`**/*.${SCRIPT}`);
    for (const call of context.callsNamed('addPassthroughCopy')) {
      for (const path of [...call.argument(0).strings(), ...call.argument(0).keys()]) {
        if (path.includes('node_modules/')) context.implied(path);
        else context.data(path);
      }
    }
  },
  overrides: (line) => flagsAsKeys(line, ['input'], 'dir.'),
});

/** A folder is set in what the config returns, in its `config` export, or by a call. */
function folderOf(name: string, config: ConfigValue, context: PluginContext): ConfigValue {
  const [call] = context.callsNamed(`set${pascalCase(name)}Directory`);
  const exported = (isScript(context.file) ? context.read(context.file, 'config') : config).get(`dir.${name}`);
  return config
    .get(`dir.${name}`)
    .or(exported)
    .or(call?.argument(0) ?? exported);
}
