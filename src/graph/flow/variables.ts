// Values that go into variables, patterns and the properties of other objects.
import type { Binding } from '../../extract/module/bindings.ts';
import { dottedName, unwrap } from '../../extract/module/expressions.ts';
import { NONE, SymbolFlag } from '../../extract/module/module-facts.ts';
import { Field, Kind, NO_NODE, PROGRAM } from '../../extract/syntax/tree.ts';
import { iterate } from './calls.ts';
import { ANY_KEY, classOfMember, isParameterProperty, keyNameOf } from './class-syntax.ts';
import { holdInClass } from './classes.ts';
import type { OpenFile } from './files.ts';
import { exportSymbol } from './modules.ts';
import { type EscapeKind, placeOf, type Visit } from './trace.ts';
import { checkAnnotation } from './types.ts';
import { fillPattern, fillVariable, flow, lose } from './visits.ts';

export function atPattern(visit: Visit): void {
  const { trace, value, file, node } = visit;
  const { tree } = file;
  const bind = (part: number, held = value): void => fillPattern({ ...visit, value: held, node: part });
  checkAnnotation(visit, tree.child(tree.parents[node], Field.TypeAnnotation));
  if (tree.kinds[node] === Kind.BindingIdentifier) return bindName(visit);
  for (let part = node + 1; part < tree.subtreeEnds[node]; part = tree.subtreeEnds[part]) {
    if (tree.kinds[part] === Kind.BindingRestElement) {
      trace.expose(value, 'fields', placeOf(file, part));
      bind(part + 1);
    } else if (tree.kinds[node] === Kind.ArrayPattern) iterate(visit, (item) => bind(part, item));
    else if (tree.kinds[part] === Kind.BindingProperty) {
      const name = keyNameOf(tree, part + 1);
      if (name === ANY_KEY) trace.expose(value, 'computed', placeOf(file, part));
      trace.read(value, name, (held) => bind(tree.subtreeEnds[part + 1], held));
    } else if (part === node + 1) bind(part);
  }
}

function bindName(visit: Visit): void {
  const { trace, value, file, node } = visit;
  const { tree } = file;
  const parameter = tree.parents[node];
  if (tree.kinds[parameter] === Kind.FormalParameter && isParameterProperty(tree, parameter)) {
    const constructor = tree.parents[tree.parents[tree.parents[parameter]]];
    holdInClass(trace, { kind: 'instance', file, node: classOfMember(tree, constructor) }, tree.source(node), value);
  }
  fillVariable(visit, file.x.scopes.bindingAt(node)!);
}

/** Who else can read a variable, besides the code that names it. */
function unseenReaderOf({ trace, file }: Visit, { scope, symbol, node }: Binding): EscapeKind | undefined {
  const { module, x, tree } = file;
  if (x.scopes.special.some((reference) => tree.spells(reference, 'eval'))) return 'lost';
  if (symbol === NONE) return undefined;
  if (scope !== PROGRAM) return module.facts.symbols[symbol].flags & SymbolFlag.Exported ? 'lost' : undefined;
  if (trace.around.reachability.scripts.has(module) || module.facts.format === 'document') return 'global';
  return isInMarkup(file, tree.source(node)) ? 'template' : undefined;
}

function isInMarkup({ x, module }: OpenFile, name: string): boolean {
  const reads = x.file.embedded?.reads ?? [];
  return module.facts.format === 'component' && reads.some(([first]) => first === name);
}

export function atVariable(visit: Visit, binding: Binding): void {
  const { trace, value, file } = visit;
  const reader = unseenReaderOf(visit, binding);
  if (reader) trace.escape(value, reader, placeOf(file, binding.node));
  if (binding.symbol !== NONE) exportSymbol(trace, value, file.module, binding.symbol);
  for (const node of file.referencesTo(binding)) flow({ ...visit, node });
}

export function assign(visit: Visit, assignment: number): void {
  const { trace, value, file, node } = visit;
  const { tree } = file;
  flow({ ...visit, node: assignment });
  if (node === assignment + 1) return;
  const target = unwrap(tree, assignment + 1);
  const { root } = dottedName(tree, tree.kinds[target] === Kind.ComputedMemberExpression ? target + 1 : target);
  const binding = file.x.scopes.bindingAt(root);
  if (tree.kinds[root] === Kind.IdentifierReference && !binding) trace.escape(value, 'global', placeOf(file, target));
  else if (root !== target) store(visit, target);
  else if (tree.kinds[target] === Kind.PrivateFieldExpression) store(visit, target);
  else if (tree.kinds[target] === Kind.IdentifierReference) fillPattern({ ...visit, node: binding!.node });
  else lose(visit);
}

function store(visit: Visit, target: number): void {
  const { trace, value, file } = visit;
  const key = file.tree.child(target, Field.Property);
  const holders = trace.around.sources.of(file, target + 1);
  if (!holders || key === NO_NODE) return lose(visit);
  const name = keyNameOf(file.tree, key);
  for (const holder of holders) {
    if (holder.kind === 'class' || holder.kind === 'instance') holdInClass(trace, holder, name, value);
    else trace.hold(trace.carrierOf(holder), name, value);
  }
}
