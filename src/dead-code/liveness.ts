import type { RuleContext } from '../analysis/rule.ts';
import { isProduction } from '../config/production.ts';
import { NONE } from '../extract/module/module-facts.ts';
import { addAmbientFiles, traceEntries } from '../graph/entries.ts';
import { buildGraph } from '../graph/graph.ts';
import { Reach } from '../graph/marks.ts';
import type { Module } from '../graph/module.ts';
import type { Reachability } from '../graph/reachability.ts';
import { isCompiledCopy } from './compiled-copies.ts';
import { addDoubts } from './doubts/assumptions.ts';
import { addKept } from './kept.ts';
import { type Exemptions, findExemptions } from './exemptions.ts';

export interface Liveness {
  readonly reachability: Reachability;
  readonly exemptions: Exemptions;
  /** The sources that run, and in which findings may be reported. */
  readonly running: readonly Module[];
}

export function isLive(reach: Reach): boolean {
  return reach <= Reach.Kept;
}

/** For `context.shared`. Marks everything in the project, from what ships down to what only dead code reaches. */
export function findLiveness(context: RuleContext): Liveness {
  const { config } = context;
  const graph = context.shared(buildGraph);
  const production = isProduction(config, 'dead-code');
  const reachability = traceEntries(graph, config, production ? ['runtime'] : ['runtime', 'test', 'support']);
  addAmbientFiles(reachability, Reach.Support);
  reachability.spread();

  const exemptions = findExemptions(context, reachability, production);
  addKept(context, reachability, exemptions);
  const running = graph.sources.filter(
    (module) => isLive(reachability.reachOf(module)) && !exemptions.has(module) && !isCompiledCopy(graph, module),
  );
  addDoubts(context, reachability, exemptions);
  addDeadCode(reachability);
  return { reachability, exemptions, running };
}

/** Runs the dead code too, so that a finding can name the dead code that still refers to it. */
function addDeadCode(reachability: Reachability): void {
  reachability.startAt(Reach.Dead, { reason: 'dead code' });
  const runAll = (module: Module): void => {
    reachability.load(module);
    module.facts.symbols.forEach(({ kind, parent }, symbol) => {
      if (parent !== NONE || (kind !== 'import' && kind !== 'global')) reachability.run(module, symbol);
    });
  };
  reachability.graph.sources.forEach(runAll);
  reachability.spread();
}
