import { activeArchitectureRules } from '../../architecture/configured-rules.ts';
import { ruleListOutline, ruleOutline } from '../../output/answers/explain.ts';
import { explain as explainRule, listRules } from '../../questions/explain.ts';
import { defineCommand } from '../command.ts';
import { openProject } from '../steps/open-project.ts';
import { answerOptions, projectOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';

export const explain = defineCommand({
  args: '[rule] [path...]',
  options: { ...projectOptions, ...answerOptions },
  examples: [
    ['coppice explain unused-export', 'What a rule means, what to do, and what it cannot see'],
    ['coppice explain', 'Every rule, with its severity in this project'],
    ['coppice explain --format json', 'The active rules, for a script or an agent'],
  ],
  async run(invocation) {
    const { args, options } = invocation;
    const startsWithPath = /^(?:[./\\]|\w:)/.test(args[0] ?? '');
    const project = await openProject(startsWithPath ? { ...invocation, paths: args } : invocation);
    const { config } = project;
    if (args.length > 0 && !startsWithPath) {
      return printAnswer(invocation, project, explainRule(config, args[0]), ruleOutline);
    }
    const rules = listRules(config);
    const active = rules.filter(({ isActive }) => isActive || options.all);
    const architecture = activeArchitectureRules(config);
    return printAnswer(invocation, project, { rules: active, architecture }, (_, suggest) =>
      ruleListOutline(rules, architecture, suggest),
    );
  },
});
