import type { Node } from 'oxc-parser';
import { contains } from '../../extract/spans.ts';
import { keyOf, unwrapped } from '../../extract/syntax/estree-nodes.ts';
import type { Observation } from '../../findings/finding.ts';
import { calleeNameOf, isCallable, type NodeOf } from '../syntax/nodes.ts';
import { excerpt, type ParsedFile } from '../syntax/parsed-file.ts';

/** A `catch` clause, or the callback of a promise's `.catch`. */
interface Handler {
  readonly node: Node;
  readonly error: Node | null | undefined;
  readonly body: Node;
}

function handlersOf(file: ParsedFile): Handler[] {
  const callbacks = file.all('CallExpression').flatMap(({ callee, arguments: [node] }) => {
    if (callee.type !== 'MemberExpression' || keyOf(callee) !== 'catch' || !isCallable(node)) return [];
    return [{ node, error: node.params[0], body: node.body! }];
  });
  return [...file.all('CatchClause').map((node) => ({ node, error: node.param, body: node.body })), ...callbacks];
}

/** A comment shows that somebody has thought about the error. */
function unexplainedHandlers(file: ParsedFile): Handler[] {
  return handlersOf(file).filter(({ node }) => file.commentsIn(node).length === 0);
}

function mentionsOfError(file: ParsedFile, { error }: Handler): readonly Node[] {
  return error?.type === 'Identifier' ? file.bindingOf(error)!.references : [];
}

export function findEmptyCatches(file: ParsedFile): Observation[] {
  return unexplainedHandlers(file)
    .filter(({ body }) => body.type === 'BlockStatement' && body.body.length === 0)
    .map(({ node }) => file.observe(node, 'catch', 'The error is caught and dropped'));
}

/** The code of what a handler returns, if it does nothing else. */
function fallbackOf(file: ParsedFile, { body }: Handler): string | undefined {
  if (file.within(body, 'CallExpression', 'NewExpression', 'AssignmentExpression', 'JSXElement').length > 0)
    return undefined;
  if (body.type !== 'BlockStatement') return file.textOf(body);
  const [statement] = body.body;
  if (statement?.type !== 'ReturnStatement') return undefined;
  return statement.argument ? file.textOf(statement.argument) : 'undefined';
}

export function findSilentFallbacks(file: ParsedFile): Observation[] {
  return unexplainedHandlers(file).flatMap((handler) => {
    const fallback = fallbackOf(file, handler);
    // A predicate such as `isUrl` answers with the failure, and so does a result such as `{ ok: false }` or `INVALID`.
    if (
      fallback === undefined ||
      /^(?:true|false)$|\b(?:ok|success|valid): false|error|invalid|unpars|fail/i.test(fallback)
    )
      return [];
    if (mentionsOfError(file, handler).length > 0 || handler.error?.type === 'ObjectPattern') return [];
    return [file.observe(handler.node, 'catch', `Every error is turned into ${excerpt(fallback)} without a trace`)];
  });
}

/** `error.message` and `${error}` keep the text, and lose the stack. */
function isWhole(mention: Node): boolean {
  let holder = mention.parent!;
  while (unwrapped(holder) === mention) holder = holder.parent!;
  if (holder.type === 'MemberExpression') return keyOf(holder) !== 'message';
  return holder.type !== 'TemplateLiteral' && holder.type !== 'BinaryExpression' && calleeNameOf(holder) !== 'String';
}

function keepsCause(file: ParsedFile, handler: Handler, thrown: NodeOf<'NewExpression'>): boolean {
  if (file.within(thrown, 'Property').some((property) => keyOf(property) === 'cause')) return true;
  const carriers = file.within(thrown, 'Identifier').flatMap((id) => file.bindingOf(id)?.declarations ?? []);
  const places = [thrown, ...carriers.filter((declaration) => contains(handler.body, declaration))];
  return mentionsOfError(file, handler).some(
    (mention) => isWhole(mention) && places.some((place) => contains(place, mention)),
  );
}

export function findDroppedCauses(file: ParsedFile): Observation[] {
  // Inner handlers come last, so each `throw` ends up with its nearest.
  const handlerOf = new Map<NodeOf<'ThrowStatement'>, Handler>();
  for (const handler of handlersOf(file).sort((one, other) => one.node.start - other.node.start)) {
    for (const node of file.within(handler.body, 'ThrowStatement')) handlerOf.set(node, handler);
  }
  return [...handlerOf].flatMap(([node, handler]) => {
    const thrown = node.argument;
    if (thrown.type !== 'NewExpression' || file.callableAround(node) !== file.callableAround(handler.body)) return [];
    const name = calleeNameOf(thrown) ?? '';
    // A thrown `Response` or redirect is an answer, and has no place for a cause.
    if (!/(?:Error|Exception)$/.test(name) || keepsCause(file, handler, thrown)) return [];
    return [file.observe(node, name, `The new ${name} does not carry the error that was caught`)];
  });
}
