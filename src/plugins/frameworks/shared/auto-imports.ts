import { posix } from 'node:path';
import { dirname } from '../../../project/paths.ts';
import type { ConfigValue } from '../../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../../extensions.ts';
import type { PluginContext } from '../../plugin.ts';
import { pascalCase, camelCase, stemOf, wordsOf } from '../../shared/names.ts';

/** Offers each named export under its name, and a default export under the file's. */
function offerExports(context: PluginContext, paths: readonly string[]): void {
  for (const path of paths) {
    const stem = stemOf(path) === 'index' ? posix.basename(dirname(path)) : stemOf(path);
    context.emit({ type: 'auto-import', name: '*', path, export: '*' });
    context.emit({ type: 'auto-import', name: /[-_.]/.test(stem) ? camelCase(stem) : stem, path, export: 'default' });
  }
}

/** unimport scans the top level of a directory, unless it is given a glob. */
export function offerDirectories(context: PluginContext, directories: readonly string[]): void {
  const globs = directories.flatMap((written) => {
    const directory = written.replace(/\/$/, '');
    if (/\.(?:\w+|\{[\w,]+\})$/.test(directory) || directory.endsWith('*')) return [directory];
    return [`${directory}/*.${SCRIPT_OR_JSX}`, `${directory}/*/index.${SCRIPT}`];
  });
  const scripts = context.files(globs).filter((path) => /\.[cm]?[jt]sx?$/.test(path));
  offerExports(context, scripts);
}

/** Imports that a config lists: `'vue'`, `{ from, imports }`, `{ from, name }` or `{ package: names }`. */
export function offerImports(context: PluginContext, imports: ConfigValue): void {
  const listed = imports
    .items()
    .flatMap((item) => (item.get('from').exists() ? item.get('from').strings() : item.keys()));
  for (const specifier of [...imports.strings(), ...listed]) {
    if (/^[./~#]|^@\//.test(specifier)) {
      context.emit({ type: 'module', specifier, directory: context.directory, role: 'runtime' });
    } else context.implied(specifier, 'runtime');
  }
}

export function offerComponent(context: PluginContext, name: string, path: string): void {
  // `<ui-html-view>` reads `UiHtmlView`, and finds `UIHTMLView` too.
  const fromKebab = pascalCase(wordsOf(name).join('-').toLowerCase());
  for (const spelling of new Set([name, fromKebab])) {
    context.emit({ type: 'auto-import', name: spelling, path, export: 'default' });
  }
}
