import type { RuleContext } from '../analysis/rule.ts';
import { isCodeFile } from '../extract/file-kinds.ts';
import { Notebook } from './notebook.ts';
import { isSyntaxSmell } from './smell.ts';
import { ParsedFile } from './syntax/parsed-file.ts';

/** For `context.shared`. Parses each file once, for all the smells that need no types. */
export async function runSyntaxPass(context: RuleContext): Promise<Notebook<ParsedFile>> {
  const notebook = await Notebook.open(context, context.rules.filter(isSyntaxSmell));
  for (const path of context.sources) {
    const { origin, problem } = context.factsOf(path);
    if (isCodeFile(path) && origin === 'written' && !problem)
      notebook.read(path, () => ParsedFile.parse(context, path));
  }
  return notebook;
}
