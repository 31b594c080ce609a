import { posix } from 'node:path';
import { dirname } from '../../project/paths.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { enterFiles, NOT_ROUTES } from './shared/files.ts';
import { words, stemOf } from '../shared/names.ts';

const PLUGIN_EXPORTS = words('default autoConfig autoPrefix prefixOverride autoload');
const DIRECTORY_OPTION = /\bdir\s*:[^\n}]*?((?:["'`][^"'`\n]*["'`],?\s*)+)/g;

export const fastifyAutoload = definePlugin({
  name: 'fastify-autoload',
  docs: 'https://github.com/fastify/fastify-autoload#global-configuration',
  enabledBy: ['@fastify/autoload', 'fastify-autoload'],
  role: 'runtime',
  setup(context) {
    // The options are an argument of `fastify.register`, a method of a value that exists only at run time.
    for (const file of context.files(`{,*/,src/*/}*.${SCRIPT}`)) {
      const text = context.project.readText(file) ?? '';
      if (!/["']@?fastify[/-]autoload["']/.test(text)) continue;
      const beside = context.with({ file, directory: dirname(file) });
      for (const [, written] of text.matchAll(DIRECTORY_OPTION)) {
        const segments = written.replace(/\$\{[^}]*\}/g, '.').match(/[^"'`,\s]+/g) ?? [];
        enterPlugins(beside.in(posix.join('.', ...segments)));
      }
    }
  },
});

/** A folder with an index file loads that file and its hooks alone. */
function enterPlugins(folder: PluginContext): void {
  const paths = folder.files([`**/*.${SCRIPT}`, '!**/.*', ...NOT_ROUTES]);
  const indexed = new Set(paths.filter((path) => stemOf(path) === 'index').map((path) => dirname(path)));
  const loaded = paths.filter(
    (path) => /^(?:index|[_.]?auto_?hooks)$/i.test(stemOf(path)) || !indexed.has(dirname(path)),
  );
  enterFiles(folder, loaded, PLUGIN_EXPORTS);
}
