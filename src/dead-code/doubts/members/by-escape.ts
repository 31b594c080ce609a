// A member is safe only while its class and all its instances stay in view.
import { SymbolFlag, type SymbolFacts } from '../../../extract/module/module-facts.ts';
import { EscapeFinder, type Escapes } from '../../../graph/flow/escapes.ts';
import { type Escape, type EscapeKind, isTotal } from '../../../graph/flow/trace.ts';
import { remember } from '../../../project/remember.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { cite } from '../places.ts';
import { openFiles, type UnreadMember } from './unread.ts';

/** What happens at the place, given the value and who takes it. */
const WORDINGS: Record<EscapeKind, (value: string, taker: string) => string> = {
  computed: (value) => `reads ${value} by a computed key`,
  'plug-in': (value) => `loads ${value} by a computed name, and may read its members so too`,
  decorator: (value, taker) => `hands ${value} to ${taker ? `@${taker}` : 'a decorator'}, which may use its members`,
  base: (value, taker) => `shows ${value} to ${taker || 'a base class'}, which may use its members`,
  call: (value, taker) => `passes ${value} to ${taker || 'a function'}, which may use its members`,
  global: (value) => `makes ${value} global, so any script may use its members`,
  template: (value) => `hands ${value} to a template, which may use its members`,
  lost: (value) => `passes on ${value} in a way that cannot be followed`,
  public: (value) => `offers ${value} to code outside the project`,
  type: (value) => `relates ${value} to a type that may need all its members`,
  fields: (value) => `lists, copies or serializes the fields of ${value}`,
};

/** `private` binds only the code that the compiler checks against the class. */
const UNCHECKED_CALLERS: ReadonlySet<EscapeKind> = new Set(['base', 'call', 'global', 'lost', 'template']);

function finderOf(inquiry: Inquiry): { finder: EscapeFinder; known: Map<SymbolFacts, Escapes> } {
  return { finder: new EscapeFinder(inquiry.reachability, inquiry.shared(openFiles)), known: new Map() };
}

function exposes({ kind }: Escape, member: SymbolFacts): boolean {
  const isPrivate = (member.flags & SymbolFlag.Private) !== 0;
  if (kind === 'computed') return true;
  if (kind === 'public') return !isPrivate;
  // A private field is still serialized, and tells types apart.
  if (member.kind !== 'method') return true;
  return isPrivate ? UNCHECKED_CALLERS.has(kind) : kind !== 'fields';
}

function escapesOf({ module, member, owner }: UnreadMember, inquiry: Inquiry): readonly Escape[] {
  const { finder, known } = inquiry.shared(finderOf);
  const { ofClass, ofInstances } = remember(known, owner, () => finder.of({ module, symbol: member.parent }));
  if (!(member.flags & SymbolFlag.Static)) return ofInstances;
  // Whoever has an instance has its `constructor`.
  return [...ofClass, ...ofInstances.filter(isTotal)];
}

function describe({ subject }: Escape, { name }: SymbolFacts): string {
  const type = name === '' || name === 'default' ? 'the class' : name;
  if (subject === 'class') return type;
  return subject === 'instance' ? `an instance of ${type}` : `a value that leads to ${type}`;
}

export function outOfView(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { member, owner } = unread;
  const escapes = escapesOf(unread, inquiry).filter((escape) => exposes(escape, member));
  const picksMembers = ({ kind }: Escape): boolean => kind === 'computed' || kind === 'plug-in';
  const escape = escapes.find(picksMembers) ?? escapes[0];
  if (!escape) return undefined;
  const place = cite(inquiry.context, escape.module.path, escape.offset);
  const reason = `${place} ${WORDINGS[escape.kind](describe(escape, owner), escape.taker ?? '')}`;
  // A framework looks through the fields of its classes for what `effect(…)` and the like have made.
  const isRegistered = owner.decorators.length > 0 && member.kind === 'field' && member.flags & SymbolFlag.Effects;
  return picksMembers(escape) || isRegistered ? doubtful(reason) : unlikely(reason);
}
