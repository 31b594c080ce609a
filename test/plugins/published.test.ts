import { test } from 'vitest';
import { checkProject } from '../support/plugin-check.ts';
import { checkTool, type ToolCase } from '../support/tool-check.ts';

const library = (manifest: object) => ({ name: 'knots', private: false, main: 'dist/index.js', ...manifest });
const imports = (...paths: string[]) => paths.map((path) => `import x from 'knots/${path}';`).join('\n');
const TYPINGS = 'export interface Knot { turns: number }';

test.each<[string, ToolCase]>([
  [
    'index.js beside a command',
    { manifest: library({ main: undefined, bin: 'run.js' }), live: 'index.js run.js', dead: 'old.js' },
  ],
  [
    'modules that "files" lists',
    {
      manifest: library({ files: ['dist', 'fp.js', 'server'] }),
      live: 'src/index.js fp.js src/server/index.js',
      dead: 'src/old.js src/server/old.js',
    },
  ],
  [
    'a path in the README, but not one in the changelog',
    {
      manifest: library({}),
      live: 'src/index.js src/bend.js',
      dead: 'src/old.js',
      files: { 'README.md': imports('dist/bend'), 'CHANGELOG.md': imports('dist/old') },
    },
  ],
  [
    'nothing past an exports map',
    {
      manifest: library({ exports: './dist/index.js' }),
      live: 'src/index.js',
      dead: 'src/bend.js',
      files: { 'README.md': imports('dist/bend') },
    },
  ],
  [
    'a folder that the docs offer module by module',
    {
      manifest: library({}),
      live: 'src/index.js src/ties/a.js src/ties/b.js src/ties/c/index.js src/ties/d.js',
      dead: 'src/ties/_old.js src/ties/c/old.js src/old.js',
      files: { 'docs/ties.md': imports('ties/a', 'ties/b', 'ties/c') },
    },
  ],
  [
    'the parts of the main module, when the docs import one',
    {
      manifest: library({}),
      live: 'src/ties/a.js',
      dead: 'src/ties/old.js',
      files: {
        'README.md': imports('dist/ties/a'),
        'src/index.js': `import './ties/a'; import './ties/b';`,
        'src/ties/b.js': 'export const b = 1;',
      },
    },
  ],
  [
    'its Browserify transforms',
    {
      manifest: library({ browserify: { transform: ['loose-envify', ['brfs', {}]] } }),
      uses: 'loose-envify brfs',
      live: 'src/index.js',
    },
  ],
  [
    'through a pattern only what is in its source folder',
    {
      manifest: library({ exports: { './*': './dist/*.js' } }),
      live: 'src/index.js src/bend.js',
      dead: 'old.js chores/old.js',
    },
  ],
  [
    'typings of the same name',
    {
      manifest: library({ types: 'dist/my-knots.d.ts' }),
      live: 'src/index.js',
      files: { 'types/My.Knots.d.ts': TYPINGS },
    },
  ],
  [
    'what commands copy or build into the package',
    {
      manifest: library({ files: ['dist'] }),
      script: `cp src/api.d.ts dist/a.d.ts && cp src/old.js /tmp && node -e "fs.copyFileSync('src/b.js', 'dist/c.js')"`,
      live: 'src/index.js src/b.js',
      dead: 'src/old.js',
      files: { 'src/api.d.ts': TYPINGS },
    },
  ],
  [
    'side folders that have a build of their own',
    {
      manifest: library({ files: ['dist', 'locale', 'gen'], exports: './dist/index.js' }),
      script: 'babel src/locales -d locale',
      uses: '@babel/cli',
      live: 'src/index.js src/locales/de.js src/maker/index.ts',
      dead: 'src/maker/old.ts',
      files: { 'tsconfig.gen.json': { compilerOptions: { outDir: 'gen' }, include: ['src/maker/**/*'] } },
    },
  ],
  [
    'no root for a tsconfig that compiles a whole folder',
    {
      manifest: library({ files: ['dist'] }),
      live: 'src/index.ts',
      dead: 'src/old.ts',
      files: { 'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['src/**/*.ts'] } },
    },
  ],
])('a package publishes %s', (_, tool) => checkTool(tool));

test('the dependencies of a second build ship', () =>
  checkProject(
    `
    -- package.json --
    { "name": "kit", "main": "client/index.js", "exports": "./client/index.js", "files": ["client", "compiler"], "dependencies": { "ms": "2" } }
    -- tsconfig.compiler.json --
    { "compilerOptions": { "outDir": "compiler" }, "files": ["src/compiler/main.ts"] }
    -- client/index.js --
    export const a = 1;
    -- src/compiler/main.ts --
    export { default } from 'ms';
    -- expect --
    `,
    { config: { production: true } },
  ));

const WITH_CATCH_ALL = `
    -- package.json --
    { "private": true, "workspaces": ["ui", "app"] }
    -- ui/package.json --
    { "name": "ui", "private": true, "exports": { "./*": "./src/*.js" } }
    -- ui/src/button.js --
    export const button = 1;
    -- ui/src/card.js --
    export const card = 1;
    -- app/package.json --
    { "name": "app", "private": true, "scripts": { "start": "node a.js" }, "dependencies": { "ui": "*" } }
    -- app/a.js --
    import { button } from 'ui/button';
    console.log(button);
    -- expect --
`;

test('a private catch-all serves the imports that go through it', () =>
  checkProject(`${WITH_CATCH_ALL}unused-file ui/src/card.js`));

test('publicPackages makes a private catch-all public', () =>
  checkProject(WITH_CATCH_ALL, { config: { publicPackages: ['ui'] } }));
