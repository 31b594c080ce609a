import { definePlugin } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';

const VIEW = '{js,jsx,ts,tsx,vue,svelte}';
const BY_PLACE = [
  `{popup,options,newtab,sidepanel,devtools,sandbox,background,content}{,/index}{,.*}.${VIEW}`,
  `{contents,tabs,sandboxes}/{*,*/index}.${VIEW}`,
  'background/{messages,ports}/**/*.{js,ts}',
  ...NOT_ROUTES,
];

export const plasmo = definePlugin({
  name: 'plasmo',
  docs: 'https://docs.plasmo.com/framework/ext-pages',
  enabledBy: ['plasmo'],
  role: 'runtime',
  impliedPackages: ['react', 'react-dom'],
  setup(context) {
    for (const source of [context, context.in('src')]) source.entry(BY_PLACE);
    context.data('assets');
  },
});
