// The names that scripts declare for other files, which use them without an import.
import { NONE, SymbolFlag, type SymbolFacts } from '../extract/module/module-facts.ts';
import { dirname } from '../project/paths.ts';
import type { TsConfig } from '../project/project.ts';
import { remember } from '../project/remember.ts';
import type { Graph } from './graph.ts';
import type { Module } from './module.ts';
import type { Declaration } from './reference-walker.ts';

const NOTHING: readonly never[] = [];
const TYPESCRIPT = /\.tsx?$/;

/** Whether the file's top-level names may be globals, however it is loaded. */
export function isScript({ facts, workspace }: Module): boolean {
  return facts.format === 'script' || (facts.mayBeScript && workspace.manifest.json.type !== 'module');
}

/** Types and ambient declarations count as used anyway, and may describe only a part of something outside. */
function isOwnValue({ name, kind, parent, flags }: SymbolFacts): boolean {
  if (name === '' || parent !== NONE || flags & SymbolFlag.Ambient) return false;
  return kind !== 'global' && kind !== 'import' && kind !== 'interface' && kind !== 'type';
}

/** The value of `exports.a = …` is a symbol, but has no name in the file's scope. */
export function symbolsInScope({ facts: { symbols, exports } }: Module): number[] {
  const exported = new Set(exports.map(({ start }) => start));
  return symbols.flatMap(({ name, kind, parent, start }, symbol) =>
    name && parent === NONE && kind !== 'global' && !exported.has(start) ? symbol : [],
  );
}

export class ScriptGlobals {
  private readonly graph: Graph;
  private readonly declared = new Map<string, Declaration[]>();
  private readonly namespaces = new Map<string, Module[]>();
  private readonly programs = new Map<Module, readonly TsConfig[]>();

  constructor(graph: Graph) {
    this.graph = graph;
    for (const module of graph.sources) {
      const { symbols, globalName } = module.facts;
      if (globalName) remember(this.namespaces, globalName, () => []).push(module);
      if (!isScript(module)) continue;
      for (const symbol of symbolsInScope(module)) {
        if (isOwnValue(symbols[symbol]))
          remember(this.declared, symbols[symbol].name, () => []).push({ module, symbol });
      }
    }
  }

  /** The modules that have `export as namespace name`. */
  namespacesNamed(name: string): readonly Module[] {
    return this.namespaces.get(name) ?? NOTHING;
  }

  /** What TypeScript takes the name for: its declarations in the scripts that are compiled with the user. */
  compiledWith(user: Module, name: string): readonly Declaration[] {
    const isVisible = ({ module }: Declaration): boolean =>
      TYPESCRIPT.test(module.path) && this.programsOf(module).some((program) => program.includes(user.path));
    return this.declared.get(name)?.filter(isVisible) ?? NOTHING;
  }

  /** The scripts of the user's workspace that declare the name. Only a page or a build tells which one is meant. */
  scriptsDeclaring(user: Module, name: string): readonly Module[] {
    const scripts = this.declared.get(name)?.map(({ module }) => module);
    return scripts?.filter(({ workspace }) => workspace === user.workspace) ?? NOTHING;
  }

  /** The tsconfig that makes a script a part of its output, where no import could lead to it. */
  joinerOf(module: Module): TsConfig | undefined {
    return this.programsOf(module).find(({ compilerOptions: { module: format, outFile, out, allowJs } }) => {
      const joins = String(format).toLowerCase() === 'none' || typeof (outFile ?? out) === 'string';
      return joins && (allowJs === true || TYPESCRIPT.test(module.path));
    });
  }

  private programsOf(script: Module): readonly TsConfig[] {
    return remember(this.programs, script, () =>
      this.graph.project
        .tsconfigsNear(dirname(script.path))
        .filter((program) => program.compilerOptions.moduleDetection !== 'force' && program.includes(script.path)),
    );
  }
}
