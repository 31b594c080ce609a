import { dirname, join } from '../../project/paths.ts';
import { SCRIPT } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { runCommand } from '../shell/run-command.ts';
import { inCwd, sourceGlobs, sourcesMentioning } from '../workspace-context.ts';
import { useDrivers } from './drivers.ts';

function entriesIn(directories: readonly string[], context: PluginContext): void {
  context.entry(directories.flatMap((directory) => sourceGlobs(`${directory}/*.js`)));
}

function readPrismaSchema(file: string, context: PluginContext): void {
  const schema = (context.project.readText(file) ?? '').replaceAll(/^\s*\/\/.*/gm, '');
  for (const [, block = ''] of schema.matchAll(/^generator\s+\w+\s*\{([^}]*)/gm)) {
    const provider = /provider\s*=\s*"([^"]+)"/.exec(block)?.[1] ?? '';
    const output = /output\s*=\s*"([^"]+)"/.exec(block)?.[1];
    if (/^prisma-client(?:-js)?$/.test(provider)) context.implied('@prisma/client', 'runtime');
    else runCommand(provider, context.directory, context, { lookup: 'optional' });
    if (output !== undefined)
      context.emit({ type: 'data', paths: context.project.files.under(join(dirname(file), output)) });
  }
}

export const prisma = definePlugin({
  name: 'prisma',
  docs: 'https://www.prisma.io/docs/orm/reference/prisma-config-reference',
  enabledBy: ['prisma', '@prisma/client'],
  binaries: ['prisma'],
  configFiles: [
    `{prisma7.config,.config/prisma7}.${SCRIPT}`,
    `{prisma.config,.config/prisma,.config/prisma.config}{,/index}.${SCRIPT}`,
  ],
  manifestKey: 'prisma',
  setup(context) {
    for (const file of context.project.files.match(context.directory, ['**/*.prisma'])) {
      if (context.project.workspaceOf(file) === context.workspace) readPrismaSchema(file, context.with({ file }));
    }
  },
  config: (config, context) => inCwd(context).run(config.get('seed', 'migrations.seed')),
});

export const drizzle = definePlugin({
  name: 'drizzle',
  docs: 'https://orm.drizzle.team/docs/drizzle-config-file',
  enabledBy: ['drizzle-kit'],
  binaries: ['drizzle-kit'],
  configFiles: [`drizzle.config.{json,${SCRIPT}}`],
  config(config, configContext) {
    const context = inCwd(configContext);
    context.entry(config.get('schema'));
    entriesIn(config.get('schema').strings(), context);
    if (config.exists())
      context.data(
        config
          .get('out')
          .or('drizzle')
          .strings()
          .map((out) => `${out}/{migrations.js,meta/*,schema.ts,relations.ts}`),
      );
  },
  command: (line, context) => context.entry(line.values('--schema')),
});

export const knex = definePlugin({
  name: 'knex',
  docs: 'https://knexjs.org/guide/migrations.html',
  enabledBy: ['knex'],
  binaries: ['knex'],
  configFlags: ['--knexfile'],
  configFiles: [`{,db/,src/,src/db/,database/,config/}knexfile.${SCRIPT}`],
  config(config, context) {
    const environments = [config, ...config.entries().map(([, value]) => value)].filter((each) =>
      each.get('client').exists(),
    );
    useDrivers(
      environments.map((each) => each.get('client')),
      context,
    );
    // With no knexfile, the code hands the folder to `knex.migrate.latest`, wherever it is.
    if (!config.exists()) context.entry(`**/{,*[_-]}{migrations,seeds}/*.${SCRIPT}`);
    for (const each of environments.length > 0 ? environments : [config]) {
      entriesIn(each.get('migrations.directory').or('migrations').strings(), context);
      entriesIn(each.get('seeds.directory').or('seeds').strings(), context);
    }
  },
  command(line, context) {
    entriesIn(line.values('--migrations-directory'), context);
    if (line.has('--client')) useDrivers([context.value(line.values('--client'))], context);
    for (const directory of line.values('--cwd')) context.in(directory).configure('knex');
  },
});

