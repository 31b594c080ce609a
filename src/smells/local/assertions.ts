import type { Node } from 'oxc-parser';
import { keyOf } from '../../extract/syntax/estree-nodes.ts';
import type { Observation } from '../../findings/finding.ts';
import { isCallable, isNamed, nameOf, type NodeOf } from '../syntax/nodes.ts';
import { excerpt, type ParsedFile } from '../syntax/parsed-file.ts';

type Assertion = NodeOf<'TSAsExpression' | 'TSTypeAssertion'>;

const WRAPPERS = new Set([
  'TSArrayType',
  'TSUnionType',
  'TSIntersectionType',
  'TSTypeOperator',
  'TSTupleType',
  'TSTypeReference',
  'TSTypeParameterInstantiation',
]);
const DIRECTIVE = /^[\s/*]*(@ts-(?:ignore|nocheck))\b/;

function isAssertion(node: Node | null | undefined): node is Assertion {
  if (node?.type !== 'TSAsExpression' && node?.type !== 'TSTypeAssertion') return false;
  return !(node.typeAnnotation.type === 'TSTypeReference' && isNamed(node.typeAnnotation.typeName, 'const'));
}

/** What holds the whole type that a node is part of, such as the annotation in `x: Map<string, any>[]`. */
function holderOf(type: Node): Node {
  let holder = type.parent!;
  while (WRAPPERS.has(holder.type)) holder = holder.parent!;
  return holder;
}

function holdersOf(file: ParsedFile, type: 'TSAnyKeyword' | 'TSTypeLiteral'): Node[] {
  return [...new Set(file.all(type).map(holderOf))];
}

/** A half of `x as any as T` is the business of double-assertion. */
function isSingleAssertion(node: Node): node is Assertion {
  return isAssertion(node) && !isAssertion(node.parent) && !isAssertion(node.expression);
}

function observeAssertion(file: ParsedFile, node: Assertion, tail: string): Observation {
  const value = excerpt(file.textOf(node.expression));
  return file.observe(node, value, `${value} is asserted to be ${excerpt(file.textOf(node.typeAnnotation))}${tail}`);
}

export function findAnyCasts(file: ParsedFile): Observation[] {
  return holdersOf(file, 'TSAnyKeyword')
    .filter(isSingleAssertion)
    .map((node) => observeAssertion(file, node, ''));
}

export function findInlineAssertions(file: ParsedFile): Observation[] {
  // `{} as {…}` types an empty accumulator, and claims nothing about a value.
  const isEmpty = ({ expression }: Assertion): boolean => /^(?:\{\s*\}|\[\s*\])$/.test(file.textOf(expression));
  const assertions = file
    .all('TSTypeLiteral')
    .filter(({ members }) => members.length > 0)
    .map(holderOf);
  return [...new Set(assertions)]
    .filter(isSingleAssertion)
    .filter((node) => !isEmpty(node))
    .map((node) => observeAssertion(file, node, ', a shape written on the spot'));
}

export function findDoubleAssertions(file: ParsedFile): Observation[] {
  return file
    .all('TSAsExpression', 'TSTypeAssertion')
    .filter((node) => isAssertion(node) && isAssertion(node.expression) && !isAssertion(node.parent))
    .map((node) => {
      const inner = node.expression as Assertion;
      const [value, through, to] = [inner.expression, inner.typeAnnotation, node.typeAnnotation].map((part) =>
        excerpt(file.textOf(part)),
      );
      return file.observe(node, value, `${value} is forced through ${through} to ${to}`);
    });
}

/** In `T extends (...args: any[]) => any`, `any` stands for every type, and no value has it. */
function isInConstraint(annotation: Node): boolean {
  for (let at = annotation.parent; at && !isCallable(at); at = at.parent) {
    if (at.type === 'TSTypeParameter' || at.type === 'TSConditionalType') return true;
  }
  return false;
}

function describeAnnotated(file: ParsedFile, annotation: Node): string {
  const node = annotation.parent!;
  if (node.type === 'Identifier') return node.name;
  if (isCallable(node)) return `${nameOf(node) ?? ''}()`;
  return keyOf(node) ?? excerpt(file.textOf({ start: node.start, end: annotation.start }).trim());
}

export function findAnyAnnotations(file: ParsedFile): Observation[] {
  // `(...args: any[]) => void` is the only way to accept every function.
  const acceptsAnyFunction = ({ parent }: Node): boolean =>
    parent?.type === 'RestElement' && !isCallable(parent.parent);
  return holdersOf(file, 'TSAnyKeyword')
    .filter((node): node is NodeOf<'TSTypeAnnotation'> => node.type === 'TSTypeAnnotation')
    .filter((node) => !isInConstraint(node) && !acceptsAnyFunction(node))
    .map((node) => {
      const name = describeAnnotated(file, node);
      return file.observe(
        node.typeAnnotation,
        name,
        `${name} is annotated with ${excerpt(file.textOf(node.typeAnnotation))}`,
      );
    });
}

export function findTsIgnores(file: ParsedFile): Observation[] {
  return file.comments.flatMap((comment) => {
    const name = DIRECTIVE.exec(comment.value)?.[1];
    const reach = name === '@ts-ignore' ? 'on the next line' : 'in the file';
    return name ? [{ ...file.placeOf(comment), name, message: `${name} hides every type error ${reach}` }] : [];
  });
}
