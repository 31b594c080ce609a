import { resolve } from 'node:path';
import { publishComment } from '../../ci/comment.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { shellWord } from '../../findings/shell-word.ts';
import { printable } from '../../findings/wording.ts';
import { describeReadError } from '../../project/read-text.ts';
import { readTextFile } from '../../project/text-encoding.ts';
import { defineCommand } from '../command.ts';
import { switchOption, textOption } from '../arguments/option.ts';

function readReport(cwd: string, path: string): string {
  try {
    return readTextFile(resolve(cwd, path));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const cause = isMissing
      ? `it does not exist. --format markdown -o ${shellWord(path)} writes one`
      : describeReadError(error);
    throw new UserError(`Cannot read the report ${path}: ${cause}.`);
  }
}

export const comment = defineCommand({
  args: '<markdown-file>',
  options: {
    key: textOption('--key <name>', 'Tells this comment from others by coppice on the same request'),
    updateOnly: switchOption('--update-only', 'Change an earlier comment, but start none'),
  },
  examples: [['coppice comment report.md', 'Post a report from --format markdown, or update it in place']],
  async run({ options: { key = '', updateOnly }, args, io }) {
    const markdown = readReport(io.cwd, args[0]);
    io.stderr.write(`${printable(await publishComment(io.env, { markdown, key, updateOnly }))}\n`);
    return 0;
  },
});
