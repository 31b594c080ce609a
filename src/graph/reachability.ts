import { MODULE_BODY, NONE, type ModuleRequest, SymbolFlag, UseFlag } from '../extract/module/module-facts.ts';
import { isTestPath } from '../project/test-paths.ts';
import { isClassMember, type MemberConventions } from './called-members.ts';
import { ClassUsage } from './class-usage.ts';
import { EnumUsage } from './enum-usage.ts';
import type { Graph } from './graph.ts';
import { Marks, Reach, type Root } from './marks.ts';
import type { Module } from './module.ts';
import { type Access, PUBLIC, type ReferenceVisitor, ReferenceWalker } from './reference-walker.ts';
import { isScript, symbolsInScope } from './script-globals.ts';

const EXPOSING = UseFlag.Signature | UseFlag.Returned;

/** Node and browsers offer these, so a script that declares one is not what another script means. */
const HOST_GLOBAL =
  /^(?:process|Buffer|global|name|event|status|open|close|top|parent|screen|alert|confirm|prompt|print|Image)$/;

const enum Task {
  /** Follow the code of a symbol. */
  Run,
  /** Follow what a public symbol shows to the outside. */
  Expose,
}

function accessTo(path: readonly string[], flags: number): Access {
  return { path, member: undefined, flags };
}

/**
 * What the roots reach, symbol by symbol. A file is reached when its body is, and an export when another file or a
 * root takes it. Add roots and `spread`, for each `Reach` in order.
 */
export class Reachability implements ReferenceVisitor {
  readonly graph: Graph;
  /** Symbols whose code runs, and exports that are taken. */
  readonly marks: Marks;
  /** Members that are read by name. One whose initializer has effects runs without being read. */
  readonly reads: Marks;
  readonly classes: ClassUsage;
  readonly enums = new EnumUsage();
  /** Files that live code reads as text and that the caller has yet to keep. */
  readonly texts = new Set<Module>();
  /** The loaded files whose top-level names may be globals. */
  readonly scripts = new Set<Module>();
  private readonly walker: ReferenceWalker;
  private readonly exposed = new Set<number>();
  /** First in, first out, so that the kept edges make the shortest chains. */
  private readonly queue: { task: Task; module: Module; symbol: number; root: number }[] = [];
  /** Globals that a script or a page uses, each with the scripts that declare it. */
  private readonly wanted: { node: number; scripts: readonly Module[] }[] = [];

  constructor(graph: Graph, conventionsOf: (module: Module) => MemberConventions) {
    this.graph = graph;
    this.marks = new Marks(graph.nodeCount);
    this.reads = new Marks(graph.nodeCount);
    this.walker = new ReferenceWalker(graph, this);
    this.classes = new ClassUsage(graph, conventionsOf, ({ module, symbol }) => this.use(module, symbol));
  }

  /** What is added next comes from this root. */
  startAt(reach: Reach, root: Root): void {
    this.marks.reach = this.reads.reach = reach;
    this.marks.startAt(root);
    this.reads.startAt(root);
  }

  load(module: Module): void {
    this.run(module, MODULE_BODY);
  }

  /** Code outside the project takes these exports, or all of them. */
  publish(module: Module, names?: readonly string[]): void {
    this.load(module);
    for (const path of names?.map((name) => [name]) ?? [[]]) this.walker.namespace(module, accessTo(path, PUBLIC));
  }

  /** Code names an export, so that it has to exist, and reads nothing of it. */
  nameExport(module: Module, name: string): void {
    this.walker.namespace(module, accessTo([name], UseFlag.Contained));
  }

  /** The same for a symbol, which may be an import. */
  nameSymbol(module: Module, symbol: number): void {
    this.walker.symbol(module, symbol, accessTo([], UseFlag.Contained));
  }

  /** Code that the graph does not show has the value of a symbol, which may be an import. */
  useWhole(module: Module, symbol: number): void {
    this.walker.symbol(module, symbol, accessTo([], UseFlag.None));
  }