export const kysely = definePlugin({
  name: 'kysely',
  docs: 'https://github.com/kysely-org/kysely-ctl#configuration',
  enabledBy: ['kysely', 'kysely-ctl'],
  configFiles: [`{,.config/}kysely.config.${SCRIPT}`, `.config/kysely.${SCRIPT}`],
  setup(context) {
    for (const source of sourcesMentioning(context, /new FileMigrationProvider\(/)) {
      for (const call of source.callsIn(source.file, 'kysely', 'FileMigrationProvider')) {
        const folder = call.argument(0).get('migrationFolder');
        entriesIn(folder.hasUnknown() ? ['**/migrations'] : folder.strings(), source.with({ role: 'runtime' }));
      }
    }
  },
  config(config, context) {
    if (!config.exists()) return;
    useDrivers([config.get('dialect')], context);
    // Folders start at the config file in newer versions, and at the working directory in older ones.
    for (const from of [context, inCwd(context)]) {
      entriesIn(config.get('migrations.migrationFolder').or('migrations').strings(), from);
      entriesIn(config.get('seeds.seedFolder').or('seeds').strings(), from);
    }
  },
});

export const mikroOrm = definePlugin({
  name: 'mikro-orm',
  docs: 'https://mikro-orm.io/docs/configuration',
  enabledBy: ['@mikro-orm/core'],
  binaries: ['mikro-orm', 'mikro-orm-esm'],
  configFiles: [`{,src/}mikro-orm.config.${SCRIPT}`],
  role: 'runtime',
  setup(context) {
    const paths = context.value(context.workspace.manifest.json).get('mikro-orm.configPaths').strings();
    if (paths.length > 0) context.configure('mikro-orm', paths);
  },
  config(config, configContext) {
    const context = inCwd(configContext);
    const entities = config.get('entities', 'entitiesTs').strings();
    context.entry(entities.flatMap(sourceGlobs));
    entriesIn(
      entities.filter((path) => !path.includes('*')),
      context,
    );
    entriesIn(
      config.get('migrations.path', 'migrations.pathTs').or(['migrations', 'src/migrations']).strings(),
      context,
    );
    entriesIn(config.get('seeder.path', 'seeder.pathTs').or(['seeders', 'src/seeders']).strings(), context);
  },
});

/** `.sequelizerc` is JavaScript with no extension. Each value is a path, whole or in parts. */
function readSequelizeOptions(file: string, flagOf: (key: string) => string | undefined, context: PluginContext): void {
  const text = context.project.readText(context.path(file)) ?? '';
  const pathOf = (key: string, fallback: string): string => {
    const value = new RegExp(`${key}['"]?\\s*:(.*)`).exec(text)?.[1] ?? '';
    return flagOf(key) ?? ([...value.matchAll(/['"]([^'"]+)['"]/g)].map(([, part]) => part).join('/') || fallback);
  };
  context.entry([...(isScript(file) ? [file] : []), pathOf('config', 'config/config.js')]);
  entriesIn([pathOf('migrations-path', 'migrations'), pathOf('seeders-path', 'seeders')], context);
  // The generated `models/index.js` requires every file beside it.
  const models = pathOf('models-path', 'models');
  const index = context.files(`${models}/index`)[0];
  if (index && context.project.readText(index)?.includes('readdirSync'))
    entriesIn([models], context.with({ role: 'runtime' }));
}

export const sequelize = definePlugin({
  name: 'sequelize',
  docs: 'https://sequelize.org/docs/v6/other-topics/migrations/#the-sequelizerc-file',
  enabledBy: ['sequelize-cli', 'sequelize'],
  binaries: ['sequelize', 'sequelize-cli'],
  configFlags: [],
  setup: (context) => readSequelizeOptions('.sequelizerc', () => undefined, context),
  command(line, context) {
    const flagOf = (key: string): string | undefined => line.values(`--${key}`)[0];
    readSequelizeOptions(flagOf('options-path') ?? '.sequelizerc', flagOf, context);
  },
});
