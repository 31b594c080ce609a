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
  if (outer.project.tsconfigsNear(outer.workspace.directory)[0] === tsconfig) return;

  const catchAll = (tsconfig.paths.get('*') ?? []).map((target) => target.replace(/\/?\*$/, ''));
  for (const directory of tsconfig.baseUrl === undefined ? catchAll : [...catchAll, tsconfig.baseUrl])
    context.emit({ type: 'search-root', directory, use: 'modules' });
  // The first alias that leads somewhere wins, and TypeScript prefers the longest prefix.
  const patterns = [...tsconfig.paths].filter(([pattern]) => pattern !== '*');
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
