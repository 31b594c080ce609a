import { readWebpackHookFiles } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';

const CONFIG = '{nest-cli,.nestcli,.nest-cli,nest}.json';
const LIFECYCLE = words(
  'onModuleInit onApplicationBootstrap onModuleDestroy beforeApplicationShutdown onApplicationShutdown',
);

const BUNDLER_HELPERS = words('webpack-node-externals fork-ts-checker-webpack-plugin tsconfig-paths-webpack-plugin');
/** The CLI loads these for a builder, and leaves it to the project to install them. */
const BUILDER_PACKAGES = new Map([
  ['swc', ['@swc/cli', '@swc/core']],
  ['webpack', ['webpack', 'ts-loader', ...BUNDLER_HELPERS]],
  ['rspack', ['@rspack/core', ...BUNDLER_HELPERS]],
]);

export const nest = definePlugin({
  name: 'nestjs',
  docs: 'https://docs.nestjs.com/cli/monorepo',
  enabledBy: ['@nestjs/core', '@nestjs/common', '@nestjs/cli'],
  configFiles: [CONFIG],
  binaries: ['nest'],
  role: 'runtime',
  usedMembers: [
    { members: LIFECYCLE },
    { decorator: 'Module', members: ['configure'] },
    { decorator: 'Catch', members: ['catch'] },
    { decorator: 'Injectable', members: words('canActivate intercept transform use create*Options') },
    { extends: 'PassportStrategy', members: ['validate', 'authenticate', 'authorizationParams', 'userProfile'] },
    { extends: 'AuthGuard', members: words('canActivate handleRequest getRequest getAuthenticateOptions') },
    { decorator: 'WebSocketGateway', members: words('afterInit handleConnection handleDisconnect') },
    { decorator: 'Processor', members: ['process'] },
    { decorator: 'CommandHandler', members: ['execute'] },
    { decorator: 'QueryHandler', members: ['execute'] },
    { decorator: 'EventsHandler', members: ['handle'] },
    { decorator: 'ValidatorConstraint', members: ['validate', 'defaultMessage'] },
    { decorator: 'Scalar', members: words('description parseValue serialize parseLiteral') },
    { decorator: 'Command', members: ['run'] },
    { decorator: 'SubCommand', members: ['run'] },
  ],
  command(line, context) {
    const [file] = context.files([...line.values('-c', '--config'), CONFIG]);
    const config = file === undefined ? context.value(undefined) : context.read(file);
    const named = line.positionals().map((name) => config.get('projects').key(name));
    const project = named.find((each) => each.exists()) ?? config;
    const option = (name: string, fallback: string): string =>
      line.values(`--${name}`)[0] ?? project.get(name).or(config.get(name)).string() ?? fallback;
    if (line.has('--entryFile', '--sourceRoot'))
      context.in(option('sourceRoot', 'src')).entry(option('entryFile', 'main'));
    context.tsconfig(line.values('-p', '--path'));
    readWebpackHookFiles(line.values('--webpackPath', '--rspackPath'), context);
    implyBuilders([...line.values('-b', '--builder'), ...(line.has('--webpack') ? ['webpack'] : [])], context);
  },
  config(config, context) {
    context.implied(config.get('collection').strings(), 'support');
    for (const project of [config, ...config.get('projects').values().items()]) {
      const source = context.in(project.get('sourceRoot').or('src'));
      if (!project.get('type').is('library'))
        source.entry(project.get('entryFile').or(config.get('entryFile')).or('main'));
      readCompilerOptions(project.get('compilerOptions'), context, source);
    }
  },
});

function readCompilerOptions(options: ConfigValue, context: PluginContext, source: PluginContext): void {
  const builder = options.get('builder').names('type');
  source.data(options.get('assets').names('include').strings());
  context.tsconfig(options.get('tsConfigPath'));
  context.package(options.get('plugins').names('name'), 'support');
  implyBuilders([...builder.strings(), ...(options.get('webpack').is(true) ? ['webpack'] : [])], context);
  readWebpackHookFiles(options.get('webpackConfigPath', 'builder.options.configPath').strings(), context);
}

function implyBuilders(names: readonly string[], context: PluginContext): void {
  for (const name of names) context.implied(BUILDER_PACKAGES.get(name), 'support');
}
