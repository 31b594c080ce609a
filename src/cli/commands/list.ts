import { sortDiagnostics, withinScope } from '../../analysis/diagnostics.ts';
import { findSources } from '../../analysis/sources.ts';
import type { Config } from '../../config/config.ts';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import { jsonText } from '../../findings/wording.ts';
import { type Listing, listingText } from '../../output/listing.ts';
import { compareText } from '../../findings/place.ts';
import { collectConventions } from '../../plugins/collect.ts';
import type { Conventions, SourcedInput } from '../../plugins/inputs.ts';
import { loadProject } from '../../project/load-project.ts';
import { normalize } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { isInScope, isPackageOfScope, type Scope } from '../../project/scope.ts';
import { defineCommand } from '../command.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { openProject } from '../steps/open-project.ts';
import { plainFormatOption, projectOptions } from '../options/option-sets.ts';
import { switchOption } from '../arguments/option.ts';

const ROLES = ['runtime', 'test', 'support'];

export const list = defineCommand({
  options: {
    ...projectOptions,
    format: plainFormatOption,
    entryPoints: switchOption('--entry-points', 'List the entry points'),
    files: switchOption('--files', 'List the files that are analyzed'),
    plugins: switchOption('--plugins', 'List the active plugins'),
    boundaries: switchOption('--boundaries', 'List the zones, and the files that are in none'),
    workspaces: switchOption('--workspaces', 'List the workspaces'),
  },
  examples: [
    ['coppice list', 'Workspaces, plugins and entry points'],
    ['coppice list --entry-points --format json', 'What keeps code alive, for a script'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const site = await openProject(invocation);
    const { root, scope, config } = site;
    const diagnostics: Diagnostic[] = [...site.diagnostics];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    const project = loadProject(root, { report, workspacePatterns: config.workspaces.patterns });
    const byDefault = !(
      options.entryPoints ||
      options.files ||
      options.plugins ||
      options.workspaces ||
      options.boundaries
    );
    let conventions: Conventions | undefined;
    const collect = (): Conventions => (conventions ??= collectConventions(project, config, report));
    const listing: Listing = {
      workspaces: byDefault || options.workspaces ? workspacesOf(project) : undefined,
      plugins: byDefault || options.plugins ? pluginsOf(collect()) : undefined,
      entryPoints: byDefault || options.entryPoints ? entryPointsOf(collect()) : undefined,
      files: options.files ? findSources(project, config) : undefined,
      boundaries: options.boundaries ? await boundariesOf(project, config) : undefined,
    };
    if (!options.quiet) printDiagnostics(withinScope(sortDiagnostics(diagnostics), scope), io, site);
    const shown = narrowed(listing, scope);
    io.stdout.write(
      options.format === 'json' ? jsonText(site.fromBase.of(shown)) : listingText(site.fromCwd.of(shown)),
    );
    return 0;
  },
});

/** What lies in the paths, and the workspaces around them up to their package. */
function narrowed({ workspaces, plugins, entryPoints, files, boundaries }: Listing, scope: Scope | undefined): Listing {
  const holds = (path: string): boolean => isInScope(scope, path);
  const isNear = (folder: string): boolean => isPackageOfScope(scope, normalize(folder));
  return {
    workspaces: workspaces?.filter(({ path }) => isNear(path)),
    plugins: plugins?.filter(({ workspace }) => isNear(workspace)),
    entryPoints: entryPoints?.filter(({ path }) => holds(path)),
    files: files?.filter(holds),
    boundaries: boundaries && {
      zones: boundaries.zones
        .map((zone) => ({ ...zone, files: zone.files.filter(holds) }))
        .filter((zone) => zone.files.length > 0),
      unassigned: boundaries.unassigned.filter(holds),
    },
  };
}

async function boundariesOf(project: Project, config: Config): Promise<Listing['boundaries']> {
  const { listZones } = await import('../../architecture/zone-listing.ts');
  return listZones({ project, config, sources: findSources(project, config) });
}

function workspacesOf({ workspaces }: Project): Listing['workspaces'] {
  return workspaces.map(({ directory, manifest, reason }) => ({ path: directory || '.', name: manifest.name, reason }));
}

function pluginsOf({ plugins }: Conventions): Listing['plugins'] {
  return plugins
    .map(({ name, workspace, reason }) => ({ name, workspace: workspace.directory || '.', reason }))
    .sort((a, b) => compareText(a.workspace, b.workspace) || compareText(a.name, b.name));
}

/** A file that is named several times is listed once, in the role that reaches furthest. */
function entryPointsOf(conventions: Conventions): Listing['entryPoints'] {
  const strongest = new Map<string, SourcedInput<'entry'>>();
  for (const entry of conventions.inputs('entry')) {
    const known = strongest.get(entry.path);
    if (!known || ROLES.indexOf(entry.role) < ROLES.indexOf(known.role)) strongest.set(entry.path, entry);
  }
  return [...strongest.values()]
    .map(({ path, role, origin }) => ({
      path,
      role,
      plugin: origin.plugin,
      reason: `${origin.path}: ${origin.detail}`,
    }))
    .sort((a, b) => compareText(a.path, b.path));
}
