import { definePlugin } from '../plugin.ts';

const PACKAGE = '@intlify/unplugin-vue-i18n';

export const unpluginVueI18n = definePlugin({
  name: 'unplugin-vue-i18n',
  docs: 'https://github.com/intlify/bundle-tools/tree/main/packages/unplugin-vue-i18n#readme',
  enabledBy: [PACKAGE],
  role: 'runtime',
  setup(context) {
    for (const options of context.bundlerCalls(PACKAGE).map((call) => call.argument(0))) {
      // The module `messages` of the package imports all that is included.
      context.entry(options.get('include'), { exports: ['default'] });
      context.implied(options.get('module').or('vue-i18n'));
    }
  },
});
