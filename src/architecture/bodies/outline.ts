import type { Class, Node } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { parseCode } from '../../extract/parse-code.ts';
import type { Span } from '../../extract/spans.ts';
import { declarationIn, dottedName, unwrapped } from '../../extract/syntax/estree-nodes.ts';
import { SyntaxIndex } from '../../extract/syntax/syntax-index.ts';
import type { Module } from '../../graph/module.ts';
import { remember } from '../../project/remember.ts';
import { findMentions, type Mention } from './mentions.ts';

/** A top-level function or class, or a method of such a class or of a top-level object. */
export interface Declared extends Span {
  readonly kind: 'function' | 'class' | 'method';
  /** `default` for a default export without a name. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The name of a method's class or object. */
  readonly parent: string | undefined;
  readonly decorators: readonly string[];
  /** For a method, whether it is public. */
  readonly isExported: boolean;
}

export interface Outline {
  readonly module: Module;
  readonly declarations: readonly Declared[];
  /** In the order of the text. */
  readonly mentions: readonly Mention[];
}

const MAX_WRAPPERS = 4;
/** These take a function and return data. */
const ITERATORS = /\.(?:map|flatMap|filter|reduce|find|findIndex|some|every|sort|toSorted|from|then|replace)$/;

/** `memo(() => …)` and `withAuth(async () => …)` declare a function too. */
function isFunction(value: Node | null | undefined, wrappers = MAX_WRAPPERS): boolean {
  const node = value && unwrapped(value);
  if (node?.type === 'CallExpression' && wrappers > 0) {
    const isWrapper = !ITERATORS.test(dottedName(node.callee) ?? '');
    return isWrapper && node.arguments.some((argument) => isFunction(argument, wrappers - 1));
  }
  return node?.type === 'ArrowFunctionExpression' || /^Function(?:Declaration|Expression)$/.test(node?.type ?? '');
}

function decoratorsOf(node: Node): string[] {
  return (('decorators' in node && node.decorators) || []).flatMap(
    ({ expression }) => dottedName(expression.type === 'CallExpression' ? expression.callee : expression) ?? [],
  );
}

function methodsOf(members: readonly Node[], parent: string): Declared[] {
  return members.flatMap((member) => {
    if (!('computed' in member && 'key' in member && 'value' in member) || member.computed || !isFunction(member.value))
      return [];
    const { key, start, end } = member;
    const name = key.type === 'Literal' ? String(key.value) : dottedName(key);
    if (name === undefined || name === 'constructor') return [];
    const isHidden =
      name.startsWith('#') || ('accessibility' in member && (member.accessibility ?? 'public') !== 'public');
    const decorators = decoratorsOf(member);
    return [{ kind: 'method', name, nameSpan: key, parent, decorators, isExported: !isHidden, start, end }];
  });
}

function isClass(node: Node): node is Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** What a top-level statement binds: each name, if there is one, with its value. */
function bindingsOf(statement: Node): [id: Node | null | undefined, value: Node][] {
  const node = declarationIn(statement);
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id, init }) => (init && id.type === 'Identifier' ? [[id, init]] : []));
  }
  if (node.type === 'ExpressionStatement') return commonJsBindingsOf(node.expression);
  return [['id' in node ? node.id : undefined, node]];
}

function commonJsBindingsOf(node: Node): ReturnType<typeof bindingsOf> {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  const target = dottedName(node.left) ?? '';
  if (target === 'module.exports') return [['id' in node.right ? node.right.id : undefined, node.right]];
  return /^(?:module\.)?exports\.[^.]+$/.test(target) ? [[node.left.property, node.right]] : [];
}

function declarationsIn(statement: Node, exported: ReadonlySet<string | undefined>): Declared[] {
  return bindingsOf(statement).flatMap(([id, written]): Declared[] => {
    const value = unwrapped(written);
    const name = (id && dottedName(id)) ?? 'default';
    if (value.type === 'ObjectExpression') return methodsOf(value.properties, name);
    if (!isClass(value) && !isFunction(value)) return [];
    const decorators = isClass(value) ? decoratorsOf(value) : [];
    const own = {
      name,
      nameSpan: id ?? { start: statement.start, end: statement.start },
      parent: undefined,
      decorators,
      // An expression statement binds only by assigning to `exports`.
      isExported: exported.has(name) || statement.type.startsWith('Export') || statement.type === 'ExpressionStatement',
      start: Math.min(value.start, (isClass(value) && value.decorators[0]?.start) || value.start),
      end: value.end,
    };
    return isClass(value)
      ? [{ ...own, kind: 'class' }, ...methodsOf(value.body.body, name)]
      : [{ ...own, kind: 'function' }];
  });
}

function readOutline(context: RuleContext, module: Module): Outline[] {
  const { path, facts } = module;
  if (facts.format === 'stylesheet' || facts.format === 'document') return [];
  const { program } = parseCode(path, context.project.readText(path) ?? '');
  if (!program) return [];
  const exported = new Set(facts.exports.map(({ symbol }) => facts.symbols[symbol]?.name));
  const declarations = program.body.flatMap((statement) => declarationsIn(statement, exported));
  return [{ module, declarations, mentions: findMentions(module, new SyntaxIndex(program)) }];
}

function outlineReader(context: RuleContext): (module: Module) => Outline[] {
  const known = new Map<Module, Outline[]>();
  return (module) => remember(known, module, () => readOutline(context, module));
}

/** Parses just these files, once for all rules. One that holds no script, or does not parse, is left out. */
export function outlinesOf(context: RuleContext, modules: readonly Module[]): Outline[] {
  return modules.flatMap(context.shared(outlineReader));
}
