// Some projects commit `util.js` beside the `util.ts` that it is compiled from, and import both.
import type { Graph } from '../graph/graph.ts';
import type { Module } from '../graph/module.ts';

/** The compiler's CommonJS output for a TypeScript source, if that lies beside it. */
export function compiledCopyOf(graph: Graph, { path }: Module): Module | undefined {
  const copy = path.endsWith('.ts') ? graph.find(`${path.slice(0, -'ts'.length)}js`) : undefined;
  const isOutput = copy?.facts.format === 'commonjs' && graph.project.readText(copy.path)?.includes('"__esModule"');
  return isOutput ? copy : undefined;
}

export function isCompiledCopy(graph: Graph, module: Module): boolean {
  const source = module.facts.format === 'commonjs' ? graph.find(module.path.replace(/\.js$/, '.ts')) : undefined;
  return source !== undefined && compiledCopyOf(graph, source) === module;
}
