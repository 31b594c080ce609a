import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildReportPage } from './build-report-page.js';
import { writeBundledLicences } from './bundled-licences.js';
import { warmUp } from './warm-up.js';

/** The cache holds only for the code and the libraries that made it. */
function hashSources() {
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const paths = [...sources.sort().map((name) => `src/${name}`), 'package.json'];
  return paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha1')).digest('hex');
}

const NODE = { bundle: true, format: 'cjs', platform: 'node', target: 'node20.19', logLevel: 'warning' };

/** A library that is loaded on demand is bundled all the same: `yaml` took 35 ms to load from its 70 files. */
const bundleRequired = {
  name: 'bundle-required',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll("createRequire(import.meta.url)('", "require('"),
      loader: 'ts',
    }));
    // jsonc-parser fills tables for its formatter as it loads, which takes 3 ms. Nothing here formats.
    bundler.onResolve({ filter: /^\.\/string-intern$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'string-intern.js'),
      sideEffects: false,
    }));
  },
};

/** Defining the plugins takes 8 ms, which a search for clones and a warm run do not need. `require` puts it off. */
const pluginsOnDemand = {
  name: 'plugins-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /\/plugins\/collect\.ts$/, namespace: 'file' }, () => ({
      path: 'collect',
      namespace: 'on-demand',
    }));
    bundler.onLoad({ filter: /^/, namespace: 'on-demand' }, () => ({
      contents: "export const collectConventions = (...all) => require('./collect.ts').collectConventions(...all);",
      resolveDir: 'src/plugins',
    }));
  },
};

/** Each server is a bundle of its own, so that no other command reads its libraries. */
const serversApart = {
  name: 'servers-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\/server\/\w+\/server\.ts$/ }, ({ path }) => ({
      path: `./${path.split('/').at(-2)}.js`,
      external: true,
    }));
  },
};

/** A bare `--help` or `--version` needs a thirtieth of the code, and would spend most of its time reading the rest. */
const overviewOnly = {
  name: 'overview-only',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind }) =>
      kind === 'dynamic-import' && !/\/(?:all|help)\.ts$/.test(path) ? { path, external: true } : undefined,
    );
  },
};

const PROGRAM = {
  ...NODE,
  outdir: 'dist',
  mainFields: ['module', 'main'],
  external: ['oxc-parser', 'oxc-resolver'],
  supported: { 'dynamic-import': false },
  // Short names take a third off what each run reads, and 3 to 5% off a run on a small project.
  minify: true,
  lineLimit: 200,
  metafile: true,
};

const constants = () => ({ BUILD_HASH: JSON.stringify(hashSources()), 'import.meta.url': 'bundleUrl' });

/** The servers and the API are ordinary modules. They live long, or in another's process, so they leave V8's flags alone. */
function buildModules(entryPoints) {
  return build({
    ...PROGRAM,
    entryPoints,
    define: { ...constants(), 'process.env.COPPICE_NO_TUNING': '"1"' },
    plugins: [bundleRequired],
    banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
}

/** Writes the bundles that `src/launch/bundle.ts` runs: each is one function, in ASCII, which is the quickest to read. */
async function buildBundles(entryPoints, leavingOut) {
  const result = await build({
    ...PROGRAM,
    entryPoints,
    write: false,
    define: constants(),
    plugins: [leavingOut, pluginsOnDemand, bundleRequired],
    banner: {
      js: "(function (module, require, filename) { 'use strict'; const bundleUrl = require('node:url').pathToFileURL(filename).href;",
    },
    footer: { js: '})' },
  });
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const { path, text } of result.outputFiles) writeFileSync(path, text.replace(/[\u0080-\uffff]/g, escape));
  return result;
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await import('./generate-layout.js');
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/bytecode', { recursive: true });
// Node starts CommonJS without setting up its loader for ES modules.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
const bundles = await buildBundles({ cli: 'src/cli/main.ts', extract: 'src/analysis/worker.ts' }, serversApart);
await buildBundles({ overview: 'src/cli/main.ts' }, overviewOnly);
await build({
  ...NODE,
  entryPoints: { coppice: 'src/launch/command.ts', 'extract-worker': 'src/launch/worker.ts' },
  outdir: 'dist',
});
const page = await buildReportPage();
const modules = await buildModules({
  index: 'src/index.ts',
  lsp: 'src/server/lsp/server.ts',
  mcp: 'src/server/mcp/server.ts',
});
writeBundledLicences([bundles, page, modules]);
copyFileSync('src/api/coppice.d.ts', 'dist/index.d.ts');
chmodSync('dist/coppice.js', 0o755);
warmUp();
