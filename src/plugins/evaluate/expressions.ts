import type {
  Argument,
  AssignmentExpression,
  CallExpression,
  ConditionalExpression,
  MemberExpression,
  NewExpression,
  Node,
  ObjectExpression,
  UnaryExpression,
} from 'oxc-parser';
import { globalValue } from './globals.ts';
import { callAll } from './invoke.ts';
import { deleteMember, keysOf, readMember, setKeys, writeMember } from './members.ts';
import { binary, concatenate, logical, unary } from './operators.ts';
import { assignPattern } from './patterns.ts';
import { safeRegex } from './regexes.ts';
import type { Scope } from './scope.ts';
import { createFunction } from './statements.ts';
import {
  ABSENT,
  arrayOf,
  each,
  itemsOf,
  ObjectValue,
  OutsideValue,
  spreadInto,
  truthOf,
  union,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

type Evaluators = { [Type in Node['type']]?: (node: Node & { type: Type }, scope: Scope) => Values };

const WRITING_METHODS = new Set(['push', 'unshift', 'splice', 'pop', 'shift', 'sort', 'reverse', 'add']);

const inner = (node: { expression: Node }, scope: Scope): Values => scope.evaluate(node.expression);

const EVALUATORS: Evaluators = {
  Literal: (node) => [
    'regex' in node ? (safeRegex(node.regex.pattern, node.regex.flags) ?? UNKNOWN_VALUE) : (node.value as Value),
  ],
  Identifier: (node, scope) => scope.lookUp(node.name) ?? globalValue(node.name, scope),
  MetaProperty: (_node, scope) => globalValue('import.meta', scope),
  TemplateLiteral: (node, scope) =>
    concatenate(
      node.quasis.flatMap((quasi, index) => [
        [quasi.value.cooked],
        quasi.tail ? [''] : scope.evaluate(node.expressions[index]),
      ]),
    ),
  ArrayExpression: (node, scope) => arrayOf(evaluateList(node.elements, scope)),
  ObjectExpression: evaluateObject,
  ArrowFunctionExpression: (node, scope) => [createFunction(node, scope)],
  FunctionExpression: (node, scope) => [createFunction(node, scope)],
  FunctionDeclaration: (node, scope) => [createFunction(node, scope)],
  MemberExpression: (node, scope) => evaluateMember(node, scope.evaluate(node.object), scope),
  CallExpression: evaluateCall,
  NewExpression: evaluateCall,
  ImportExpression: (node, scope) =>
    each(scope.evaluate(node.source), (source) =>
      typeof source === 'string' ? scope.runtime.load(source, scope.path, 'import') : UNKNOWN,
    ),
  ConditionalExpression: evaluateConditional,
  LogicalExpression: (node, scope) => evaluateLogical(node.operator, node, scope),
  BinaryExpression: (node, scope) => binary(node.operator, scope.evaluate(node.left), scope.evaluate(node.right)),
  UnaryExpression: evaluateUnary,
  AssignmentExpression: evaluateAssignment,
  SequenceExpression: (node, scope) => node.expressions.map((part) => scope.evaluate(part)).at(-1) ?? ABSENT,
  AwaitExpression: (node, scope) => scope.evaluate(node.argument),
  ChainExpression: inner,
  TSAsExpression: inner,
  TSSatisfiesExpression: inner,
  TSNonNullExpression: inner,
  TSTypeAssertion: inner,
  TSInstantiationExpression: inner,
};

export function evaluateExpression(node: Node, scope: Scope): Values {
  const evaluator = EVALUATORS[node.type] as ((node: Node, scope: Scope) => Values) | undefined;
  return evaluator?.(node, scope) ?? UNKNOWN;
}

export function evaluateList(nodes: readonly (Argument | null)[], scope: Scope): Values[] {
  return nodes.flatMap((node) => {
    if (node?.type === 'SpreadElement') return itemsOf(scope.evaluate(node.argument));
    return [node ? scope.evaluate(node) : ABSENT];
  });
}

function evaluateObject(node: ObjectExpression, scope: Scope): Values {
  const object = new ObjectValue();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') spreadInto(object, scope.evaluate(property.argument));
    else {
      const value = scope.later(property.value);
      scope.defer(property.value, value);
      setKeys(object, keysOf(property.key, property.computed, scope), value, true);
    }
  }
  return [object];
}

