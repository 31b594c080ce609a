import { activeArchitectureRules } from '../../architecture/configured-rules.ts';
import { ruleListOutline, ruleOutline } from '../../output/answers/explain.ts';
import { explain as explainRule, listRules } from '../../questions/explain.ts';
import { defineCommand } from '../command.ts';
import { openProject } from '../steps/open-project.ts';
import { answerOptions, projectOptions } from '../options/option-sets.ts';
import { printAnswer } from '../print/print-answer.ts';

export const explain = defineCommand({
  args: '[rule] [path]',
  options: { ...projectOptions, ...answerOptions },
  examples: [
    ['coppice explain unused-export', 'What a rule means, what to do, and what it cannot see'],
    ['coppice explain', 'Every rule, with its severity in this project'],
    ['coppice explain --format json', 'The active rules, for a script or an agent'],
  ],
  async run(invocation) {
    const { args, options } = invocation;
    const isPathAlone = args.length === 1 && /^(?:[./\\]|\w:)/.test(args[0]);
    const [name, path] = isPathAlone ? [undefined, args[0]] : args;
    const { config } = await openProject(invocation, { path });
    if (name !== undefined) {
      const rule = explainRule(config, name);
      return printAnswer(invocation, rule, ruleOutline(rule));
    }
    const rules = listRules(config);
    const active = rules.filter(({ isActive }) => isActive || options.all);
    const architecture = activeArchitectureRules(config);
    return printAnswer(invocation, { rules: active, architecture }, ruleListOutline(rules, architecture));
  },
});
