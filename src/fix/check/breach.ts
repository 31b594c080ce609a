/**
 * What a fix can leave in place while it edits the rest of a file: a node of the graph, the complement of the offset of
 * a name that is no node, or the name of a dependency.
 */
export type Part = number | string;

/** Something that worked before the edits of a file, and would not after them. */
export interface Breach {
  /** The edited file, which need not be the one that breaks. */
  readonly path: string;
  /** What went and should not have. Undefined when no single part is to blame. */
  readonly part?: Part;
  readonly reason: string;
}

export function unresolvedIn(path: string, name: string): string {
  return `After the edit, ${name} would not resolve in ${path}`;
}

/** What the breaches so far forbid. A part that goes a second time is beyond the planner, so its file is left alone. */
export class Holds {
  private readonly reasons = new Map<string, string>();

  reasonFor(path: string, part?: Part): string | undefined {
    return this.reasons.get(keyOf(path, part));
  }

  add(breaches: readonly Breach[]): void {
    const keys = breaches.map(({ path, part }) => keyOf(path, this.reasonFor(path, part) ? undefined : part));
    keys.forEach((key, at) => this.reasons.set(key, this.reasons.get(key) ?? breaches[at].reason));
  }
}

function keyOf(path: string, part: Part | undefined): string {
  return `${path}\0${part ?? ''}`;
}
