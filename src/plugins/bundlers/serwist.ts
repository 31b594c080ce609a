import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { viteProjectOf } from './vite.ts';

export const serwist = definePlugin({
  name: 'serwist',
  docs: 'https://serwist.pages.dev/docs/next/getting-started',
  enabledBy: ['@serwist/*'],
  configFiles: [`serwist.config.${SCRIPT}`],
  binaries: ['serwist'],
  configFlags: [],
  role: 'runtime',
  virtualModules: ['virtual:serwist'],
  setup(context) {
    // With Turbopack, a route handler builds the worker.
    const routes = context.declares('@serwist/turbopack') ? `{,src/}app/**/route.${SCRIPT_OR_JSX}` : undefined;
    const calls = [
      ...context.files(`next.config.${SCRIPT}`).flatMap((path) => context.callsIn(path, '@serwist/next')),
      ...context.files(routes).flatMap((path) => context.callsIn(path, '@serwist/turbopack', 'createSerwistRoute')),
    ];
    for (const call of calls) context.entry(call.argument(0).get('swSrc'));
    for (const call of context.bundlerCalls('@serwist/vite'))
      viteProjectOf(context).root.entry(call.argument(0).get('swSrc'));
    if (routes !== undefined) context.implied(['esbuild', 'esbuild-wasm'], 'support');
  },
  config(config, context) {
    context.with({ directory: context.cwd }).entry(config.get('swSrc'));
  },
  command(line, context) {
    context.implied(['@serwist/cli', 'esbuild'], 'support');
    context.configure('serwist', line.positionals().slice(1));
  },
});
