import { basename } from '../../project/paths.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { declaredMajorOf } from '../shared/versions.ts';

/** They look for the config themselves, or bring Tailwind 3 along. */
const CONFIG_READERS = [
  '@nuxtjs/tailwindcss',
  'eslint-plugin-tailwindcss',
  'tailwind-config-viewer',
  'twin.macro',
  'twrnc',
];

/** Version 4 loads a config only through `@config`. The stylesheet counts even if nothing is seen to load it. */
function isNamedByStylesheet({ project, file }: PluginContext): boolean {
  const stem = basename(file).replace(/\.\w+$/, '');
  return project.files.paths
    .filter((path) => /\.(?:[sp]?css|postcss|less|vue|svelte|astro)$/.test(path))
    .some((path) =>
      project
        .readText(path)
        ?.match(/@config\s.*/g)
        ?.some((rule) => rule.includes(stem)),
    );
}

export const tailwind = definePlugin({
  name: 'tailwind',
  docs: 'https://v3.tailwindcss.com/docs/configuration',
  enabledBy: ['tailwindcss', '@tailwindcss/cli', '@tailwindcss/vite', '@tailwindcss/postcss'],
  configFiles: [`tailwind.config.${SCRIPT}`],
  binaries: ['tailwindcss', 'tailwind'],
  ignoresConfig: (context) =>
    declaredMajorOf(context, 'tailwindcss') >= 4 &&
    !CONFIG_READERS.some((name) => context.declares(name)) &&
    !isNamedByStylesheet(context),
  // `content` only says where class names are looked for, so it keeps no file alive.
  config(config, context) {
    if (config.exists()) context.implied('tailwindcss');
  },
  command: (line, context) => context.entry(line.values('-i', '--input'), { role: 'runtime' }),
});
