import type { Node } from 'oxc-parser';
import { namesInPattern } from '../../extract/syntax/estree-nodes.ts';
import { type Callable, type Identifier, isCallable, type NodeOf } from './nodes.ts';

export type Mention = Identifier | NodeOf<'JSXIdentifier'>;

export interface Binding {
  readonly id: Identifier;
  /** The declarators, functions, classes, types or import specifiers. For a parameter, its function. */
  readonly declarations: Node[];
  readonly isTopLevel: boolean;
  /** In the order of the text. */
  readonly references: Mention[];
}

export interface Scope {
  readonly outer: Scope | undefined;
  readonly callable: Callable | undefined;
  /** Where a `var` goes. Undefined when that is this scope. */
  readonly hoistsTo: Scope | undefined;
  readonly bindings: Map<string, Binding>;
}

const BLOCKS = new Set([
  'BlockStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
]);
const BODIES = new Set([
  'TSModuleBlock',
  'StaticBlock',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSFunctionType',
  'TSConstructorType',
  'TSMethodSignature',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
]);
const NAMED_DECLARATIONS = new Set([
  'FunctionDeclaration',
  'TSDeclareFunction',
  'ClassDeclaration',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSImportEqualsDeclaration',
]);

export function topScope(): Scope {
  return { outer: undefined, callable: undefined, hoistsTo: undefined, bindings: new Map() };
}

/** The scope of a node's children. */
export function scopeInside(node: Node, outer: Scope): Scope {
  if (isCallable(node)) return { ...topScope(), outer, callable: node };
  if (BODIES.has(node.type)) return { ...topScope(), outer, callable: outer.callable };
  return BLOCKS.has(node.type) ? { ...outer, outer, hoistsTo: outer.hoistsTo ?? outer, bindings: new Map() } : outer;
}

function declare(pattern: Node | null, declaration: Node, scope: Scope): void {
  for (const id of pattern ? namesInPattern(pattern) : []) {
    const known = scope.bindings.get(id.name);
    if (known) known.declarations.push(declaration);
    else scope.bindings.set(id.name, { id, declarations: [declaration], isTopLevel: !scope.outer, references: [] });
  }
}

/** The patterns and names that only a node's children see. */
function innerNamesOf(node: Node): readonly (Node | null)[] {
  if (node.type === 'CatchClause') return [node.param];
  if (node.type === 'FunctionExpression') return [...node.params, node.id];
  return 'params' in node ? node.params : [];
}

/** Adds the names that a node declares to the scope around it or to its own. */
export function declareNames(node: Node, around: Scope, inside: Scope): void {
  if (inside !== around) for (const pattern of innerNamesOf(node)) declare(pattern, node, inside);
  if (node.type === 'VariableDeclaration') {
    const scope = node.kind === 'var' ? (around.hoistsTo ?? around) : around;
    for (const declarator of node.declarations) declare(declarator.id, declarator, scope);
  } else if (node.type === 'ImportDeclaration') for (const each of node.specifiers) declare(each.local, each, around);
  else if ('id' in node && NAMED_DECLARATIONS.has(node.type)) declare(node.id, node, around);
}

export function lookUp(name: string, from: Scope): Binding | undefined {
  let scope: Scope | undefined = from;
  while (scope && !scope.bindings.has(name)) scope = scope.outer;
  return scope?.bindings.get(name);
}

/** False for a name that is a key, a property, a label or the other side of an import or export. */
export function isReference(node: Mention): boolean {
  const parent = node.parent!;
  if (parent.type === 'JSXOpeningElement') return !/^[a-z]/.test(node.name);
  if (parent.type === 'JSXMemberExpression') return parent.object === node;
  if (node.type === 'JSXIdentifier' || parent.type === 'ImportSpecifier') return false;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if (parent.type === 'TSQualifiedName') return parent.left === node;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  if ('key' in parent) return parent.key !== node || ('computed' in parent && parent.computed);
  return !('label' in parent && parent.label === node) && !('id' in parent && parent.id === node);
}
