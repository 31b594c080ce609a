import { posix } from 'node:path';
import { dirname } from '../../project/paths.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { sourcesMentioning, textOf } from '../workspace-context.ts';

/** Where an application usually sets itself up. */
const SETUP_FILE =
  /^\/?(?:(?:src|server|app|lib|config|backend)\/(?:[^/]+\/)?)?(?:app|server|index|main|express|www|middleware)\.[cm]?[jt]s$/;
const TEMPLATE = /\.(?:pug|jade|ejs|eta|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|edge|html)$/;
const SERVING_CALL =
  /(?:\b(?:express\.static|serveStatic|koaStatic|useStaticAssets|sirv)\(|\b(?:root|rootPath):)\s*([^\n;{}]{1,300})/g;
const SERVING_FUNCTIONS = words('static serveStatic koaStatic useStaticAssets sirv register ServeStaticModule.forRoot');
const SETUP_CODE = /\.static\(|[-/]static["']|\b(?:sirv|serveStatic)\b|useStaticAssets|view engine|setViewEngine/;
const ASSET_URL = /(?<=["'`}])[\w@./-]{1,200}\.(?:m?js|css)(?=["'`?#])/g;

export const webServer = definePlugin({
  name: 'web-server',
  docs: 'https://expressjs.com/en/starter/static-files.html',
  enabledBy: words(`express serve-static sirv koa-static @fastify/static fastify-static @hono/node-server
    @nestjs/serve-static @nestjs/platform-express`),
  role: 'runtime',
  setup(context) {
    const paths = context.project.files.under(context.directory);
    const templates = paths.filter((path) => TEMPLATE.test(path));
    const usual = paths.filter((path) => SETUP_FILE.test(path.slice(context.directory.length)));
    // Every source is read a second time only where there are pages to render or to serve.
    const others = templates.length > 0 ? sourcesMentioning(context, SETUP_CODE).map(({ file }) => file) : [];
    const served = [...new Set([...usual, ...others])].flatMap((file) => readSetup(context.with({ file })));
    for (const folder of served) folder.searchRoot('.', 'public');
    if (served.length > 0) for (const file of templates) enterAssets(file, served);
  },
});

/** Returns the folders that the file serves. */
function readSetup(source: PluginContext): PluginContext[] {
  const text = textOf(source);
  if (!SETUP_CODE.test(text)) return [];
  for (const call of source.callsNamed('set', 'setViewEngine')) {
    if (call.name === 'setViewEngine') source.implied(call.argument(0).strings());
    else if (call.argument(0).is('view engine')) source.implied(call.argument(1).strings());
  }
  const evaluated = source
    .callsNamed(...SERVING_FUNCTIONS)
    .flatMap((call) => [call.argument(0).names('root', 'rootPath'), call.argument(1).get('root')])
    .flatMap((folders) => folders.strings());
  source.implied(evaluated.filter((path) => path.includes('node_modules/')));
  return [
    ...evaluated.map((path) => source.in(path)).filter(({ directory }) => source.project.files.hasDirectory(directory)),
    // The start of a path is often known only at run time, and its end is still written there.
    ...[...text.matchAll(SERVING_CALL)].flatMap(([, argument]) => servedFolders(argument, source)),
  ];
}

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
