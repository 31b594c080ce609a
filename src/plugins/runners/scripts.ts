import { definePlugin, type PluginContext } from '../plugin.ts';
import { runCommand } from '../shell/run-command.ts';

/** The names by which hosts start an application. */
function runsInProduction(script: string): boolean {
  if (/(?:^|[:_-])(?:dev|debug|watch|test|e2e|mocks?)(?:$|[:_-])/.test(script)) return false;
  return /^(?:(?:pre|post)?start|serve|server|prod|production|worker)(?:$|[:_-])/.test(script);
}

/** `#!/usr/bin/env tsx` at the top of a package's command runs that interpreter. */
function runInterpreters(context: PluginContext): void {
  for (const file of context.files(context.value(context.workspace.manifest.json['bin']).values().strings())) {
    const interpreter = /^#!\S*env (?:-S )?(?!node\s*$)(.+)/m.exec(
      context.project.readText(file)?.slice(0, 200) ?? '',
    )?.[1];
    if (interpreter !== undefined)
      runCommand(interpreter, context.directory, context.with({ file }), { lookup: 'optional' });
  }
}

export const scripts = definePlugin({
  name: 'scripts',
  docs: 'https://docs.npmjs.com/cli/using-npm/scripts',
  always: true,
  setup(context) {
    const { manifest, directory } = context.workspace;
    const variables = Object.entries(manifest.json['config'] ?? {}).map(
      ([name, value]) => [`npm_package_config_${name}`, String(value)] as const,
    );
    for (const [name, command] of manifest.scripts) {
      // Keys such as `// note` hold comments.
      if (/^[\W_]*comment|^[\s/#?=-]/i.test(name)) continue;
      const role = runsInProduction(name) ? 'runtime' : 'support';
      runCommand(command, directory, context.with({ detail: `script "${name}"`, role }), { variables });
    }
    if (manifest.json['bin'] !== undefined) runInterpreters(context);
  },
});
