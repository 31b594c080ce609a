import type { Node } from 'oxc-parser';
import { dottedName } from '../../extract/syntax/estree-nodes.ts';
import type { SyntaxIndex } from '../../extract/syntax/syntax-index.ts';
import { NONE } from '../../extract/module/module-facts.ts';
import type { Module } from '../../graph/module.ts';

/** A call, a `new`, a JSX element or the read of a property. */
export interface Mention {
  readonly kind: 'call' | 'construct' | 'element' | 'read';
  /** As written, then each other name that it answers to. */
  readonly names: readonly string[];
  /** Whether it starts at something imported. */
  readonly isImported: boolean;
  readonly start: number;
  readonly end: number;
}

const IMPLIED_RECEIVER = /^(?:this|globalThis|window|self|global)\./;
/** For each imported local name, what it stands for: `exec` and `child_process.exec` for `{ exec as run }`. */
function importedNames({ facts: { symbols, requests } }: Module): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const own of symbols) {
    const { kind, request, imported } = own.alias && own.alias.symbol !== NONE ? symbols[own.alias.symbol] : own;
    if (kind !== 'import' || own.name === '') continue;
    const path = [imported, ...(own.alias?.path ?? [])].filter((name) => name !== '*' && name !== 'default');
    const source = requests[request].specifier.replace(/^node:/, '');
    names.set(own.name, [path.join('.'), ...(source.startsWith('.') ? [] : [[source, ...path].join('.')])]);
  }
  return names;
}

function subjectOf(node: Node, index: SyntaxIndex): [Mention['kind'], Node] | undefined {
  if (node.type === 'CallExpression') return ['call', node.callee];
  if (node.type === 'TaggedTemplateExpression') return ['call', node.tag];
  if (node.type === 'NewExpression') return ['construct', node.callee];
  if (node.type === 'JSXOpeningElement') return ['element', node.name];
  if (node.type !== 'MemberExpression') return undefined;
  const parent = index.parentOf(node)!;
  return 'callee' in parent && parent.callee === node ? undefined : ['read', node];
}

export function findMentions(module: Module, index: SyntaxIndex): Mention[] {
  const imported = importedNames(module);
  const mentions = index.nodes.flatMap((node): Mention[] => {
    const subject = subjectOf(node, index);
    const written = subject && dottedName(subject[1]);
    if (!subject || written === undefined) return [];
    const [first, ...rest] = written.split('.');
    const origins = imported.get(first)?.map((origin) => [origin, ...rest].filter(Boolean).join('.'));
    const names = [written, written.replace(IMPLIED_RECEIVER, ''), ...(origins ?? [])].filter(Boolean);
    const [kind, { start, end }] = subject;
    return [{ kind, names: [...new Set(names)], isImported: origins !== undefined, start, end }];
  });
  return mentions.sort((one, other) => one.start - other.start || one.end - other.end);
}
