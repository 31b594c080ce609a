import { keyOf } from '../../extract/syntax/estree-nodes.ts';
import { annotationOf, type Callable, type Identifier, isCallable } from './nodes.ts';
import type { ParsedFile } from './parsed-file.ts';

export interface TopLevelFunction {
  readonly id: Identifier;
  readonly callable: Callable;
}

/** The top-level functions whose signature is their own: they have no overloads, and no type is imposed on them. */
export function topLevelFunctions(file: ParsedFile): TopLevelFunction[] {
  return [...file.topLevel.values()].flatMap(({ id, declarations }) => {
    const [declaration] = declarations;
    const callable =
      declaration.type === 'VariableDeclarator' && declaration.id === id ? declaration.init : declaration;
    return declarations.length === 1 && isCallable(callable) && !annotationOf(id) ? [{ id, callable }] : [];
  });
}

/** Whether a function is free to change its parameters, unlike a callback, an override or an overloaded one. */
export function ownsSignature(file: ParsedFile, callable: Callable): boolean {
  const holder = callable.parent!;
  if (callable.type === 'FunctionDeclaration')
    return !callable.id || file.bindingOf(callable.id)?.declarations.length === 1;
  if (holder.type === 'VariableDeclarator') return !annotationOf(holder.id);
  if (holder.type !== 'MethodDefinition' || holder.parent?.type !== 'ClassBody') return false;
  const members = holder.parent.body;
  const previous = members[members.indexOf(holder) - 1];
  if (previous && keyOf(previous) === keyOf(holder)) return false;
  const owner = holder.parent.parent!;
  return holder.kind === 'constructor' || !('superClass' in owner && (owner.superClass || owner.implements?.length));
}
