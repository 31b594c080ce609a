// Where a class and its instances leave view. `trace.ts` holds the state, and the other files the flows that are understood.
import { isFunction } from '../../extract/module/expressions.ts';
import { Field, Kind, NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import type { Reachability } from '../reachability.ts';
import type { Declaration } from '../reference-walker.ts';
import { becomeThis } from './calls.ts';
import { departAsClass, departAsInstance, departFromDeclaration } from './classes.ts';
import type { OpenFiles } from './files.ts';
import { atModule } from './modules.ts';
import { type Source, Sources } from './sources.ts';
import { type Carrier, type Escape, type Steps, type Surroundings, Trace, type Visit } from './trace.ts';
import { checkAnnotation } from './types.ts';
import { atExpression } from './values.ts';
import { atPattern, atVariable } from './variables.ts';
import { fillPattern, flow } from './visits.ts';

/** The first escape of each kind, in the order in which they were found. */
export interface Escapes {
  readonly ofClass: readonly Escape[];
  readonly ofInstances: readonly Escape[];
}

function departAsObject(visit: Visit): void {
  const { file, node } = visit;
  flow(visit);
  for (const property of file.tree.children(node, Field.Properties)) {
    const value = file.tree.child(property, Field.Value);
    if (isFunction(file.tree, value)) becomeThis(visit, { kind: 'function', file, node: value });
  }
}

function atSource(trace: Trace, value: Carrier, { kind, file, node }: Source): void {
  const visit = { trace, value, file, node };
  if (kind === 'list' || kind === 'map') checkAnnotation(visit, file.tree.child(node, Field.TypeArguments));
  if (kind === 'class') departAsClass(visit);
  else if (kind === 'instance') departAsInstance(visit);
  else if (kind === 'function') departFromDeclaration(visit);
  else if (kind === 'object') departAsObject(visit);
  else if (file.tree.kinds[node] === Kind.FormalParameterRest)
    fillPattern({ ...visit, node: restNameOf(file.tree, node) });
  // A pair is handed straight to whoever asked for it.
  else if (kind !== 'pair') flow(visit);
}

function restNameOf(tree: Tree, parameter: number): number {
  return tree.child(parameter, Field.Rest) + 1;
}

const STEPS: Steps = { atSource, atModule, atExpression, atPattern, atVariable };

function escapesAt(escape: Escape): Escapes {
  return { ofClass: [escape], ofInstances: [escape] };
}

export class EscapeFinder {
  private readonly around: Surroundings;

  constructor(reachability: Reachability, files: OpenFiles) {
    this.around = { reachability, files, sources: new Sources(files, reachability.classes.families) };
  }

  of({ module, symbol }: Declaration): Escapes {
    const { decorators, start } = module.facts.symbols[symbol];
    // Most classes of some applications are decorated, and the facts tell that much without a parse.
    if (decorators.length > 0)
      return escapesAt({ kind: 'decorator', subject: 'class', module, offset: start, taker: decorators[0] });
    const file = this.around.files.open(module);
    const node = file?.classNodeOf(symbol) ?? NO_NODE;
    if (!file || node === NO_NODE) return escapesAt({ kind: 'lost', subject: 'class', module, offset: start });
    const trace = new Trace(this.around, STEPS, file, node);
    trace.run();
    return { ofClass: [...trace.type.escapes.values()], ofInstances: [...trace.instance.escapes.values()] };
  }
}
