import { definePlugin } from '../plugin.ts';
import { buildScriptsOf } from '../shared/tool-apis.ts';

export const bunBuild = definePlugin({
  name: 'bun-build',
  docs: 'https://bun.sh/reference/bun/BuildConfig/entrypoints',
  enabledBy: ['@types/bun', 'bun-types'],
  enabledWhen: ({ workspace }) => [...workspace.manifest.scripts.values()].some((script) => /\bbun\s/.test(script)),
  role: 'runtime',
  setup(context) {
    for (const script of buildScriptsOf(context.additions())) {
      for (const call of [...script.callsNamed('Bun.build'), ...script.callsIn(script.file, 'bun', 'build')]) {
        script.entry(call.argument(0).get('entrypoints'));
        script.tsconfig(call.argument(0).get('tsconfig'));
      }
    }
  },
});
