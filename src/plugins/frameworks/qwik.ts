import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';

const OPTIMIZERS = ['@builder.io/qwik/optimizer', '@qwik.dev/core/optimizer'];

export const qwik = definePlugin({
  name: 'qwik',
  docs: 'https://qwik.dev/docs/project-structure/',
  enabledBy: ['@builder.io/qwik', '@qwik.dev/core'],
  role: 'runtime',
  virtualModules: ['@qwik-city-*', '@qwik-router-*', '@qwik-client-manifest'],
  entries: [{ files: [`adapters/*/vite.config.${SCRIPT}`], role: 'support' }],
  setup(context) {
    const [optimizer] = OPTIMIZERS.flatMap((name) => context.bundlerCalls(name, 'qwikVite'));
    const options = optimizer?.argument(0) ?? context.value(undefined);
    context.in(options.get('srcDir').or('src')).entry('{root,entry.*}.{js,jsx,ts,tsx}');
    context.entry(options.get('client.input', 'client.devInput', 'ssr.input'));
    const calls = ['@builder.io/qwik-city/vite', '@qwik.dev/router/vite'].flatMap((name) => context.bundlerCalls(name));
    const routes = context.in(calls[0]?.argument(0).get('routesDir').string() ?? 'src/routes');
    // Loaders and actions are registered by being exported, under any name.
    routes.entry([
      '**/{index,layout,404,error}{,!,@*,-*}.{js,jsx,ts,tsx,mdx}',
      '{plugin,plugin@*,service-worker}.{js,ts,tsx}',
    ]);
  },
});
