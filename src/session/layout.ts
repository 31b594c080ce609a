import { findSources } from '../analysis/sources.ts';
import type { Config } from '../config/config.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Resolution, ResolveRequest } from '../graph/resolution.ts';
import { createResolver } from '../graph/resolve/resolver.ts';
import { collectConventions } from '../plugins/collect.ts';
import type { Conventions } from '../plugins/inputs.ts';
import { loadProject } from '../project/load-project.ts';
import type { FileSource, Project } from '../project/project.ts';

/** What follows from the names of the files and from the few that the project and the plugins read. */
export class Layout {
  readonly project: Project;
  readonly sources: readonly string[];
  readonly sourceSet: ReadonlySet<string>;
  readonly diagnostics: Diagnostic[] = [];
  private readonly config: Config;
  private collected: Conventions | undefined;
  private resolver: ResolveRequest | undefined;
  private readonly resolutions = new WeakMap<object, Resolution>();

  constructor(root: string, config: Config, source: FileSource) {
    this.config = config;
    this.project = loadProject(root, {
      source,
      report: (diagnostic) => this.diagnostics.push(diagnostic),
      workspacePatterns: config.workspaces.patterns,
    });
    this.sources = findSources(this.project, config);
    this.sourceSet = new Set(this.sources);
  }

  conventions(): Conventions {
    return (this.collected ??= collectConventions(this.project, this.config, (found) => this.diagnostics.push(found)));
  }

  /** A request belongs to the facts of one file, and is the same object until that file is parsed again. */
  readonly resolve: ResolveRequest = (importer, request) => {
    let resolution = this.resolutions.get(request);
    if (resolution) return resolution;
    this.resolver ??= createResolver(this.project, this.conventions(), { conditions: this.config.resolve.conditions });
    this.resolutions.set(request, (resolution = this.resolver(importer, request)));
    return resolution;
  };
}
