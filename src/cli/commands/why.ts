import { askWhy } from '../steps/ask-why.ts';
import { defineCommand } from '../command.ts';
import { answerOptions, scanOptions } from '../options/option-sets.ts';

export const why = defineCommand({
  args: '<file|file:export|package> [path...]',
  options: { ...scanOptions, ...answerOptions },
  examples: [
    ['coppice why src/cart.ts', 'The chain from an entry point to a file'],
    ['coppice why src/cart.ts:total', 'The same for one export'],
    ['coppice why src/cart.ts:Cart.clear', 'The same for a member'],
    ['coppice why lodash --production', 'Whether code that ships needs a package'],
  ],
  run: (invocation) => askWhy(invocation, { text: invocation.args[0] }),
});
