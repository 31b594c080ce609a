import { posix } from 'node:path';
import { escapeGlob } from '../../project/globs.ts';
import type { Workspace } from '../../project/project.ts';
import { commandLine } from '../command-line.ts';
import { addBuiltOperands } from '../core/published-builds.ts';
import type { PluginContext } from '../plugin.ts';
import { quoteWords } from './arguments.ts';
import { DirectoryStack } from './directory-stack.ts';
import { isKnown, positionalParameters, ROOT, UNKNOWN } from './expansion.ts';
import { onlyHandlesFiles } from './known-binaries.ts';
import { manifestTasksOf } from './manifest-tasks.ts';
import { parseShell, type ShellCommand } from './parse-shell.ts';
import { programNamed } from './programs.ts';
import { filesNamedBy, isShellScript, isSourcePath, namesSources, packageScriptsMatching } from './runnable-files.ts';
import { loadNodeOptions } from './runtimes.ts';
import type { Shell } from './shell.ts';
import { useBinary, type Lookup } from './use-binary.ts';

export interface RunOptions {
  /** `local` when left out: `node_modules/.bin` is on the path, as in a manifest's scripts. */
  readonly lookup?: Lookup;
  readonly variables?: Iterable<readonly [string, string]>;
  /** The project's paths that an absolute path in a container stands for. */
  readonly mounts?: (absolutePath: string) => string[];
}

/** What all the shells that one command starts have in common. */
interface Session {
  readonly caller: Workspace;
  readonly variables: ReadonlyMap<string, string>;
  readonly mounts: RunOptions['mounts'];
  /** Scripts may call each other in a cycle. */
  readonly started: Set<string>;
}

interface Place {
  readonly origin: PluginContext;
  /** Relative to the root, or absolute in a container. It may hold unknown parts. */
  readonly directory: string;
  readonly lookup: Lookup;
  readonly depth: number;
}

const MAX_DEPTH = 64;
const MAX_STARTED_SCRIPTS = 2000;
const ROOT_VARIABLES = ['GITHUB_WORKSPACE', 'CI_PROJECT_DIR', 'TRAVIS_BUILD_DIR', 'PROJECT_CWD'];

/** States the files and packages that shell text uses when it runs in `directory`, which is relative to the root. */
export function runCommand(command: string, directory: string, context: PluginContext, options: RunOptions = {}): void {
  const session: Session = {
    caller: context.workspace,
    variables: new Map([...ROOT_VARIABLES.map((name) => [name, ROOT] as const), ...(options.variables ?? [])]),
    mounts: options.mounts,
    started: new Set(),
  };
  new StaticShell(session, { origin: context, directory, lookup: options.lookup ?? 'local', depth: 0 }).run(command);
}

class StaticShell implements Shell {
  readonly #session: Session;
  readonly #place: Place;
  #context: PluginContext | undefined;

  constructor(session: Session, place: Place) {
    this.#session = session;
    this.#place = place;
  }

