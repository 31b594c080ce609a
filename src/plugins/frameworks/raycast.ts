import { definePlugin } from '../plugin.ts';

export const raycast = definePlugin({
  name: 'raycast',
  docs: 'https://developers.raycast.com/information/file-structure',
  enabledBy: ['@raycast/api'],
  binaries: ['ray'],
  configFlags: [],
  role: 'runtime',
  replaces: 'default-index',
  // Raycast provides React to its extensions.
  virtualModules: ['react', 'react/jsx-runtime'],
  impliedPackages: ['@raycast/api'],
  setup(context) {
    const manifest = context.value(context.workspace.manifest.json);
    context.in('src').entry(manifest.get('commands.name'), { exports: ['default'] });
    context.in('src/tools').entry(manifest.get('tools.name'), { exports: ['default', 'confirmation', 'Input'] });
    context.data(['assets', 'raycast-env.d.ts']);
  },
  command(line, context) {
    if (line.argv[0] === 'lint') context.implied(['eslint', 'prettier'], 'support');
  },
});
