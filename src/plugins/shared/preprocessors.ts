import type { PluginContext } from '../plugin.ts';

const PREPROCESSORS = [
  { packages: ['sass', 'sass-embedded', 'node-sass', 'sass-loader'], languages: ['scss', 'sass'] },
  { packages: ['less', 'less-loader'], languages: ['less'] },
  { packages: ['stylus', 'stylus-loader'], languages: ['styl', 'stylus'] },
  { packages: ['sugarss'], languages: ['sss'] },
  { packages: ['pug', 'pug-plain-loader', '@vue/language-plugin-pug'], languages: ['pug'] },
];
const COMPONENT = /\.(?:vue|svelte|astro)$/;

/** A framework or bundler loads a compiler by itself once a file, or a block such as `<style lang="scss">`, needs it. */
export function implyPreprocessors(context: PluginContext): void {
  const { project, workspace } = context;
  for (const { packages, languages } of PREPROCESSORS) {
    if (!packages.some((name) => context.declares(name))) continue;
    const paths = project.files.under(workspace.directory);
    const block = new RegExp(`\\b(?:lang=["']?|type=["']text/)(?:${languages.join('|')})\\b`);
    const isNeeded =
      paths.some((path) => languages.includes(path.slice(path.lastIndexOf('.') + 1))) ||
      paths.some((path) => COMPONENT.test(path) && block.test(project.readText(path) ?? ''));
    if (isNeeded) context.implied(packages);
  }
}
