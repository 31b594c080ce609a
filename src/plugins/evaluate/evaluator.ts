import type { Node } from 'oxc-parser';
import type { ReportDiagnostic } from '../../findings/diagnostic.ts';
import { packageNameOf } from '../../project/packages.ts';
import type { Project } from '../../project/project.ts';
import { absolutePath } from './absolute-paths.ts';
import type { ConfigCall, ConfigValue } from './config-value.ts';
import { DeferredReads } from './deferred-reads.ts';
import { evaluateExpression } from './expressions.ts';
import { findCalls, findCallsByName } from './find-calls.ts';
import { requireFunction } from './globals.ts';
import { commonJsModule, exportOf, instantiate, type Module } from './modules.ts';
import { modelledModule } from './node-modules.ts';
import { ReadableValue, toCall } from './readable-value.ts';
import { isPathSpecifier, resolveImport, workspaceSourceOf } from './resolve-import.ts';
import { type Runtime, Scope } from './scope.ts';
import { createSourceReader, type ParsedSource } from './sources.ts';
import { fromData, FunctionValue, lazy, objectOf, OutsideValue, UNKNOWN, type Values } from './values.ts';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 120;

/** Works out what configs say, without running them. `cwd` is where their tool would be started. */
export interface ConfigEvaluator {
  read(path: string, cwd: string, exportName?: string): ConfigValue;
  callsIn(path: string, cwd: string, packageName: string): ConfigCall[];
  callsNamed(path: string, cwd: string, callees: readonly string[]): ConfigCall[];
}

export function createEvaluator(project: Project, report: ReportDiagnostic): ConfigEvaluator {
  const texts = new Map<string, string | undefined>();
  const readText = (path: string): string | undefined => {
    if (!texts.has(path)) texts.set(path, project.readText(path));
    return texts.get(path);
  };
  const readSource = createSourceReader(readText, report);
  const sessions = new Map<string, Session>();
  const sessionIn = (cwd: string): Session => {
    const session = sessions.get(cwd) ?? new Session(project, cwd, readSource);
    sessions.set(cwd, session);
    session.renewBudget();
    return session;
  };
  return {
    read: (path, cwd, exportName = 'default') => new ReadableValue(() => sessionIn(cwd).exportOf(path, exportName)),
    callsIn: (path, cwd, packageName) =>
      readText(path)?.includes(packageName) ? sessionIn(cwd).callsIn(path, packageName) : [],
    callsNamed: (path, cwd, callees) =>
      callees.some((callee) => readText(path)?.includes(callee.split('.')[0]))
        ? sessionIn(cwd).callsNamed(path, callees)
        : [],
  };
}

export function dataValue(data: unknown): ConfigValue {
  return new ReadableValue([fromData(data)]);
}

class Session implements Runtime {
  readonly project: Project;
  readonly cwd: string;
  isCertain = true;
  readonly #readSource: (path: string) => ParsedSource | undefined;
  readonly #modules = new Map<string, Module & { scope: Scope }>();
  readonly #deferred = new Map<string, DeferredReads>();
  #steps = 0;
  #depth = 0;

  constructor(project: Project, cwd: string, readSource: (path: string) => ParsedSource | undefined) {
    this.project = project;
    this.cwd = absolutePath(cwd);
    this.#readSource = readSource;
  }

  renewBudget(): void {
    this.#steps = 0;
  }

  step(): boolean {
    return ++this.#steps <= MAX_STEPS;
  }

  nested(action: () => Values): Values {
    if (!this.step() || this.#depth >= MAX_DEPTH) return UNKNOWN;
    this.#depth++;
    try {
      return action();
    } finally {
      this.#depth--;
    }
  }

  evaluate(node: Node, scope: Scope): Values {
    return this.nested(() => evaluateExpression(node, scope));
  }

  uncertainly<Result>(action: () => Result): Result {
    const { isCertain } = this;
    this.isCertain = false;
    try {
      return action();
    } finally {
      this.isCertain = isCertain;
    }
  }

  deferredIn(path: string): DeferredReads {
    let reads = this.#deferred.get(path);
    if (!reads) {
      const source = this.#readSource(path);
      this.#deferred.set(path, (reads = new DeferredReads(source?.program ? source.text : '')));
    }
    return reads;
  }

  load(specifier: string, importer: string, how: 'import' | 'require'): Values {
    const name = specifier.replace(/^node:/, '');
    if (name === 'module')
      return [objectOf({ createRequire: new FunctionValue(() => [requireFunction(new Scope(this, importer))]) })];
    const modelled = modelledModule(name, this);
    if (modelled) return [modelled];
    const loadFile = (path: string | undefined): Values =>
      path === undefined ? UNKNOWN : this.nested(this.#module(path)[how === 'import' ? 'namespace' : 'exports']);
    const path = resolveImport(this.project, specifier, importer);
    const isOwn = isPathSpecifier(specifier) || (name === specifier && packageNameOf(name) === undefined);
    if (path !== undefined || isOwn) return loadFile(path);
    const implementation = lazy(() => loadFile(workspaceSourceOf(this.project, specifier, importer)));
    return [new OutsideValue({ specifier, name: 'default', implementation })];
  }

  exportOf(path: string, name: string): Values {
    return exportOf(this.#module(path), name);
  }

  callsIn(path: string, packageName: string): ConfigCall[] {
    const source = this.#readSource(path);
    return source?.program ? findCalls(source.program, source.text, packageName, this.#scopeOf(path)).map(toCall) : [];
  }

  callsNamed(path: string, callees: readonly string[]): ConfigCall[] {
    const program = this.#readSource(path)?.program;
    return program ? findCallsByName(program, callees, this.#scopeOf(path)).map(toCall) : [];
  }

  /** The file's top-level names, once its statements have run. */
  #scopeOf(path: string): Scope {
    const { namespace, scope } = this.#module(path);
    namespace();
    return scope;
  }

  #module(path: string): Module & { scope: Scope } {
    let module = this.#modules.get(path);
    if (!module) {
      const source = this.#readSource(path);
      const scope = new Scope(this, path);
      const made = source?.program ? instantiate(source.program, scope) : dataModule(source);
      this.#modules.set(path, (module = { ...made, scope }));
    }
    return module;
  }
}

function dataModule(source: { readonly data: unknown } | undefined): Module {
  return commonJsModule(lazy(() => (source ? [fromData(source.data)] : UNKNOWN)));
}
