import type { Node, Program } from 'oxc-parser';
import { contains } from '../spans.ts';
import { childrenOf } from './estree-nodes.ts';

/** A file's nodes, with the links that ESTree lacks. */
export class SyntaxIndex {
  readonly nodes: Node[];
  private readonly parents = new Map<Node, Node>();
  private readonly identifiers = new Map<string, Node[]>();

  constructor(program: Program) {
    this.nodes = [program];
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) {
        this.parents.set(child, node);
        this.nodes.push(child);
      }
      if (node.type !== 'Identifier') continue;
      const namesakes = this.identifiers.get(node.name) ?? [];
      namesakes.push(node);
      this.identifiers.set(node.name, namesakes);
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The other mentions of a declared name in its block, but for those under an inner declaration of the name. */
  referencesTo(binding: Node & { readonly name: string }): Node[] {
    const namesakes = this.identifiers.get(binding.name) ?? [];
    const scope = this.scopeOf(binding);
    const inner = namesakes.filter((node) => this.isDeclared(node)).map((node) => this.scopeOf(node));
    const shadows = inner.filter((other) => other !== scope && contains(scope, other));
    return namesakes.filter(
      (node) => node !== binding && contains(scope, node) && !shadows.some((shadow) => contains(shadow, node)),
    );
  }

  /** The value of the file's only variable of that name. */
  initializerOf(name: string): Node | undefined {
    const declared = this.identifiers.get(name)?.filter((node) => this.isDeclared(node)) ?? [];
    const declarator = declared.length === 1 ? this.parentOf(declared[0]) : undefined;
    return declarator?.type === 'VariableDeclarator' ? (declarator.init ?? undefined) : undefined;
  }

  private isDeclared(node: Node): boolean {
    const parent = this.parentOf(node)!;
    if (parent.type === 'VariableDeclarator') return parent.id === node;
    if (parent.type === 'Property') return parent.value === node && this.parentOf(parent)?.type === 'ObjectPattern';
    return 'params' in parent && (parent.params as Node[]).includes(node);
  }

  private scopeOf(node: Node): Node {
    let scope = this.parentOf(node)!;
    while (scope.type !== 'BlockStatement' && scope.type !== 'Program' && !('params' in scope))
      scope = this.parentOf(scope)!;
    return scope;
  }
}
