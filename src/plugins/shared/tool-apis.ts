import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import type { PluginContext } from '../plugin.ts';

/** Where projects keep the scripts that drive their tools. Reading every source a second time would cost too much. */
const BUILD_SCRIPTS = [
  `*.${SCRIPT}`,
  `{scripts,script,.scripts,tools,tooling,tasks,config,configs,build,bin}/**/*.${SCRIPT}`,
  `*/{build,bundle,compile,watch}{,[.-]*}.${SCRIPT}`,
  '!**/*.{test,spec}.*',
];

export function buildScriptsOf(context: PluginContext): PluginContext[] {
  return context.files(BUILD_SCRIPTS).map((file) => context.with({ file }));
}

/** The configs that the workspace's scripts hand to functions of a package, each with a context for its script. */
export function configsGivenTo(
  context: PluginContext,
  packageName: string,
  functions: readonly string[],
): [config: ConfigValue, script: PluginContext][] {
  return buildScriptsOf(context).flatMap((script) =>
    script
      .callsIn(script.file, packageName)
      .filter(({ name }) => functions.includes(name))
      .map((call): [ConfigValue, PluginContext] => [call.argument(0), script]),
  );
}
