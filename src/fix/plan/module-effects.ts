import type { Node } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { fileKindOf } from '../../extract/file-kinds.ts';
import { NONE, type SymbolFacts, type Use, UseFlag } from '../../extract/module/module-facts.ts';
import { declarationIn } from '../../extract/syntax/estree-nodes.ts';
import { isDeclarationFile } from '../../extract/syntax/language.ts';
import { stronglyConnected } from '../../graph/cycles.ts';
import { buildGraph, type Graph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { isNodeBuiltin } from '../../project/packages.ts';
import { remember } from '../../project/remember.ts';
import { parseScript, type Script } from '../edit/script.ts';
import { actsByItself } from './targets.ts';

/** Nobody imports these for their effects, though not all of them say so, and they may not be installed. */
const INERT_PACKAGE =
  /^(?:react|react-dom(?:\/\w+)?|preact|vue|svelte(?:\/store)?|solid-js|rxjs(?:\/operators)?|zod|clsx|classnames|date-fns|next\/(?:link|image|navigation|router|server|headers|dynamic)|@angular\/(?:core|common|forms|router))$/;
const COMMONJS_EXPORT = /^(?:module\.)?exports(?:\.[\w$]+)?$/;

/** Tells whether loading a module can be observed. */
export class ModuleEffects {
  private readonly context: RuleContext;
  private readonly graph: Graph;
  private readonly ownEffects = new Map<Module, boolean>();
  private readonly inert = new Set<Module>();
  private inCycles: Set<number> | undefined;

  constructor(context: RuleContext) {
    this.context = context;
    this.graph = context.shared(buildGraph);
  }

  /** Whether a request may have effects, in its target or in anything that this loads. */
  has(importer: Module, request: number): boolean {
    if (this.leavesProject(importer, request)) return true;
    const loaded = new Set(this.graph.linkOf(importer, request).targets);
    if (this.goesBeforeEffects(importer, request) && [...loaded].some(takesSnapshot)) return true;
    for (const module of loaded) {
      if (this.inert.has(module)) continue;
      if (remember(this.ownEffects, module, () => this.hasOwn(module))) return true;
      for (const target of this.targetsOf(module)) loaded.add(target);
    }
    for (const module of loaded) this.inert.add(module);
    return false;
  }

  /** Whether the importer goes on to load something for its effects, or at a moment of its choice. */
  private goesBeforeEffects({ facts: { requests, symbols } }: Module, request: number): boolean {
    const isBound = (at: number): boolean => symbols.some((each) => each.request === at && each.name !== '');
    return requests.some(
      ({ form, start }, at) =>
        start > requests[request].start && (form === 'dynamic' || (form === 'import' && !isBound(at))),
    );
  }

  private eagerRequests(module: Module): number[] {
    return module.facts.requests.flatMap(({ kind, isLazy }, request) =>
      kind === 'value' && !isLazy && !module.isErased(request) ? request : [],
    );
  }

  private targetsOf(module: Module): Module[] {
    return this.eagerRequests(module).flatMap((request) => this.graph.linkOf(module, request).targets);
  }

  /** Whether a request leads to code that cannot be seen, and that does not vouch for itself. */
  private leavesProject(importer: Module, request: number): boolean {
    const { specifier } = importer.facts.requests[request];
    const { targets, packages } = this.graph.linkOf(importer, request);
    // Loading `domain` changes every event emitter.
    const isInertBuiltin = isNodeBuiltin(specifier) && !specifier.endsWith('domain');
    if (targets.length > 0 || isInertBuiltin || INERT_PACKAGE.test(specifier)) return false;
    const isInert = (name: string): boolean =>
      this.context.project.installedManifest(name, importer.workspace)?.json.sideEffects === false;
    return packages.length === 0 || !packages.every(isInert);
  }

  private hasOwn(module: Module): boolean {
    const { path, facts } = module;
    const kind = fileKindOf(path);
    if (kind === undefined || isDeclarationFile(path)) return false;
    if (kind === 'stylesheet' || kind === 'document') return true;
    if (facts.symbols.some(({ parent }, symbol) => parent === NONE && actsByItself(this.context, module, symbol)))
      return true;
    if (this.eagerRequests(module).some((request) => this.leavesProject(module, request))) return true;
    const script = parseScript(path, this.context.project.readText(path) ?? '');
    if (!script || script.program.body.some((statement) => runsCode(script, statement))) return true;
    if (script.isComponent && /<style(?![^>]*\b(?:scoped|module)\b)/.test(script.text)) return true;
    return this.dependsOnOrder(module, script);
  }

  /** In a cycle, a module that reads an import while it loads works only if the cycle is entered at the right place. */
  private dependsOnOrder(module: Module, { program }: Script): boolean {
    const { symbols } = module.facts;
    const functions = new Set(program.body.flatMap(functionConstantsIn));
    const isImport = (symbol: number): boolean => symbols[symbol]?.kind === 'import';
    const readsEarly = ({ kind, start, heritage, uses }: SymbolFacts): boolean =>
      kind === 'class'
        ? heritage.some(({ relation, symbol }) => relation === 'extends' && isImport(symbol))
        : kind === 'variable' &&
          !functions.has(start) &&
          uses.some((use) => isImport(use.symbol) && !(use.flags & UseFlag.Type));
    if (!symbols.some(readsEarly)) return false;
    this.inCycles ??= this.findCycles();
    return this.inCycles.has(module.id);
  }

  private findCycles(): Set<number> {
    const edges: number[][] = [];
    // Following a link may add a module to the list.
    for (const module of this.graph.modules) edges.push(this.targetsOf(module).map(({ id }) => id));
    return new Set(stronglyConnected(edges).flat());
  }
}

/** `export const shellEnv = { ...process.env }` gets another value when its module loads later. */
function takesSnapshot({ facts: { symbols } }: Module): boolean {
  const readsEnvironment = ({ symbol, path }: Use): boolean => symbols[symbol].name === 'process' && path[0] === 'env';
  return symbols.some(({ kind, uses }) => kind === 'variable' && uses.some(readsEnvironment));
}

/** The offsets of the names in `const name = () => …`. */
function functionConstantsIn(statement: Node): number[] {
  const node = declarationIn(statement);
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.filter(({ init }) => init?.type.includes('Function')).map(({ start }) => start);
}

/** What a declaration or a CommonJS export evaluates is judged with its symbol. */
function runsCode({ text }: Script, statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement') return /(?<!Empty)Statement$/.test(statement.type);
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return expression.type !== 'Literal';
  const { left, right } = expression;
  return !COMMONJS_EXPORT.test(text.slice(left.start, left.end)) || right.type === 'AssignmentExpression';
}
