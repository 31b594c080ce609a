import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { configureIn } from '../shared/tool-roots.ts';

export const unbuild = definePlugin({
  name: 'unbuild',
  docs: 'https://github.com/unjs/unbuild#configuration',
  enabledBy: ['unbuild', 'obuild'],
  configFiles: [`build.config.${SCRIPT}`, 'build.config.json'],
  manifestKey: 'unbuild',
  binaries: ['unbuild'],
  command(line, context) {
    configureIn(line.positionals(['--config'])[0], 'unbuild', context);
  },
  config(config, outer) {
    const context = outer.in(config.get('rootDir'));
    const inputs = config.get('entries').names('input');
    context.entry(inputs, { role: 'runtime' });
    // A trailing slash has the folder transpiled file by file, so each file is published.
    const folders = inputs.strings().filter((input) => input.endsWith('/'));
    context.entry(
      folders.map((folder) => `${folder}**/*.{js,mjs,ts,mts,tsx,jsx,vue}`),
      { role: 'runtime' },
    );
    context.aliases(config.get('alias'));
  },
});
