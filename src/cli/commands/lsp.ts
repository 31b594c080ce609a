import { defineCommand } from '../command.ts';
import { scanOptions } from '../options/option-sets.ts';
import { textOption } from '../arguments/option.ts';
import { sessionFlags, sessionOptionsOf, stdioFlag } from '../options/session-options.ts';

export const lsp = defineCommand({
  options: {
    ...sessionFlags,
    noCache: scanOptions.noCache,
    stdio: stdioFlag,
    clientProcessId: textOption('--clientProcessId <id>', 'End when this process does'),
  },
  examples: [['coppice lsp', "Serve the editor's workspace folders"]],
  async run(invocation) {
    const { options, paths } = invocation;
    const { serveLsp } = await import('../../server/lsp/server.ts');
    return serveLsp(sessionOptionsOf(invocation, !options.noCache), paths.length > 0 || options.root !== undefined);
  },
});
