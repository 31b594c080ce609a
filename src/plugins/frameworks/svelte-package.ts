import { escapeGlob } from '../../project/globs.ts';
import { isInside, relative } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';

const MAX_CONDITION_DEPTH = 4;

export const sveltePackage = definePlugin({
  name: 'svelte-package',
  docs: 'https://svelte.dev/docs/kit/packaging',
  enabledBy: ['@sveltejs/package'],
  binaries: ['svelte-package'],
  configFlags: [],
  role: 'runtime',
  setup: (context) => enterPublished(libraryFolder(context), 'dist', context),
  command(line, context) {
    const [input = libraryFolder(context)] = line.values('-i', '--input');
    const [output = 'dist'] = line.values('-o', '--output');
    enterPublished(input, output, context);
    context.tsconfig(line.values('--tsconfig'));
  },
});

function libraryFolder(context: PluginContext): string {
  const [file] = context.files(`svelte.config.${SCRIPT}`);
  return (file === undefined ? undefined : context.read(file).get('kit.files.lib').string()) ?? 'src/lib';
}

/** The output mirrors the input, so each path or pattern that the manifest names in the one has its twin in the other. */
function enterPublished(input: string, output: string, context: PluginContext): void {
  const library = context.in(input);
  const named = context.value(context.workspace.manifest.json).get('exports', 'svelte', 'main');
  const globs = targetsOf(named)
    .map((target) => context.path(target))
    .filter((path) => isInside(path, context.path(output)))
    .map((path) => relative(context.path(output), path).split('*').map(escapeGlob).join('{*,**/*}'))
    .map((glob) => glob.replace(/\.js$/, '.{js,ts}'));
  for (const path of context.project.files.match(library.directory, ['index.{js,ts}', ...globs, ...NOT_ROUTES]))
    context.emit({ type: 'entry', path, role: 'runtime', isPackageApi: true });
}

function targetsOf(exports: ConfigValue): string[] {
  let targets = exports;
  for (let depth = 0; depth < MAX_CONDITION_DEPTH; depth++) targets = targets.values();
  return targets.strings();
}
