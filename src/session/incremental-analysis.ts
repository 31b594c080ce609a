import { conclude } from '../analysis/analyze.ts';
import { createContext } from '../analysis/context.ts';
import { type Plan, planOf } from '../analysis/plan.ts';
import type { AnalysisRequest, AnalysisResult } from '../analysis/request.ts';
import type { Rule, RuleContext } from '../analysis/rule.ts';
import { Stopwatch } from '../analysis/stopwatch.ts';
import { findLiveness, type Liveness } from '../dead-code/liveness.ts';
import { findClones } from '../dupes/find-clones.ts';
import type { FileFacts } from '../extract/facts.ts';
import { FactsStore } from '../extract/store/facts-store.ts';
import { FactsReader } from '../extract/store/read-facts.ts';
import { WorkerPool } from '../extract/store/worker-pool.ts';
import type { Diagnostic, ReportDiagnostic } from '../findings/diagnostic.ts';
import { buildGraph, Graph } from '../graph/graph.ts';
import type { FileSource } from '../project/project.ts';
import { createTextReader } from '../project/read-text.ts';
import { remember } from '../project/remember.ts';
import type { DiskChanges, DiskRecord } from './disk-record.ts';
import { KeptClones } from './kept-clones.ts';
import { KeptLiveness } from './kept-liveness.ts';
import { KeptObservations } from './kept-observations.ts';
import { Layout } from './layout.ts';

/** Fewer new files than this are parsed at once, without loading and saving the cache. */
const MANY_FILES = 100;

function* lazyConcat<Item>(...lists: readonly (readonly Item[])[]): Iterable<Item> {
  for (const list of lists) yield* list;
}

/** Runs one request again and again, and keeps each stage that the changes in between cannot affect. */
export class IncrementalAnalysis {
  private readonly request: AnalysisRequest & { readonly source: FileSource };
  private readonly disk: DiskRecord;
  private readonly plan: Plan;
  private readonly reader: FactsReader;
  private readonly facts = new Map<string, FileFacts>();
  private readonly clones = new KeptClones();
  private layout: Layout | undefined;
  private graph: Graph | undefined;
  private liveness: KeptLiveness | undefined;
  private observations: KeptObservations | undefined;
  private readonly standIns = new Map<unknown, (context: RuleContext) => unknown>([
    [buildGraph, (context) => this.graphOf(context)],
    [findLiveness, (context) => this.findLiveness(context)],
    [findClones, (context) => this.clones.find(context)],
  ]);

  constructor(request: AnalysisRequest & { readonly source: FileSource }, disk: DiskRecord) {
    this.request = request;
    this.disk = disk;
    this.plan = planOf(request);
    this.reader = new FactsReader(request.root, request.source, false);
  }

  async run({ edited, isRearranged }: DiskChanges): Promise<AnalysisResult> {
    const watch = new Stopwatch();
    const needsLayout = isRearranged || edited.some((path) => this.layout?.project.hasRead(path));
    if (needsLayout) this.liveness = undefined;
    watch.time('extract', () => edited.forEach((path) => this.takeEdit(path)));
    if (!this.liveness || edited.some((path) => this.observations?.dependsOn(path))) this.observations = undefined;
    if (needsLayout || !this.layout) this.layout = await this.loadLayout();
    const diagnostics: Diagnostic[] = [];
    const context = this.contextOf(this.layout, (diagnostic) => diagnostics.push(diagnostic));
    const plan = { ...this.plan, rules: this.plan.rules.map((rule) => this.keeping(rule)) };
    return conclude(context, plan, watch, lazyConcat(this.layout.diagnostics, diagnostics));
  }

  private readonly factsOf = (path: string): FileFacts =>
    this.facts.get(path) ??
    remember(this.facts, path, () => this.reader.read(path, this.plan.factsRequestFor(path)).facts);

  private keeping(rule: Rule): Rule {
    if (!KeptObservations.covers(rule)) return rule;
    return {
      ...rule,
      check: (context) => (this.observations ??= new KeptObservations(context, this.standIns)).check(rule, context),
    };
  }

  private takeEdit(path: string): void {
    const before = this.facts.get(path);
    this.facts.delete(path);
    this.clones.noteEdit(path);
    if (!this.liveness?.absorbs(path, before, this.factsOf)) this.liveness = undefined;
  }

  private async loadLayout(): Promise<Layout> {
    const { root, config, source, cache, threads } = this.request;
    this.disk.forgetLayout();
    const layout = new Layout(root, config, source);
    for (const path of this.facts.keys()) {
      // A path that is not a source may have become a link to another file.
      if (layout.sourceSet.has(path)) continue;
      this.facts.delete(path);
      this.clones.noteEdit(path);
    }
    for (const path of layout.sources) if (!this.layout?.sourceSet.has(path)) this.clones.noteEdit(path);
    const unread = layout.sources.filter((path) => !this.facts.has(path) && this.plan.reads(path));
    if (unread.length < MANY_FILES) return layout;
    for (const path of unread) this.disk.noteRead(path);
    const store = new FactsStore({
      root,
      source,
      requestFor: this.plan.factsRequestFor,
      cache: cache ? config.cache : undefined,
      reuse: undefined,
      onProgress: undefined,
    });
    const pool = new WorkerPool(threads);
    try {
      const finishExtracting = store.prefetch(unread, pool);
      if (this.plan.needsModules) layout.conventions();
      await finishExtracting();
    } finally {
      pool.close();
    }
    store.save((path) => layout.project.files.has(path));
    for (const path of unread) this.facts.set(path, store.get(path));
    return layout;
  }

  private contextOf(layout: Layout, report: ReportDiagnostic): RuleContext {
    const { request, factsOf } = this;
    const { source } = request;
    if (this.plan.needsModules) layout.conventions();
    return createContext(
      {
        request,
        // What a rule reads is read anew in each run, so the layout must not come to depend on it.
        project: { ...layout.project, source, readText: createTextReader(source, report) },
        sources: layout.sources,
        rules: this.plan.rules,
        isSource: (path) => layout.sourceSet.has(path),
        conventions: () => layout.conventions(),
        factsOf,
        report,
      },
      this.standIns,
    );
  }

  private graphOf(context: RuleContext): Graph {
    if (this.liveness) return this.liveness.liveness.reachability.graph;
    const graph = new Graph(context, this.layout!.resolve);
    for (const module of graph.sources) module.inherit(this.graph?.find(module.path));
    return (this.graph = graph);
  }

  private findLiveness(context: RuleContext): Liveness {
    this.liveness ??= new KeptLiveness(context);
    for (const suppression of this.liveness.usedSuppressions) context.usedSuppressions.add(suppression);
    return this.liveness.liveness;
  }
}
