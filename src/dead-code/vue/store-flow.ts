// Follows a store from its hook to each place that has it. Any flow that is not listed here is an escape.
import type { Node } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { NONE } from '../../extract/module/module-facts.ts';
import { keyOf, unwrapped } from '../../extract/syntax/estree-nodes.ts';
import type { Module } from '../../graph/module.ts';
import { declarationsOf } from '../../graph/reference-walker.ts';
import { remember } from '../../project/remember.ts';
import { findLiveness } from '../liveness.ts';
import { calleeOf, mentionsOf, parseScript, type Script } from './script.ts';
import { resultOf, type Store } from './stores.ts';

/** Which members are read only by name. */
export const enum InView {
  Nothing,
  AllButState,
  All,
}

const WHOLE_STATE = /^\$(?:state|patch|subscribe)$/;
const HAS_SAME_KEYS = /^(?:storeToRefs|toRefs)$/;
const MAPS_BY_NAME = /^map(?:State|WritableState|Getters|Actions)$/;
const NAMES_ONLY = /^(?:Import\w*Specifier|ExportSpecifier|ExportDefaultDeclaration|TSTypeQuery|ExpressionStatement)$/;
/** `const a = store, b = a` and so on. */
const MAX_HOLDERS = 4;

function least(views: readonly InView[]): InView {
  return views.reduce((one, other) => Math.min(one, other), InView.All);
}

function viewAfterRead(key: string | undefined): InView {
  if (key === undefined || key === '$onAction') return InView.Nothing;
  return WHOLE_STATE.test(key) ? InView.AllButState : InView.All;
}

function isDeclared(script: Script, mention: Node): boolean {
  const parent = script.parents.get(mention)!;
  return 'id' in parent && parent.id === mention;
}

function viewOfVariable(script: Script, declarator: Node, name: string, depth: number): InView {
  const { parents, markupReads } = script;
  const isExported = (node: Node): boolean => parents.get(node)!.type.startsWith('Export');
  const mentions = mentionsOf(script, name).filter((mention) => !isDeclared(script, mention));
  if (depth === MAX_HOLDERS || isExported(parents.get(declarator)!) || mentions.some(isExported)) return InView.Nothing;
  return least([
    ...markupReads.filter(([first]) => first === name).map(([, key]) => viewAfterRead(key)),
    ...mentions.map((mention) => viewOfStore(script, mention, depth + 1)),
  ]);
}

/** What stays in view, given that `node` is the store. */
function viewOfStore(script: Script, node: Node, depth = 0): InView {
  let value = node;
  let parent = script.parents.get(value)!;
  while (unwrapped(parent) === unwrapped(value) || HAS_SAME_KEYS.test(calleeOf(parent) ?? '')) {
    value = parent;
    parent = script.parents.get(value)!;
  }
  if (parent.type === 'MemberExpression' && parent.object === value) return viewAfterRead(keyOf(parent));
  if (parent.type !== 'VariableDeclarator') return NAMES_ONLY.test(parent.type) ? InView.All : InView.Nothing;
  const { id } = parent;
  if (id.type === 'ObjectPattern') return least(id.properties.map((property) => viewAfterRead(keyOf(property))));
  return id.type === 'Identifier' ? viewOfVariable(script, parent, id.name, depth) : InView.Nothing;
}

function listsNames(list: Node | undefined): boolean {
  if (list?.type === 'ArrayExpression') return list.elements.every((element) => element?.type === 'Literal');
  return (
    list?.type === 'ObjectExpression' &&
    list.properties.every((each) => 'value' in each && each.value.type === 'Literal')
  );
}

/** The name of a top-level function that returns this call, as `function useCartOutside() { return useCart(pinia); }` */
function wrapperAround({ program }: Script, call: Node): string | undefined {
  for (const written of program.body) {
    const statement = (written.type === 'ExportNamedDeclaration' && written.declaration) || written;
    if (statement.type === 'FunctionDeclaration' && resultOf(statement) === call) return statement.id?.name;
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      if (id.type === 'Identifier' && init && resultOf(init) === call) return id.name;
    }
  }
  return undefined;
}