  run(module: Module, symbol: number): void {
    if (this.marks.add(module.symbolNode(symbol))) this.enqueue(Task.Run, module, symbol);
  }

  use(module: Module, symbol: number): void {
    const facts = module.facts.symbols[symbol];
    this.run(module, symbol);
    if (facts.parent === NONE) return;
    this.reads.cause = this.marks.cause;
    this.reads.root = this.marks.root;
    if (this.reads.add(module.symbolNode(symbol)) && isClassMember(facts)) this.classes.noteRead(module, facts);
  }

  spread(): void {
    while (this.queue.length > 0) {
      for (const { task, module, symbol, root } of this.queue) {
        this.marks.continueFrom(module.symbolNode(symbol));
        // A symbol that is live already may become public through a later root, such as a doubt.
        this.marks.root = root;
        if (task === Task.Expose) this.followExposed(module, symbol);
        else if (module.facts.symbols.length > 0) this.followCode(module, symbol);
      }
      this.queue.length = 0;
      this.loadWantedScripts();
    }
  }

  reachOf(module: Module): Reach {
    return this.marks.reachOf(module.body);
  }

  isPublic(module: Module, symbol: number): boolean {
    return this.exposed.has(module.symbolNode(symbol));
  }

  pass(module: Module, node: number): void {
    const symbol = node - module.body;
    this.load(module);
    if (symbol < module.facts.symbols.length && module.facts.symbols[symbol].alias) this.use(module, symbol);
    else this.marks.add(node);
  }

  arrive(module: Module, symbol: number, access: Access): void {
    const { kind } = module.facts.symbols[symbol];
    const { path, flags } = access;
    this.use(module, symbol);
    if (kind === 'class') this.classes.access({ module, symbol }, access);
    else if (path.length === 0 || kind !== 'namespace') this.classes.readOnUnknown(access);
    if (kind === 'enum' || kind === 'enum-member') this.enums.note(module.symbolNode(symbol), access, this.marks.cause);
    if (flags & PUBLIC && (path.length === 0 || kind !== 'namespace')) this.expose(module, symbol);
    if (path.length === 0 && flags & (UseFlag.Contained | UseFlag.Instance) && !(flags & PUBLIC)) return;
    if (symbol !== MODULE_BODY) this.readNamedMembers(module, symbol, access);
  }

  leave(access: Access): void {
    this.classes.readOnUnknown(access);
  }

  /** The members of an enum or a namespace: the one that the path names, or all when the object escapes. */
  private readNamedMembers(module: Module, owner: number, { path, member, flags }: Access): void {
    const members = module.membersOf(owner);
    if (members.length === 0) return;
    const inner = { path: path.slice(1), member, flags };
    for (const symbol of members) {
      const facts = module.facts.symbols[symbol];
      const isVisible = facts.kind === 'enum-member' || facts.flags & SymbolFlag.Exported;
      if (!isVisible || (path.length > 0 && facts.name !== path[0])) continue;
      if (facts.alias || facts.kind === 'import') this.walker.symbol(module, symbol, inner);
      else this.arrive(module, symbol, inner);
    }
  }

  private expose(module: Module, symbol: number): void {
    const node = module.symbolNode(symbol);
    if (this.exposed.size < this.exposed.add(node).size) this.enqueue(Task.Expose, module, symbol);
  }

  private enqueue(task: Task, module: Module, symbol: number): void {
    this.queue.push({ task, module, symbol, root: this.marks.root });
  }

  private followExposed(module: Module, owner: number): void {
    const { symbols } = module.facts;
    this.classes.publishProperties(symbols[owner].declaredProperties);
    for (const { symbol, path, member, flags } of symbols[owner].uses) {
      if (flags & EXPOSING && member === undefined) {
        // A type names an enum, but does not hand out its object.
        this.walker.symbol(module, symbol, accessTo(path, PUBLIC | (flags & UseFlag.Contained)));
      }
    }
    for (const symbol of module.membersOf(owner)) {
      if (!isClassMember(symbols[symbol]) || symbols[symbol].flags & SymbolFlag.Private) continue;
      this.use(module, symbol);
      this.expose(module, symbol);
    }
  }

