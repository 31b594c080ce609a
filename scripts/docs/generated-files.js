import { RULES } from '../../src/analysis/catalog.ts';
import { COMMANDS } from '../../src/cli/command-list.ts';
import { configSchema } from '../../src/config/schema.ts';
import { jsonText } from '../../src/findings/wording.ts';
import { BUILT_IN_PLUGINS } from '../../src/plugins/built-in.ts';
import { commandReference } from './command-reference.js';
import { configReference } from './config-reference.js';
import { pluginReference } from './plugin-reference.js';
import { ruleReference } from './rule-reference.js';

/** The text of each generated file, by its path. */
export async function generatedFiles() {
  const schema = configSchema(RULES);
  const commands = await Promise.all(COMMANDS.map(async (entry) => ({ ...entry, ...(await entry.load()) })));
  return {
    'schema.json': jsonText(schema),
    'docs/reference/commands.md': commandReference(commands),
    'docs/reference/config.md': configReference(schema),
    'docs/reference/plugins.md': pluginReference(BUILT_IN_PLUGINS),
    'docs/reference/rules.md': ruleReference(RULES),
  };
}
