import type { Plugin } from '../plugin.ts';
import { convex, firebase, hardhat, pino, supabase } from './backends.ts';
import { drizzle, knex, kysely, mikroOrm, prisma, sequelize } from './databases.ts';
import { openapiTs, orval, relay } from './generators.ts';
import { graphqlCodegen } from './graphql-codegen.ts';
import { i18nextParser, lingui } from './translations.ts';
import { typeorm } from './typeorm.ts';

export const DATA_PLUGINS: readonly Plugin[] = [
  convex,
  hardhat,
  supabase,
  firebase,
  pino,
  prisma,
  drizzle,
  knex,
  kysely,
  mikroOrm,
  sequelize,
  graphqlCodegen,
  relay,
  openapiTs,
  orval,
  i18nextParser,
  lingui,
  typeorm,
];
