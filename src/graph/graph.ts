import type { RuleContext } from '../analysis/rule.ts';
import { fileKindOf } from '../extract/file-kinds.ts';
import type { Conventions } from '../plugins/inputs.ts';
import type { Project } from '../project/project.ts';
import { AutoImports } from './auto-imports.ts';
import { type Link, Module } from './module.ts';
import type { Resolution, ResolveRequest } from './resolution.ts';
import { createResolver } from './resolve/resolver.ts';
import { ScriptGlobals } from './script-globals.ts';
import { collectStarExports, type StarExports } from './star-exports.ts';

type GraphSource = Pick<RuleContext, 'project' | 'sources' | 'factsOf' | 'conventions'>;

/** The project's files and the links between them. A request is resolved when it is first asked for. */
export class Graph {
  readonly project: Project;
  readonly conventions: Conventions;
  readonly resolve: ResolveRequest;
  readonly autoImports: AutoImports;
  readonly globals: ScriptGlobals;
  /** The sources in order, then the other files that links have led to. `id` is the position. */
  readonly modules: Module[] = [];
  readonly sources: readonly Module[];
  private readonly factsOf: GraphSource['factsOf'];
  private readonly byPath = new Map<string, Module>();
  private readonly sharedLinks = new Map<Resolution, Link>();
  private readonly stars = new Map<Module, StarExports>();

  constructor(source: GraphSource, resolve: ResolveRequest) {
    this.project = source.project;
    this.conventions = source.conventions();
    this.factsOf = source.factsOf;
    this.resolve = resolve;
    this.sources = source.sources.map((path) => this.moduleAt(path));
    this.autoImports = new AutoImports(this);
    this.globals = new ScriptGlobals(this);
  }

  get nodeCount(): number {
    return this.modules.at(-1)?.end ?? 0;
  }

  /** Adds the file if it is not in the graph yet. */
  moduleAt(path: string): Module {
    let module = this.byPath.get(path);
    if (!module) {
      const facts = fileKindOf(path) && this.factsOf(path).module;
      module = new Module(this.modules.length, path, this.project.workspaceOf(path), facts, this.nodeCount);
      this.modules.push(module);
      this.byPath.set(path, module);
    }
    return module;
  }

  find(path: string): Module | undefined {
    return this.byPath.get(path);
  }

  moduleOf(node: number): Module {
    let low = 0;
    let high = this.modules.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.modules[middle].end <= node) low = middle + 1;
      else high = middle;
    }
    return this.modules[low];
  }

  linkOf(module: Module, request: number): Link {
    return (module.links[request] ??= this.link(this.resolve(module.path, module.facts.requests[request])));
  }

  link(resolution: Resolution): Link {
    let link = this.sharedLinks.get(resolution);
    if (!link) {
      const { files, packages, status } = resolution;
      link = { files, packages, status, targets: files.map((path) => this.moduleAt(path)) };
      this.sharedLinks.set(resolution, link);
    }
    return link;
  }

  /** What a module forwards with `export *`, at any depth. */
  starExportsOf(module: Module): StarExports {
    let stars = this.stars.get(module);
    if (!stars) this.stars.set(module, (stars = collectStarExports(this, module)));
    return stars;
  }
}

/** For `context.shared`. */
export function buildGraph(context: RuleContext): Graph {
  const { reuseLayout } = context.request;
  if (reuseLayout) return new Graph(context, reuseLayout.shared(buildGraph).resolve);
  const { conditions } = context.config.resolve;
  return new Graph(context, createResolver(context.project, context.conventions(), { conditions }));
}
