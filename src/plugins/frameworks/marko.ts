import { escapeGlob } from '../../project/globs.ts';
import { dirname } from '../../project/paths.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { stemOf } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { textOf } from '../workspace-context.ts';

const IMPORT =
  /(?:^[ \t]*(?:(?:static|client|server)\s+)?(?:import|export)\s(?:[\w\s{},*$]{1,2000}?\sfrom\s*)?|\b(?:import|require)\(\s*)["']([^"'<\n]+)["']/gm;
const LOCAL_ASSET = /\b(?:src|href)=["'](\.[^"'\n]+)["']/g;
const COMPANION = `{component,component-browser,style}.{${SCRIPT.slice(1, -1)},css,scss,sass,less,styl}`;
const TAG_CODE = ['renderer', 'transformer', 'transform', 'migrate', 'translate', 'analyze', 'parse'];

export const marko = definePlugin({
  name: 'marko',
  docs: 'https://markojs.com/docs/reference/custom-tag',
  enabledBy: ['marko', '@marko/run'],
  configFiles: ['**/{marko,marko-tag}.json'],
  binaries: ['marko-run'],
  role: 'runtime',
  impliedPackages: ['marko', '@marko/compiler', '@marko-tags/*'],
  setup(context) {
    implyPreprocessors(context);
    for (const file of context.files('**/*.marko')) readTemplate(context.with({ file, directory: dirname(file) }));
    // The tags of a dependency need no import.
    for (const { name } of context.workspace.manifest.dependencies) {
      const installed = context.project.installedManifest(name, context.workspace);
      if (installed && context.project.source.typeOf(`${dirname(installed.path)}/marko.json`)) context.implied(name);
    }
    if (!context.declares('@marko/run')) return;
    const routes = context.bundlerCalls('@marko/run/vite')[0]?.argument(0).get('routesDir').string();
    context.in(routes ?? 'src/routes').entry(`**/*+{handler,middleware,meta}.${SCRIPT}`);
  },
  config(config, context) {
    for (const tag of [config, config.values(), config.get('tags').values()])
      context.entry(tag.get(...TAG_CODE).strings());
  },
  command(line, context) {
    context.entry(line.positionals(['-c', '--config', '-e', '--env', '-o', '--output', '-f', '--file']).slice(1));
  },
});

/** Templates are not in the module graph, so each counts as live. */
function readTemplate(template: PluginContext): void {
  const text = textOf(template);
  for (const [, specifier] of text.matchAll(IMPORT))
    template.emit({ type: 'module', specifier, directory: template.directory, role: 'runtime' });
  template.entry(Array.from(text.matchAll(LOCAL_ASSET), ([, path]) => path));
  const stem = stemOf(template.file);
  const ownsFolder = stem === 'index' || stem === 'template' || template.directory.endsWith(`/${stem}`);
  template.entry([`${escapeGlob(stem)}.${COMPANION}`, ...(ownsFolder ? [COMPANION] : [])]);
}
