import { jsonText } from '../../findings/wording.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { checkRuleNames } from '../../analysis/check-rule-names.ts';
import { defineCommand } from '../command.ts';
import { openProject } from '../steps/open-project.ts';
import { plainFormatOption, projectOptions } from '../options/option-sets.ts';
import { switchOption } from '../arguments/option.ts';

export const config = defineCommand({
  options: {
    ...projectOptions,
    format: plainFormatOption,
    path: switchOption('--path', 'Print only the file that the config comes from'),
  },
  examples: [
    ['coppice config', 'Every key, with "extends" and the defaults applied'],
    ['coppice config --path', 'Which file is read'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const project = await openProject(invocation);
    const diagnostics = [...project.diagnostics, ...checkRuleNames(project)];
    if (!options.quiet) printDiagnostics(diagnostics, io, project);
    if (!project.file && !options.quiet) io.stderr.write('There is no config file, so the defaults apply.\n');
    if (!options.path) io.stdout.write(jsonText(project.config));
    else if (project.file) io.stdout.write(`${project.fromBase.path(project.file)}\n`);
    return 0;
  },
});
