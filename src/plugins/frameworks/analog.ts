import { definePlugin } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { readNitroServer } from './shared/nitro-server.ts';

export const analog = definePlugin({
  name: 'analog',
  docs: 'https://analogjs.org',
  enabledBy: ['@analogjs/platform'],
  role: 'runtime',
  // It brings the server's framework along.
  virtualModules: ['h3'],
  impliedPackages: ['@analogjs/*', '@angular/platform-server', 'marked*', 'front-matter', 'prismjs'],
  entries: [{ files: ['src/main.server.ts', 'src/app/{pages/**/*.{page,server},routes/**/*}.ts', ...NOT_ROUTES] }],
  setup: (context) => readNitroServer(context.in('src/server'), context.value(undefined)),
});
