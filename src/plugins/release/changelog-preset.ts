import type { ConfigValue } from '../evaluate/config-value.ts';
import { isPath, withPrefix } from '../shared/short-names.ts';
import type { PluginContext } from '../plugin.ts';

/** A conventional-changelog preset: a short name, a path or `{ name }`. Most tools bring some presets along. */
export function useChangelogPreset(preset: ConfigValue, context: PluginContext): void {
  for (const name of preset.names('name').strings()) {
    if (isPath(name)) context.module(name);
    else context.implied(withPrefix(name, 'conventional-changelog'));
  }
}
