// Whether evaluating a piece of code can be observed. Only what is listed here is known to neither act nor throw.
import { Field, Flag, Kind, NO_NODE, PROGRAM, type Tree } from '../syntax/tree.ts';
import { type ArgumentUse, argumentUseOf } from './built-in-calls.ts';
import { dottedName, isFunction, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { NONE } from './module-facts.ts';
import { isNewObject, isPlainData, isPrimitiveLiteral } from './plain-data.ts';

export const enum Effect {
  None,
  /** It does nothing by itself, but may throw, or run a getter or an iterator. */
  Unproven,
  /** It calls, assigns or waits. */
  Acts,
}

/** The nodes that do no more than their children. */
const INERT_KINDS = new Set([
  Kind.BooleanLiteral,
  Kind.NullLiteral,
  Kind.NumericLiteral,
  Kind.StringLiteral,
  Kind.BigIntLiteral,
  Kind.RegExpLiteral,
  Kind.TemplateElement,
  Kind.IdentifierName,
  Kind.BindingIdentifier,
  Kind.PrivateIdentifier,
  Kind.ThisExpression,
  Kind.ImportMeta,
  Kind.NewTarget,
  Kind.ArrayExpression,
  Kind.Elision,
  Kind.ObjectExpression,
  Kind.ObjectProperty,
  Kind.ObjectMethodProperty,
  Kind.LogicalExpression,
  Kind.ConditionalExpression,
  Kind.SequenceExpression,
  Kind.ChainExpression,
  Kind.BindingProperty,
  Kind.AssignmentPattern,
  Kind.BindingRestElement,
  Kind.VariableDeclaration,
  Kind.VariableDeclarator,
  Kind.ExportDeclaration,
  Kind.EmptyStatement,
  Kind.ClassBody,
  Kind.MethodDefinition,
  Kind.PropertyDefinition,
  Kind.AccessorProperty,
  Kind.StaticBlock,
  Kind.TSEnumDeclaration,
  Kind.TSEnumBody,
  Kind.TSEnumMember,
  Kind.TSAsExpression,
  Kind.TSSatisfiesExpression,
  Kind.TSTypeAssertion,
  Kind.TSNonNullExpression,
  Kind.TSInstantiationExpression,
  Kind.JSXElement,
  Kind.JSXClosingElement,
  Kind.JSXFragment,
  Kind.JSXText,
  Kind.JSXOpeningFragment,
  Kind.JSXClosingFragment,
  Kind.JSXExpressionContainer,
  Kind.JSXEmptyExpression,
  Kind.JSXAttribute,
  Kind.JSXIdentifier,
  Kind.ImportSpecifier,
  Kind.ImportDefaultSpecifier,
  Kind.ImportNamespaceSpecifier,
  Kind.TSImportEqualsDeclaration,
  Kind.TSExternalModuleReference,
  Kind.TSQualifiedName,
]);

/** Every engine has these, and reading from them runs nothing. */
const LANGUAGE_GLOBALS = new Set(
  `undefined NaN Infinity Object Function Array String Number Boolean Symbol Math JSON Date RegExp Map Set WeakMap
  WeakSet Promise Error TypeError RangeError SyntaxError parseInt parseFloat isNaN isFinite`.split(/\s+/),
);
/** So has every host in which the file loads at all. */
const HOST_GLOBALS = new Set(['process', 'console', 'Intl', 'require', 'module']);
const OPERATIONS = new Set([Kind.TemplateLiteral, Kind.UnaryExpression, Kind.BinaryExpression]);
const PRIMITIVE_TYPES = new Set([Kind.TSStringKeyword, Kind.TSNumberKeyword, Kind.TSBooleanKeyword]);

/**
 * The effect of a declaration or an expression. With an `owner`, what it reads from other top-level names is listed
 * among the file's `earlyReads` and left for the graph to judge.
 */
export function effectOf(x: Extraction, root: number, owner = NONE): Effect {
  const { tree } = x;
  const proof = new Proof(x, root, owner);
  let isProven = true;
  for (let node = root; node < tree.subtreeEnds[root];) {
    if (isDeferred(tree, node)) {
      // What a declaration's decorator does is judged with its symbol.
      isProven &&= tree.kinds[node] !== Kind.Decorator || x.classes.has(root);
      node = tree.subtreeEnds[node];
      continue;
    }
    const use = isCall(tree.kinds[node]) ? argumentUseOf(x, node) : undefined;
    if (use === undefined && acts(tree, node)) return Effect.Acts;
    isProven &&= proof.of(node, use);
    node++;
  }
  return isProven ? Effect.None : Effect.Unproven;
}

/** Code that does not run where it stands. */
function isDeferred(tree: Tree, node: number): boolean {
  switch (tree.kinds[node]) {
    case Kind.Function:
    case Kind.ArrowFunctionExpression:
    case Kind.Decorator:
    case Kind.TSInterfaceDeclaration:
    case Kind.TSTypeAliasDeclaration:
    case Kind.TSTypeParameterDeclaration:
    case Kind.TSTypeParameterInstantiation:
    case Kind.TSClassImplements:
    case Kind.TSIndexSignature:
      return true;
    case Kind.PropertyDefinition:
    case Kind.AccessorProperty:
      return !tree.has(node, Flag.Static) && !tree.isComputed(node);
    default:
      return tree.fields[node] === Field.TypeAnnotation;
  }
}

function isCall(kind: Kind): boolean {
  return kind === Kind.CallExpression || kind === Kind.NewExpression || kind === Kind.TaggedTemplateExpression;
}

function acts(tree: Tree, node: number): boolean {
  switch (tree.kinds[node]) {
    case Kind.UnaryExpression:
      return tree.operator(node) === 'delete';
    case Kind.VariableDeclaration:
      return tree.variant(node).endsWith('using');
    case Kind.StaticBlock:
      return tree.subtreeEnds[node] > node + 1;
    case Kind.AssignmentExpression:
    case Kind.UpdateExpression:
    case Kind.AwaitExpression:
    case Kind.YieldExpression:
    case Kind.ImportExpression:
    case Kind.ThrowStatement:
      return true;
    default:
      return isCall(tree.kinds[node]);
  }
}

function isInTry({ kinds, parents }: Tree, root: number): boolean {
  for (let node = root; node > PROGRAM; node = parents[node]) if (kinds[node] === Kind.TryStatement) return true;
  return false;
}

/** Tells whether one node of a piece of code, its children aside, is sure to do nothing. */
class Proof {
  private readonly x: Extraction;
  private readonly owner: number;
  /** Here code may be written to see whether it throws, so nothing is taken on trust. */
  private readonly isInTry: boolean;
  /** A function's caller may catch too, so a program runs even if this code always throws. */
  private readonly mayBeCaught: boolean;

  constructor(x: Extraction, root: number, owner: number) {
    this.x = x;
    this.owner = owner;
    this.isInTry = isInTry(x.tree, root);
    this.mayBeCaught = this.isInTry || x.scopes.inBody[root] === 1;
  }

  /** A call comes with what it does to its arguments. */
  of(node: number, use: ArgumentUse | undefined): boolean {
    const { tree } = this.x;
    if (use) return use !== 'unknown' && this.ofCall(node, use);
    switch (tree.kinds[node]) {
      case Kind.IdentifierReference:
        return this.exists(node);
      case Kind.StaticMemberExpression:
      case Kind.ComputedMemberExpression:
      case Kind.SpreadElement:
      case Kind.JSXSpreadAttribute:
        return this.canRead(node + 1);
      case Kind.ObjectPattern:
      case Kind.ArrayPattern:
        return tree.fields[node] !== Field.Id || this.canRead(tree.child(tree.parents[node], Field.Init));
      case Kind.UnaryExpression:
        return ['!', 'typeof', 'void'].includes(tree.operator(node)) || this.canConvert(node + 1);
      case Kind.BinaryExpression:
        return this.canCombine(node);
      case Kind.TemplateLiteral:
        return tree.children(node, Field.Expressions).every((part) => this.canConvert(part));
      case Kind.Class:
        return this.canExtend(tree.child(node, Field.SuperClass));
      case Kind.JSXOpeningElement:
        // Some compilers turn `<Card />` into a call of `Card`.
        return tree.kinds[node + 1] === Kind.JSXIdentifier;
      default:
        return INERT_KINDS.has(tree.kinds[node]);
    }
  }

  private ofCall(call: number, use: ArgumentUse): boolean {
    if (this.isInTry) return false;
    const values = this.x.tree.children(call, Field.Arguments);
    if (use === 'converts') return values.every((value) => this.canConvert(value));
    if (use !== 'holds' && this.mayBeCaught) return values.length === 0;
    if (use === 'reads') return values.every((value) => isPrimitiveLiteral(this.x.tree, value) || this.canRead(value));
    // With fixed arguments, a call that throws would never let the program run.
    return use === 'holds' || values.every((value) => this.isFixed(value));
  }

  private exists(reference: number): boolean {
    const { tree, scopes } = this.x;
    if (scopes.bindingAt(reference) || tree.operator(tree.parents[reference]) === 'typeof') return true;
    return this.owner !== NONE || LANGUAGE_GLOBALS.has(tree.source(reference));
  }

  private canCombine(operation: number): boolean {
    const { tree } = this.x;
    const operator = tree.operator(operation);
    const right = tree.subtreeEnds[operation + 1];
    if (operator === '===' || operator === '!==') return true;
    if (operator === 'in' || operator === 'instanceof') return this.canRead(right);
    if ((operator === '==' || operator === '!=') && tree.kinds[right] === Kind.NullLiteral) return true;
    if (this.isInTry) return false;
    return this.canConvert(operation + 1) && this.canConvert(right);
  }

  /** In a function, a class may be extended to see whether it is one. */
  private canExtend(base: number): boolean {
    const { tree, scopes } = this.x;
    if (base === NO_NODE || this.owner !== NONE) return true;
    if (tree.kinds[base] !== Kind.IdentifierReference) return false;
    const binding = scopes.bindingAt(base);
    return binding === undefined || tree.kinds[binding.declaration] === Kind.Class;
  }

  /** Converting an object runs its `toString` or `valueOf`, and converting a symbol throws. */
  private canConvert(operand: number): boolean {
    const { tree, scopes } = this.x;
    const value = this.valueOf(operand);
    const kind = tree.kinds[value];
    // `1n + 1` throws.
    if (kind === Kind.BigIntLiteral) return !this.mayBeCaught;
    if (isPrimitiveLiteral(tree, value) || OPERATIONS.has(kind)) return true;
    if (this.owner !== NONE) return this.canConvertEarly(value);
    const binding = kind === Kind.IdentifierReference ? scopes.bindingAt(value) : undefined;
    if (!binding || tree.parents[binding.node] !== binding.declaration) return false;
    const annotation = tree.child(binding.declaration, Field.TypeAnnotation);
    return annotation !== NO_NODE && PRIMITIVE_TYPES.has(tree.kinds[annotation + 1]);
  }

  /** At the top level a value is taken to be a primitive, unless its declaration shows that it is not. */
  private canConvertEarly(value: number): boolean {
    const { tree, scopes, facts } = this.x;
    const { root, path } = dottedName(tree, value);
    const symbol = tree.kinds[root] === Kind.IdentifierReference ? (scopes.bindingAt(root)?.symbol ?? NONE) : NONE;
    if (symbol !== NONE) facts.earlyReads.push({ owner: this.owner, isConversion: true, symbol, path });
    return !isNewObject(tree, value);
  }

  private canRead(receiver: number): boolean {
    const { tree } = this.x;
    if (receiver === NO_NODE) return false;
    const { root, path } = dottedName(tree, receiver);
    const kind = tree.kinds[root];
    if (kind === Kind.IdentifierReference) return this.canReadName(root, path);
    if (path.length === 0 && isPlainData(tree, root)) return true;
    // A call or a computed read is judged where it stands.
    const isJudged = kind === Kind.CallExpression || kind === Kind.ComputedMemberExpression;
    return this.owner !== NONE && (isJudged || kind === Kind.ImportMeta);
  }

  private canReadName(reference: number, path: readonly string[]): boolean {
    const { tree, scopes, facts } = this.x;
    const { owner } = this;
    const symbol = scopes.bindingAt(reference)?.symbol;
    if (symbol === undefined) {
      const name = tree.source(reference);
      return LANGUAGE_GLOBALS.has(name)
        ? path.length === 0 || owner !== NONE
        : owner !== NONE && HOST_GLOBALS.has(name);
    }
    if (owner === NONE || symbol === NONE) return false;
    const last = facts.earlyReads.at(-1);
    const isRepeat = last?.owner === owner && last.symbol === symbol && last.path.length + path.length === 0;
    if (!isRepeat || last.isConversion) facts.earlyReads.push({ owner, isConversion: false, symbol, path });
    return true;
  }

  /** Whether a value is made of literals and the file's own address. */
  private isFixed(argument: number): boolean {
    const { tree } = this.x;
    const value = this.valueOf(argument);
    if (tree.spells(value, 'import.meta.url') || isFunction(tree, value)) return true;

    return !tree.kinds.subarray(value, tree.subtreeEnds[value]).some(isVariable);
  }

  /** What a constant holds, or else the expression itself. */
  private valueOf(expression: number): number {
    const { tree, scopes } = this.x;
    const node = unwrap(tree, expression);
    const held = tree.kinds[node] === Kind.IdentifierReference ? scopes.constantValue(node) : NO_NODE;
    return held === NO_NODE ? node : held;
  }
}

function isVariable(kind: Kind): boolean {
  return kind === Kind.IdentifierReference || kind === Kind.ThisExpression || kind === Kind.ImportMeta;
}
