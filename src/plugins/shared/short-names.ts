import { basename, dirname } from '../../project/paths.ts';
import { resolveImport } from '../evaluate/resolve-import.ts';
import type { PluginContext } from '../plugin.ts';

export function isPath(name: string): boolean {
  return /^(?:[./]|[a-z]:[\\/])/i.test(name);
}

/** With the prefix `eslint-plugin`: `a` is `eslint-plugin-a`, `@s` is `@s/eslint-plugin`, `@s/a` is `@s/eslint-plugin-a`. */
export function withPrefix(name: string, prefix: string): string {
  if (isPath(name)) return name;
  const [, scope = '', rest = ''] = /^(@[^/]+(?:\/|$))?(.*)/s.exec(name) ?? [];
  if (rest === '') return `${scope.replace(/\/$/, '')}/${prefix}`;
  return rest === prefix || rest.startsWith(`${prefix}-`) || rest.startsWith(`${prefix}/`)
    ? name
    : `${scope}${prefix}-${rest}`;
}

/** For tools that try a name with a prefix and then as it is written. */
export function loadShortNames(names: readonly string[], prefix: string, context: PluginContext): void {
  for (const name of names) {
    const long = withPrefix(name, prefix);
    const isWrittenOut = context.declares(name.split('/', name.startsWith('@') ? 2 : 1).join('/'));
    context.module(context.declares(long) || !(isWrittenOut || name.includes('/')) ? long : name);
  }
}

/** Loads shared configs, and reads the local ones as further configs of the plugin. */
export function extendConfigs(specifiers: readonly string[], pluginName: string, context: PluginContext): void {
  for (const specifier of specifiers) {
    const packaged = /(?:^|\/)node_modules\/(.+)/.exec(specifier)?.[1];
    if (packaged !== undefined) context.implied(packaged);
    else if (isPath(specifier)) context.configure(pluginName, specifier);
    else if (!specifier.includes(':')) loadSharedConfig(specifier, pluginName, context);
  }
}

function loadSharedConfig(specifier: string, pluginName: string, context: PluginContext): void {
  context.module(specifier);
  const file = resolveImport(context.project, specifier, context.file);
  if (file === undefined) return;
  context.with({ directory: dirname(file) }).configure(pluginName, `./${basename(file)}`);
}
