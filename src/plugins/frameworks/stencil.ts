import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { enterFiles, NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';

export const stencil = definePlugin({
  name: 'stencil',
  docs: 'https://stenciljs.com/docs/config',
  enabledBy: ['@stencil/core'],
  configFiles: [`stencil.config.${SCRIPT}`],
  role: 'runtime',
  usedMembers: [
    {
      decorator: 'Component',
      members: words('render hostData componentWill* componentDid* componentShouldUpdate *Callback'),
    },
  ],
  config(config, context) {
    if (!config.exists()) return;
    const source = context.in(config.get('srcDir').or('src'));
    const components = source.files(['**/*.tsx', ...NOT_ROUTES]);
    enterFiles(
      source,
      components.filter((path) => context.project.readText(path)?.includes('@Component(')),
    );
    source.entry('{index.ts,index.html,components.d.ts}');
    source.entry('**/*.e2e.{ts,tsx}', { role: 'test' });
    context.entry(config.get('globalScript', 'globalStyle'));
  },
});
