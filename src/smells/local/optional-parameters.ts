import type { Node } from 'oxc-parser';
import { contains } from '../../extract/spans.ts';
import type { Observation } from '../../findings/finding.ts';
import { ownsSignature } from '../syntax/functions.ts';
import {
  annotationOf,
  type Callable,
  CALLABLES,
  calleeNameOf,
  type Identifier,
  isNamed,
  isNullish,
} from '../syntax/nodes.ts';
import { excerpt, type ParsedFile } from '../syntax/parsed-file.ts';

interface Optional {
  readonly callable: Callable;
  readonly id: Identifier;
  readonly references: readonly Node[];
  /** The statement of the body that first mentions it, unless the function may have returned by then. */
  readonly opening: Node | undefined;
}

const BRANCHES = new Set([
  'IfStatement',
  'ConditionalExpression',
  'LogicalExpression',
  'SwitchCase',
  'BlockStatement',
  'ChainExpression',
]);

function openingOf(file: ParsedFile, { body }: Callable, first: Node): Node | undefined {
  if (body?.type !== 'BlockStatement') return body ?? undefined;
  const statement = body.body.find((each) => contains(each, first));
  return statement && file.within({ start: body.start, end: statement.start }, 'ReturnStatement').length === 0
    ? statement
    : undefined;
}

function optionalsOf(file: ParsedFile): Optional[] {
  return file.all(...CALLABLES).flatMap((callable) =>
    callable.params.flatMap((id) => {
      if (id.type !== 'Identifier' || !id.optional || !ownsSignature(file, callable)) return [];
      const { references } = file.bindingOf(id)!;
      return references.length > 0
        ? [{ callable, id, references, opening: openingOf(file, callable, references[0]) }]
        : [];
    }),
  );
}

/** What an `if` without `else` does first when the name has no value. */
function whenMissing(statement: Node | undefined, name: string): Node | undefined {
  if (statement?.type !== 'IfStatement' || statement.alternate) return undefined;
  const { test, consequent } = statement;
  const isNegation = test.type === 'UnaryExpression' && test.operator === '!' && isNamed(test.argument, name);
  const isComparison =
    test.type === 'BinaryExpression' &&
    test.operator.startsWith('==') &&
    isNamed(test.left, name) &&
    isNullish(test.right);
  if (!isNegation && !isComparison) return undefined;
  return consequent.type === 'BlockStatement' ? consequent.body[0] : consequent;
}

function assignedDefault({ id: { name }, opening }: Optional): Node | undefined {
  const guarded = whenMissing(opening, name);
  const statement = guarded ?? opening;
  const assignment = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || !isNamed(assignment.left, name)) return undefined;
  const { operator, right } = assignment;
  if (guarded || operator === '??=' || operator === '||=') return right;
  return right.type === 'LogicalExpression' && right.operator !== '&&' && isNamed(right.left, name)
    ? right.right
    : undefined;
}

/** The fallback that follows every read of the parameter. */
function readDefault(file: ParsedFile, { references }: Optional): Node | undefined {
  const fallbacks = references.map((mention) => {
    const { parent } = mention;
    if (parent?.type !== 'LogicalExpression' || parent.left !== mention) return undefined;
    // In `force || isStale`, the right side is no default.
    const isValue = ['Literal', 'ObjectExpression', 'ArrayExpression'].includes(parent.right.type);
    return parent.operator === '??' || (parent.operator === '||' && isValue) ? parent.right : undefined;
  });
  const [first] = fallbacks;
  return first && fallbacks.every((each) => each && file.textOf(each) === file.textOf(first)) ? first : undefined;
}

/** A default in the signature cannot await, sees no local name, and does not replace `null`. */
function fitsSignature(file: ParsedFile, { callable, id }: Optional, fallback: Node): boolean {
  const isLater = (mention: Identifier): boolean => {
    const declared = file.bindingOf(mention)?.id;
    return declared !== undefined && declared.start > id.start && contains(callable, declared);
  };
  const type = annotationOf(id);
  if (type && file.within(type, 'TSNullKeyword').length > 0) return false;
  return file.within(fallback, 'AwaitExpression').length === 0 && !file.within(fallback, 'Identifier').some(isLater);
}

export function findDefaultedOptionals(file: ParsedFile): Observation[] {
  return optionalsOf(file).flatMap((optional) => {
    const { id } = optional;
    const fallback = assignedDefault(optional) ?? readDefault(file, optional);
    if (!fallback || isNullish(fallback) || !fitsSignature(file, optional, fallback)) return [];
    return [
      file.observe(
        id,
        id.name,
        `${id.name} is optional, and the body defaults it to ${excerpt(file.textOf(fallback))}`,
      ),
    ];
  });
}

function isRequired({ id, references: [first], opening }: Optional): boolean {
  if (!opening || BRANCHES.has(opening.type)) return whenMissing(opening, id.name)?.type === 'ThrowStatement';
  const isAsserted = /^(?:assert|invariant)/.test(calleeNameOf(first.parent) ?? '');
  if (first.parent?.type !== 'TSNonNullExpression' && !isAsserted) return false;
  let at = first;
  while (at !== opening && !BRANCHES.has(at.type) && !('params' in at) && at.parent) at = at.parent;
  return at === opening;
}

export function findRequiredOptionals(file: ParsedFile): Observation[] {
  return optionalsOf(file)
    .filter(isRequired)
    .map(({ id }) => file.observe(id, id.name, `${id.name} is optional, but the body insists on a value`));
}
