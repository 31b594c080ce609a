import type { RuleContext } from '../analysis/rule.ts';
import type { Observation } from '../findings/finding.ts';
import { remember } from '../project/remember.ts';
import type { Detector, Detects } from './detector.ts';
import { findSubjects } from './subjects.ts';

/** The notes that some detectors take in one pass over the files. */
export class Notebook<File> {
  private readonly context: RuleContext;
  private readonly detectors: ReadonlyMap<string, Detector<File>>;
  private readonly takers: readonly Detector<File>[];
  private readonly notes = new Map<Detector<File>['note'], (readonly unknown[])[]>();

  static async open<File>(context: RuleContext, rules: readonly Detects<File>[]): Promise<Notebook<File>> {
    const loaded = await Promise.all(rules.map(async (rule) => [rule.id, await rule.loadDetector()] as const));
    return new Notebook(context, new Map(loaded));
  }

  private constructor(context: RuleContext, detectors: ReadonlyMap<string, Detector<File>>) {
    this.context = context;
    this.detectors = detectors;
    this.takers = [...new Map([...detectors.values()].map((detector) => [detector.note, detector])).values()];
  }

  /** `open` is called only if a detector wants the file. */
  read(path: string, open: () => File | undefined): void {
    const isSubject = this.context.shared(findSubjects).has(path);
    const takers = this.takers.filter(({ readsAll }) => isSubject || readsAll);
    const file = takers.length > 0 ? open() : undefined;
    if (file) for (const { note } of takers) remember(this.notes, note, () => []).push(note(file));
  }

  conclude(ruleId: string): readonly Observation[] {
    const detector = this.detectors.get(ruleId)!;
    return detector.conclude(this.notes.get(detector.note)?.flat() ?? [], this.context);
  }
}
