import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { publishComment } from '../../ci/comment.ts';
import { printable } from '../../findings/wording.ts';
import { defineCommand } from '../command.ts';
import { switchOption, textOption } from '../arguments/option.ts';

export const comment = defineCommand({
  args: '<markdown-file>',
  options: {
    key: textOption('--key <name>', 'Tells this comment from others by coppice on the same request'),
    updateOnly: switchOption('--update-only', 'Change an earlier comment, but start none'),
  },
  examples: [['coppice comment report.md', 'Post a report from --format markdown, or update it in place']],
  async run({ options: { key = '', updateOnly }, args, io }) {
    const markdown = readFileSync(resolve(io.cwd, args[0]), 'utf8');
    io.stderr.write(`${printable(await publishComment(io.env, { markdown, key, updateOnly }))}\n`);
    return 0;
  },
});
