import { definePlugin } from '../plugin.ts';

const IMPORTED_PACKAGE = /(?<=\b(?:from|import) ["'])[\w@][^"'\n]*/g;

/** These compile the code blocks of a site's pages, so what the blocks import has to be installed. */
export const checkedCodeBlocks = definePlugin({
  name: 'checked-code-blocks',
  docs: 'https://twoslash.netlify.app/guide/',
  enabledBy: ['twoslash', '*-twoslash', '@shikijs/twoslash', 'remark-typescript-tools'],
  setup(context) {
    const { project } = context;
    for (const file of context.files(['**/*.{md,mdx}', '../docs/**/*.{md,mdx}'])) {
      const imported = project.readText(file)?.match(IMPORTED_PACKAGE) ?? [];
      for (const workspace of new Set([context.workspace, project.workspaceOf(file)])) {
        context.with({ file, workspace }).implied(imported);
      }
    }
  },
});