  get context(): PluginContext {
    if (this.#context) return this.#context;
    const { origin } = this.#place;
    const directory = this.#locate('.').find((path) => origin.project.files.hasDirectory(path)) ?? origin.directory;
    const workspace = origin.project.workspaceOf(posix.join(directory, 'package.json'));
    return (this.#context = origin.with({ directory, workspace }));
  }

  in(written: string | undefined): StaticShell {
    if (written === undefined) return this;
    const moved = this.#with({ directory: this.#resolve(written) });
    // A directory that is made at run time may hold a manifest of its own.
    const exists = moved.#locate('.').some((path) => path === '' || this.context.project.files.hasDirectory(path));
    return exists ? moved : moved.lookingUp('optional');
  }

  lookingUp(lookup: Lookup): StaticShell {
    const isLenient = this.#place.lookup === 'optional' && lookup === 'local';
    return isLenient ? this : this.#with({ lookup });
  }

  run(text: string, variables: Iterable<readonly [string, string]> = []): void {
    if (this.#place.depth > MAX_DEPTH) return;
    const { steps, functions } = parseShell(text, [...this.#session.variables, ...variables]);
    const directories = new DirectoryStack(this.#with({}));
    for (const step of steps) {
      if (directories.follow(step) || typeof step === 'string' || functions.has(step.words[0] ?? '')) continue;
      directories.current.#runStep(step);
    }
  }

  #runStep({ environment, words }: ShellCommand): void {
    this.exec([...[...environment].map(([name, value]) => `${name}=${value}`), ...words]);
  }

  exec(words: readonly string[]): void {
    if (this.#place.depth > MAX_DEPTH) return;
    const start = words.findIndex((word) => !/^\w+=/.test(word));
    for (const assignment of start < 0 ? words : words.slice(0, start)) {
      if (assignment.startsWith('NODE_OPTIONS=')) loadNodeOptions(assignment.slice('NODE_OPTIONS='.length), this);
    }
    const [program, ...argv] = start < 0 ? [] : words.slice(start);
    if (!program) return;
    if (/[/\\]|\.(?:sh|[cm]?[jt]s)$/.test(program)) this.#with({}).#runPath(program, argv);
    else if (isKnown(program)) this.#with({}).#runBinary(program, argv);
    else this.#runNamedSources(argv);
  }

  #runPath(path: string, argv: readonly string[]): void {
    const systemBinary = /^\/(?:usr\/)?(?:local\/)?s?bin\/([^/]+)$/.exec(path)?.[1];
    if (systemBinary) this.lookingUp('optional').#runBinary(systemBinary, argv);
    this.runFile(path, argv);
    if (!systemBinary && !path.includes('node_modules')) this.#runNamedSources(argv);
  }

  #runBinary(binary: string, argv: readonly string[]): void {
    const packages = useBinary(binary, this.#place.lookup, this.context, this.#session.caller);
    const isKnownTool = this.context.tools.knowsBinary(binary);
    const program = isKnownTool ? programNamed(binary) : undefined;
    if (program) program(commandLine(binary, argv), this);
    else addBuiltOperands(commandLine(binary, argv), this.context);
    const isModelled = this.context.invoke(
      binary,
      argv.map((word) => this.#spell(word)),
    );
    if (program || isModelled || (isKnownTool && onlyHandlesFiles(binary))) return;
    const tasks = manifestTasksOf([binary, ...packages], this.context);
    for (const [key, commands] of tasks) this.#runTasks(key, commands);
    if (tasks.length === 0) this.context.emit({ type: 'unread-command', name: binary, argv, packages });
    this.#runNamedSources(argv);
  }

  #runTasks(key: string, commands: readonly string[]): void {
    const { manifest, directory } = this.context.workspace;
    if (!this.#isFirstStart(`${manifest.path}#${key}`, [])) return;
    this.context.emit({ type: 'read-config', path: manifest.path, key });
    for (const command of commands) this.#with({ directory, lookup: 'optional' }).run(command);
  }

  /** A tool that is not modelled may run any source file that it is given. */
  #runNamedSources(argv: readonly string[]): void {
    for (const word of argv) {
      const written = word.replace(/^-[\w.-]+=/, '');
      if (namesSources(written)) this.runFile(written);
    }
  }

  runFile(written: string, argv: readonly string[] = []): void {
    const path = written.replaceAll('\\', '/');
    const [, binary, packageName] =
      /node_modules\/(?:\.bin\/([^/]+)|((?:@[^/]+\/)?[^/]+))(?!.*node_modules)/.exec(path) ?? [];
    if (binary) this.lookingUp('local').exec([binary, ...argv]);
    else if (packageName) {
      this.context.implied(packageName);
      this.lookingUp('download').exec([posix.basename(path).replace(/\.[cm]?js$/, ''), ...argv]);
    } else {
      for (const file of this.#filesAt(path)) this.#start(file, argv);
    }
  }

  #filesAt(written: string): string[] {
    return this.#locate(written).flatMap((path) => filesNamedBy(path, this.context.project));
  }

  #start(file: string, argv: readonly string[]): void {
    const { project } = this.context;
    if (!isShellScript(file, project)) {
      if (isSourcePath(file) || !/\.\w+$/.test(file)) this.context.with({ directory: '' }).entry(escapeGlob(file));
    } else if (this.#isFirstStart(file, argv)) {
      const path = `${ROOT}/${file}`;
      const variables = [['0', path] as const, ['BASH_SOURCE', path] as const, ...positionalParameters(argv)];
      const lookup = this.#place.lookup === 'local' ? 'host' : this.#place.lookup;
      const origin = this.#place.origin.with({ file });
      this.#with({ origin, lookup }).run(project.readText(file) ?? '', variables);
      this.#runNamedSources(argv);
      if (project.readText(file)?.includes('"$@"') && this.#session.mounts) this.exec(argv);
    }
  }

  load(specifier: string): void {
    if (/^[./]/.test(specifier) || specifier.startsWith(ROOT) || !isKnown(specifier)) this.runFile(specifier);
    else if (!/^(?:data|node|https?|file):/.test(specifier)) this.context.module(specifier);
  }

  runScript(pattern: string, argv: readonly string[] = []): boolean {
    const { workspace } = this.context;
    const scripts = packageScriptsMatching(pattern, workspace.manifest);
    for (const [name, text] of scripts) {
      if (!this.#isFirstStart(`${workspace.manifest.path}#${name}`, argv)) continue;
      // What a script lacks is reported where the script is written.
      const shell = this.#with({ directory: workspace.directory, lookup: 'optional' });
      shell.run(`${text} ${quoteWords(argv)}`);
    }
    return scripts.length > 0;
  }

  #isFirstStart(script: string, argv: readonly string[]): boolean {
    const { started } = this.#session;
    const count = started.size;
    return count < MAX_STARTED_SCRIPTS && started.add([script, this.#place.directory, ...argv].join('\n')).size > count;
  }

  #with(changes: Partial<Place>): StaticShell {
    const shell = new StaticShell(this.#session, { ...this.#place, depth: this.#place.depth + 1, ...changes });
    if (changes.origin === undefined && changes.directory === undefined) shell.#context = this.#context;
    return shell;
  }

  #resolve(written: string): string {
    const isRooted = written.startsWith(ROOT);
    const base = isRooted || written.startsWith('/') ? '' : this.#place.directory;
    const path = posix.join(base, isRooted ? `.${written.slice(ROOT.length)}` : written).replace(/(?<=.)\/$/, '');
    return path === '.' ? '' : path;
  }

  /** The paths, relative to the root, that a written path may mean. */
  #locate(written: string): string[] {
    const path = this.#resolve(written);
    return path.startsWith('/') ? (this.#session.mounts?.(path) ?? []) : [path];
  }

  /** An argument as a plugin expects it: free of the parser's markers. */
  #spell(word: string): string {
    if (!word.includes(ROOT) && isKnown(word)) return word;
    const toRoot = posix.relative(`/${this.context.directory}`, '/') || '.';
    return word.replaceAll(ROOT, toRoot).replaceAll(UNKNOWN, '$VALUE');
  }
}
