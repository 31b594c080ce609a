// An enum is also the type of values that arrive as data, and code can handle a member without naming it.
import { nameOf, textOf } from '../../../extract/module/expressions.ts';
import { SymbolFlag } from '../../../extract/module/module-facts.ts';
import { Field, Kind, NO_NODE, type Tree } from '../../../extract/syntax/tree.ts';
import type { OpenFile } from '../../../graph/flow/files.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { type Doubt, type Inquiry, unlikely } from '../doubt.ts';
import { cite } from '../places.ts';
import { openFiles, type UnreadMember } from './unread.ts';

/** Where a literal may be checked against a type. */
const CHECKED_FIELDS = new Set([
  Field.Arguments,
  Field.Init,
  Field.Initializer,
  Field.Value,
  Field.Key,
  Field.Elements,
  Field.Test,
  Field.Expression,
  Field.Consequent,
  Field.Alternate,
]);

export function neededByEnumType(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { module, member } = unread;
  // Generated and ambient enums are large, and their members are never reported.
  const isReported = !(member.flags & SymbolFlag.Ambient) && inquiry.context.factsOf(module.path).origin === 'written';
  if (!isReported) return undefined;
  const indexed = findIndexingOfThis(unread, inquiry);
  if (indexed !== undefined) return unlikely(indexed);
  if (member.kind !== 'enum-member') return undefined;
  const { enums } = inquiry.reachability;
  const isTyped = enums.typed.has(module.symbolNode(member.parent));
  const isPassed = module.membersOf(member.parent).some((each) => enums.passed.has(module.symbolNode(each)));
  const reason =
    isTyped || isPassed
      ? (findNarrowing(unread, inquiry) ?? (isTyped ? findValue(unread, inquiry) : undefined))
      : undefined;
  return reason === undefined ? undefined : unlikely(reason);
}

/** The `this` of a function in a namespace is that namespace, with the enum that it may be merged with. */
function findIndexingOfThis({ module, member, owner }: UnreadMember, { context }: Inquiry): string | undefined {
  const first = module.membersOf(member.parent).find((each) => module.facts.symbols[each].kind === 'function');
  const text = first === undefined ? '' : (context.project.readText(module.path) ?? '');
  const at = text.search(/\bthis\[|\(this[,)]|\bin this\)/);
  return at < 0 ? undefined : `${cite(context, module.path, at)} has a \`this\` that may be all of ${owner.name}`;
}

/** Once tests have ruled out every member that is named, what is left is the others. Without them it is `never`. */
function findNarrowing(
  { module, member, owner }: UnreadMember,
  { context, reachability }: Inquiry,
): string | undefined {
  const { graph, enums, reads } = reachability;
  const named = module
    .membersOf(member.parent)
    .filter((each) => reads.reachOf(module.symbolNode(each)) !== Reach.Never);
  if (named.length === 0 || !named.every((each) => enums.narrowers.has(module.symbolNode(each)))) return undefined;
  const user = enums.narrowers.get(module.symbolNode(named[0]))!;
  const { path, facts, body } = graph.moduleOf(user);
  const { name } = module.facts.symbols[named[0]];
  const { start } = facts.symbols[user - body];
  const offset = Math.max(start, context.project.readText(path)?.indexOf(`.${name}`, start) ?? 0);
  return `${cite(context, path, offset)} tests for ${owner.name}.${name}, and the code after such tests may handle the rest`;
}

/** The value of a member as a literal would spell it, where the enum shows it. */
function valueOf({ tree }: OpenFile, start: number): string | undefined {
  let next: number | undefined;
  for (let node = 0; node < tree.count && tree.starts[node] <= start; node++) {
    if (tree.kinds[node] === Kind.TSEnumBody) next = 0;
    if (tree.kinds[node] !== Kind.TSEnumMember) continue;
    const initializer = tree.child(node, Field.Initializer);
    const value = initializer === NO_NODE ? next?.toString() : spellingOf(tree, initializer);
    if (tree.starts[node] === start) return value;
    next = value === undefined ? undefined : Number(value) + 1;
  }
  return undefined;
}

function spellingOf(tree: Tree, node: number): string | undefined {
  if (tree.kinds[node] === Kind.NumericLiteral) return String(Number(tree.source(node).replaceAll('_', '')));
  return tree.fields[node] === Field.Key && tree.kinds[node] === Kind.IdentifierName
    ? nameOf(tree, node)
    : textOf(tree, node);
}

function mayBeChecked(tree: Tree, node: number): boolean {
  const literal = tree.operator(node - 1) === '-' && tree.kinds[node - 1] === Kind.UnaryExpression ? node - 1 : node;
  const parent = tree.parents[literal];
  const kind = tree.kinds[parent];
  if (kind === Kind.BinaryExpression) return /^[=!]==?$/.test(tree.operator(parent));
  const isGiven =
    kind === Kind.ReturnStatement || kind === Kind.AssignmentExpression || kind === Kind.ArrowFunctionExpression;
  return isGiven || (kind !== Kind.TSEnumMember && CHECKED_FIELDS.has(tree.fields[literal]));
}

/** The files that have an enum's name, and those that import one of them and so may meet its type. */
function filesNear({ module, owner }: UnreadMember, inquiry: Inquiry): Set<Module> {
  const files = inquiry.shared(openFiles);
  const near = new Set([module]);
  const hasName = ({ facts }: Module): boolean =>
    facts.starExports.length > 0 ||
    facts.symbols.some(({ name, imported }) => name === owner.name || imported === owner.name);
  for (const each of near) if (hasName(each)) for (const importer of files.importersOf(each)) near.add(importer.module);
  return near;
}

/** `setLevel(2)` and `state === 'shut'` compile only while a member has that value. */
function findValue(unread: UnreadMember, inquiry: Inquiry): string | undefined {
  const { context } = inquiry;
  const files = inquiry.shared(openFiles);
  const own = files.open(unread.module);
  const value = own && valueOf(own, unread.member.start);
  // A value that is worked out, as `1 << 2` is, may be any number.
  const spells = (tree: Tree, node: number): boolean =>
    value === undefined ? tree.kinds[node] === Kind.NumericLiteral : spellingOf(tree, node) === value;
  for (const module of filesNear(unread, inquiry)) {
    const file = context.project.readText(module.path)?.includes(value ?? '') ? files.open(module) : undefined;
    if (!file) continue;
    const { tree, x } = file;
    const literals = [Kind.NumericLiteral, Kind.StringLiteral, Kind.IdentifierName].flatMap((kind) =>
      x.nodes.nodesOf(kind),
    );
    const literal = literals.find((node) => mayBeChecked(tree, node) && spells(tree, node));
    if (literal !== undefined)
      return `${cite(context, module.path, tree.starts[literal])} writes out what may be its value, where the enum's type may apply`;
  }
  return undefined;
}
