import { hashName } from '../../extract/module/name-hash.ts';
import { remember } from '../../project/remember.ts';
import { isClassMember } from '../called-members.ts';
import type { Graph } from '../graph.ts';
import type { Declaration } from '../reference-walker.ts';

/** Where in the project a property of each name gets a value, by the hash of the name. */
export interface PropertyNames {
  /** By an assignment to another object than `this`. */
  readonly written: ReadonlySet<number>;
  readonly inLiterals: ReadonlySet<number>;
  readonly classesWith: ReadonlyMap<number, readonly Declaration[]>;
}

export function indexNames({ sources }: Graph): PropertyNames {
  const [written, inLiterals] = [new Set<number>(), new Set<number>()];
  const classesWith = new Map<number, Declaration[]>();
  for (const module of sources) {
    const { propertyWrites, literalKeys, symbols } = module.facts;
    for (const hash of propertyWrites) written.add(hash);
    for (const hash of literalKeys) inLiterals.add(hash);
    for (const member of symbols.filter(isClassMember)) {
      remember(classesWith, hashName(member.name), () => []).push({ module, symbol: member.parent });
    }
  }
  return { written, inLiterals, classesWith };
}
