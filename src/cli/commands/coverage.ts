import { withinScope } from '../../analysis/diagnostics.ts';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import { jsonText, linesText, printable } from '../../findings/wording.ts';
import { type SetupRecipe, setupRecipes } from '../../health/coverage/setup-recipes.ts';
import { loadProject } from '../../project/load-project.ts';
import { warningsAbout } from '../../project/locate.ts';
import { normalize } from '../../project/paths.ts';
import { overlapsScope } from '../../project/scope.ts';
import { defineCommand } from '../command.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { openProject } from '../steps/open-project.ts';
import { plainFormatOption, projectOptions } from '../options/option-sets.ts';
import { chosen } from '../arguments/option.ts';

export const coverage = defineCommand({
  args: '<setup> [path...]',
  options: { ...projectOptions, format: plainFormatOption },
  examples: [['coppice coverage setup', 'How to record runtime and test coverage in this project']],
  async run(invocation) {
    const { args, options, io } = invocation;
    chosen(args[0], ['setup'], 'The action');
    const site = await openProject(invocation);
    const { root, scope, config } = site;
    const diagnostics: Diagnostic[] = [];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    const viewpoint = options.format === 'json' ? site.fromBase : site.fromCwd;
    const recipes = setupRecipes(loadProject(root, { report, workspacePatterns: config.workspaces.patterns }))
      .filter(({ directory }) => overlapsScope(scope, normalize(directory)))
      .map((recipe) => ({ ...recipe, directory: viewpoint.path(recipe.directory) || '.' }));
    if (!options.quiet) printDiagnostics([...warningsAbout(site), ...withinScope(diagnostics, scope)], io, site);
    io.stdout.write(options.format === 'json' ? jsonText({ recipes }) : recipes.map(recipeText).join('\n'));
    return 0;
  },
});

function recipeText({ directory, stack, purpose, steps }: SetupRecipe): string {
  const place = directory === '.' ? '' : `, in ${printable(directory)}`;
  return linesText([
    `${purpose === 'runtime' ? 'Runtime' : 'Test'} coverage for ${stack}${place}`,
    ...steps.flatMap(({ text, code }, index) => [
      `  ${index + 1}. ${text}`,
      ...(code?.split('\n').map((line) => `       ${line}`) ?? []),
    ]),
  ]);
}
