import { COMMANDS, type CommandEntry } from '../command-list.ts';
import { defineCommand } from '../command.ts';
import { type Completable, COMPLETION_SCRIPTS } from '../arguments/completion-scripts.ts';
import { chosen } from '../arguments/option.ts';
import { flagsOf } from '../arguments/parse-arguments.ts';

async function completable({ name, aliases = [], summary, load }: CommandEntry): Promise<Completable> {
  const flags = Object.values((await load()).options).flatMap((option) =>
    flagsOf(option).map((flag) => ({
      flag,
      help: option.help,
      takesValue: option.spec.includes('<'),
      choices: option.choices,
    })),
  );
  return { name, aliases, summary, flags };
}

export const completions = defineCommand({
  args: '<shell>',
  options: {},
  examples: [
    ['source <(coppice completions bash)', 'In ~/.bashrc'],
    ['source <(coppice completions zsh)', 'In ~/.zshrc, after compinit'],
    ['coppice completions fish | source', 'In ~/.config/fish/config.fish'],
  ],
  async run({ args, io }) {
    const script = COMPLETION_SCRIPTS[chosen(args[0], ['bash', 'zsh', 'fish'], 'The shell')];
    io.stdout.write(script(await Promise.all(COMMANDS.map(completable))));
    return 0;
  },
});
