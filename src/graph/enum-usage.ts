import { UseFlag } from '../extract/module/module-facts.ts';
import type { Access } from './reference-walker.ts';

/** What code does with enums and their members, by node. */
export class EnumUsage {
  /** The enums that a type names. */
  readonly typed = new Set<number>();
  /** The members whose value is stored or passed on, so that something has the enum's type. */
  readonly passed = new Set<number>();
  /** For a member that a comparison or a type singles out, the first symbol that does so. */
  readonly narrowers = new Map<number, number>();

  note(node: number, { path, flags }: Access, user: number): void {
    if (path.length > 0) return;
    if (flags & UseFlag.Type) this.typed.add(node);
    else if (!(flags & UseFlag.Contained)) this.passed.add(node);
    if (flags & (UseFlag.Compared | UseFlag.Type) && !this.narrowers.has(node)) this.narrowers.set(node, user);
  }
}
