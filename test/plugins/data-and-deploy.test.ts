import { test } from 'vitest';
import { checkTool, type ToolCase } from '../support/tool-check.ts';

const ab = { live: 'a.js', dead: 'b.js' };
const inX = { live: 'x/a.ts', dead: 'a.ts' };
const exported = (config: object) => `export default ${JSON.stringify(config)};`;

test.each<[string, ToolCase]>([
  [
    'prisma',
    {
      ...ab,
      uses: 'prisma @prisma/client prisma-a',
      spare: 'prisma-b',
      script: 'prisma generate',
      files: {
        'prisma.config.ts': exported({ migrations: { seed: 'node a.js' } }),
        'prisma/schema.prisma':
          'generator c {\n provider = "prisma-client-js"\n}\ngenerator a {\n provider = "prisma-a"\n}',
      },
    },
  ],
  [
    'drizzle',
    {
      ...inX,
      uses: 'drizzle-kit',
      script: 'drizzle-kit push --config db/kit.ts',
      files: { 'db/kit.ts': exported({ schema: './x' }) },
    },
  ],
  [
    'knex',
    {
      ...inX,
      uses: 'knex pg',
      spare: 'mysql2',
      script: 'knex migrate:latest',
      files: { 'knexfile.js': exported({ dev: { client: 'pg', migrations: { directory: 'x' } } }) },
    },
  ],
  [
    'typeorm',
    {
      live: 'src/a.entity.ts',
      dead: 'src/b.ts',
      uses: 'typeorm pg',
      spare: 'mysql2',
      script: 'typeorm -d db.ts',
      files: {
        'db.ts': `import { DataSource } from 'typeorm';\nexport default new DataSource({ type: 'postgres', entities: ['dist/**/*.entity.js'] });`,
      },
    },
  ],
  [
    'kysely',
    {
      ...inX,
      uses: 'kysely',
      files: {
        'index.ts': `import { FileMigrationProvider } from 'kysely';\nnew FileMigrationProvider({ migrationFolder: __dirname + '/x' });`,
      },
    },
  ],
  [
    'mikro-orm',
    {
      ...inX,
      uses: '@mikro-orm/core @mikro-orm/cli',
      script: 'mikro-orm debug',
      files: { 'mikro-orm.config.ts': exported({ entitiesTs: ['./x'] }) },
    },
  ],
  [
    'sequelize',
    {
      live: 'db/x/a.js',
      dead: 'migrations/a.js',
      uses: 'sequelize-cli',
      script: 'sequelize db:migrate',
      files: { '.sequelizerc': `module.exports = {\n'migrations-path': path.resolve('db', 'x'),\n};` },
    },
  ],
  [
    'convex',
    {
      uses: 'convex',
      script: 'convex dev',
      live: 'convex/schema.ts convex/_generated/api.js',
      dead: 'convex/b.ts',
      files: { 'convex/a.ts': 'export const list = query({});' },
    },
  ],
  [
    'hardhat',
    {
      ...ab,
      uses: 'hardhat @s/contracts',
      script: 'hardhat run --network x a.js',
      files: { 'contracts/A.sol': 'import "@s/contracts/B.sol";' },
    },
  ],
  [
    'supabase',
    {
      live: 'supabase/functions/a/index.ts',
      dead: 'supabase/functions/_shared/index.ts',
      files: { 'supabase/config.toml': 'project_id = "a"' },
    },
  ],
  ['firebase', { ...ab, files: { 'firebase.json': { hosting: { predeploy: ['node a.js'] } } } }],
  [
    'pino',
    {
      uses: 'pino pino-pretty',
      spare: 'pino-loki',
      files: { 'index.js': `import pino from 'pino';\npino({ transport: { target: 'pino-pretty' } });` },
    },
  ],
  [
    'graphql-codegen',
    {
      uses: '@graphql-codegen/cli @graphql-codegen/a @graphql-codegen/b',
      spare: '@graphql-codegen/c',
      script: 'graphql-codegen',
      files: { 'codegen.yml': 'generates:\n  out.ts:\n    plugins: [a, { b: {} }]' },
    },
  ],
  ['relay', { uses: 'relay-compiler', script: 'relay-compiler', live: 'src/__generated__/A.graphql.ts', dead: 'b.js' }],
  [
    'openapi-ts',
    {
      uses: '@hey-api/openapi-ts',
      script: 'openapi-ts',
      live: 'x/sdk.gen.ts',
      dead: 'x/b.ts',
      files: { 'openapi-ts.config.ts': exported({ output: 'x' }) },
    },
  ],
  [
    'orval',
    {
      ...ab,
      uses: 'orval',
      script: 'orval',
      files: { 'orval.config.ts': exported({ api: { output: { override: { mutator: { path: './a.js' } } } } }) },
    },
  ],
  ['i18next-parser', { ...ab, uses: 'i18next-parser', script: 'i18next -c a.js b.js' }],
  [
    'lingui',
    {
      uses: '@lingui/cli',
      script: 'lingui compile',
      live: 'x/en/messages.js',
      dead: 'x/b.js',
      files: { 'lingui.config.js': exported({ catalogs: [{ path: '<rootDir>/x/{locale}/messages' }] }) },
    },
  ],
  ['vercel', { live: 'api/[id].ts', dead: 'api/_b.ts', files: { 'vercel.json': {} } }],
  ['netlify', { live: 'x/a.ts x/b/b.ts', dead: 'x/b/c.ts', files: { 'netlify.toml': '[functions]\ndirectory = "x"' } }],
  ['wrangler', { ...ab, files: { 'wrangler.jsonc': { env: { live: { main: 'a.js' } } } } }],
  ['railway', { ...ab, files: { 'railway.json': { deploy: { startCommand: 'node a.js' } } } }],
  ['fly', { ...ab, files: { 'fly.toml': '[processes]\nweb = "node a.js"' } }],
  ['render', { ...ab, files: { 'render.yaml': 'services:\n  - startCommand: node a.js' } }],
  [
    'serverless-framework',
    {
      ...inX,
      uses: 'osls serverless-a',
      files: {
        'serverless.yml': 'plugins: [serverless-a]\nfunctions: ${file(./f.yml)}',
        'f.yml': 'a: { handler: x/a.run }',
      },
    },
  ],
  [
    'sst',
    {
      ...inX,
      uses: 'sst',
      script: 'sst deploy',
      files: { 'sst.config.ts': `new sst.aws.Function('A', { handler: 'x/a.run' });` },
    },
  ],
  [
    'aws-cdk',
    {
      live: 'x/a.ts app.b.ts',
      dead: 'a.ts',
      uses: 'aws-cdk aws-cdk-lib',
      files: {
        'cdk.json': { app: 'npx tsx app.ts' },
        'app.ts': `import { NodejsFunction } from 'aws-cdk-lib/aws-lambda-nodejs';\nnew NodejsFunction(app, 'a', { entry: 'x/a.ts' });\nnew NodejsFunction(app, 'b');`,
      },
    },
  ],
  [
    'temporal',
    {
      uses: '@temporalio/worker',
      script: 'node src/worker.js',
      live: 'src/flows/index.ts src/trace.ts',
      dead: 'src/flows/old.ts',
      files: {
        'src/worker.js': `import { Worker } from '@temporalio/worker';
          async function run() {
            await Worker.create({
              workflowsPath: require.resolve('./flows'),
              interceptors: { workflowModules: [new URL('./trace.js', import.meta.url).pathname] },
            });
          }
          run();`,
      },
    },
  ],
  ['sentry', { uses: '@sentry/nextjs', dead: 'b.js', files: { 'sentry.edge.config.ts': `import '@sentry/nextjs';` } }],
  [
    'oclif',
    {
      uses: 'oclif',
      script: 'oclif manifest',
      live: 'src/commands/a.ts',
      dead: 'src/b.ts',
      manifest: { oclif: { commands: './dist/commands' } },
    },
  ],
  [
    'trigger-dev',
    { ...inX, uses: 'trigger.dev', script: 'trigger dev', files: { 'trigger.config.ts': exported({ dirs: ['./x'] }) } },
  ],
])('%s (%#)', (plugin, tool) => checkTool(tool, plugin));
