export interface Completable {
  readonly name: string;
  readonly summary: string;
  readonly flags: readonly { readonly flag: string; readonly help: string; readonly takesValue: boolean }[];
}

/** The first is the default command. */
type Script = (commands: readonly Completable[]) => string;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const flagList = ({ flags }: Completable): string => flags.map(({ flag }) => flag).join(' ');

const bash: Script = (commands) => `_coppice() {
  local word="\${COMP_WORDS[COMP_CWORD]}" flags
  case "\${COMP_WORDS[1]}" in
${commands.map((command) => `    ${command.name}) flags=${quoted(flagList(command))} ;;`).join('\n')}
    *) flags=${quoted(flagList(commands[0]))} ;;
  esac
  if [[ $word == -* ]]; then
    COMPREPLY=($(compgen -W "$flags" -- "$word"))
  elif [[ $COMP_CWORD -eq 1 ]]; then
    COMPREPLY=($(compgen -W ${quoted(commands.map(({ name }) => name).join(' '))} -- "$word"))
  fi
}
complete -o default -F _coppice coppice
`;

const described = ({ flags }: Completable): string =>
  flags.map(({ flag, help }) => quoted(`${flag}:${help}`)).join(' ');

const zsh: Script = (commands) => `#compdef coppice
_coppice() {
  local -a flags subcommands
  subcommands=(${commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(' ')})
  case $words[2] in
${commands.map((command) => `    ${command.name}) flags=(${described(command)}) ;;`).join('\n')}
    *) flags=(${described(commands[0])}) ;;
  esac
  if [[ $PREFIX == -* ]]; then
    _describe flag flags
  else
    (( CURRENT == 2 )) && _describe command subcommands
    _files
  fi
}
compdef _coppice coppice
`;

const fish: Script = (commands) =>
  commands
    .flatMap(({ name, summary, flags }, index) => {
      const condition = quoted(`__fish_seen_subcommand_from ${name}${index === 0 ? '; or __fish_use_subcommand' : ''}`);
      const options = flags.map(({ flag, help, takesValue }) => {
        const spelling = flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${flag.slice(1)}`;
        return `complete -c coppice -n ${condition} ${spelling}${takesValue ? ' -r' : ''} -d ${quoted(help)}\n`;
      });
      return [`complete -c coppice -n __fish_use_subcommand -a ${name} -d ${quoted(summary)}\n`, ...options];
    })
    .join('');

export const COMPLETION_SCRIPTS = { bash, zsh, fish } as const;
