import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.ts';
import type { DeferredReads } from './deferred-reads.ts';
import { lazy, type Lazy, union, type Values } from './values.ts';

/** The evaluation of the configs that are run from one working directory. */
export interface Runtime {
  readonly project: Project;
  /** Absolute, as `absolute-paths.ts` spells it. */
  readonly cwd: string;
  /** False inside a branch that may not be taken, where a write adds an alternative. */
  readonly isCertain: boolean;
  evaluate(node: Node, scope: Scope): Values;
  /** The namespace object, or for `require` what the module exports. */
  load(specifier: string, importer: string, how: 'import' | 'require'): Values;
  uncertainly<Result>(action: () => Result): Result;
  /** Unknown, without running the action, once the steps or the depth are used up. */
  nested(action: () => Values): Values;
  /** The unread values of a file that a write could change. */
  deferredIn(path: string): DeferredReads;
  /** Counts a step. False once the budget is spent. */
  step(): boolean;
}

export class Scope {
  readonly runtime: Runtime;
  /** The file, relative to the root. */
  readonly path: string;
  readonly #parent: Scope | undefined;
  readonly #bindings = new Map<string, Lazy>();

  constructor(runtime: Runtime, path: string, parent?: Scope) {
    this.runtime = runtime;
    this.path = path;
    this.#parent = parent;
  }

  child(): Scope {
    return new Scope(this.runtime, this.path, this);
  }

  evaluate(node: Node): Values {
    return this.runtime.evaluate(node, this);
  }

  later(node: Node): Lazy {
    return lazy(() => this.evaluate(node));
  }

  /** Notes that the code has passed `node`, whose value `read` will work out only when it is needed. */
  defer(node: Node, read: () => unknown): void {
    this.runtime.deferredIn(this.path).add(node, read);
  }

  beforeWriteTo(name: string): void {
    this.runtime.deferredIn(this.path).settle(name);
  }

  ownValues(): [name: string, values: Values][] {
    return Array.from(this.#bindings, ([name, value]) => [name, value()]);
  }

  declare(name: string, value: Lazy): void {
    this.#bindings.set(name, value);
  }

  lookUp(name: string): Values | undefined {
    return this.#bindings.get(name)?.() ?? this.#parent?.lookUp(name);
  }

  assign(name: string, values: Values): void {
    const old = this.#bindings.get(name);
    if (!old) return this.#parent?.assign(name, values);
    this.beforeWriteTo(name);
    const result = this.runtime.isCertain ? values : union([old(), values]);
    this.#bindings.set(name, () => result);
  }
}
