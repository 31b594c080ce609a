import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { sourceGlobs, sourcesMentioning, textOf } from '../workspace-context.ts';
import { dirname } from '../../project/paths.ts';
import { useDrivers } from './drivers.ts';

const LOADED = ['entities', 'migrations', 'subscribers', 'seeds', 'factories'];

function optionsIn(context: PluginContext): ConfigValue[] {
  const calls = [
    ...['DataSource', 'createConnection'].flatMap((name) => context.callsIn(context.file, 'typeorm', name)),
    ...['forRoot', 'forRootAsync'].flatMap((name) => context.callsIn(context.file, '@nestjs/typeorm', name)),
  ];
  return calls.flatMap((call) => [call.argument(0), call.argument(0).get('useFactory')]);
}

/** Options are often built where no call shows it, as in a method of a Nest config service. */
function loadGlobsInText(context: PluginContext): void {
  const lists = textOf(context).matchAll(/\b(?:entities|migrations|subscribers): *\[([^\]]{0,1000})/g);
  for (const [, list = ''] of lists) {
    for (const [, fromFile, glob = ''] of list.matchAll(/(__dirname\W{1,5}?)?['"`}]\/?([\w./-]*\*[^'"`]*)/g)) {
      (fromFile ? context.with({ directory: dirname(context.file) }) : context).entry(sourceGlobs(glob));
    }
  }
}

function loadGlobs(options: ConfigValue, context: PluginContext): void {
  // The query cache is kept by `redis`, `ioredis` or `ioredis/cluster`.
  context.implied(options.get('cache.type').strings());
  context.entry(
    options
      .get(...LOADED)
      .strings()
      .flatMap(sourceGlobs),
  );
}

export const typeorm = definePlugin({
  name: 'typeorm',
  docs: 'https://typeorm.io/docs/data-source/data-source-options',
  enabledBy: ['typeorm'],
  binaries: ['typeorm', 'typeorm-ts-node-esm', 'typeorm-ts-node-commonjs'],
  configFlags: [],
  configFiles: ['ormconfig.{json,js,cjs,ts,yml,yaml}'],
  role: 'runtime',
  usedMembers: [
    { implements: 'MigrationInterface', members: ['up', 'down', 'name', 'transaction'] },
    { decorator: 'EventSubscriber', members: ['listenTo', 'before*', 'after*'] },
    { implements: 'ValueTransformer', members: ['to', 'from'] },
  ],
  setup(context) {
    const dialects = [];
    for (const source of sourcesMentioning(
      context,
      /new DataSource\(|createConnection\(|TypeOrmModule\.forRoot|(?:DataSource|TypeOrmModule)Options/,
    )) {
      const options = optionsIn(source);
      for (const each of options) loadGlobs(each, source);
      loadGlobsInText(source);
      dialects.push(...options.map((each) => each.get('type')));
    }
    useDrivers(dialects, context);
  },
  config: loadGlobs,
  command(line, context) {
    context.entry(line.values('-d', '--dataSource').flatMap(sourceGlobs));
    if (line.binary !== 'typeorm') context.implied('ts-node', 'support');
  },
});
