import { RULES } from '../../analysis/catalog.ts';
import { configSchema as schemaOf } from '../../config/schema.ts';
import { jsonText } from '../../findings/wording.ts';
import { defineCommand } from '../command.ts';

export const configSchema = defineCommand({
  args: '',
  options: {},
  examples: [['coppice config-schema > schema.json', 'Save it for an editor']],
  async run({ io }) {
    io.stdout.write(jsonText(schemaOf(RULES)));
    return 0;
  },
});
