// What a build writes into the package ships, whether or not the manifest names it.
import { childOf, dirname, isInside, relative } from '../../project/paths.ts';
import type { TsConfig } from '../../project/project.ts';
import { isPublishedOutput } from '../../project/published.ts';
import { isTestPath } from '../../project/test-paths.ts';
import type { CommandLine } from '../command-line.ts';
import { findFile, isScript } from '../find-file.ts';
import type { PluginContext } from '../plugin.ts';
import { isToolConfigName } from './conventional-files.ts';

/** `src/cli.ts`, or each `index.ts` of a tree, but not a folder or all that is in one. */
const NAMES_A_FILE = /(?:^|\/)[^*/]+\.(?:[cm]?[jt]sx?|\*)$/;
const OUTPUT_FLAGS = '-o --out --output --outfile --outFile --out-file -d --outdir --outDir --out-dir'.split(' ');
const SETTING_FLAGS = '-c --config --config-file -r --require -p --plugin -t --transform --banner'.split(' ');
const COPIER = /^(?:cp|copy|cpy|cpx|ncp|copyfiles|rsync)$/;
const INLINE_COPY = /\b(?:copyFile|cp|writeFile)(?:Sync)?\(/;

function ship(paths: readonly string[], context: PluginContext): void {
  for (const path of paths) {
    if (isScript(path) && !isToolConfigName(path) && !isTestPath(relative(context.workspace.directory, path)))
      context.emit({ type: 'entry', path, role: 'runtime' });
  }
}

/** A tsconfig that picks its inputs by name lists the roots of its build. */
export function addCompiledRoots(context: PluginContext): void {
  const { project, workspace } = context;
  if (workspace.manifest.isPrivate) return;
  for (const config of project.tsconfigsNear(workspace.directory)) {
    const { path, outDir, compilerOptions } = config;
    if (outDir === undefined || compilerOptions.noEmit === true || !isInside(path, workspace.directory)) continue;
    if (!isPublishedOutput(workspace, outDir)) continue;
    const from = context.with({ file: path, directory: dirname(path), detail: 'compiled into the package' });
    ship(namedInputsOf(config, from), from);
  }
}

function namedInputsOf(config: TsConfig, context: PluginContext): string[] {
  const specs = context.read(config.path).get('files', 'include').strings();
  const sources = specs.filter((spec) => !spec.endsWith('.d.ts'));
  const isByName = sources.every((spec) => NAMES_A_FILE.test(spec));
  if (!isByName && sources.length > 1) return [];
  // A build of one folder starts at its index.
  const roots = isByName ? sources : sources.map((spec) => spec.replace(/\*.*/, '') || '.');
  return context.files(roots).filter((path) => config.includes(path));
}

/** `cp src/api.d.ts dist/index.d.ts`, and `tool -o dist/a.js src/b.js` with any tool. */
export function addBuiltOperands(line: CommandLine, context: PluginContext): void {
  const operands = line.positionals([...OUTPUT_FLAGS, ...SETTING_FLAGS]);
  const isCopy = COPIER.test(line.binary === 'shx' ? (operands[0] ?? '') : line.binary);
  // `cp -r` takes no value.
  const copied = isCopy ? line.positionals() : [];
  // A folder that is copied holds templates or assets.
  const files = copied.slice(0, -1).filter((word) => isScript(word));
  if (isCopy) shipInto(copied.slice(-1), files, context);
  else shipInto(line.values(...OUTPUT_FLAGS), operands, context);
}

/** `node -e "fs.copyFileSync('src/api.d.ts', 'dist/index.d.ts')"` */
export function addInlineCopies(code: string, context: PluginContext): void {
  if (!INLINE_COPY.test(code)) return;
  const paths = Array.from(code.matchAll(/(?<!require\()['"]([\w./@-]+)['"]/g), ([, path]) => path);
  const isSource = (path: string): boolean => context.project.files.has(context.path(path));
  const outputs = paths.filter((path) => !isSource(path));
  shipInto(outputs, paths.filter(isSource), context);
}

function shipInto(outputs: readonly string[], inputs: readonly string[], context: PluginContext): void {
  const { workspace } = context;
  if (outputs.length === 0) return;
  const sources = inputs.flatMap((input) => rootsAt(context.path(input), context));
  if (sources.length > 0 && outputs.some((output) => isPublishedOutput(workspace, context.path(output))))
    ship(sources, context);
}

/** A file, the index of a folder, or each module of a side folder that has none, such as `src/locales`. */
function rootsAt(path: string, { project: { files }, workspace }: PluginContext): readonly string[] {
  if (files.has(path)) return [path];
  if (!files.hasDirectory(path) || !relative(workspace.directory, path).startsWith('src/')) return [];
  const index = findFile(files, childOf(path, 'index'));
  return index === undefined ? files.namesIn(path).map((name) => childOf(path, name)) : [index];
}
