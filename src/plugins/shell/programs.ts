// The programs whose command line holds another command or a file to run.
import { addBuiltOperands } from '../core/published-builds.ts';
import { splitAtOperand, withoutVersion, wordsOf } from './arguments.ts';
import { bun, lerna, npx, packageManager } from './package-managers.ts';
import { namesSources } from './runnable-files.ts';
import { deno, node, nodemon, posixShell, processManager, testRunner } from './runtimes.ts';
import type { Program, Shell } from './shell.ts';

/** A lone word with spaces is a command in quotes. */
function runWords(words: readonly string[], shell: Shell): void {
  if (words[0]?.includes(' ') && !/^\w+=/.test(words[0])) shell.run(words.join(' '));
  else shell.exec(words);
}

/** `wrapper [flags] [operands] command…`. After `--` comes the command, whatever stood before. */
function wrapper(valueFlags = '', operands = 0): Program {
  return ({ argv }, shell) => {
    const { rest } = splitAtOperand(argv, wordsOf(valueFlags));
    const command = splitAtOperand(rest.slice(operands), wordsOf(valueFlags)).rest;
    runWords(command, shell);
  };
}

/** `tool … -- command…`, or a command as the value of a flag. */
function afterDashes(commandFlags = ''): Program {
  return (line, shell) => {
    for (const text of line.values(...wordsOf(commandFlags))) shell.run(text);
    if (line.argv.includes('--')) runWords(line.argv.slice(line.argv.indexOf('--') + 1), shell);
  };
}

/** Its other operands, such as `enable`, are commands of its own. */
const corepack: Program = ({ argv: [manager = '', ...argv] }, shell) => {
  if (/^(?:p?np[mx]|yarn)(?:@|$)/.test(manager)) shell.exec([withoutVersion(manager), ...argv]);
};

const dotenv: Program = (line, shell) => {
  const operands = splitAtOperand(line.argv, wordsOf('-e -v -p -c -f')).rest;
  // `-c` may have no value, so `--` is the surer sign.
  const dashes = line.argv.indexOf('--');
  const isOwn = dashes >= 0 && dashes <= line.argv.length - operands.length;
  runWords(isOwn ? line.argv.slice(dashes + 1) : operands, shell);
};

const crossEnvShell: Program = ({ argv }, shell) => {
  const start = argv.findIndex((word) => !/^\w+=/.test(word));
  shell.exec(argv.slice(0, Math.max(start, 0)));
  shell.run(argv.slice(start).join(' '));
};

const CONCURRENTLY_VALUE_FLAGS = wordsOf(`
  -n --names -c --prefix-colors -p --prefix -s --success -m --max-processes -l --prefix-length -t --timestamp-format
  --name-separator --hide --restart-tries --restart-after --default-input-target --kill-signal --kill-timeout
`);

const concurrently: Program = (line, shell) => {
  for (const text of line.positionals(CONCURRENTLY_VALUE_FLAGS)) {
    shell.run(text.replace(/^(?:npm|yarn|pnpm|bun|node|deno):([^\s(]+)(?:\(!\S*\))?/, 'npm run $1 --'));
  }
};

const runAll: Program = (line, shell) => {
  for (const task of line.positionals(['--max-parallel', '--npm-path'])) shell.run(`npm run ${task}`);
};

/** Its operands are scripts or commands, with the URLs or ports to wait for between them. */
const startServerAndTest: Program = (line, shell) => {
  for (const operand of line.positionals(['--expect'])) {
    if (/^(?:\d|:\d|https?[:-]|tcp:|localhost)/.test(operand) || shell.runScript(operand)) continue;
    shell.lookingUp(operand.includes(' ') ? 'local' : 'optional').run(operand);
  }
};

const COVERAGE_VALUE_FLAGS = `
  -r --reporter -x --exclude -n --include -e --extension -o --reports-dir --report-dir --temp-dir --temp-directory -t
  --lines --branches --functions --statements -c --config --nycrc-path --src --cwd -i --require
`;

const coverage: Program = (line, shell) => {
  const { rest } = splitAtOperand(line.argv, wordsOf(COVERAGE_VALUE_FLAGS));
  if (!/^(?:report|check-coverage|instrument|merge|true|false)$/.test(rest[0] ?? 'report')) shell.exec(rest);
};

const find: Program = ({ argv }, shell) => {
  if (argv.includes('-exec')) shell.exec(argv.slice(argv.indexOf('-exec') + 1));
};

const command: Program = (line, shell) => {
  if (!line.has('-v', '-V')) shell.exec(line.argv);
};

/** What is minified ships. */
const minifier: Program = (line, shell) => {
  addBuiltOperands(line, shell.context);
  for (const file of line.positionals(['-o', '--output'])) if (namesSources(file)) shell.runFile(file);
};

const compilerWatcher = afterDashes('--onSuccess --onFirstSuccess --onFailure --onCompilationComplete');

const PROGRAMS_BY_NAMES: readonly (readonly [string, Program])[] = [
  ['node nodejs tsx ts-node ts-node-esm ts-node-script ts-node-transpile-only ts-node-dev tsnd babel-node', node],
  ['esno esr jiti vite-node swc-node sucrase-node oxnode tsm tsimp zx node-dev electron 0x', node],
  ['tape uvu borp', testRunner],
  ['nodemon', nodemon],
  ['deno', deno],
  ['bun', bun],
  ['pm2 pm2-runtime pm2-dev forever', processManager],
  ['sh bash zsh dash source .', posixShell],
  ['npm pnpm yarn', packageManager],
  ['npx pnpx bunx', npx],
  ['lerna', lerna],
  ['cross-env exec nohup dumb-init tini cross-var', wrapper()],
  ['corepack', corepack],
  ['env', wrapper('-u --unset')],
  ['sudo', wrapper('-u -g')],
  ['time nice xvfb-run watch', wrapper('-n -s -f --server-args')],
  ['xargs', wrapper('-n -I -P -L -d -a')],
  ['timeout', wrapper('-s -k --signal', 1)],
  ['gosu su-exec', wrapper('', 1)],
  ['env-cmd', wrapper('-f --file -e --environments -r --rc-file')],
  ['dotenv dotenv-flow', dotenv],
  ['dotenvx doppler infisical op varlock onchange retry', afterDashes('--command')],
  ['chokidar', afterDashes('-c --command')],
  ['tsc-watch', compilerWatcher],
  ['cross-env-shell eval', crossEnvShell],
  ['concurrently conc', concurrently],
  ['npm-run-all npm-run-all2 run-s run-p', runAll],
  ['start-server-and-test start-test server-test', startServerAndTest],
  ['c8 nyc', coverage],
  ['terser uglifyjs', minifier],
  ['find', find],
  ['command', command],
];

const PROGRAMS: ReadonlyMap<string, Program> = new Map(
  PROGRAMS_BY_NAMES.flatMap(([names, program]) => wordsOf(names).map((name) => [name, program] as const)),
);

export function programNamed(binary: string): Program | undefined {
  return PROGRAMS.get(binary);
}
