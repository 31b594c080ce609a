import type { RuleContext } from '../analysis/rule.ts';
import type { Observation } from '../findings/finding.ts';

/** How a smell is found. It takes notes of one file at a time, so that no syntax tree outlives its turn. */
export interface Detector<File, Note = unknown> {
  /** Detectors with the same function share its notes. */
  readonly note: (file: File) => readonly Note[];
  /** Also of the files in which nothing is reported, such as tests. */
  readonly readsAll?: boolean;
  conclude(notes: readonly Note[], context: RuleContext): readonly Observation[];
}

/** A rule's detector is loaded only when the rule runs. */
export interface Detects<File> {
  readonly id: string;
  loadDetector(): Promise<Detector<File>>;
}

/** For a smell that shows within one file. */
export function local<File>(note: (file: File) => readonly Observation[]): Detector<File, Observation> {
  return { note, conclude: (notes) => notes };
}
