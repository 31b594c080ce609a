// What becomes of a value at the place where it can no longer be followed.
import { Field, Kind, type Tree } from '../syntax/tree.ts';
import { isWrapper } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { UseFlag } from './module-facts.ts';
import { isWritten } from './scopes.ts';

const MAX_DISTANCE_TO_RETURN = 12;
const EQUALITIES = new Set(['===', '!==', '==', '!=']);

/** `Contained`, or the flags that tell how the value of `node` escapes. */
export function fateOf(x: Extraction, node: number): UseFlag {
  const { tree } = x;
  switch (tree.fields[node]) {
    case Field.Callee:
    case Field.Tag:
    case Field.Test:
    case Field.Discriminant:
    case Field.Update:
    case Field.Key:
    case Field.Property:
      return UseFlag.Contained;
    case Field.Arguments:
      return returned(x, tree.parents[node]);
    case Field.Object:
      return tree.kinds[tree.parents[node]] === Kind.PrivateFieldExpression ? UseFlag.Contained : UseFlag.Computed;
    default:
      return isConsumed(tree, node) ? UseFlag.Contained : returned(x, node);
  }
}

/** Whether a value is tested for equality, which narrows the type of the other side. */
export function isCompared(tree: Tree, node: number): boolean {
  const parent = tree.parents[node];
  const kind = tree.kinds[parent];
  return kind === Kind.SwitchCase || (kind === Kind.BinaryExpression && EQUALITIES.has(tree.operator(parent)));
}

function isConsumed(tree: Tree, node: number): boolean {
  const parent = tree.parents[node];
  switch (tree.kinds[parent]) {
    case Kind.ExpressionStatement:
    case Kind.UnaryExpression:
    case Kind.PrivateInExpression:
    case Kind.SequenceExpression:
    case Kind.Decorator:
      return true;
    case Kind.TemplateLiteral:
      return tree.fields[parent] !== Field.Quasi;
    case Kind.BinaryExpression:
      return tree.fields[node] === Field.Left || tree.operator(parent) !== 'in';
    case Kind.LogicalExpression:
      // `ns && ns.x` yields its left side only when that is falsy.
      return tree.fields[parent] === Field.Test || (tree.fields[node] === Field.Left && tree.operator(parent) === '&&');
    default:
      return isWritten(tree, node);
  }
}

/** `Returned` also covers a part of the result, as in `return { client: new Client() }`. */
function returned({ tree, marks }: Extraction, node: number): UseFlag {
  for (let steps = 0; steps < MAX_DISTANCE_TO_RETURN; steps++, node = tree.parents[node]) {
    const kind = tree.kinds[tree.parents[node]];
    if (marks[node] & NodeMark.Initial || kind === Kind.ReturnStatement || kind === Kind.ArrowFunctionExpression) {
      return UseFlag.Returned;
    }
    if (!passesOn(kind)) break;
  }
  return UseFlag.None;
}

function passesOn(kind: Kind): boolean {
  switch (kind) {
    case Kind.ObjectProperty:
    case Kind.ObjectExpression:
    case Kind.ArrayExpression:
    case Kind.ConditionalExpression:
    case Kind.LogicalExpression:
    case Kind.AssignmentExpression:
    case Kind.AwaitExpression:
      return true;
    default:
      return isWrapper(kind);
  }
}
