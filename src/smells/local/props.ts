// What the checks of React's and Vue's props share.
import type { Node } from 'oxc-parser';
import { keyOf } from '../../extract/syntax/estree-nodes.ts';
import type { NodeOf } from '../syntax/nodes.ts';
import type { ParsedFile } from '../syntax/parsed-file.ts';

/** The names that are read. Undefined when the object goes somewhere whole, so that any may be. */
export type Reads = readonly string[] | undefined;

function partsOfType(file: ParsedFile, type: Node): readonly Node[] {
  switch (type.type) {
    case 'TSTypeLiteral':
      return type.members;
    case 'TSInterfaceDeclaration':
      return type.body.body;
    case 'TSTypeAliasDeclaration':
      return [type.typeAnnotation];
    case 'TSIntersectionType':
      return type.types;
    case 'TSTypeReference': {
      if (type.typeName.type !== 'Identifier') return [];
      if (/^(?:Readonly|PropsWithChildren)$/.test(type.typeName.name)) return type.typeArguments?.params ?? [];
      // A type that is named elsewhere too may have the property for that other use.
      const binding = file.bindingOf(type.typeName);
      const uses = binding?.references.filter(({ parent }) => parent?.type !== 'ExportSpecifier');
      return uses?.length === 1 ? binding!.declarations : [];
    }
    default:
      return [];
  }
}

/** The members that a type declares in this file, for this one use. */
export function membersOfType(file: ParsedFile, type: Node | undefined): Node[] {
  const parts = new Set(type && [type]);
  for (const part of parts) for (const inner of partsOfType(file, part)) parts.add(inner);
  return [...parts].filter((part) => keyOf(part) !== undefined);
}

export function joinReads(lists: readonly Reads[]): Reads {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function readsOfPattern(
  file: ParsedFile,
  { properties }: NodeOf<'ObjectPattern'>,
  isUsed: (name: string) => boolean,
): Reads {
  return joinReads(
    properties.map((property) => {
      const key = keyOf(property);
      if (property.type === 'RestElement' || key === undefined) return undefined;
      const target = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
      const isIdle =
        target.type === 'Identifier' && !isUsed(target.name) && file.bindingOf(target)?.references.length === 0;
      return isIdle ? [] : [key];
    }),
  );
}

/** What is read of the object that a parameter or variable receives. `isUsed` tells of names that markup reads. */
export function readsOf(file: ParsedFile, target: Node, isUsed: (name: string) => boolean = () => false): Reads {
  if (target.type === 'ObjectPattern') return readsOfPattern(file, target, isUsed);
  if (target.type !== 'Identifier') return undefined;
  return joinReads(
    file.bindingOf(target)!.references.map((mention) => {
      const holder = mention.parent!;
      if (holder.type === 'JSXMemberExpression') return [holder.property.name];
      if (holder.type === 'VariableDeclarator' && holder.id.type === 'ObjectPattern')
        return readsOfPattern(file, holder.id, isUsed);
      const key = holder.type === 'MemberExpression' ? keyOf(holder) : undefined;
      return key === undefined ? undefined : [key];
    }),
  );
}

/** The props of one component, each as the node that declares it. */
export interface Component {
  readonly name: string;
  readonly props: ReadonlyMap<string, Node>;
  readonly reads: Reads;
}

export function propsByName(nodes: readonly Node[]): Map<string, Node> {
  return new Map(
    nodes.flatMap((node) => {
      const name = node.type === 'Literal' ? String(node.value) : keyOf(node);
      return name === undefined ? [] : [[name, 'key' in node ? node.key : node] as const];
    }),
  );
}