  private followCode(module: Module, owner: number): void {
    const { symbols } = module.facts;
    const { kind, uses, propertyReads, parent, alias } = symbols[owner];
    if (owner === MODULE_BODY) this.followBody(module);
    else if (parent !== NONE) this.use(module, parent);
    if (kind === 'class') this.classes.admit({ module, symbol: owner });
    for (const member of module.membersOf(owner)) {
      // A class that is not known to be live has no member that is known to be dead.
      if (symbols[member].flags & SymbolFlag.Effects || this.marks.reach > Reach.Kept) this.run(module, member);
      // The compiler looks for the types of JSX under this name, in the namespace of the factory.
      if (symbols[member].name === 'JSX' && symbols[member].kind === 'namespace')
        this.arrive(module, member, accessTo([], UseFlag.None));
    }
    for (const use of uses) this.walker.symbol(module, use.symbol, use);
    if (alias) this.walker.symbol(module, alias.symbol, accessTo(alias.path, UseFlag.Contained));
    this.classes.readProperties(propertyReads);
  }

  /** A file that is imported only for a dead declaration is still imported, so every request counts here. */
  private followBody(module: Module): void {
    const { symbols, requests, format } = module.facts;
    if (isScript(module)) this.shareNames(module);
    else if (format === 'document') this.wantGlobals(module);
    requests.forEach((request, index) => {
      for (const target of this.graph.linkOf(module, index).targets) this.followRequest(request, target);
    });
    symbols.forEach(({ flags, parent, decorators, kind }, symbol) => {
      if (flags & SymbolFlag.Effects && parent === NONE) this.run(module, symbol);
      // `@customElement('a-b') class A {}` registers the class, and so may a member's decorator.
      if (decorators.length > 0) this.run(module, kind === 'class' ? symbol : parent);
    });
  }

  private followRequest({ kind, form }: ModuleRequest, target: Module): void {
    // An HTML file that code reads is a template, and what it names is in use.
    if (kind === 'text' && target.facts.format !== 'document') this.texts.add(target);
    // Whoever is given a script's address may import it.
    else if (kind === 'url' || form === 'resolve') this.publish(target);
    else this.load(target);
    // What a `<script>` loads is a script whatever its package says, and even if it has `require`, as Electron's may.
    const { format, mayBeScript } = target.facts;
    if (form === 'markup' && kind === 'worker' && (mayBeScript || format === 'commonjs')) this.shareNames(target);
  }

  /** Any other script, and any page, may use the top-level names of a script. */
  private shareNames(module: Module): void {
    if (this.scripts.size === this.scripts.add(module).size) return;
    for (const symbol of symbolsInScope(module)) this.useWhole(module, symbol);
    this.wantGlobals(module);
  }

  private wantGlobals(user: Module): void {
    const { globals } = this.graph;
    for (const { kind, name } of user.facts.symbols) {
      const scripts = kind === 'global' ? globals.scriptsDeclaring(user, name) : undefined;
      // A test's globals are its runner's.
      if (scripts?.length && !HOST_GLOBAL.test(name) && !isTestPath(user.path))
        this.wanted.push({ node: user.body, scripts });
    }
  }

  /** A name that no loaded script declares comes from one that is loaded out of sight, as by a build that joins them. */
  private loadWantedScripts(): void {
    const isLoaded = (script: Module): boolean => this.reachOf(script) !== Reach.Never;
    for (const { node, scripts } of this.wanted.splice(0).filter((each) => !each.scripts.some(isLoaded))) {
      this.marks.continueFrom(node);
      for (const script of scripts) this.load(script);
    }
  }
}
