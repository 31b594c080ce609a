import type { CallExpression, NewExpression, Node, Program } from 'oxc-parser';
import { childrenOf } from '../../extract/syntax/estree-nodes.ts';
import { remember } from '../../project/remember.ts';
import { evaluateList } from './expressions.ts';
import { bindPattern } from './patterns.ts';
import type { Scope } from './scope.ts';
import { declareAll } from './statements.ts';
import { OutsideValue, type Source, UNKNOWN } from './values.ts';

/** A block or a function, and the one around it. */
interface Enclosure {
  readonly node: Node;
  readonly outer: Enclosure | undefined;
}

interface CallSite {
  readonly call: CallExpression | NewExpression;
  readonly rootName: string;
  readonly enclosure: Enclosure | undefined;
}

/** A dozen plugins search each bundler config, so it is walked once for them all. */
const callSites = new WeakMap<Program, readonly CallSite[]>();

export function isFromPackage(specifier: string, packageName: string): boolean {
  return specifier === packageName || specifier.startsWith(`${packageName}/`);
}

/** The calls of a package's exports, wherever they stand. Parameters of the functions around them are unknown. */
export function findCalls(program: Program, text: string, packageName: string, moduleScope: Scope): Source[] {
  // Evaluating every callee would load every module that the file imports.
  const importing = program.body
    .map(({ start, end }) => text.slice(start, end))
    .filter((code) => code.includes(packageName));
  const candidates = new Set(importing.join(' ').split(/[^\w$]+/));
  const scopeOf = createScopeReader(moduleScope);
  return callSitesOf(program)
    .filter((site) => candidates.has(site.rootName))
    .flatMap(({ call, enclosure }) => sourcesOf(call, packageName, scopeOf(enclosure)));
}

/** The calls whose callee is spelled so, on whatever receiver. `alias.set` also fits both calls of `x.alias.set().set()`. */
export function findCallsByName(program: Program, callees: readonly string[], moduleScope: Scope): Source[] {
  const scopeOf = createScopeReader(moduleScope);
  return callSitesOf(program).flatMap(({ call, enclosure }) => {
    const spelled = spell(call.callee);
    const name = callees.find((callee) => spelled.endsWith(`.${callee}`));
    return name === undefined ? [] : { specifier: '', name, args: evaluateList(call.arguments, scopeOf(enclosure)) };
  });
}

/** The names in a chain of members and calls, each after a dot, without immediate repeats. */
function spell(callee: Node): string {
  const names: string[] = [];
  let node = callee;
  while (node.type === 'MemberExpression' || node.type === 'CallExpression') {
    if (node.type === 'MemberExpression')
      names.push(node.property.type === 'Identifier' && !node.computed ? node.property.name : '');
    node = node.type === 'MemberExpression' ? node.object : node.callee;
  }
  if (node.type === 'Identifier') names.push(node.name);
  return names.reduce((text, name, index) => (name === names[index - 1] ? text : `.${name}${text}`), '');
}

function createScopeReader(moduleScope: Scope): (enclosure: Enclosure | undefined) => Scope {
  const scopes = new Map<Enclosure | undefined, Scope>([[undefined, moduleScope]]);
  const scopeOf = (enclosure: Enclosure | undefined): Scope =>
    remember(scopes, enclosure, () => scopeInside(enclosure!.node, scopeOf(enclosure!.outer)));
  return scopeOf;
}

function callSitesOf(program: Program): readonly CallSite[] {
  if (!callSites.has(program)) callSites.set(program, listCallSites(program));
  return callSites.get(program)!;
}

/** In source order. */
function listCallSites(program: Program): CallSite[] {
  const sites: CallSite[] = [];
  const pending: Enclosure[] = [{ node: program, outer: undefined }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { node, outer } = visit;
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      sites.push({ call: node, rootName: rootName(node.callee), enclosure: outer });
    }
    const opensScope = node.type === 'BlockStatement' || ('params' in node && 'body' in node);
    const children = node.type === 'ImportDeclaration' ? [] : childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--)
      pending.push({ node: children[at], outer: opensScope ? visit : outer });
  }
  return sites;
}

function sourcesOf(call: CallExpression | NewExpression, packageName: string, scope: Scope): Source[] {
  return scope
    .evaluate(call.callee)
    .flatMap((callee) => (callee instanceof OutsideValue && callee.source ? [callee.source] : []))
    .filter((source) => !source.args && isFromPackage(source.specifier, packageName))
    .map((source) => ({ ...source, args: evaluateList(call.arguments, scope) }));
}

function rootName(callee: Node): string {
  let node = callee;
  while (node.type === 'MemberExpression') node = node.object;
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require')
    return 'require';
  return node.type === 'Identifier' ? node.name : ' ';
}

function scopeInside(node: Node, outer: Scope): Scope {
  const scope = outer.child();
  if (node.type === 'BlockStatement') declareAll(node.body, scope);
  else if ('params' in node) for (const parameter of node.params) bindPattern(parameter, () => UNKNOWN, scope);
  return scope;
}
