import type { Comment, Node, Program } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import type { EmbeddedSource } from '../../extract/embedded/embedded-source.ts';
import { parseCode } from '../../extract/parse-code.ts';
import { type Span, startingIn } from '../../extract/spans.ts';
import { isNode } from '../../extract/syntax/estree-nodes.ts';
import type { Observation, Place } from '../../findings/finding.ts';
import { remember } from '../../project/remember.ts';
import { type Callable, nameOf, type NodeOf } from './nodes.ts';
import {
  type Binding,
  declareNames,
  isReference,
  lookUp,
  type Mention,
  type Scope,
  scopeInside,
  topScope,
} from './scopes.ts';

interface Source {
  readonly path: string;
  readonly text: string;
  readonly embedded: EmbeddedSource | undefined;
  readonly program: Program;
  readonly comments: readonly Comment[];
}

const EXCERPT_LENGTH = 40;

/** Code on one line, cut to fit in a message. */
export function excerpt(code: string): string {
  const line = code.slice(0, EXCERPT_LENGTH * 10).replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** The items that lie in a span, of a list that is sorted by start. */
function inSpan<Item extends Span>(items: readonly Item[], span: Span): Item[] {
  return startingIn(items, span).filter((item) => item.end <= span.end);
}

/** A file's ESTree with parents, scopes and the nodes of each type. */
export class ParsedFile {
  readonly context: RuleContext;
  readonly path: string;
  readonly text: string;
  readonly embedded: EmbeddedSource | undefined;
  readonly comments: readonly Comment[];
  readonly topLevel: ReadonlyMap<string, Binding>;
  private readonly byType = new Map<string, Node[]>();
  private readonly scopes = new Map<Node, Scope>();

  /** Undefined, with a diagnostic, for a file that cannot be parsed. */
  static parse(context: RuleContext, path: string): ParsedFile | undefined {
    const text = context.project.readText(path) ?? '';
    const { program, comments, problem, embedded } = parseCode(path, text);
    if (problem)
      context.report({
        code: problem.code,
        level: 'warning',
        message: `Not searched for smells: ${problem.message}`,
        path,
      });
    return program && new ParsedFile(context, { path, text, embedded, program, comments });
  }

  private constructor(context: RuleContext, source: Source) {
    this.context = context;
    this.path = source.path;
    this.text = source.text;
    this.embedded = source.embedded;
    this.comments = source.comments;
    const top = topScope();
    this.topLevel = top.bindings;
    this.scopes.set(source.program, top);
    // The map is the queue: its iterator also visits what is added on the way.
    for (const [node, scope] of this.scopes) this.enter(node, scope);
    for (const nodes of this.byType.values()) nodes.sort((one, other) => one.start - other.start);
    for (const mention of this.all('Identifier', 'JSXIdentifier').sort((one, other) => one.start - other.start)) {
      const binding = isReference(mention) ? this.bindingOf(mention) : undefined;
      if (binding && binding.id !== mention) binding.references.push(mention);
    }
  }

  all<Type extends Node['type']>(...types: readonly Type[]): NodeOf<Type>[] {
    return types.flatMap((type) => (this.byType.get(type) ?? []) as NodeOf<Type>[]);
  }

  within<Type extends Node['type']>(span: Span, ...types: readonly Type[]): NodeOf<Type>[] {
    return types.flatMap((type) => inSpan((this.byType.get(type) ?? []) as NodeOf<Type>[], span));
  }

  commentsIn(span: Span): Comment[] {
    return inSpan(this.comments, span);
  }

  bindingOf(mention: Mention): Binding | undefined {
    return lookUp(mention.name, this.scopes.get(mention)!);
  }

  callableAround(node: Node): Callable | undefined {
    return this.scopes.get(node)?.callable;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  placeOf({ start, end }: Span): Place {
    return this.context.placeOf(this.path, start, end);
  }

  /** An observation at a node, inside the nearest function that has a name. */
  observe(node: Node, name: string, message: string): Observation {
    let callable = this.callableAround(node);
    while (callable && nameOf(callable) === undefined) callable = this.callableAround(callable);
    return { ...this.placeOf(node), parent: callable && nameOf(callable), name, message };
  }

  private enter(node: Node, around: Scope): void {
    remember(this.byType, node.type, () => []).push(node);
    const inside = scopeInside(node, around);
    declareNames(node, around, inside);
    const adopt = (child: unknown): void => {
      if (!isNode(child) || child === node.parent) return;
      (child as { parent?: Node }).parent = node;
      this.scopes.set(child, inside);
    };
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) value.forEach(adopt);
      else adopt(value);
    }
  }
}
