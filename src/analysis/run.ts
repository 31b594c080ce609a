import { existsSync } from 'node:fs';
import { codeDuplication } from '../dupes/code-duplication.ts';
import { findClones, startFindingClones } from '../dupes/find-clones.ts';
import { cachePathOf } from '../extract/store/cache-file.ts';
import { FactsStore } from '../extract/store/facts-store.ts';
import type { WorkerPool } from '../extract/store/worker-pool.ts';
import type { Diagnostic, ReportDiagnostic } from '../findings/diagnostic.ts';
import { collectConventions } from '../plugins/collect.ts';
import type { Conventions } from '../plugins/inputs.ts';
import { diskSource } from '../project/disk-source.ts';
import { loadProject } from '../project/load-project.ts';
import type { Project } from '../project/project.ts';
import { createTextReader } from '../project/read-text.ts';
import { createContext } from './context.ts';
import { LastRun, type Outcome } from './last-run/last-run.ts';
import type { Plan } from './plan.ts';
import type { AnalysisRequest, AnalysisResult } from './request.ts';
import type { RuleContext } from './rule.ts';
import { findSources, isSurelySource } from './sources.ts';
import type { Stopwatch } from './stopwatch.ts';

/** Whether every file will have to be parsed. */
function startsCold({ root, config, cache, reuseFacts }: AnalysisRequest): boolean {
  return !reuseFacts && !(cache && existsSync(cachePathOf(root, config.cache, 'facts.bin')));
}

/** What the rules of one run stand on. It walks the project at once, and reads the rest when asked. */
export class Run {
  readonly context: RuleContext;
  readonly diagnostics: Diagnostic[] = [];
  private readonly plan: Plan;
  private readonly watch: Stopwatch;
  private readonly pool: WorkerPool;
  private readonly lastRun: LastRun | undefined;
  private readonly store: FactsStore;
  private readonly standIns = new Map<unknown, () => unknown>();

  constructor(request: AnalysisRequest, plan: Plan, watch: Stopwatch, pool: WorkerPool) {
    const { root, config, reuseLayout, onProgress } = request;
    const report: ReportDiagnostic = (diagnostic) => this.diagnostics.push(diagnostic);
    this.plan = plan;
    this.watch = watch;
    this.pool = pool;
    if (plan.needsModules && startsCold(request)) pool.startEarly();
    this.lastRun = request.cache ? watch.time('cache', () => LastRun.of(request)) : undefined;
    this.store = new FactsStore({
      root,
      // Past the log: facts have stamps of their own, and the conventions must not come to depend on every source.
      source: this.lastRun?.log.disk ?? request.source ?? diskSource(root),
      requestFor: plan.factsRequestFor,
      cache: request.cache ? config.cache : undefined,
      reuse: request.reuseFacts,
      onProgress: onProgress && ((done, total) => onProgress('Reading files', done, total)),
    });
    const project = watch.time('project', () => this.openProject(request, report));
    const sources = reuseLayout?.sources ?? watch.time('project', () => findSources(project, config));
    let sourceSet: Set<string> | undefined;
    let conventions = plan.needsModules ? reuseLayout?.conventions() : undefined;
    this.context = createContext(
      {
        request,
        project,
        sources,
        report,
        rules: plan.rules,
        isSource: (path) => (sourceSet ??= new Set(sources)).has(path),
        conventions: () => (conventions ??= watch.time('plugins', () => this.findConventions())),
        factsOf: (path) => this.store.get(path),
      },
      this.standIns,
    );
  }

  /** What the last run came to, if nothing that it depends on has changed. */
  recallOutcome(): Outcome | undefined {
    const { lastRun } = this;
    return lastRun && this.watch.time('cache', () => lastRun.recallOutcome());
  }

  /** Reads the facts of every source. */
  async gather(): Promise<void> {
    const { context, plan, watch, pool } = this;
    const stop = watch.start('extract');
    const finishExtracting = this.store.prefetch(context.sources.filter(plan.reads), pool);
    // The plugins run while the workers parse.
    if (plan.needsModules) context.conventions();
    await finishExtracting();
    this.store.save((path) => context.project.files.has(path));
    stop();
    // And a worker searches for clones while this thread traces the graph.
    if (plan.needsModules && plan.rules.includes(codeDuplication)) {
      const collect = watch.time('dupes', () => startFindingClones(context, (search) => pool.handOver(search)));
      this.standIns.set(findClones, collect);
    }
  }

  remember({ findings, diagnostics, summary, sections, failedGates }: AnalysisResult): void {
    const { lastRun } = this;
    const outcome = { findings, diagnostics, summary, sections, failedGates };
    if (lastRun) this.watch.time('cache', () => lastRun.save(outcome, this.store.usedStamps));
  }

  private openProject(request: AnalysisRequest, report: ReportDiagnostic): Project {
    const { root, config, source, reuseLayout } = request;
    if (reuseLayout) {
      const { project } = reuseLayout;
      return source ? { ...project, source, readText: createTextReader(source, report) } : project;
    }
    const log = this.lastRun?.log;
    const isWanted = (path: string): boolean => isSurelySource(config, path) && this.plan.reads(path);
    const project = loadProject(root, {
      source: log ?? source,
      report,
      workspacePatterns: config.workspaces.patterns,
      // The walk of a large project takes a twentieth of the run, for which the workers need not wait.
      onFound: startsCold(request) ? (paths) => this.store.begin(paths.filter(isWanted), this.pool) : undefined,
    });
    // What is recalled rests on files that this run has not opened.
    return log ? { ...project, hasRead: (path) => log.hasRead(path) } : project;
  }

  private findConventions(): Conventions {
    const { project, config, report } = this.context;
    const collect = (): Conventions => collectConventions(project, config, report);
    // Otherwise a rule is asking, and the diagnostics so far depend on which rules ran.
    const precedesRules = this.plan.needsModules;
    return this.lastRun && precedesRules ? this.lastRun.conventions(project, this.diagnostics, collect) : collect();
  }
}
