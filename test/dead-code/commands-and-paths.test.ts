import { test } from 'vitest';
import { checkTool, type ToolCase } from '../support/tool-check.ts';

/** `src/main.js` runs, and holds the code. */
function running(code: string, tool: ToolCase): ToolCase {
  return { script: 'node src/main.js', ...tool, files: { 'src/main.js': code, ...tool.files } };
}

test.each<[string, ToolCase]>([
  [
    'exec with a computed part',
    running(`const cp = require('child_process'); cp.exec('uglifyjs ' + process.argv[2]); /a/.exec('serve');`, {
      uses: 'uglify-js',
      spare: 'serve',
    }),
  ],
  [
    'a promisified exec',
    running(
      `import { exec } from 'node:child_process'; import { promisify } from 'node:util';
       const run = promisify(exec); await run('node jobs/a.js');`,
      { live: 'jobs/a.js', dead: 'jobs/b.js' },
    ),
  ],
  [
    'a wrapper from another module',
    running(`import { exec } from './sh.js'; exec('serve public');`, {
      uses: 'serve',
      files: { 'src/sh.js': 'export const exec = (text) => text;' },
    }),
  ],
  [
    'a list of arguments and a working directory',
    running(`require('child_process').spawn('tsx', ['a.ts'], { cwd: __dirname + '/jobs' });`, {
      uses: 'tsx',
      live: 'src/jobs/a.ts',
      dead: 'src/jobs/b.ts',
    }),
  ],
  [
    "execa's templates",
    running(
      "import { $, execaNode } from 'execa'; await execaNode`jobs/a.js`; await $({ shell: true })`serve ${process.argv[2]}`;",
      { uses: 'execa serve', live: 'jobs/a.js', dead: 'jobs/b.js' },
    ),
  ],
  [
    'no command in a dead file, and no guess at the package of a system program',
    running(`require('child_process').execSync('ffprobe a.mp4');`, {
      spare: 'serve acme-cli',
      files: { 'src/old.js': `require('child_process').execSync('serve');` },
      findings: ['unused-file src/old.js'],
    }),
  ],
  [
    'a function of a shell script',
    {
      script: 'bash ci/all.sh',
      live: 'ci/a.js',
      dead: 'ci/b.js',
      files: { 'ci/all.sh': 'function check {\n  node $1\n}\nD=ci\ncheck $D/a.js' },
    },
  ],
  [
    'a glob for a script, unless it covers all the sources',
    { script: `node run.js probes/*.js 'src/**/*.js' src/*.js`, live: 'run.js probes/a.js', dead: 'src/old.js' },
  ],
  [
    "a task runner's key, but not its settings",
    {
      script: 'better-npm-run go',
      uses: 'better-npm-run',
      manifest: { betterScripts: { go: { command: 'node a.js', env: { FILE: 'b.js' } } } },
      live: 'a.js',
      dead: 'b.js',
    },
  ],
  [
    'workers without an extension',
    running(
      `import { Worker } from 'threads'; import { join } from 'node:path';
       new Worker('./crypt'); console.log({ filename: join(import.meta.dirname, 'resize-worker') });`,
      { uses: 'threads', live: 'src/crypt.ts src/resize-worker.ts', dead: 'src/old-worker.ts' },
    ),
  ],
  [
    'a folder that another module works out',
    running(
      "const { join } = require('path'); const paths = require('./paths'); console.log(join(paths.jobs, '*.js'), `${paths.jobs}/../a.js`);",
      {
        live: 'lib/jobs/a.js lib/a.js',
        dead: 'src/jobs/a.js a.js',
        files: { 'src/paths.js': `module.exports = { jobs: require('path').join(__dirname, '../lib/jobs') };` },
      },
    ),
  ],
  [
    'what is loaded from an imported folder, unless that holds all the sources',
    running(
      `const { JOBS, SRC } = require('./paths'); const { fork } = require('child_process');
       fork(JOBS + '/mail'); console.log(SRC + '/dist.js', SRC + '/**/*.js');`,
      {
        live: 'src/jobs/mail.js src/dist.js',
        dead: 'src/old.js src/jobs/old.js',
        files: { 'src/paths.js': `exports.SRC = __dirname; exports.JOBS = __dirname + '/jobs';` },
      },
    ),
  ],
  [
    'either of two commands',
    running(`require('child_process').execSync(process.env.CI ? 'serve a' : 'terser b');`, { uses: 'serve terser' }),
  ],
  [
    'a path to the folder of an installed package',
    running(`console.log(__dirname + '/../node_modules/pico/css', __dirname + '/../../@acme/site');`, {
      uses: 'pico @acme/site',
    }),
  ],
  [
    'a stand-in for a module of Node, which dependencies may import',
    {
      script: 'vite build',
      uses: 'vite',
      live: 'shims/stream.js',
      dead: 'shims/old.js',
      files: {
        'vite.config.js': `export default { resolve: { alias: { stream: './shims/stream', old: './shims/old' } } };`,
      },
    },
  ],
  [
    'a glob over a part of the build output',
    running(`console.log(require('path').join(__dirname, '../dist/jobs/*.js'), __dirname + '/../dist/**/*.js');`, {
      live: 'src/jobs/a.ts',
      dead: 'src/old.ts',
    }),
  ],
  [
    'a test runner over the build output',
    {
      script: 'ava',
      uses: 'ava',
      manifest: { ava: { files: ['dist/**/*.check.js'] } },
      live: 'src/a.check.ts',
      dead: 'src/old.ts',
    },
  ],
  [
    'a list of modules',
    running(`['ms', './a'].forEach((name) => require(name)); for (const name of ['qs']) require.resolve(name);`, {
      uses: 'ms qs',
      spare: 'left-pad',
      live: 'src/a.js',
    }),
  ],
])('follows %s', (_, tool) => checkTool(tool));
