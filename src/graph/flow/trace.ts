// The state of following one class: the values that lead to it, and the places where it leaves view.
import type { Binding } from '../../extract/module/bindings.ts';
import { remember } from '../../project/remember.ts';
import type { Module } from '../module.ts';
import type { Reachability } from '../reachability.ts';
import { ANY_KEY } from './class-syntax.ts';
import type { OpenFile, OpenFiles } from './files.ts';
import type { Source, Sources } from './sources.ts';

/** What calling a function, and what constructing a class, yields. */
export const RESULT = '()';
export const NEW = 'new ()';
/** Read only by those who name it. */
export const CONSTRUCTOR = 'constructor';

export type EscapeKind =
  | 'computed' // indexed with a key that is known only at run time
  | 'plug-in' // in a module that is loaded by a computed name
  | 'decorator'
  | 'base' // of a class that extends one outside the project
  | 'call' // an argument of a function that is not in view
  | 'global'
  | 'template'
  | 'lost' // any flow that is not understood
  | 'public'
  | 'type' // in a type that may spell out its keys
  | 'fields'; // spread, enumerated or serialized

export interface Place {
  readonly module: Module;
  readonly offset: number;
}

export interface Escape extends Place {
  readonly kind: EscapeKind;
  /** What escapes there: the class, an instance, or something from which one can be had. */
  readonly subject: 'class' | 'instance' | 'holder';
  /** The function or decorator that gets it, as written. */
  readonly taker?: string;
}

interface Holding {
  readonly key: string;
  readonly value: Carrier;
  readonly isPrivate: boolean;
}

/** The class, its instances, or a value that holds one of them at any depth. A module object is one too. */
export class Carrier {
  readonly kind: Source['kind'] | 'module';
  readonly holdings: Holding[] = [];
  readonly watchers: ((holding: Holding) => void)[] = [];
  readonly escapes = new Map<EscapeKind, Escape>();
  /** The kinds of escape that have been passed on to what it holds. */
  readonly spreadKinds = new Set<EscapeKind>();
  /** The places that it has reached, by file. */
  readonly reached = new Map<OpenFile, Set<number>>();

  constructor(kind: Carrier['kind']) {
    this.kind = kind;
  }
}

export type Receiver = (value: Carrier) => void;

/** What all traces share. */
export interface Surroundings {
  readonly reachability: Reachability;
  readonly files: OpenFiles;
  readonly sources: Sources;
}

/** A value at a node. */
export interface Visit {
  readonly trace: Trace;
  readonly value: Carrier;
  readonly file: OpenFile;
  readonly node: number;
}

/** Where a value goes from each kind of place. */
export interface Steps {
  atSource(trace: Trace, value: Carrier, source: Source): void;
  atModule(trace: Trace, object: Carrier, module: Module): void;
  atExpression(visit: Visit): void;
  atPattern(visit: Visit): void;
  atVariable(visit: Visit, binding: Binding): void;
}

/** After one of these, any member may be read, so there is little more to learn. */
const TOTAL = new Set<EscapeKind>(['plug-in', 'decorator', 'base', 'call', 'global', 'template', 'lost']);

export function isTotal({ kind }: Escape): boolean {
  return TOTAL.has(kind);
}

const MAX_FILES = 400;
const MAX_STEPS = 200_000;

export function placeOf({ module, tree }: OpenFile, node: number): Place {
  return { module, offset: tree.starts[node] };
}

export class Trace {
  readonly around: Surroundings;
  readonly steps: Steps;
  readonly type: Carrier;
  readonly instance: Carrier;
  private readonly start: Place;
  private readonly carriers = new Map<string, Carrier>();
  private readonly entered = new Set<Module>();
  private readonly tasks: (() => void)[] = [];
  private readonly crossings: (() => void)[] = [];

  constructor(around: Surroundings, steps: Steps, file: OpenFile, node: number) {
    this.around = around;
    this.steps = steps;
    this.start = placeOf(file, node);
    this.entered.add(file.module);
    this.type = this.carrierOf({ kind: 'class', file, node });
    this.instance = this.carrierOf({ kind: 'instance', file, node });
  }

  run(): void {
    const { tasks, crossings } = this;
    for (let next = 0, crossed = 0; next < tasks.length || crossed < crossings.length;) {
      if (next === MAX_STEPS) return this.giveUp();
      if (next < tasks.length) tasks[next++]();
      else crossings[crossed++]();
    }
  }

