import { dirname } from '../project/paths.ts';
import type { PluginContext } from './plugin.ts';

/** Its `paths` and `baseUrl` hold for all that the tool loads, whichever tsconfig lies nearest to a file. */
export function useTsConfig(path: string, outer: PluginContext): void {
  const tsconfig = outer.project.tsconfigAt(path);
  if (!tsconfig) return;
  const context = outer.with({ file: path, directory: dirname(path), detail: 'compilerOptions' });
  for (const file of [path, ...tsconfig.extendedPaths]) context.emit({ type: 'read-config', path: file });
  context.implied(tsconfig.extendedPackages, 'support');
  const { jsxImportSource } = tsconfig.compilerOptions;
  if (typeof jsxImportSource === 'string') context.implied(jsxImportSource);

  // What the workspace's own tsconfig says holds anyway.
  const usual = outer.project.tsconfigsNear(outer.workspace.directory).at(0);
  const paths = [...tsconfig.paths].filter(([key, targets]) => usual?.paths.get(key)?.join() !== targets.join());
  const roots = paths.flatMap(([key, targets]) => (key === '*' ? targets : [])).map((to) => to.replace(/\/?\*$/, ''));
  if (tsconfig.baseUrl !== undefined && tsconfig.baseUrl !== usual?.baseUrl) roots.push(tsconfig.baseUrl);
  for (const directory of roots) context.emit({ type: 'search-root', directory, use: 'modules' });
  // The first alias that leads somewhere wins, and TypeScript prefers the longest prefix.
  const patterns = paths.filter(([pattern]) => pattern !== '*');
  for (const [pattern, targets] of patterns.sort(([a], [b]) => prefixLength(b) - prefixLength(a))) {
    context.emit({
      type: 'alias',
      find: new RegExp(`^${pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace('*', '(.*)')}$`),
      targets: targets.map((target) => ({ path: target.replace('*', () => '$1') })),
    });
  }
}

function prefixLength(pattern: string): number {
  return pattern.includes('*') ? pattern.indexOf('*') : pattern.length + 1;
}
