import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { readMarkdown } from './shared/markdown.ts';

export const slidev = definePlugin({
  name: 'slidev',
  docs: 'https://sli.dev/custom/directory-structure',
  enabledBy: ['@slidev/cli'],
  binaries: ['slidev'],
  role: 'runtime',
  // A deck's front matter names themes and add-ons by short names, and its tags name icons.
  impliedPackages: words('@slidev/theme-* slidev-theme-* slidev-addon-* @iconify-json/* playwright-chromium vue'),
  command(_, context) {
    context.entry([
      '{components,layouts}/**/*.{vue,js,ts,jsx,tsx}',
      '{setup,snippets}/*.{js,ts}',
      '{global,slide}-{top,bottom}.vue',
      'custom-nav-controls.vue',
      '{style,styles/index}.{css,js,ts}',
    ]);
    readMarkdown(context, ['{,pages/}*.md']);
  },
});
