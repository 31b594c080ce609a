import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const svelte = definePlugin({
  name: 'svelte',
  docs: 'https://github.com/sveltejs/vite-plugin-svelte/blob/main/docs/config.md',
  enabledBy: ['svelte'],
  configFiles: [`svelte.config.${SCRIPT}`],
  setup(context) {
    implyPreprocessors(context);
    // Compiled components import the runtime.
    if (context.files('**/*.svelte').length > 0) context.implied('svelte', 'runtime');
  },
});
