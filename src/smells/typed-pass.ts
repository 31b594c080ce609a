import type * as TS from 'typescript';
import type { RuleContext } from '../analysis/rule.ts';
import type { Detects } from './detector.ts';
import { Notebook } from './notebook.ts';
import { isTypedSmell } from './smell.ts';
import { loadCompiler } from './typed/compiler.ts';
import { Programs } from './typed/programs.ts';
import { TypedFile } from './typed/typed-file.ts';
import { findUnusedNamesakes, noteMembers } from './typed/unused-members.ts';

/** Types also sharpen a rule of dead code, which by itself matches members by name. */
const NAMESAKES: Detects<TypedFile> = {
  id: 'unused-class-member',
  loadDetector: async () => ({ note: noteMembers, readsAll: true, conclude: findUnusedNamesakes }),
};

/** For `context.shared`. Checks each TypeScript file once, with one program in memory at a time. */
export async function runTypedPass(context: RuleContext): Promise<Notebook<TypedFile>> {
  const programs = new Programs(context, loadCompiler(context.project));
  const supplements = context.rules.some(({ id }) => id === NAMESAKES.id) ? [NAMESAKES] : [];
  const notebook = await Notebook.open(context, [...context.rules.filter(isTypedSmell), ...supplements]);
  for (const [tsconfig, paths] of programs.groups) {
    let program: TS.Program | undefined;
    const open = (path: string): TypedFile => {
      const file = new TypedFile(programs, (program ??= programs.create(tsconfig, paths)), path);
      if (!file.hasStrictNulls) {
        const message = 'strictNullChecks is off, so the smells about null and undefined are skipped';
        context.report({ code: 'no-strict-null-checks', level: 'hint', message, path: tsconfig?.path });
      }
      return file;
    };
    for (const path of paths) {
      try {
        notebook.read(path, () => open(path));
      } catch (error) {
        // The checker recurses, and overflows the stack on a very long expression.
        context.report({
          code: 'type-check-failed',
          level: 'warning',
          message: `Not checked with types: ${String(error)}`,
          path,
        });
      }
    }
  }
  return notebook;
}
