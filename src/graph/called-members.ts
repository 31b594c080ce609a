import { EventEmitter } from 'node:events';
import { matchesName } from '../config/matching.ts';
import { type Heritage, SymbolFlag, type SymbolFacts } from '../extract/module/module-facts.ts';
import type { UsedMembers } from '../plugins/inputs.ts';
import type { Lineage } from './class-families.ts';

/** Called without being named: by coercion, `await`, iteration, `JSON.stringify`, events, streams and proxies. */
const PLATFORM_MEMBERS = new Set(
  `toString toLocaleString valueOf toJSON then next return throw handleEvent acceptNode inspect connectedCallback
  disconnectedCallback adoptedCallback attributeChangedCallback observedAttributes formAssociated`.split(/\s+/),
);

/** Outside base classes whose members are all known, so that any other name overrides nothing. */
const KNOWN_BASES = new Map<string, object>([
  ...[Error, TypeError, RangeError, SyntaxError].map((base) => [base.name, new base('', { cause: 0 })] as const),
  ...[Map, Set, WeakMap, WeakSet, Array, Date, EventTarget].map((base) => [base.name, base.prototype] as const),
  ['EventEmitter', EventEmitter.prototype],
]);

export function isClassMember({ kind }: SymbolFacts): boolean {
  return kind === 'method' || kind === 'accessor' || kind === 'field';
}

export function isKnownBase(name: string | undefined): boolean {
  return name !== undefined && KNOWN_BASES.has(name);
}

function mayOverride(member: SymbolFacts, base: Heritage): boolean {
  const known = base.relation === 'extends' ? KNOWN_BASES.get(base.name) : undefined;
  return known === undefined || member.name in known || member.name in known.constructor;
}

function applies(rule: UsedMembers, owner: SymbolFacts, { heritage }: Lineage): boolean {
  const has = (relation: Heritage['relation'], wanted: string | undefined): boolean =>
    wanted === undefined || heritage.some((base) => base.relation === relation && base.name === wanted);
  const isDecorated = rule.decorator === undefined || owner.decorators.includes(rule.decorator);
  return isDecorated && has('extends', rule.extends) && has('implements', rule.implements);
}

export interface MemberConventions {
  readonly usedMembers: readonly UsedMembers[];
  readonly ignoreDecorators: readonly string[];
}

/** Tells the members of a class that the language, a base class in a package, a decorator or a framework may call. */
export function calledFromOutside(
  owner: SymbolFacts,
  lineage: Lineage,
  { usedMembers, ignoreDecorators }: MemberConventions,
): (member: SymbolFacts) => boolean {
  const rules = usedMembers.filter((rule) => applies(rule, owner, lineage));
  const registers = (decorator: string): boolean =>
    !ignoreDecorators.includes(decorator) && !ignoreDecorators.includes(decorator.split('.')[0]);
  return (member) =>
    PLATFORM_MEMBERS.has(member.name) ||
    // A parameter's decorator injects the value, and nothing reads it back.
    (!(member.flags & SymbolFlag.Parameter) && member.decorators.some(registers)) ||
    rules.some(({ members }) => matchesName(members, member.name)) ||
    (!(member.flags & SymbolFlag.Private) && lineage.outside.some((base) => mayOverride(member, base)));
}
