import { isDeepStrictEqual } from 'node:util';
import { checkRuleNames } from '../analysis/check-rule-names.ts';
import { type AnalysisRequest, type AnalysisResult, defaultAnalyses } from '../analysis/request.ts';
import type { Config } from '../config/config.ts';
import { loadConfig, type LoadedConfig } from '../config/load/load-config.ts';
import type { LoadOptions } from '../config/load/read-documents.ts';
import { fileKindOf } from '../extract/file-kinds.ts';
import { type Location, warningsAbout } from '../project/locate.ts';
import { basename } from '../project/paths.ts';
import { type DiskChanges, DiskRecord } from './disk-record.ts';
import { IncrementalAnalysis } from './incremental-analysis.ts';
import { overlaySource } from './overlay.ts';

export interface SessionOptions extends Location, Pick<AnalysisRequest, 'cache' | 'threads' | 'workspaces' | 'files'> {
  readonly config?: LoadOptions;
  /** What to run under a config. The default analyses when left out. */
  readonly select?: (config: Config) => Pick<AnalysisRequest, 'analyses' | 'rules'>;
}

/** The only scripts that coppice reads as its config are knip's. */
function mayBeConfig(path: string): boolean {
  return !fileKindOf(path) || basename(path).startsWith('knip.');
}

/** A project that is analyzed again as it changes. Paths are relative to the root. Changes count from the next `read`. */
export class Session {
  readonly root: string;
  private readonly options: SessionOptions;
  private disk: DiskRecord;
  private readonly buffers = new Map<string, string>();
  private readonly newBuffers = new Map<string, string | undefined>();
  private suspects: Set<string> | 'all' = new Set();
  private loaded: LoadedConfig | undefined;
  private analysis: IncrementalAnalysis | undefined;
  private result: AnalysisResult | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(options: SessionOptions) {
    this.root = options.root;
    this.options = options;
    this.disk = new DiskRecord(options.root);
  }

  /** The folders that are worth watching. */
  get directories(): string[] {
    return this.disk.directories;
  }

  /** Lays unsaved text over a file. With `undefined`, the disk counts again. */
  setBuffer(path: string, text: string | undefined): void {
    this.newBuffers.set(path, text);
  }

  /** Has these paths compared with the disk, or all that was ever read. */
  checkDisk(paths?: Iterable<string>): void {
    if (!paths) this.suspects = 'all';
    else if (this.suspects !== 'all') for (const path of paths) this.suspects.add(path);
  }

  /** Brings the analysis up to date and hands it to `use`. Its context holds only until `use` has finished. */
  read<Value>(use: (result: AnalysisResult) => Value | Promise<Value>): Promise<Value> {
    const value = this.queue.then(async () => use(await this.update()));
    this.queue = value.catch(() => {});
    return value;
  }

  private async update(): Promise<AnalysisResult> {
    const suspects = this.suspects === 'all' ? undefined : [...this.suspects];
    this.suspects = new Set();
    try {
      const changes = this.takeChanges(suspects);
      if (!this.analysis || !suspects || suspects.some(mayBeConfig)) await this.reloadConfig();
      if (this.result && changes.edited.length === 0 && !changes.isRearranged) return this.result;
      const result = await (this.analysis ??= this.start(this.loaded!.config)).run(changes);
      return (this.result = { ...result, diagnostics: [...this.loaded!.diagnostics, ...result.diagnostics] });
    } catch (error) {
      // The changes were taken in only in part, so nothing kept can be trusted.
      this.analysis = this.result = undefined;
      throw error;
    }
  }

  private takeChanges(suspects: readonly string[] | undefined): DiskChanges {
    const onDisk = this.disk.findChanges(suspects);
    const edited = new Set(onDisk.edited.filter((path) => !this.buffers.has(path)));
    let { isRearranged } = onDisk;
    for (const [path, text] of this.newBuffers) {
      if (text === this.buffers.get(path)) continue;
      const opensOrCloses = text === undefined || !this.buffers.has(path);
      if (opensOrCloses && !this.disk.isFile(path)) isRearranged = true;
      if (text === undefined) this.buffers.delete(path);
      else this.buffers.set(path, text);
      edited.add(path);
    }
    this.newBuffers.clear();
    return { edited: [...edited], isRearranged };
  }

  private async reloadConfig(): Promise<void> {
    const loaded = await loadConfig(this.root, this.options.config, this.options.scope);
    const diagnostics = [...warningsAbout(this.options), ...loaded.diagnostics, ...checkRuleNames(loaded)];
    if (!isDeepStrictEqual(loaded.config, this.loaded?.config)) this.analysis = this.result = undefined;
    this.loaded = { ...loaded, diagnostics };
  }

  private start(config: Config): IncrementalAnalysis {
    const { root, scope, cache, threads, workspaces, files, select } = this.options;
    this.disk = new DiskRecord(root);
    const source = overlaySource(this.disk.source, this.buffers);
    const selection = select?.(config) ?? { analyses: defaultAnalyses(config) };
    return new IncrementalAnalysis(
      { root, scope, config, cache, threads, workspaces, files, source, ...selection },
      this.disk,
    );
  }
}
