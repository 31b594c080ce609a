import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { isIgnored } from '../../analysis/sources.ts';
import type { Observation } from '../../findings/finding.ts';
import { placeOfFile } from '../../findings/place.ts';
import { Reach } from '../../graph/marks.ts';
import { basename, dirname, isInside } from '../../project/paths.ts';
import type { Workspace } from '../../project/project.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { searchableText } from '../saved-reports.ts';

const ASSET = /\.(?:css|s[ac]ss|less|styl|png|jpe?g|gif|svg|webp|avif|ico|woff2?|[ot]tf|eot)$/;
const SOURCE_FOLDER = /^\/?(?:src|app|assets|styles|components)\//;
const SERVED_OR_TESTED = /\/(?:public|static|content|tests?|fixtures?|__\w+__|[^/]+-snapshots)\//;
const PROSE_OR_DATA =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx?|html?|css|s[ac]ss|less|jsonc?|ya?ml|toml|xml|webmanifest|ejs|hbs|njk|pug|php)$/;
const FOLDER_ENDS = ['"', "'", '/*', '/$', '/{', "/'", '/"'];
/** Frameworks pick these up by name. */
const CONVENTIONAL = /^(?:favicon|(?:apple-)?icon\d*|(?:opengraph|twitter)-image\d*)\./;

function candidatesByWorkspace(context: RuleContext): Map<Workspace, string[]> {
  const { project, config } = context;
  const { reachability, exemptions } = context.shared(findLiveness);
  const { graph } = reachability;
  const served = graph.conventions.inputs('search-root').filter(({ use }) => use === 'public');
  const candidates = new Map<Workspace, string[]>();
  for (const path of project.files.paths.filter((each) => ASSET.test(each))) {
    const workspace = project.workspaceOf(path);
    const inside = path.slice(workspace.directory.length);
    if (!SOURCE_FOLDER.test(inside) || SERVED_OR_TESTED.test(inside) || CONVENTIONAL.test(basename(path))) continue;
    // `logo@2x.png` is found through `logo.png`.
    const module = graph.find(path) ?? graph.find(path.replace(/@[\d.]+x(?=\.\w+$)/, ''));
    if (module && isLive(reachability.reachOf(module))) continue;
    if (exemptions.data.has(path) || isIgnored(project, config, path)) continue;
    if (served.some(({ directory }) => isInside(path, directory))) continue;
    if (!candidates.has(workspace)) candidates.set(workspace, []);
    candidates.get(workspace)!.push(path);
  }
  return candidates;
}

/** Only code can be dead. Pages, prose and data count as they are. */
function reachOfText(context: RuleContext, path: string): Reach {
  const { reachability } = context.shared(findLiveness);
  const module = context.isSource(path) && !/\.(?:mdx|html?)$/.test(path) ? reachability.graph.find(path) : undefined;
  return module ? reachability.reachOf(module) : Reach.Kept;
}

/** `"assets": ["src/assets"]` and `/icons/${name}.svg` take a whole folder, and a manifest's `./assets/**` all below. */
function names(text: string, asset: string, isManifest: boolean): boolean {
  if (text.includes(basename(asset))) return true;
  const folder = dirname(asset);
  if (!folder.includes('assets')) return false;
  const takesFolder = FOLDER_ENDS.some((end) => text.includes(`/${basename(folder)}${end}`));
  return takesFolder || (isManifest && text.includes('assets/**"'));
}

/**
 * Markdown, manifests and strings name assets in ways that no parser follows, so their text is searched. Gives the
 * assets that nothing live names, each with its doubt if code that may well be live does.
 */
function unnamedAmong(
  context: RuleContext,
  workspace: Workspace,
  paths: readonly string[],
): Map<string, string | undefined> {
  const { project } = context;
  const left = new Map<string, string | undefined>(paths.map((path) => [path, undefined]));
  for (const path of project.files.under(workspace.directory)) {
    if (left.size === 0) break;
    const reach = reachOfText(context, path);
    if (!PROSE_OR_DATA.test(path) || reach > Reach.Doubtful || project.workspaceOf(path) !== workspace) continue;
    const text = searchableText(project, path);
    for (const asset of [...left.keys()].filter((each) => names(text, each, path === workspace.manifest.path))) {
      if (isLive(reach)) left.delete(asset);
      else left.set(asset, `${path} names it, and may be live`);
    }
  }
  return left;
}

/** Why the asset may well be in use. */
function doubtOf(context: RuleContext, path: string): string | undefined {
  const { graph, marks } = context.shared(findLiveness).reachability;
  const module = graph.find(path);
  const isStylesheet = module?.facts.format === 'stylesheet';
  if (module && marks.reachOf(module.body) === Reach.Doubtful) return marks.rootOf(module.body)?.reason;
  const isArtwork = !isStylesheet && path.startsWith('assets/') && !context.shared(importsRootAssets);
  return isArtwork ? 'No code imports anything from assets/, so other sites or a build step may use it' : undefined;
}

function importsRootAssets(context: RuleContext): boolean {
  const { reachability } = context.shared(findLiveness);
  return context.project.files.under('assets').some((path) => reachability.graph.find(path) !== undefined);
}

function observe(context: RuleContext, path: string, doubtOfName: string | undefined): Observation {
  const doubt = doubtOf(context, path) ?? doubtOfName;
  return {
    ...placeOfFile(path),
    message: 'Nothing refers to this asset',
    confidence: doubt ? 'review' : 'likely',
    evidence: [
      'No live file imports it or has its name',
      doubt ?? 'An address that is built at run time could lead to it',
    ],
    actions: [{ type: 'remove-file', description: 'Delete the file', autoFixable: true }],
  };
}

export const unusedAsset: Rule = {
  id: 'unused-asset',
  analysis: 'dead-code',
  title: 'Unused assets',
  severity: 'warn',
  summary: 'Nothing refers to this stylesheet, image or font.',
  why: 'It fills the repository, and people restyle pages that no longer load it.',
  remedy: 'Delete it. If it is served as it is, move it to the public folder or add it to `ignorePatterns`.',
  blindSpots: [
    'Only assets among the sources are judged, never a public folder.',
    'An address that is built at run time is not followed.',
  ],
  example: '/* src/old-theme.css, which nothing imports */\nbody { color: olive; }',
  flag: 'unused-assets',
  needs: ['module'],
  check(context) {
    const entered = new Set(context.shared(findLiveness).running.map(({ workspace }) => workspace));
    return [...candidatesByWorkspace(context)]
      .filter(([workspace]) => entered.has(workspace))
      .flatMap(([workspace, paths]) => [...unnamedAmong(context, workspace, paths)])
      .map(([path, doubt]) => observe(context, path, doubt));
  },
};