function evaluateMember(node: MemberExpression, objects: Values, scope: Scope): Values {
  return union(keysOf(node.property, node.computed, scope).map((key) => readMember(objects, key, scope.runtime)));
}

function evaluateCall(node: CallExpression | NewExpression, scope: Scope): Values {
  const { callee } = node;
  if (callee.type !== 'MemberExpression') return callAll(scope.evaluate(callee), evaluateList(node.arguments, scope));
  const receivers = scope.evaluate(callee.object);
  const args = evaluateList(node.arguments, scope);
  const method = callee.property.type === 'Identifier' && !callee.computed ? callee.property.name : '';
  if (method === 'then') return callAll(args[0] ?? UNKNOWN, [receivers]);
  if (WRITING_METHODS.has(method)) beforeWriteThrough(callee.object, scope);
  if (method === 'assign') beforeWriteThrough(node.arguments[0], scope);
  for (const receiver of receivers)
    if (receiver instanceof OutsideValue) writeOutside(receiver, callee.object, { method, args }, scope);
  const call = (): Values => callAll(evaluateMember(callee, receivers, scope), args);
  return receivers.length > 1 ? scope.runtime.uncertainly(call) : call();
}

/** `config.plugins.push(x)` and Karma's `config.set({})` write to something that the tool made. */
function writeOutside(
  receiver: OutsideValue,
  written: Node,
  { method, args }: { method: string; args: Values[] },
  scope: Scope,
): void {
  if (method === 'set' && args.length === 1) spreadInto(receiver, args[0], scope.runtime.isCertain);
  if (method === 'push' || method === 'unshift') assign(written, arrayOf([[receiver], ...args]), scope);
}

function evaluateUnary({ operator, argument }: UnaryExpression, scope: Scope): Values {
  if (operator !== 'delete' || argument.type !== 'MemberExpression') return unary(operator, scope.evaluate(argument));
  beforeWriteThrough(argument, scope);
  deleteMember(argument, scope);
  return [true];
}

/** `a.b.c = 1` and `a.b.push(1)` change what `a` holds. */
function beforeWriteThrough(target: Node | undefined, scope: Scope): void {
  let root = target;
  while (root?.type === 'MemberExpression') root = root.object;
  if (root?.type === 'Identifier' && root.name !== 'module') scope.beforeWriteTo(root.name);
}

function evaluateConditional(node: ConditionalExpression, scope: Scope): Values {
  const truth = truthOf(scope.evaluate(node.test));
  if (truth !== undefined) return scope.evaluate(truth ? node.consequent : node.alternate);
  return scope.runtime.uncertainly(() => union([scope.evaluate(node.consequent), scope.evaluate(node.alternate)]));
}

function evaluateLogical(operator: string, node: { left: Node; right: Node }, scope: Scope): Values {
  const right = scope.later(node.right);
  return logical(operator, scope.evaluate(node.left), (isCertain) =>
    isCertain ? right() : scope.runtime.uncertainly(right),
  );
}

function evaluateAssignment(node: AssignmentExpression, scope: Scope): Values {
  const operator = node.operator.slice(0, -1);
  let values: Values;
  if (operator === '') values = scope.evaluate(node.right);
  else if (['||', '&&', '??'].includes(operator)) values = evaluateLogical(operator, node, scope);
  else values = binary(operator, scope.evaluate(node.left), scope.evaluate(node.right));
  assign(node.left, values, scope);
  return values;
}

function assign(target: Node, values: Values, scope: Scope): void {
  if (target.type === 'Identifier') scope.assign(target.name, values);
  else if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') assignPattern(target, values, scope);
  else if (target.type === 'MemberExpression') {
    beforeWriteThrough(target, scope);
    writeMember(target, values, scope);
  } else if (target.type === 'TSAsExpression' || target.type === 'TSNonNullExpression')
    assign(target.expression, values, scope);
}
