import { defineCommand } from '../command.ts';
import { sessionFlags, sessionOptionsOf, stdioFlag } from '../options/session-options.ts';

export const mcp = defineCommand({
  options: { ...sessionFlags, stdio: stdioFlag },
  examples: [['coppice mcp', 'Serve the project in this directory']],
  async run(invocation) {
    const { serveMcp } = await import('../../server/mcp/server.ts');
    // No cache, so that only the fix tool writes.
    await serveMcp(sessionOptionsOf(invocation, false));
    return 0;
  },
});