  /** Queues a step into another file. It waits for all other steps, since an escape among them saves the parse. */
  last(task: () => void): void {
    this.crossings.push(task);
  }

  /** Queues a step, so that no input sets the depth of a recursion. */
  later(task: () => void): void {
    this.tasks.push(task);
  }

  isSubject(carrier: Carrier): boolean {
    return carrier === this.type || carrier === this.instance;
  }

  carrierOf(source: Source): Carrier {
    return remember(this.carriers, `${source.file.module.id} ${source.node} ${source.kind}`, () => {
      const carrier = new Carrier(source.kind);
      this.later(() => this.steps.atSource(this, carrier, source));
      return carrier;
    });
  }

  moduleObjectOf(module: Module): Carrier {
    return remember(this.carriers, String(module.id), () => {
      const carrier = new Carrier('module');
      this.later(() => this.steps.atModule(this, carrier, module));
      return carrier;
    });
  }

  /** Opens a file that a value goes on to. Undefined when that is of no use, or impossible, which is an escape. */
  enter(carrier: Carrier, place: Place): OpenFile | undefined {
    const { module } = place;
    if (!this.entered.has(module) && [...this.instance.escapes.values()].some(isTotal)) return undefined;
    const file = this.entered.add(module).size <= MAX_FILES ? this.around.files.open(module) : undefined;
    if (!file) this.escape(carrier, 'lost', place);
    return file;
  }

  /** Whether a value gets to a node for the first time. */
  reaches(carrier: Carrier, file: OpenFile, node: number): boolean {
    const nodes = remember(carrier.reached, file, () => new Set<number>());
    return nodes.size < nodes.add(node).size;
  }

  hold(holder: Carrier, key: string, value: Carrier, isPrivate = false): void {
    if (holder.holdings.some((each) => each.value === value && each.key === key)) return;
    const holding = { key, value, isPrivate };
    holder.holdings.push(holding);
    for (const watcher of holder.watchers) this.later(() => watcher(holding));
  }

  /** Tells of all that a value holds, now or later. */
  watch(holder: Carrier, watcher: (holding: Holding) => void): void {
    holder.watchers.push(watcher);
    for (const holding of holder.holdings) this.later(() => watcher(holding));
  }

  read(holder: Carrier, wanted: string, receive: Receiver): void {
    const isProperty = (key: string): boolean => key !== RESULT && key !== NEW && key !== CONSTRUCTOR;
    this.watch(holder, ({ key, value }) => {
      const mayMatch = (key === ANY_KEY || wanted === ANY_KEY) && isProperty(key) && isProperty(wanted);
      if (key === wanted || mayMatch) receive(value);
    });
  }

  /** The value's own keys are listed or picked, which says nothing of what it holds. */
  expose(carrier: Carrier, kind: 'computed' | 'fields', place: Place): void {
    if (!this.isSubject(carrier) || carrier.escapes.has(kind)) return;
    carrier.escapes.set(kind, { ...place, kind, subject: this.describe(carrier) });
  }

  /** The value leaves view, and with it all that can be had from it. */
  escape(carrier: Carrier, kind: EscapeKind, place: Place, taker?: string): void {
    this.spread(carrier, { ...place, kind, subject: this.describe(carrier), taker });
  }

  private giveUp(): void {
    for (const carrier of [this.type, this.instance]) this.escape(carrier, 'lost', this.start);
  }

  private describe(carrier: Carrier): Escape['subject'] {
    if (carrier === this.type) return 'class';
    return carrier === this.instance ? 'instance' : 'holder';
  }

  private spread(carrier: Carrier, escape: Escape): void {
    if (carrier.spreadKinds.has(escape.kind)) return;
    carrier.spreadKinds.add(escape.kind);
    if (!carrier.escapes.has(escape.kind)) carrier.escapes.set(escape.kind, escape);
    this.watch(carrier, ({ key, value, isPrivate }) => {
      if (key === CONSTRUCTOR) return;
      const isSerialized = key === 'toJSON' && escape.kind === 'fields';
      if (isSerialized) this.read(value, RESULT, (result) => this.spread(result, escape));
      const isData = key !== RESULT && key !== NEW && !key.startsWith('#');
      if (!isPrivate && (isData || escape.kind !== 'fields')) this.spread(value, escape);
      // Others do not reach into a private field, but serializing its object does.
      else if (isData && (isTotal(escape) || escape.kind === 'fields'))
        this.spread(value, { ...escape, kind: 'fields' });
    });
  }
}
