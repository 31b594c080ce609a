import { posix } from 'node:path';
import { dirname } from '../../project/paths.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { textOf } from '../workspace-context.ts';

/** Where an application sets itself up. Reading every source a second time would cost too much. */
const SETUP_FILE =
  /^\/?(?:(?:src|server|app|lib|config|backend)\/(?:[^/]+\/)?)?(?:app|server|index|main|express|www|middleware)\.[cm]?[jt]s$/;
const TEMPLATE = /\.(?:pug|jade|ejs|eta|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|edge|html)$/;
const SERVING_CALL =
  /(?:\b(?:express\.static|serveStatic|koaStatic|useStaticAssets|sirv)\(|\b(?:root|rootPath):)\s*([^\n;{}]{1,300})/g;
const VIEW_ENGINE = /(?:["']view engine["']\s*,|\bsetViewEngine\()\s*["']([\w@/-]+)/g;
const ASSET_URL = /(?<=["'`}])[\w@./-]{1,200}\.(?:m?js|css)(?=["'`?#])/g;

export const webServer = definePlugin({
  name: 'web-server',
  docs: 'https://expressjs.com/en/starter/static-files.html',
  enabledBy: words(`express serve-static sirv koa-static @fastify/static fastify-static @hono/node-server
    @nestjs/serve-static @nestjs/platform-express`),
  role: 'runtime',
  setup(context) {
    const paths = context.project.files.under(context.directory);
    const setups = paths.filter((path) => SETUP_FILE.test(path.slice(context.directory.length)));
    // The server exists only at run time, so the calls of its methods are read from the text.
    const served = setups.flatMap((file) => {
      const source = context.with({ file });
      source.implied(Array.from(textOf(source).matchAll(VIEW_ENGINE), ([, engine]) => engine));
      return [...textOf(source).matchAll(SERVING_CALL)].flatMap(([, argument]) => servedFolders(argument, source));
    });
    for (const folder of served) folder.searchRoot('.', 'public');
    if (served.length === 0) return;
    for (const file of paths.filter((path) => TEMPLATE.test(path))) enterAssets(file, served);
  },
});

/** `path.join(__dirname, '..', 'public')` starts at the file, and `'public'` at the working directory. */
function servedFolders(argument: string, source: PluginContext): PluginContext[] {
  const segments = Array.from(argument.matchAll(/(["'`])(.*?)\1/g), ([, , text]) => text.replace(/^\$\{.*?\}/, ''));
  const written = posix.join('.', ...segments);
  if (written.includes('node_modules/')) source.implied(written);
  return [dirname(source.file), source.directory]
    .map((directory) => source.with({ directory }).in(written))
    .filter(({ directory }) => segments.length > 0 && source.project.files.hasDirectory(directory))
    .slice(0, 1);
}

/** A folder may be mounted below a prefix, so `/static/js/a.js` can be its `js/a.js`. */
function enterAssets(file: string, served: readonly PluginContext[]): void {
  for (const url of new Set(served[0].project.readText(file)?.match(ASSET_URL))) {
    const path = url.replace(/^[./]+/, '');
    for (const folder of served) folder.with({ file }).entry([path, path.slice(path.indexOf('/') + 1)]);
  }
}
