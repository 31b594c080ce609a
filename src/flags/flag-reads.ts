import type { CallExpression, MemberExpression, Node, VariableDeclarator } from 'oxc-parser';
import { dottedName, unwrapped } from '../extract/syntax/estree-nodes.ts';
import type { SyntaxIndex } from '../extract/syntax/syntax-index.ts';
import type { FlagCall, Vocabulary } from './vocabulary.ts';

export interface FlagSource {
  readonly kind: 'environment' | 'sdk' | 'config';
  readonly provider?: string;
}

export interface FlagRead extends FlagSource {
  readonly name: string;
  readonly node: Node;
  /** The expressions that hold the flag's value. */
  readonly values: readonly Node[];
}

const ENVIRONMENT = /^(?:(?:globalThis\.)?process\.|import\.meta\.|Bun\.|Deno\.)?env$/;
export function findFlagReads(index: SyntaxIndex, vocabulary: Vocabulary): FlagRead[] {
  const reader = new FlagReader(index, vocabulary);
  return index.nodes.flatMap((node) => reader.readsAt(node)).sort((one, other) => one.node.start - other.node.start);
}

class FlagReader {
  private readonly index: SyntaxIndex;
  private readonly vocabulary: Vocabulary;

  constructor(index: SyntaxIndex, vocabulary: Vocabulary) {
    this.index = index;
    this.vocabulary = vocabulary;
  }

  readsAt(node: Node): FlagRead[] {
    if (node.type === 'MemberExpression') return this.inMember(node);
    if (node.type === 'VariableDeclarator') return this.inPattern(node);
    return node.type === 'CallExpression' ? this.inCall(node) : [];
  }

  private inMember(node: MemberExpression): FlagRead[] {
    const parent = this.index.parentOf(node);
    const isWritten = parent?.type === 'AssignmentExpression' && parent.left === node;
    const isDeleted = parent?.type === 'UnaryExpression' && parent.operator === 'delete';
    const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
    if (isWritten || isDeleted || isCalled) return [];
    return this.inObject(node.object, keyOf(node.property, node.computed), node, () => [node]);
  }

  private inPattern({ id, init }: VariableDeclarator): FlagRead[] {
    if (id.type !== 'ObjectPattern' || !init) return [];
    return id.properties.flatMap((property) => {
      if (property.type !== 'Property') return [];
      const binding = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
      const values = (): Node[] => (binding.type === 'Identifier' ? this.index.referencesTo(binding) : []);
      return this.inObject(init, keyOf(property.key, property.computed), property, values);
    });
  }

  private inObject(object: Node, name: string | undefined, node: Node, values: () => Node[]): FlagRead[] {
    const source = name === undefined ? undefined : this.sourceOf(object, name);
    return source && name ? [{ ...source, name, node, values: values() }] : [];
  }

  private sourceOf(object: Node, name: string): FlagSource | undefined {
    const path = wholeName(object) ?? '';
    if (ENVIRONMENT.test(path)) return this.vocabulary.isFlagVariable(name) ? { kind: 'environment' } : undefined;
    const value = object.type === 'Identifier' ? this.index.initializerOf(object.name) : object;
    const call = value?.type === 'CallExpression' ? this.callOf(value) : undefined;
    if (call?.nameArg === 'result') return { kind: 'sdk', provider: call.provider };
    return this.vocabulary.isFlagObject(path.slice(path.lastIndexOf('.') + 1)) ? { kind: 'config' } : undefined;
  }

  private inCall(node: CallExpression): FlagRead[] {
    const { callee, arguments: args } = node;
    if (callee.type === 'MemberExpression' && wholeName(callee) === 'Deno.env.get') {
      return this.inObject(callee.object, this.nameIn(args[0]), node, () => [node]);
    }
    const call = this.callOf(node);
    if (!call || call.nameArg === 'result') return [];
    // On a server, Statsig and Split take the user first.
    const takesUser = /^(?:Statsig|Split)$/.test(call.provider) && args[1] && this.textOf(args[1]) !== undefined;
    const name = this.nameIn(args[takesUser ? 1 : call.nameArg]);
    return name ? [{ kind: 'sdk', provider: call.provider, name, node, values: [node] }] : [];
  }

  private callOf({ callee }: CallExpression): FlagCall | undefined {
    const { calls } = this.vocabulary;
    const method = callee.type === 'MemberExpression' ? keyOf(callee.property, callee.computed) : undefined;
    return calls.get(wholeName(callee) ?? '') ?? calls.get(method ?? '');
  }

  /** A string, the `key` of an object, or a constant such as `Flags.Checkout` that another file defines. */
  private nameIn(argument: Node | undefined): string | undefined {
    if (!argument) return undefined;
    if (argument.type === 'ObjectExpression') {
      const key = argument.properties.find(
        (each) => each.type === 'Property' && keyOf(each.key, each.computed) === 'key',
      );
      return key?.type === 'Property' ? this.textOf(key.value) : undefined;
    }
    return this.textOf(argument) ?? wholeName(argument)?.match(/^[A-Z].*/)?.[0];
  }

  private textOf(node: Node): string | undefined {
    const value = node.type === 'Identifier' ? this.index.initializerOf(node.name) : node;
    return value && stringOf(unwrapped(value));
  }
}

function stringOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0].value.raw;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function keyOf(key: Node, isComputed: boolean): string | undefined {
  return key.type === 'Identifier' && !isComputed ? key.name : stringOf(key);
}

/** Undefined when some part of the chain has no name. */
function wholeName(node: Node): string | undefined {
  const name = dottedName(node);
  return name?.includes('?') ? undefined : name;
}