interface Hook {
  readonly module: Module;
  readonly name: string;
}

export class StoreFlow {
  private readonly context: RuleContext;
  private readonly scripts = new Map<Module, Script | undefined>();
  /** By the node of a declaration, the files that have it under a name. The name is empty behind a namespace. */
  private users: Map<number, Hook[]> | undefined;

  constructor(context: RuleContext) {
    this.context = context;
  }

  scriptOf(module: Module): Script | undefined {
    if (!this.scripts.has(module)) this.scripts.set(module, parseScript(this.context, module.path));
    return this.scripts.get(module);
  }

  viewOf(module: Module, store: Store): InView {
    let view = least(store.receivers.map((receiver) => viewOfStore(this.scriptOf(module)!, receiver)));
    const hooks = new Map([[`${module.id} ${store.hook}`, { module, name: store.hook }]]);
    for (const hook of hooks.values()) {
      const users = this.usersOf(hook);
      if (!users) return InView.Nothing;
      for (const user of users) {
        if (view === InView.Nothing) return view;
        const addWrapper = (name: string): unknown =>
          hooks.set(`${user.module.id} ${name}`, { module: user.module, name });
        view = Math.min(view, this.viewInFile(user, addWrapper));
      }
    }
    return view;
  }

  private viewInFile({ module, name }: Hook, addWrapper: (name: string) => unknown): InView {
    const script = name === '' ? undefined : this.scriptOf(module);
    if (!script) return InView.Nothing;
    const viewAt = (mention: Node): InView => {
      const parent = script.parents.get(mention)!;
      if (isDeclared(script, mention) || NAMES_ONLY.test(parent.type)) return InView.All;
      if (parent.type !== 'CallExpression') return InView.Nothing;
      if (parent.callee !== mention) {
        const callee = calleeOf(parent) ?? '';
        const isKnown = callee === 'acceptHMRUpdate' || (MAPS_BY_NAME.test(callee) && listsNames(parent.arguments[1]));
        return isKnown ? InView.All : InView.Nothing;
      }
      const wrapper = wrapperAround(script, parent);
      if (wrapper === undefined) return viewOfStore(script, parent);
      addWrapper(wrapper);
      return InView.All;
    };
    // In a template, only `useCart().total` is followed.
    const markup = script.text.replace(/<script\b[^]*?<\/script>/g, '');
    const isLoose = (after: string): boolean => !/^\(\)\??\.[A-Za-z_]/.test(after);
    const isInMarkup = script.markupReads.some(([first]) => first === name);
    if (isInMarkup && markup.split(name).slice(1).some(isLoose)) return InView.Nothing;
    return least(mentionsOf(script, name).map(viewAt));
  }

  /** Undefined when code outside the project has the hook. */
  private usersOf(hook: Hook): Hook[] | undefined {
    const { module, name } = hook;
    const symbol = module.facts.symbols.findIndex((each) => each.name === name && each.parent === NONE);
    if (symbol < 0 || this.context.shared(findLiveness).reachability.isPublic(module, symbol)) return undefined;
    return [hook, ...((this.users ??= this.findUsers()).get(module.symbolNode(symbol)) ?? [])];
  }

  private findUsers(): Map<number, Hook[]> {
    const { graph } = this.context.shared(findLiveness).reachability;
    const users = new Map<number, Hook[]>();
    for (const module of graph.sources) {
      const { symbols } = module.facts;
      const add = (symbol: number, path: readonly string[], name: string): void => {
        for (const found of declarationsOf(graph, module, symbol, path))
          remember(users, found.module.symbolNode(found.symbol), () => []).push({ module, name });
      };
      symbols.forEach(({ kind, name, imported, uses }, symbol) => {
        if (name !== '' && (kind === 'global' || kind === 'import') && imported !== '*') add(symbol, [], name);
        for (const use of uses)
          if (symbols[use.symbol].imported === '*' && use.path.length > 0) add(use.symbol, use.path.slice(0, 1), '');
      });
    }
    return users;
  }
}
