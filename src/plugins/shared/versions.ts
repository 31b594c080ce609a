import type { PluginContext } from '../plugin.ts';

/** The first number in the range that the workspace declares: 2 for `^2.15.8`. NaN if there is none. */
export function declaredMajorOf({ workspace }: PluginContext, packageName: string): number {
  const range = workspace.manifest.dependencies.find(({ name }) => name === packageName)?.range;
  return Number(/^\D*(\d+)\./.exec(range ?? '')?.[1]);
}
