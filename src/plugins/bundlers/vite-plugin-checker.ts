import { definePlugin } from '../plugin.ts';

/** What each option loads, and leaves to the project to install. */
const CHECKERS = new Map([
  ['typescript', ['typescript']],
  ['vueTsc', ['vue-tsc', 'typescript']],
  ['vls', ['vls', 'vti']],
  ['eslint', ['eslint', 'optionator']],
  ['stylelint', ['stylelint', 'meow']],
  ['biome', ['@biomejs/biome']],
  ['oxlint', ['oxlint']],
]);

export const vitePluginChecker = definePlugin({
  name: 'vite-plugin-checker',
  docs: 'https://vite-plugin-checker.netlify.app/checkers/overview.html',
  enabledBy: ['vite-plugin-checker'],
  setup(context) {
    for (const options of context.bundlerCalls('vite-plugin-checker').map((call) => call.argument(0))) {
      for (const [option, packages] of CHECKERS) if (options.get(option).items().length > 0) context.implied(packages);
      context.run(options.get('eslint.lintCommand', 'stylelint.lintCommand', 'oxlint.lintCommand').strings());
    }
  },
});
