import { isJsonObject, stringsOf } from '../../project/jsonc.ts';
import { packageNameOf, typesPackageOf } from '../../project/packages.ts';
import { dirname } from '../../project/paths.ts';
import type { TsConfig } from '../../project/project.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';

const TSCONFIG = /(?:^|\/)(?:tsconfig(?:[.-][^/]+)?|jsconfig)\.json$/;
const TYPE_TESTS =
  /(?:^|\/)(?:(?:tests?|__tests__)\/(?:ts|typescript|types?|typings|dts)|_*(?:types?-?tests?|tests?-?types|test-dts)_*)\/[^/]+$/;

export const typescript = definePlugin({
  name: 'typescript',
  docs: 'https://www.typescriptlang.org/tsconfig/',
  enabledBy: ['typescript', '@typescript/native-preview'],
  enabledByConfig: true,
  configFiles: ['tsconfig.json', 'jsconfig.json'],
  binaries: ['tsc', 'tsgo', 'vue-tsc'],
  configFlags: [],
  // Beside TypeScript 7, tools that need the compiler's API load this.
  impliedPackages: ['@typescript/typescript6'],
  setup(context) {
    const { project, workspace } = context;
    for (const path of project.files.under(workspace.directory)) {
      if (path.endsWith('.json') && TSCONFIG.test(path) && project.workspaceOf(path) === workspace)
        readTsConfig(path, context);
    }
  },
  command(line, context) {
    const operands = line.positionals(['--outFile', '--out']).filter((word) => /\.[cm]?[jt]sx?$/.test(word));
    context.entry(operands);
  },
});

/** In `test/ts/tsconfig.json`, compiling the files is the test. */
function isTypeTestProject(path: string, { workspace }: PluginContext): boolean {
  return TYPE_TESTS.test(path.slice(workspace.directory.length));
}

/** Where the name `typescript` is given to another package, the compiler itself is installed under an alias. */
function renamedCompilers({ workspace: { manifest } }: PluginContext): string[] {
  const isTaken = manifest.dependencies.some(({ name, range }) => name === 'typescript' && range.startsWith('npm:'));
  const aliases = isTaken ? manifest.dependencies.filter(({ range }) => range.startsWith('npm:typescript@')) : [];
  return aliases.slice(0, 1).map(({ name }) => name);
}

function libraryReplacements({ workspace }: PluginContext): string[] {
  return workspace.manifest.dependencies.map(({ name }) => name).filter((name) => name.startsWith('@typescript/lib-'));
}

/** A shared config finds what it extends from its own package. */
function creditSharedConfigs({ extendedPaths, extendedPackages }: TsConfig, context: PluginContext): void {
  if (extendedPackages.length === 0) return;
  for (const path of extendedPaths)
    context.with({ workspace: context.project.workspaceOf(path) }).implied(extendedPackages);
}

function readTsConfig(path: string, outer: PluginContext): void {
  const tsconfig = outer.project.tsconfigAt(path);
  if (!tsconfig) return;
  const context = outer.with({ file: path, directory: dirname(path), detail: 'compilerOptions' });
  const { types, typeRoots, libReplacement, plugins, jsx, jsxImportSource, importHelpers } = tsconfig.compilerOptions;
  context.implied(['typescript', ...renamedCompilers(context), ...tsconfig.extendedPackages]);
  creditSharedConfigs(tsconfig, context);
  for (const name of stringsOf(types)) {
    const subject = packageNameOf(name);
    if (subject === undefined) context.entry(name);
    else context.implied([subject, typesPackageOf(subject)]);
  }
  for (const plugin of Array.isArray(plugins) ? plugins.filter(isJsonObject) : []) {
    const names = stringsOf([plugin.name, plugin.transform]);
    context.implied(names);
    context.entry(names.filter((name) => name.startsWith('.')));
  }
  if (libReplacement !== false) context.implied(libraryReplacements(context));
  context.implied(stringsOf(typeRoots).filter((root) => /node_modules\/(?!@types\b)/.test(root)));
  if (importHelpers === true) context.implied('tslib', 'runtime');
  if (typeof jsxImportSource === 'string') context.implied(jsxImportSource, 'runtime');
  else if (/^react-jsx/i.test(String(jsx))) context.implied('react', 'runtime');
  if (isTypeTestProject(path, context)) {
    const tests = context.project.files
      .under(dirname(path))
      .filter((file) => /\.(?:svelte|vue)$/.test(file) || (/\.[cm]?tsx?$/.test(file) && tsconfig.includes(file)));
    for (const file of tests) context.with({ detail: 'type test' }).emit({ type: 'entry', path: file, role: 'test' });
  }
  readKeysBesideOptions(path, context);
}

function readKeysBesideOptions(path: string, context: PluginContext): void {
  const text = context.project.readText(path) ?? '';
  if (text.includes('"files"')) context.entry(context.read(path).get('files'));
  if (text.includes('"vueCompilerOptions"')) {
    context.implied(context.read(path).get('vueCompilerOptions.plugins').names('name').strings());
  }
}
