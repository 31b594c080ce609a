// https://github.com/stanleyhlng/mocha-multi-reporters, which cypress-multi-reporters follows.
import type { ConfigValue } from '../evaluate/config-value.ts';
import type { PluginContext } from '../plugin.ts';

/** Options as Mocha and Cypress take them in text: `a=1,b=2`. */
export function reporterOptionsOf(lists: readonly string[]): Record<string, string> | undefined {
  const pairs = lists.flatMap((list) => [...list.matchAll(/(\w+)=([^,]*)/g)]);
  return pairs.length > 0 ? Object.fromEntries(pairs.map(([, key, value]) => [key, value])) : undefined;
}

/** `reporterEnabled` lists the reporters, in the options or in the file that they name. */
export function readMultiReporters(options: ConfigValue, context: PluginContext): void {
  const files = options.get('configFile').strings();
  context.entry(files);
  for (const each of [options, ...context.files(files).map((file) => context.read(file))]) {
    const names = each
      .get('reporterEnabled')
      .strings()
      .flatMap((list) => list.trim().split(/\s*,\s*/));
    context.implied(names);
    context.entry(names.filter((name) => /[./]/.test(name)));
  }
}
