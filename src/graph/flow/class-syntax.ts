// Questions about the shape of classes and functions.
import { isFixedName, isFunction, nameOf } from '../../extract/module/expressions.ts';
import { Field, Flag, Kind, NO_NODE, PROGRAM, type Tree } from '../../extract/syntax/tree.ts';

/** Stands for an element, and for a property whose name is not known. */
export const ANY_KEY = '[]';

export function keyNameOf(tree: Tree, key: number): string {
  return isFixedName(tree, key) || tree.kinds[key] === Kind.PrivateIdentifier ? nameOf(tree, key) : ANY_KEY;
}

export function membersOf(tree: Tree, classNode: number): number[] {
  return tree.children(tree.child(classNode, Field.Body), Field.Body);
}

export function classOfMember(tree: Tree, member: number): number {
  return tree.parents[tree.parents[member]];
}

export function isStatic(tree: Tree, member: number): boolean {
  return tree.kinds[member] === Kind.StaticBlock || tree.has(member, Flag.Static);
}

export function isDecorated(tree: Tree, node: number): boolean {
  return tree.child(node, Field.Decorators) !== NO_NODE;
}

export function parametersOf(tree: Tree, callable: number): number[] {
  const list = tree.child(callable, Field.Params);
  const parameters: number[] = [];
  for (let node = list + 1; node < tree.subtreeEnds[list]; node = tree.subtreeEnds[node]) parameters.push(node);
  return parameters;
}

export function isParameterProperty(tree: Tree, parameter: number): boolean {
  return (
    tree.has(parameter, Flag.Readonly) || tree.has(parameter, Flag.Override) || tree.accessibility(parameter) !== ''
  );
}

/** The function of a class's own constructor, overloads aside. */
export function constructorOf(tree: Tree, classNode: number): number {
  const member = membersOf(tree, classNode).findLast((each) => tree.variant(each) === 'constructor');
  return member === undefined ? NO_NODE : tree.child(member, Field.Value);
}

/** The members and parameter properties of a class that have a name. */
export function membersNamed(tree: Tree, classNode: number, name: string, statics: boolean): number[] {
  const isNamed = (member: number, field: Field): boolean => {
    const key = tree.child(member, field);
    return key !== NO_NODE && nameOf(tree, key) === name;
  };
  const found = membersOf(tree, classNode).filter(
    (each) => isNamed(each, Field.Key) && isStatic(tree, each) === statics,
  );
  const constructor = statics ? NO_NODE : constructorOf(tree, classNode);
  const parameters = constructor === NO_NODE ? [] : parametersOf(tree, constructor);
  return [...found, ...parameters.filter((each) => isParameterProperty(tree, each) && isNamed(each, Field.Pattern))];
}

export function enclosingFunction(tree: Tree, node: number): number {
  let at = tree.parents[node];
  while (at > PROGRAM && !isFunction(tree, at)) at = tree.parents[at];
  return at > PROGRAM ? at : NO_NODE;
}

/** The class member that a `this` or `super` is in, or `NO_NODE` when it is another function's. */
export function memberAround(tree: Tree, receiver: number): number {
  for (let node = receiver; node > PROGRAM; node = tree.parents[node]) {
    const parent = tree.parents[node];
    if (tree.kinds[parent] === Kind.ClassBody) return node;
    if (tree.kinds[node] === Kind.Function && tree.kinds[parent] !== Kind.MethodDefinition) break;
  }
  return NO_NODE;
}

/** Each `this` and `super` of a function or a class member. */
export function receiversIn(tree: Tree, owner: number): number[] {
  const { kinds, subtreeEnds } = tree;
  const own = kinds[owner] === Kind.MethodDefinition ? tree.child(owner, Field.Value) : owner;
  const receivers: number[] = [];
  for (let node = own + 1; node < subtreeEnds[own];) {
    if (kinds[node] === Kind.ThisExpression || kinds[node] === Kind.Super) receivers.push(node);
    node = kinds[node] === Kind.Function || kinds[node] === Kind.ClassBody ? subtreeEnds[node] : node + 1;
  }
  return receivers;
}

/** Each `this` and `super` that is an instance of a class, or with `statics` the class itself, as `new.target` is. */
export function receiversOf(tree: Tree, classNode: number, statics: boolean): number[] {
  const receivers = membersOf(tree, classNode).flatMap((member) =>
    isStatic(tree, member) === statics ? receiversIn(tree, member) : [],
  );
  for (let node = classNode; statics && node < tree.subtreeEnds[classNode]; node++) {
    if (tree.kinds[node] === Kind.NewTarget) receivers.push(node);
  }
  return receivers;
}
