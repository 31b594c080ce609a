import { CONFIG_FILES } from '../../config/load/find-config.ts';
import { jsonText } from '../../findings/wording.ts';
import type { JsonObject } from '../../project/jsonc.ts';

const SCHEMA = './node_modules/coppice/schema.json';

/** A config as a file of its own. */
export async function configFile(json: JsonObject, isToml: boolean): Promise<{ name: string; text: string }> {
  if (!isToml) return { name: CONFIG_FILES.coppice[0], text: jsonText({ $schema: SCHEMA, ...json }) };
  return { name: 'coppice.toml', text: `${(await import('smol-toml')).stringify(json).trimEnd()}\n` };
}
