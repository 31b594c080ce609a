import { extractorId } from '../../extract/store/build-id.ts';
import { CacheFile } from '../../extract/store/cache-file.ts';
import type { Stamp } from '../../extract/store/stamp.ts';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import type { Conventions } from '../../plugins/inputs.ts';
import { diskSource } from '../../project/disk-source.ts';
import type { Project } from '../../project/project.ts';
import type { AnalysisRequest, AnalysisResult } from '../request.ts';
import { AnswerLog, type Answers } from './answer-log.ts';
import { restoreConventions, storeConventions, type StoredConventions } from './stored-conventions.ts';

export type Outcome = Omit<AnalysisResult, 'rules' | 'timings' | 'context'>;

/** Something that was worked out, with all that it depends on. */
interface Stage {
  readonly key: string;
  readonly answers: Answers;
  /** Serialized apart, since most runs want only one of the stages. */
  readonly value: Buffer;
}

interface Stages {
  conventions?: Stage;
  outcome?: Stage & { readonly sourceStamps: Map<string, Stamp> };
}

function serialize(value: unknown): Buffer {
  return process.getBuiltinModule('node:v8').serialize(value);
}

function deserialize<Value>(bytes: Buffer): Value {
  return process.getBuiltinModule('node:v8').deserialize(bytes) as Value;
}

function keyOf(parts: unknown): string {
  return JSON.stringify([extractorId(), process.version, parts], (_, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
}

/** Git's history, coverage reports and the project's compiler are not among the answers. */
function readsMore({ health, typeAware, config }: AnalysisRequest): boolean {
  return health !== undefined || typeAware === true || config.health.coverage !== undefined;
}

/** The plugins' conventions and the outcome of the last run. Each holds while the disk gives the same answers. */
export class LastRun {
  /** The project has to read through this. */
  readonly log: AnswerLog;
  private readonly file: CacheFile;
  private readonly stages: Stages;
  private readonly conventionsKey: string;
  private readonly outcomeKey: string | undefined;

  /** Undefined unless the request is for the disk as it is, with a cache. */
  static of(request: AnalysisRequest): LastRun | undefined {
    const { cache, source, reuseFacts, reuseLayout } = request;
    return cache && !source && !reuseFacts && !reuseLayout ? new LastRun(request) : undefined;
  }

  private constructor(request: AnalysisRequest) {
    const { root, config, analyses, rules, scope, workspaces, files } = request;
    const disk = diskSource(root);
    this.log = new AnswerLog(root, disk);
    this.file = new CacheFile(root, disk, config.cache, 'last-run.bin');
    this.stages = this.read();
    this.conventionsKey = keyOf({ root, config });
    this.outcomeKey = readsMore(request)
      ? undefined
      : keyOf({ root, config, analyses, rules, scope, workspaces, files });
  }

  recallOutcome(): Outcome | undefined {
    const { outcome } = this.stages;
    if (!outcome || outcome.key !== this.outcomeKey) return undefined;
    const sourceStamps = this.log.renew(outcome.sourceStamps);
    if (!sourceStamps || !this.log.confirms(outcome.answers)) return undefined;
    // After a checkout or a restore, new stamps spare the next run the hashing.
    if (this.log.hasRenewed) this.write({ ...outcome, answers: this.log.answers, sourceStamps });
    return deserialize(outcome.value);
  }

  /** Recalls them, or has them collected. Ask before any rule runs, so that they depend on no more than they must. */
  conventions(project: Project, diagnostics: Diagnostic[], collect: () => Conventions): Conventions {
    const earlier = this.stages.conventions;
    if (earlier?.key === this.conventionsKey && this.log.confirms(earlier.answers)) {
      const stored = deserialize<StoredConventions>(earlier.value);
      for (const diagnostic of stored.diagnostics) diagnostics.push(diagnostic);
      this.stages.conventions = { ...earlier, answers: this.log.snapshot() };
      return restoreConventions(stored, project.workspaces);
    }
    const conventions = collect();
    const value = serialize(storeConventions(conventions, diagnostics));
    const stage = { key: this.conventionsKey, answers: this.log.snapshot(), value };
    this.stages.conventions = this.log.isComplete ? stage : undefined;
    return conventions;
  }

  /** `sourceStamps` are those of the files whose facts were used, or undefined when one of them has none. */
  save(outcome: Outcome, sourceStamps: Map<string, Stamp> | undefined): void {
    const { outcomeKey: key, log } = this;
    const isRepeatable = key !== undefined && sourceStamps && log.isComplete;
    this.write(isRepeatable ? { key, answers: log.answers, sourceStamps, value: serialize(outcome) } : undefined);
  }

  private read(): Stages {
    const bytes = this.file.read();
    try {
      return bytes ? deserialize(bytes) : {};
    } catch {
      // It is empty, or a later version of Node wrote it.
      return {};
    }
  }

  private write(outcome: Stages['outcome']): void {
    this.file.write([serialize({ conventions: this.stages.conventions, outcome })]);
  }
}
