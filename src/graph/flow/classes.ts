// How a class and its instances travel: as `this`, through subclasses, and to decorators and base classes.
import { dottedName } from '../../extract/module/expressions.ts';
import { Field, Kind, NO_NODE } from '../../extract/syntax/tree.ts';
import { isKnownBase } from '../called-members.ts';
import { constructorOf, isDecorated, membersNamed, membersOf, parametersOf, receiversOf } from './class-syntax.ts';
import type { OpenFile } from './files.ts';
import type { Source } from './sources.ts';
import { type Carrier, CONSTRUCTOR, NEW, placeOf, type Trace, type Visit } from './trace.ts';
import { checkAnnotation } from './types.ts';
import { fillPattern, fillVariable, flow } from './visits.ts';

/** `a.b` for `a.b` and for `a.b()`, and nothing for an expression that has no name. */
export function writtenNameOf({ tree }: OpenFile, expression: number): string | undefined {
  const { root, path } = dottedName(tree, expression);
  const isNamed = [Kind.IdentifierReference, Kind.ThisExpression, Kind.Super].includes(tree.kinds[root]);
  return [...(isNamed ? [tree.source(root)] : []), ...path].join('.') || undefined;
}

/** A function or a class may have a name, and may be an expression. */
export function departFromDeclaration(visit: Visit): void {
  const { tree, x } = visit.file;
  const name = tree.child(visit.node, Field.Id);
  if (name !== NO_NODE) fillVariable(visit, x.scopes.bindingAt(name)!);
  if (name === NO_NODE || tree.estreeType(visit.node).endsWith('Expression')) flow(visit);
}

export function departAsClass(visit: Visit): void {
  const { trace, value, file, node } = visit;
  departFromDeclaration(visit);
  const decorator = decoratorIn(file, node);
  if (decorator !== NO_NODE) {
    const callee = decorator + (file.tree.kinds[decorator + 1] === Kind.CallExpression ? 2 : 1);
    trace.escape(value, 'decorator', placeOf(file, decorator), writtenNameOf(file, callee));
  }
  becomeReceiver(trace, value, { kind: 'class', file, node });
}

export function departAsInstance({ trace, value, file, node }: Visit): void {
  const type = trace.carrierOf({ kind: 'class', file, node });
  trace.hold(type, NEW, value);
  trace.hold(value, CONSTRUCTOR, type);
  becomeReceiver(trace, value, { kind: 'instance', file, node });
}

/** A decorator of the class, of a member or of a parameter is given the class or its prototype. */
function decoratorIn({ tree }: OpenFile, classNode: number): number {
  const constructor = constructorOf(tree, classNode);
  const parts = [
    classNode,
    ...membersOf(tree, classNode),
    ...(constructor === NO_NODE ? [] : parametersOf(tree, constructor)),
  ];
  const decorated = parts.find((part) => isDecorated(tree, part));
  return decorated === undefined ? NO_NODE : tree.child(decorated, Field.Decorators);
}

/** The value is the `this` of a class and of all that the class extends. */
function becomeReceiver(trace: Trace, value: Carrier, source: Source): void {
  const { kind, file, node } = source;
  const { tree } = file;
  if (!trace.reaches(value, file, tree.child(node, Field.Body))) return;
  for (const receiver of receiversOf(tree, node, kind === 'class')) flow({ trace, value, file, node: receiver });
  const bases = trace.around.sources.basesOf(source);
  for (const base of bases ?? []) trace.later(() => becomeReceiver(trace, value, { ...base, kind }));
  const written = bases ? NO_NODE : tree.child(node, Field.SuperClass);
  const name = written === NO_NODE ? undefined : writtenNameOf(file, written);
  if (!bases && kind === 'instance' && !isKnownBase(name)) trace.escape(value, 'base', placeOf(file, written), name);
}

/** A subclass has all that its base has, and so have its instances. */
export function extend(visit: Visit, heir: number): void {
  const { trace, value, file } = visit;
  departAsClass({ ...visit, node: heir });
  trace.read(value, NEW, (instance) => becomeReceiver(trace, instance, { kind: 'instance', file, node: heir }));
}

export function holdInClass(trace: Trace, holder: Source, name: string, value: Carrier): void {
  const { file, node, kind } = holder;
  const { tree } = file;
  const members = membersNamed(tree, node, name, kind === 'class');
  const isPrivate = name.startsWith('#') || members.some((member) => tree.accessibility(member) === 'private');
  for (const member of members) {
    const visit = { trace, value, file, node: member };
    checkAnnotation(visit, tree.child(member, Field.TypeAnnotation));
    if (tree.variant(member) === 'set') giveToSetter(visit);
  }
  trace.hold(trace.carrierOf(holder), name, value, isPrivate);
  // Its instances lead to a static member too.
  if (kind === 'class') trace.carrierOf({ kind: 'instance', file, node });
}

function giveToSetter(visit: Visit): void {
  const { tree } = visit.file;
  const [parameter] = parametersOf(tree, tree.child(visit.node, Field.Value));
  fillPattern({ ...visit, node: tree.child(parameter, Field.Pattern) });
}
