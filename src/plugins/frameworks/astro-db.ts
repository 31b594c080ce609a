import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { sourcesMentioning } from '../workspace-context.ts';

export const astroDb = definePlugin({
  name: 'astro-db',
  docs: 'https://docs.astro.build/en/guides/astro-db/',
  enabledBy: ['@astrojs/db'],
  binaries: ['astro', 'astro-db'],
  configFlags: [],
  entries: [{ files: [`db/{config,seed}.${SCRIPT}`] }],
  setup(context) {
    // An integration brings tables and seeds of its own.
    for (const integration of sourcesMentioning(context, /\bextendDb\b/)) {
      for (const call of integration.callsNamed('extendDb'))
        integration.module(call.argument(0).get('configEntrypoint', 'seedEntrypoint'));
    }
  },
  command(line, context) {
    const operands = line.positionals();
    if (line.binary === 'astro' && operands.shift() !== 'db') return;
    context.implied('@astrojs/db');
    if (operands[0] === 'execute') context.entry(operands[1]);
  },
});
