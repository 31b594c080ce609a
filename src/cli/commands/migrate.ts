import { relative, resolve } from 'node:path';
import { configNamed, configsOf, findRivalConfigs } from '../../config/load/find-config.ts';
import { readRivals } from '../../config/rivals/read-rivals.ts';
import { jsonText, printable } from '../../findings/wording.ts';
import { asObject, type JsonObject } from '../../project/jsonc.ts';
import { UserError, type Diagnostic } from '../../findings/diagnostic.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { writeOutput } from '../print/write-output.ts';
import { isKnownRuleKey } from '../../analysis/check-rule-names.ts';
import { defineCommand } from '../command.ts';
import { configFile } from '../print/config-file.ts';
import { configFolderOf } from '../steps/open-project.ts';
import { projectOptions } from '../options/option-sets.ts';
import { switchOption, textOption } from '../arguments/option.ts';

const PRODUCTION_NOTE =
  'Ignored items and project globs that apply only in production mode ("…!") are not carried over.';

export const migrate = defineCommand({
  args: '[path]',
  options: {
    ...projectOptions,
    config: textOption('-c, --config, --from <file>', 'The config to convert'),
    toml: switchOption('--toml', 'Write coppice.toml'),
    dryRun: switchOption('--dry-run', 'Print the config and write nothing'),
  },
  examples: [
    ['coppice migrate --dry-run', 'See the equivalent of a fallow, knip or jscpd config'],
    ['coppice migrate', 'Write it to .coppicerc.json'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const root = configFolderOf(invocation);
    const files =
      options.config === undefined ? findRivalConfigs(root) : [configNamed(resolve(io.cwd, options.config))];
    if (files.every(({ tool }) => tool === 'coppice')) {
      throw new UserError('There is no fallow, knip or jscpd config to convert. "coppice init" writes a new one.');
    }
    const [existing] = configsOf('coppice', root);
    if (existing && !options.dryRun) {
      throw new UserError(
        `${relative(io.cwd, existing.path)} already holds a coppice config. --dry-run prints the new one.`,
      );
    }
    const reading = { allowRemoteExtends: options.allowRemoteExtends };
    const rival = await readRivals(files, root, reading);
    const { json, dropped } = withKnownRules(rival.json);
    const inProduction = await readRivals(files, root, { ...reading, overlay: { production: true } });
    const notes = [
      ...dropped.map((key) => `coppice has no rule "${key}".`),
      ...(jsonText(inProduction.json) === jsonText(rival.json) ? [] : [PRODUCTION_NOTE]),
    ].map((message): Diagnostic => ({ code: 'unsupported-config', level: 'warning', message }));
    if (!options.quiet) printDiagnostics([...rival.diagnostics, ...notes], io, undefined, true);
    const { name, text } = await configFile(json, options.toml);
    if (options.dryRun) {
      io.stdout.write(text);
      return 0;
    }
    writeOutput(text, resolve(root, name), io);
    io.stdout.write(
      `Wrote ${printable(relative(io.cwd, resolve(root, name)))} from ${printable(rival.names.join(' and '))}.\n`,
    );
    return 0;
  },
});

/** A rule that coppice lacks is tolerated in another tool's config, but would be an error in its own. */
function withKnownRules(json: JsonObject): { json: JsonObject; dropped: string[] } {
  const dropped = new Set<string>();
  const cleaned = (holder: JsonObject): JsonObject => {
    if (holder.rules === undefined) return holder;
    const entries = Object.entries(asObject(holder.rules));
    for (const [key] of entries) if (!isKnownRuleKey(key)) dropped.add(key);
    return { ...holder, rules: Object.fromEntries(entries.filter(([key]) => !dropped.has(key))) };
  };
  const overrides = Array.isArray(json.overrides) && { overrides: json.overrides.map(cleaned) };
  return { json: { ...cleaned(json), ...overrides }, dropped: [...dropped] };
}
