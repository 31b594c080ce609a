// Statements run in order for their writes and returns. Declarations are hoisted, and evaluated when first read.
import type {
  ArrowFunctionExpression,
  ForInStatement,
  ForOfStatement,
  Function as FunctionNode,
  IfStatement,
  Node,
} from 'oxc-parser';
import { keyList } from './globals.ts';
import { bindPattern } from './patterns.ts';
import type { Scope } from './scope.ts';
import { ABSENT, arrayOf, FunctionValue, GAP, itemsOf, lazy, truthOf, union, UNKNOWN, type Values } from './values.ts';

/** Stands among the returned values for a `break` or `continue`, until its loop or `switch` ends. */
const JUMP: Values = [];

export function declareAll(statements: readonly Node[], scope: Scope): void {
  for (const statement of statements) {
    if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations)
        bindPattern(id, init ? scope.later(init) : () => ABSENT, scope);
    } else if (statement.type === 'FunctionDeclaration' && statement.id) {
      scope.declare(statement.id.name, scope.later(statement));
    }
  }
}

export function createFunction(node: FunctionNode | ArrowFunctionExpression, outer: Scope): FunctionValue {
  return new FunctionValue((args) => {
    if (!node.body || !outer.runtime.step()) return UNKNOWN;
    const scope = outer.child();
    node.params.forEach((parameter, index) => {
      if (parameter.type === 'RestElement')
        bindPattern(
          parameter.argument,
          lazy(() => arrayOf(args.slice(index))),
          scope,
        );
      else bindPattern(parameter, () => (args[index] === GAP ? UNKNOWN : (args[index] ?? ABSENT)), scope);
    });
    if (node.body.type !== 'BlockStatement') return scope.evaluate(node.body);
    const returned: Values[] = [];
    if (!execute(node.body, scope, returned)) returned.push(ABSENT);
    return returned.length > 0 ? union(returned) : UNKNOWN;
  });
}

/** True when the statements after this one are certainly not reached. */
export function execute(node: Node, scope: Scope, returned: Values[]): boolean {
  if (!scope.runtime.step()) {
    returned.push(UNKNOWN);
    return true;
  }
  switch (node.type) {
    case 'ExpressionStatement':
      scope.evaluate(node.expression);
      return false;
    case 'ReturnStatement':
      returned.push(node.argument ? scope.evaluate(node.argument) : ABSENT);
      return true;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations)
        if (init && id.type === 'Identifier') scope.defer(init, () => scope.lookUp(id.name));
      return false;
    case 'ThrowStatement':
      return true;
    case 'ContinueStatement':
    case 'BreakStatement':
      returned.push(JUMP);
      return true;
    case 'BlockStatement':
      return executeBlock(node.body, scope, returned);
    case 'IfStatement':
      return executeIf(node, scope, returned);
    case 'ForOfStatement':
    case 'ForInStatement':
      return executeLoop(node, scope, returned);
    default:
      return executeBranches(node, scope, returned);
  }
}

function executeBranches(node: Node, scope: Scope, returned: Values[]): boolean {
  const exits: Values[] = [];
  for (const branch of branchesOf(node)) scope.runtime.uncertainly(() => executeBlock(branch, scope, exits));
  for (const exit of exits) if (exit !== JUMP || node.type === 'TryStatement') returned.push(exit);
  return false;
}

function executeIfReached(isSure: boolean, node: Node, scope: Scope, returned: Values[]): boolean {
  return isSure ? execute(node, scope, returned) : scope.runtime.uncertainly(() => execute(node, scope, returned));
}

function executeBlock(statements: readonly Node[], outer: Scope, returned: Values[]): boolean {
  const scope = outer.child();
  declareAll(statements, scope);
  const exits = returned.length;
  return statements.some((statement) => executeIfReached(returned.length === exits, statement, scope, returned));
}

function executeIf(node: IfStatement, scope: Scope, returned: Values[]): boolean {
  const run = (arm: Node | null): boolean => arm !== null && execute(arm, scope, returned);
  const truth = truthOf(scope.evaluate(node.test));
  if (truth !== undefined) return run(truth ? node.consequent : node.alternate);
  return scope.runtime.uncertainly(() => [run(node.consequent), run(node.alternate)].every(Boolean));
}

function executeLoop(node: ForOfStatement | ForInStatement, outer: Scope, returned: Values[]): boolean {
  const subject = outer.evaluate(node.right);
  const items = itemsOf(node.type === 'ForInStatement' ? keyList(subject) : subject);
  const isExact = !items.includes(GAP);
  const exits: Values[] = [];
  for (const item of items.filter((each) => each !== GAP)) {
    const scope = outer.child();
    if (node.left.type === 'VariableDeclaration') bindPattern(node.left.declarations[0].id, () => item, scope);
    executeIfReached(isExact && exits.length === 0, node.body, scope, exits);
  }
  for (const exit of exits) if (exit !== JUMP) returned.push(exit);
  return false;
}

/** The parts of a statement that may or may not run. A counting loop runs once, with an unknown counter. */
function branchesOf(node: Node): (readonly Node[])[] {
  switch (node.type) {
    case 'SwitchStatement':
      return node.cases.map((branch) => branch.consequent);
    case 'TryStatement':
      return [node.block, node.handler?.body, node.finalizer].map((block) => block?.body ?? []);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
      return [[node.body]];
    default:
      return [];
  }
}
