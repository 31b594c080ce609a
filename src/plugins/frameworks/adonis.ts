import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

export const adonis = definePlugin({
  name: 'adonis',
  docs: 'https://docs.adonisjs.com/guides/getting-started/folder-structure',
  enabledBy: ['@adonisjs/core'],
  configFiles: ['adonisrc.{ts,js}'],
  role: 'runtime',
  impliedPackages: ['@adonisjs/assembler', 'hot-hook', 'pino-pretty', 'ts-node-maintained', '@poppinss/ts-exec'],
  entries: [
    { files: ['bin/{server,console}.ts', 'config/*.ts'] },
    { files: ['commands/**/*.ts', '!**/_*'], exports: ['default'] },
    { files: ['ace.js', 'bin/test.ts', 'database/{migrations,seeders}/**/*.ts'], role: 'support' },
  ],
  usedMembers: [{ members: words('register boot start ready shutdown handle report') }],
  setup(context) {
    // `router.resource` calls the conventional actions of a controller without naming them.
    const routes = context.files('start/**/*.ts').map((path) => context.project.readText(path) ?? '');
    if (routes.some((text) => /\.(?:resource|shallowResource)\(/.test(text))) {
      context.emit({ type: 'used-members', members: words('index create store show edit update destroy') });
    }
  },
});
