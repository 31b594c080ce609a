// An extractor collects messages from the text of sources. Those whose ids are computed where they are shown are
// spelled out in code that never runs.
import { SCRIPT } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { inCwd } from '../workspace-context.ts';

const LINGUI_MESSAGE = /\/\*\*?\s*i18n\s*\*\/|\b(?:msg|defineMessage)\s*[(`]/;
/** Only a message with an id of its own can be looked up by other code. */
const LINGUI_ID = /\/\*\*?\s*i18n\s*\*\/|\b(?:msg|defineMessage)\(\s*\{[^}]*\bid:/;
const I18NEXT_MESSAGE = /\bt\(\s*['"]/;
/** A top-level constant, up to the next line that is not indented. */
const CONSTANT = /^(?:const|let|var) +([\w$]+).*(?:\r?\n(?:[ \t].*)?)*/gm;

/** A file that offers nothing and shows nothing is there for the extractor. */
function keepMessageLists(paths: readonly string[], message: RegExp, context: PluginContext): void {
  for (const path of paths) {
    const text = context.project.readText(path) ?? '';
    if (!message.test(text) || /^export\s+(?!\{\s*\})|\bexports\b|<\/|\/>/m.test(text)) continue;
    const from = context.with({ detail: 'source of messages' });
    from.emit({ type: 'entry', path, role: 'support' });
    keepConstants(path, message, from);
  }
}

function keepConstants(path: string, message: RegExp, context: PluginContext): void {
  const text = context.project.readText(path) ?? '';
  const constants = message.test(text) ? [...text.matchAll(CONSTANT)].filter(([code]) => message.test(code)) : [];
  if (constants.length > 0) context.emit({ type: 'used-locals', path, names: constants.map(([, name]) => name) });
}

function scriptsIn(patterns: readonly string[], context: PluginContext): string[] {
  return context.files(patterns).filter(isScript);
}

export const lingui = definePlugin({
  name: 'lingui',
  docs: 'https://lingui.dev/ref/conf',
  enabledBy: ['@lingui/cli', '@lingui/vite-plugin', '@lingui/loader'],
  binaries: ['lingui'],
  configFiles: [`lingui.config.${SCRIPT}`, '.linguirc{,.json}'],
  manifestKey: 'lingui',
  config(config, outer) {
    const context = outer.in(config.get('rootDir').strings());
    for (const catalog of config.get('catalogs').items()) {
      const paths = (key: string): string[] =>
        catalog
          .get(key)
          .strings()
          .map((path) => path.replace('<rootDir>', '.').replaceAll(/\{(?:locale|name)\}/g, '*'));
      context.data(paths('path').map((path) => `${path}.{js,mjs,ts,d.ts}`));
      const included = paths('include').flatMap((path) => [path, `${path.replace(/\/$/, '')}/**`]);
      const sources = scriptsIn([...included, ...paths('exclude').map((path) => `!${path}`)], context);
      keepMessageLists(sources, LINGUI_MESSAGE, context);
      for (const path of sources) keepConstants(path, LINGUI_ID, context);
    }
  },
});

export const i18nextParser = definePlugin({
  name: 'i18next-parser',
  docs: 'https://github.com/i18next/i18next-parser#options',
  enabledBy: ['i18next-parser', 'i18next-cli'],
  binaries: ['i18next', 'i18next-cli'],
  configFiles: [`i18next{,-parser}.config.${SCRIPT}`],
  config(config, context) {
    keepMessageLists(scriptsIn(config.get('input').strings(), context), I18NEXT_MESSAGE, context);
    keepMessageLists(scriptsIn(config.get('extract.input').strings(), inCwd(context)), I18NEXT_MESSAGE, context);
  },
  command(line, context) {
    if (line.binary === 'i18next')
      keepMessageLists(
        scriptsIn(line.positionals(['-c', '--config', '-o', '--output']), context),
        I18NEXT_MESSAGE,
        context,
      );
  },
});
