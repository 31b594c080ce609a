// What the code around an expression does with its value. Any use that is not listed here is an escape.
import { isText, isWrapper, keyReadFrom } from '../../extract/module/expressions.ts';
import { isWritten } from '../../extract/module/scopes.ts';
import { isSpiedOn } from '../../extract/module/value-flow.ts';
import { Field, Flag, Kind, NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import { becomeThis, callMethod, iterate, passArgument } from './calls.ts';
import { ANY_KEY, classOfMember, enclosingFunction, keyNameOf } from './class-syntax.ts';
import { extend, holdInClass } from './classes.ts';
import { exportValue } from './modules.ts';
import { type Carrier, NEW, placeOf, RESULT, type Visit } from './trace.ts';
import { checkAnnotation, followType } from './types.ts';
import { assign } from './variables.ts';
import { fillPattern, flow, lose, putInList } from './visits.ts';

type Step = (visit: Visit, parent: number) => void;

const passOn: Step = (visit, parent) => flow({ ...visit, node: parent });
const ignore: Step = () => {};
const render: Step = ({ trace, value, file, node }) => trace.escape(value, 'template', placeOf(file, node));

const STEPS = new Map<Kind, Step>([
  [Kind.AwaitExpression, passOn],
  [Kind.ConditionalExpression, passOn],
  [Kind.SequenceExpression, passOn],
  [Kind.LogicalExpression, passOn],
  [Kind.ExpressionStatement, ignore],
  [Kind.UnaryExpression, ignore],
  [Kind.PrivateInExpression, ignore],
  [Kind.ExportSpecifier, ignore],
  [Kind.JSXClosingElement, ignore],
  [Kind.JSXOpeningElement, render],
  [Kind.JSXExpressionContainer, render],
  [Kind.JSXSpreadAttribute, render],
  [Kind.BinaryExpression, compare],
  [Kind.TemplateLiteral, interpolate],
  [Kind.PrivateFieldExpression, (visit, parent) => readProperty(visit, visit.file.tree.subtreeEnds[parent + 1])],
  [Kind.ComputedMemberExpression, readComputed],
  [Kind.CallExpression, call],
  [Kind.NewExpression, call],
  [Kind.TaggedTemplateExpression, call],
  [Kind.VariableDeclarator, initialize],
  [Kind.FormalParameter, initialize],
  [Kind.AssignmentPattern, (visit, parent) => fillPattern({ ...visit, node: parent + 1 })],
  [Kind.AssignmentExpression, assign],
  [Kind.ObjectProperty, putInObject],
  [Kind.ObjectMethodProperty, putInObject],
  [Kind.ArrayExpression, (visit, parent) => putInList(visit, parent)],
  [Kind.SpreadElement, spread],
  [Kind.PropertyDefinition, putInClass],
  [Kind.AccessorProperty, putInClass],
  [Kind.MethodDefinition, putInClass],
  [Kind.ReturnStatement, giveBack],
  [Kind.ArrowFunctionExpression, giveBack],
  [Kind.ForOfStatement, loopOver],
  [Kind.ForInStatement, ({ trace, value, file, node }) => trace.expose(value, 'fields', placeOf(file, node))],
  [Kind.Class, extend],
  [Kind.TSTypeReference, followType],
  [Kind.TSTypeQuery, followType],
  [Kind.TSInterfaceHeritage, followType],
  [Kind.TSClassImplements, ignore],
  [Kind.TSTypePredicate, ignore],
]);

export function atExpression(visit: Visit): void {
  const { tree } = visit.file;
  const { node } = visit;
  if (isOnlyLookedAt(tree, node) || exportValue(visit)) return;
  const parent = tree.parents[node];
  const key = keyReadFrom(tree, node);
  if (key !== NO_NODE) return readProperty(visit, key);
  if (!isWrapper(tree.kinds[parent])) return (STEPS.get(tree.kinds[parent]) ?? lose)(visit, parent);
  checkAnnotation(visit, tree.child(parent, Field.TypeAnnotation));
  passOn(visit, parent);
}

function isOnlyLookedAt(tree: Tree, node: number): boolean {
  const field = tree.fields[node];
  if (field === Field.Test || field === Field.Discriminant || field === Field.Property || field === Field.Key)
    return true;
  // `cart ??= new Cart()` also yields what `cart` held.
  const isKept = ['??=', '||='].includes(tree.operator(tree.parents[node]));
  return isWritten(tree, node) && !isKept;
}

function compare({ trace, value, file, node }: Visit, parent: number): void {
  const { tree } = file;
  const isSearched = tree.operator(parent) === 'in' && node !== parent + 1 && !isText(tree, parent + 1);
  if (isSearched) trace.expose(value, 'computed', placeOf(file, node));
}

/** A class in a text is its source, which may run elsewhere. */
function interpolate(visit: Visit, template: number): void {
  if (visit.file.tree.fields[template] === Field.Quasi || visit.value.kind === 'class') render(visit, template);
}

function readProperty(visit: Visit, key: number): void {
  const { trace, value, file, node } = visit;
  const access = file.tree.parents[node];
  const name = keyNameOf(file.tree, key);
  const goOn = (held: Carrier): void => flow({ trace, value: held, file, node: access });
  if (name === 'toString' && value.kind === 'class') render(visit, access);
  if (callMethod(visit, name)) return;
  trace.read(value, name, goOn);
  if (isWritten(file.tree, access)) attachMethod(visit, access);
  if (name === 'prototype') readPrototype(visit, access);
  if (name === 'hasOwnProperty' || name === 'propertyIsEnumerable') trace.expose(value, 'fields', placeOf(file, node));
}

/** `cart.dump = function () { … this … }` */
function attachMethod(visit: Visit, target: number): void {
  const { trace, file } = visit;
  if (file.tree.kinds[file.tree.parents[target]] !== Kind.AssignmentExpression) return;
  for (const source of trace.around.sources.of(file, file.tree.subtreeEnds[target]) ?? []) becomeThis(visit, source);
}

/** Whoever has the prototype can list the methods, or add one that gets every instance. */
function readPrototype(visit: Visit, access: number): void {
  const { trace, value, file } = visit;
  const { tree } = file;
  const isOnlyRead = keyReadFrom(tree, access) !== NO_NODE && !isWritten(tree, tree.parents[access]);
  const goOn = isOnlyRead || isSpiedOn(tree, access) ? flow : lose;
  trace.read(value, NEW, (instance) => goOn({ ...visit, value: instance, node: access }));
}

function readComputed({ trace, value, file, node }: Visit, access: number): void {
  trace.expose(value, isWritten(file.tree, access) ? 'fields' : 'computed', placeOf(file, node));
  trace.read(value, ANY_KEY, (held) => flow({ trace, value: held, file, node: access }));
}

function call(visit: Visit, parent: number): void {
  const { trace, value, file, node } = visit;
  if (file.tree.fields[node] === Field.Arguments) return passArgument(visit, parent);
  const goOn = (result: Carrier): void => flow({ trace, value: result, file, node: parent });
  trace.read(value, RESULT, goOn);
  if (file.tree.kinds[parent] === Kind.NewExpression) trace.read(value, NEW, goOn);
}

function initialize(visit: Visit, declaration: number): void {
  const { tree } = visit.file;
  const field = tree.kinds[declaration] === Kind.VariableDeclarator ? Field.Id : Field.Pattern;
  fillPattern({ ...visit, node: tree.child(declaration, field) });
}

/** A getter holds what its function returns. */
function storeAsMember({ trace, value, file }: Visit, member: number, store: (held: Carrier) => void): void {
  if (file.tree.variant(member) === 'get') trace.read(value, RESULT, store);
  else store(value);
}

function putInObject(visit: Visit, property: number): void {
  const { trace, file } = visit;
  const object = trace.carrierOf({ kind: 'object', file, node: file.tree.parents[property] });
  storeAsMember(visit, property, (held) => trace.hold(object, keyNameOf(file.tree, property + 1), held));
}

function putInClass(visit: Visit, member: number): void {
  const { trace, value, file } = visit;
  const { tree } = file;
  const node = classOfMember(tree, member);
  checkAnnotation(visit, tree.child(member, Field.TypeAnnotation));
  if (tree.variant(member) === 'constructor') {
    return trace.read(value, RESULT, (made) => trace.hold(trace.carrierOf({ kind: 'class', file, node }), NEW, made));
  }
  const kind = tree.has(member, Flag.Static) ? 'class' : 'instance';
  const name = keyNameOf(tree, tree.child(member, Field.Key));
  storeAsMember(visit, member, (held) => holdInClass(trace, { kind, file, node }, name, held));
}

function spread(visit: Visit, element: number): void {
  const { trace, value, file, node } = visit;
  const { tree } = file;
  const parent = tree.parents[element];
  if (tree.kinds[parent] === Kind.ObjectExpression) {
    trace.expose(value, 'fields', placeOf(file, node));
    const copy = (): Carrier => trace.carrierOf({ kind: 'object', file, node: parent });
    trace.watch(value, (holding) => trace.hold(copy(), holding.key, holding.value));
  } else if (tree.kinds[parent] === Kind.ArrayExpression) {
    iterate(visit, (item) => putInList({ ...visit, value: item }, parent));
  } else iterate(visit, (item) => passArgument({ ...visit, value: item, node: element }, parent));
}

function giveBack(visit: Visit): void {
  const { trace, value, file, node } = visit;
  const callable = enclosingFunction(file.tree, node);
  if (callable === NO_NODE || file.tree.has(callable, Flag.Generator)) return lose(visit);
  checkAnnotation(visit, file.tree.child(callable, Field.ReturnType));
  trace.hold(trace.carrierOf({ kind: 'function', file, node: callable }), RESULT, value);
}

function loopOver(visit: Visit, loop: number): void {
  const isDeclared = visit.file.tree.kinds[loop + 1] === Kind.VariableDeclaration;
  iterate(visit, (item) =>
    isDeclared ? fillPattern({ ...visit, value: item, node: loop + 3 }) : lose({ ...visit, value: item }),
  );
}
