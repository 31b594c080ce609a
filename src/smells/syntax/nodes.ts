import type { ArrowFunctionExpression, Function as FunctionNode, Node } from 'oxc-parser';
import { keyOf } from '../../extract/syntax/estree-nodes.ts';

export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };
export type Identifier = NodeOf<'Identifier'>;
export type Callable = FunctionNode | ArrowFunctionExpression;

export const CALLABLES = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const;

export function isCallable(node: Node | null | undefined): node is Callable {
  return CALLABLES.some((type) => node?.type === type);
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

export function isNullish(node: Node): boolean {
  return isNamed(node, 'undefined') || (node.type === 'Literal' && node.raw === 'null');
}

/** `memo` for both `memo(…)` and `React.memo(…)`. */
export function calleeNameOf(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression' && node?.type !== 'NewExpression') return undefined;
  return node.callee.type === 'Identifier' ? node.callee.name : keyOf(node.callee);
}

/** The name that a function is declared under or assigned to. */
export function nameOf(callable: Callable): string | undefined {
  const holder = callable.parent!;
  if (holder.type === 'VariableDeclarator' && holder.id.type === 'Identifier') return holder.id.name;
  return callable.id?.name ?? keyOf(holder);
}

/** The expression of a function that consists of nothing else. */
export function soleExpressionOf({ body }: Callable): Node | undefined {
  if (body?.type !== 'BlockStatement') return body ?? undefined;
  const [statement] = body.body;
  if (body.body.length !== 1) return undefined;
  if (statement.type === 'ReturnStatement') return statement.argument ?? undefined;
  return statement.type === 'ExpressionStatement' ? statement.expression : undefined;
}

export function annotationOf(node: Node): Node | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}
