import { isInside } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { rcFiles, SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { isPath } from '../shared/short-names.ts';
import { inCwd, sourcesMentioning } from '../workspace-context.ts';
import { type Generated, keepDocuments } from './graphql-documents.ts';

const CLI = '@graphql-codegen/cli';
/** They write nothing for a document, or only names such as `CartQuery`. An SDK has a method named `cart` instead. */
const NAMES_BY_SUFFIX =
  /^(?:@graphql-codegen\/)?(?:add|time|fragment-matcher|schema-ast|introspection|typed-document-node|typescript(?:-(?:operations|resolvers|react-apollo|react-query|urql|vue-urql|vue-apollo|apollo-angular|apollo-client-helpers|msw))?)$/;

function usePackage(name: string, kind: 'plugin' | 'preset', context: PluginContext): void {
  if (isPath(name) || /\.[cm]?[jt]s$/.test(name)) return context.entry(name);
  const endings = kind === 'preset' ? ['-preset', ''] : ['', '-template', '-plugin'];
  const candidates = ['@graphql-codegen/', 'graphql-codegen-', 'codegen-'].flatMap((prefix) =>
    endings.map((ending) => prefix + name + ending),
  );
  // The CLI brings the client preset along, and with it the common plugins.
  context.implied([...candidates, name].find((candidate) => context.declares(candidate)));
}

function pluginsOf(output: ConfigValue): string[] {
  const plugins = output.get('preset').exists() ? output.get('plugins') : output.get('plugins').or(output);
  return [...plugins.strings(), ...plugins.keys()];
}

/** Schemas and documents are paths, or `{ path: { loader } }`. */
function pointersIn(value: ConfigValue, context: PluginContext): string[] {
  context.module(value.values().get('loader').strings());
  return [...value.strings(), ...value.keys()];
}

function outputTest(config: ConfigValue, context: PluginContext): Generated['isOutput'] {
  const outputs = config.get('generates').entries();
  const isBeside = ([, output]: [string, ConfigValue]): boolean => output.get('preset').is('near-operation-file');
  const endings = outputs
    .filter(isBeside)
    .flatMap(([, output]) => output.get('presetConfig.extension').or('.generated.ts').strings());
  const places = outputs.filter((each) => !isBeside(each)).map(([path]) => context.path(path));
  return (path) =>
    places.some((place) => path === place || isInside(path, place)) || endings.some((end) => path.endsWith(end));
}

/** Whether users of the output may need any document without naming it: through an SDK, or from another project. */
function needsAllDocuments(path: string, output: ConfigValue, config: ConfigValue, context: PluginContext): boolean {
  const { manifest } = context.project.workspaceOf(context.path(path));
  const omitsSuffix = [output, config].some((each) => each.get('config.omitOperationSuffix').is(true));
  const isPublished = !manifest.isPrivate && (manifest.json['exports'] ?? manifest.json['types']) !== undefined;
  return omitsSuffix || isPublished || pluginsOf(output).some((name) => !NAMES_BY_SUFFIX.test(name));
}

function readCodegen(config: ConfigValue, project: ConfigValue, context: PluginContext): void {
  context.module(config.get('require').strings());
  context.run(config.get('hooks').values().strings());
  const isOutput = outputTest(config, context);
  const levels = [...new Set([project, config])];
  const pointers = (key: string, values: readonly ConfigValue[]): string[] =>
    values.flatMap((value) => pointersIn(value.get(key), context));
  const outputs = config.get('generates').entries();
  const schemas = pointers('schema', [...levels, ...outputs.map(([, output]) => output)]);
  context.entry(schemas.filter((schema) => /\.[cm]?[jt]s$/.test(schema)));
  for (const [path, output] of outputs) {
    // Generated code offers more than any one project uses.
    if (!output.get('preset').exists() || output.get('preset').is('client'))
      context.entry(path.endsWith('/') ? `${path}*.ts` : path);
    for (const name of pluginsOf(output)) usePackage(name, 'plugin', context);
    for (const name of output.get('preset').strings()) usePackage(name, 'preset', context);
    context.run(output.get('hooks').values().strings());
    const needsAll = needsAllDocuments(path, output, config, context);
    keepDocuments(context.files(pointers('documents', [...levels, output])), { isOutput, needsAll }, context);
  }
}

export const graphqlCodegen = definePlugin({
  name: 'graphql-codegen',
  docs: 'https://the-guild.dev/graphql/codegen/docs/config-reference/codegen-config',
  enabledBy: [CLI],
  binaries: ['graphql-codegen', 'gql-gen', 'graphql-code-generator', 'graphql-codegen-esm', 'graphql-codegen-cjs'],
  configFiles: [`codegen.{json,yml,yaml,${SCRIPT}}`, ...rcFiles('codegen'), ...rcFiles('graphql')],
  manifestKey: 'codegen',
  setup(context) {
    for (const source of sourcesMentioning(context, /@graphql-codegen\/cli/)) {
      const calls = source
        .callsIn(source.file, CLI)
        .filter(({ name }) => name === 'generate' || name === 'executeCodegen');
      for (const call of calls) readCodegen(call.argument(0), call.argument(0), source);
    }
  },
  config(config, context) {
    for (const project of [config, ...config.get('projects').values().items()]) {
      readCodegen(project.get('extensions.codegen').or(project), project, inCwd(context));
    }
  },
  command(line, context) {
    context.module(line.values('-r', '--require'));
    if (line.has('-w', '--watch')) context.implied('@parcel/watcher');
  },
});
