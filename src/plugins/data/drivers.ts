import type { ConfigValue } from '../evaluate/config-value.ts';
import type { PluginContext } from '../plugin.ts';

const DRIVERS: readonly (readonly [dialect: RegExp, packages: readonly string[]])[] = [
  [/^(?:pg|postgres|cockroach|redshift)/, ['pg', 'pg-native', 'pg-query-stream', 'pg-hstore']],
  [/^(?:mysql|mariadb)/, ['mysql', 'mysql2', 'mariadb']],
  [/^sqlite/, ['sqlite3']],
  [/^better-sqlite3/, ['better-sqlite3']],
  [/^sqljs/, ['sql.js']],
  [/^mssql/, ['mssql', 'tedious']],
  [/^oracle/, ['oracledb']],
  [/^mongo/, ['mongodb']],
  [/^aurora/, ['typeorm-aurora-data-api-driver']],
  [/^spanner/, ['@google-cloud/spanner']],
  [/^sap/, ['@sap/hana-client']],
  [/^expo/, ['expo-sqlite']],
  [/^react-native/, ['react-native-sqlite-storage']],
];

/** A database library loads the driver for its dialect by name. With no dialect known, it may load any. */
export function useDrivers(dialects: readonly ConfigValue[], context: PluginContext): void {
  const names = dialects.flatMap((dialect) => dialect.strings());
  const isOpen = names.length === 0 || dialects.some((dialect) => dialect.hasUnknown());
  for (const [dialect, packages] of DRIVERS) {
    if (isOpen || names.some((name) => dialect.test(name))) context.implied(packages, 'runtime');
  }
}
