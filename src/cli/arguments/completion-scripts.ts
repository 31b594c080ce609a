interface Flag {
  readonly flag: string;
  readonly help: string;
  readonly takesValue: boolean;
  readonly choices: readonly string[] | undefined;
}

export interface Completable {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly summary: string;
  readonly flags: readonly Flag[];
}

/** The first is the default command. */
type Script = (commands: readonly Completable[]) => string;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const spellings = ({ name, aliases }: Completable): string[] => [name, ...aliases];

/** The arms of a `case` over the command, for bash and zsh. Each sets `flags`, and `choices` if `$previous` has some. */
function commandArms(commands: readonly Completable[], flagsValue: (flags: readonly Flag[]) => string): string {
  const arm = (pattern: string, { flags }: Completable): string => {
    const choiceArms = flags.flatMap(({ flag, choices }) =>
      choices ? [`${flag}) choices=${quoted(choices.join(' '))} ;;`] : [],
    );
    return `    ${pattern}) flags=${flagsValue(flags)}; case $previous in ${choiceArms.join(' ')} esac ;;`;
  };
  const [fallback, ...named] = commands;
  return [...named.map((command) => arm(spellings(command).join('|'), command)), arm('*', fallback)].join('\n');
}

const bash: Script = (commands) => `_coppice() {
  local word="\${COMP_WORDS[COMP_CWORD]}" previous="\${COMP_WORDS[COMP_CWORD-1]}" flags choices=
  case "\${COMP_WORDS[1]}" in
${commandArms(commands, (flags) => quoted(flags.map(({ flag }) => flag).join(' ')))}
  esac
  if [[ -n $choices ]]; then
    COMPREPLY=($(compgen -W "$choices" -- "$word"))
  elif [[ $word == -* ]]; then
    COMPREPLY=($(compgen -W "$flags" -- "$word"))
  elif [[ $COMP_CWORD -eq 1 ]]; then
    COMPREPLY=($(compgen -W ${quoted(commands.map(({ name }) => name).join(' '))} -- "$word"))
  fi
}
complete -o default -F _coppice coppice
`;

const zsh: Script = (commands) => `#compdef coppice
_coppice() {
  local -a flags subcommands
  local previous=$words[CURRENT-1] choices=
  subcommands=(${commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(' ')})
  case $words[2] in
${commandArms(commands, (flags) => `(${flags.map(({ flag, help }) => quoted(`${flag}:${help}`)).join(' ')})`)}
  esac
  if [[ -n $choices ]]; then
    compadd -- $=choices
  elif [[ $PREFIX == -* ]]; then
    _describe flag flags
  else
    (( CURRENT == 2 )) && _describe command subcommands
    _files
  fi
}
compdef _coppice coppice
`;

function fishOption({ flag, help, takesValue, choices }: Flag): string {
  const spelling = flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${flag.slice(1)}`;
  const anyValue = takesValue ? ' -r' : '';
  return `${spelling}${choices ? ` -x -a ${quoted(choices.join(' '))}` : anyValue} -d ${quoted(help)}`;
}

const fish: Script = (commands) => {
  const seen = (some: readonly Completable[]): string =>
    `__fish_seen_subcommand_from ${some.flatMap(spellings).join(' ')}`;
  const lines = commands.flatMap((command, index) => {
    const condition = quoted(index === 0 ? `not ${seen(commands.slice(1))}` : seen([command]));
    return [
      `complete -c coppice -n __fish_use_subcommand -a ${command.name} -d ${quoted(command.summary)}`,
      ...command.flags.map((flag) => `complete -c coppice -n ${condition} ${fishOption(flag)}`),
    ];
  });
  return `${lines.join('\n')}\n`;
};

export const COMPLETION_SCRIPTS = { bash, zsh, fish } as const;
