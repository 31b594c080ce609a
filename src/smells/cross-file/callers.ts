import type { Node } from 'oxc-parser';
import { keyOf } from '../../extract/syntax/estree-nodes.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import { remember } from '../../project/remember.ts';
import { isPublicName } from '../subjects.ts';
import { isNamed } from '../syntax/nodes.ts';
import type { ParsedFile } from '../syntax/parsed-file.ts';
import { findUseSites } from './use-sites.ts';

/** `maybe` hands on a value that is optional itself. */
type Argument = 'given' | 'maybe' | 'undefined';
export type Call = readonly Argument[];

/** What a file does with each of its dotted names, such as `api.load`. Undefined stands for anything but a plain call. */
export type CallTable = ReadonlyMap<string, readonly (Call | undefined)[]>;

const EXPORTS = new Set(['ExportSpecifier', 'ExportDefaultDeclaration', 'TSQualifiedName']);

function argumentOf(file: ParsedFile, node: Node): Argument {
  if (isNamed(node, 'undefined')) return 'undefined';
  const parts = node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : [node];
  const mayBeMissing = (part: Node): boolean => {
    if (part.type !== 'Identifier') return part.type === 'ChainExpression' || part.type === 'MemberExpression';
    const declared = file.bindingOf(part)?.id;
    if (!declared || declared.optional || declared.parent?.type === 'Property') return true;
    return (
      /\bundefined\b/.test(file.textOf(declared)) ||
      (declared.parent?.type === 'VariableDeclarator' && !declared.parent.init)
    );
  };
  return parts.some(mayBeMissing) ? 'maybe' : 'given';
}

function callOf(file: ParsedFile, callee: Node): Call | undefined {
  const call = callee.parent;
  if (call?.type !== 'CallExpression' || call.callee !== callee) return undefined;
  return call.arguments.some(({ type }) => type === 'SpreadElement')
    ? undefined
    : call.arguments.map((each) => argumentOf(file, each));
}

export function callTableOf(file: ParsedFile): CallTable {
  const table = new Map<string, (Call | undefined)[]>();
  for (const { references } of file.topLevel.values()) {
    for (const mention of references.filter(({ parent }) => !EXPORTS.has(parent!.type))) {
      let [chain, name]: [Node, string] = [mention, mention.name];
      while (chain.parent?.type === 'MemberExpression' && chain.parent.object === chain && keyOf(chain.parent)) {
        chain = chain.parent;
        name += `.${keyOf(chain)}`;
      }
      remember(table, name, () => []).push(callOf(file, chain));
    }
  }
  for (const chain of file.embedded?.reads ?? []) table.set(chain.join('.'), [undefined]);
  return table;
}

/** Every call of a top-level function. Undefined when it is public or escapes, so that some callers are unknown. */
export function findCalls(
  context: RuleContext,
  tables: ReadonlyMap<string, CallTable>,
  path: string,
  name: string,
): Call[] | undefined {
  if (isPublicName(context, path, name)) return undefined;
  const lists = new Set<readonly (Call | undefined)[]>();
  for (const { module, use, isDirect } of findUseSites(context, path, name)) {
    const table = tables.get(module.path);
    const root = module.facts.symbols[use.symbol].name;
    const calls = table?.get([root, ...use.path].join('.'));
    // `const { load } = api` gives the function a name that the table does not follow.
    if (!isDirect || !calls || (use.path.length > 0 && table?.has(root))) return undefined;
    lists.add(calls);
  }
  const calls = [...lists].flat();
  return calls.every((call) => call !== undefined) ? calls : undefined;
}
