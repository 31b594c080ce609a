import { basename, dirname, childOf } from '../../project/paths.ts';
import { isAbsolutePath } from '../evaluate/absolute-paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import type { PluginContext } from '../plugin.ts';

const GLOBALS_PLUGIN = /^(?:rollup-plugin-external-globals|vite-plugin-externals)$/;
const TYPESCRIPT_PLUGIN = /^(?:@rollup\/plugin-typescript|rollup-plugin-(?:typescript2|esbuild|dts))$/;
const STYLE_IMPORT = /(?<=@(?:use|import|forward)\s{1,9}["'])[^"']+/g;

/** The options of a bundler's own plugins that Rollup, Rolldown and Vite share. */
export function readRollupPlugins(plugins: ConfigValue, context: PluginContext): void {
  for (const call of plugins.calls()) {
    const options = call.argument(0);
    if (call.specifier === '@rollup/plugin-alias') context.aliases(options.get('entries'));
    else if (GLOBALS_PLUGIN.test(call.specifier)) provideGlobals(options.keys(), context);
    else if (TYPESCRIPT_PLUGIN.test(call.specifier)) context.tsconfig(options.get('tsconfig'));
    else if (call.specifier === 'vite-tsconfig-paths')
      context.in(options.get('root').strings()).tsconfig(options.get('projects'));
    else if (/copy/i.test(`${call.specifier} ${call.name}`))
      context.data(options.get('targets.src', 'src', 'from', 'fromDir').strings());
    else if (/babel/.test(call.specifier)) context.configure('babel', options.get('babelConfig').or(options));
    else if (/^@vitejs\/plugin-react|^vite-plugin-solid$|^@preact\/preset-vite$/.test(call.specifier))
      readJsxPlugin(call.specifier, options, context);
  }
  for (const id of plugins.get('resolveId', 'resolveId.handler').names('id').strings()) readResolvedId(id, context);
}

/** The `resolveId` of one of the project's own plugins answers with a file, or marks a module that it makes up. */
function readResolvedId(id: string, context: PluginContext): void {
  if (isAbsolutePath(id)) context.additions().entry(id, { role: 'runtime' });
  else if (id.startsWith('\0')) context.emit({ type: 'virtual-module', pattern: id.slice(1) });
}

/** The bundle reads these specifiers from global variables, so nothing resolves them. */
export function provideGlobals(specifiers: readonly string[], context: PluginContext): void {
  for (const pattern of specifiers) context.emit({ type: 'virtual-module', pattern });
}

/** Rollup's `globals` spare the packages only if no output imports them. Before version 1 they stood beside `input`. */
export function readGlobals(options: ConfigValue, formats: ConfigValue, context: PluginContext): void {
  const written = formats.strings();
  if (written.length === 0 || written.some((format) => format !== 'iife' && format !== 'umd')) return;
  provideGlobals(options.get('output.globals', 'globals').keys(), context);
  // An `iife` has no other way to any external, so Rollup guesses the name of its global.
  if (!written.includes('umd')) provideGlobals(options.get('external').strings(), context);
}

function readJsxPlugin(specifier: string, options: ConfigValue, context: PluginContext): void {
  if (options.get('babel').exists()) context.configure('babel', options.get('babel'));
  if (specifier.endsWith('-swc')) context.implied(options.get('plugins').names());
  context.implied(options.get('jsxImportSource'), 'runtime');
  if (context.callsIn(context.file, specifier, 'reactCompilerPreset').length > 0)
    context.implied('babel-plugin-react-compiler');
}

/** Sass or Less options: where imports are looked up, and what is put before every stylesheet. */
export function readStyleOptions(options: ConfigValue, context: PluginContext): void {
  context.searchRoot(
    options.get('loadPaths', 'includePaths', 'paths', 'sassOptions.loadPaths', 'sassOptions.includePaths').strings(),
    'styles',
  );
  enterPrependedStyles(options, context);
}

export function enterPrependedStyles(options: ConfigValue, context: PluginContext): void {
  const imports = options
    .get('additionalData', 'prependData')
    .strings()
    .flatMap((text) => text.match(STYLE_IMPORT) ?? []);
  for (const specifier of imports) {
    // Aliases are not resolved yet, so the stylesheet is found by the end of its path.
    const tail = specifier.replace(/^.*[@~$.][^/]*\/(?=.)/, '').replace(/\.\w+$/, '');
    const partial = childOf(dirname(tail), `{,_}${basename(tail)}`);
    context
      .with({ directory: context.workspace.directory })
      .entry(`**/${partial}{,/index,/_index}.{scss,sass,less,styl}`, { role: 'runtime' });
    context.implied(specifier);
  }
}

/** With `.web.js` among the extensions to try, `./button` also means `button.web.js`. */
export function readExtensions(extensions: ConfigValue, context: PluginContext): void {
  const suffixes = extensions.strings().flatMap((extension) => /^\.?([\w-]{2,})\.\w+$/.exec(extension)?.[1] ?? []);
  if (suffixes.length > 0) context.emit({ type: 'platform-suffixes', suffixes: suffixes.map((name) => `.${name}`) });
}
