import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { sourcesMentioning, textOf } from '../workspace-context.ts';

const CONFIG = `{,src/}payload.config.${SCRIPT}`;
const COMPONENT_PATH = /(?<=[:[,]\s{0,80}["'])((?:@\/|\.?\/)[\w@./()[\]-]+)(?:#\w+)?(?=["'])/g;

export const payload = definePlugin({
  name: 'payload',
  docs: 'https://payloadcms.com/docs/custom-components/overview#component-paths',
  enabledBy: ['payload'],
  role: 'runtime',
  impliedPackages: ['graphql'],
  entries: [
    { files: [CONFIG, '{,src/}payload-types.ts'] },
    { files: [`{,src/}migrations/*.${SCRIPT}`], role: 'support' },
  ],
  setup(context) {
    for (const path of context.files(CONFIG)) {
      for (const folder of context.read(path).get('db.migrationDir').strings())
        context.in(folder).entry(`*.${SCRIPT}`, { role: 'support' });
    }
    // Admin components are named by strings, which the import map turns into imports. It may not be generated yet.
    if (context.files('{,src/}app/**/importMap.js').length > 0) return;
    context.emit({ type: 'virtual-module', pattern: '*/importMap*' });
    const chosen = context.files(CONFIG).flatMap((path) => context.read(path).get('admin.importMap.baseDir').strings());
    const bases = ['.', 'src', ...chosen].map((folder) => context.in(folder));
    for (const source of sourcesMentioning(context, /\b(?:components|Component):/)) {
      for (const [, written] of textOf(source).matchAll(COMPONENT_PATH)) {
        for (const base of bases) base.entry(written.replace(/^[@.]?\//, './'));
      }
    }
  },
});
