import type { RuleContext } from '../../analysis/rule.ts';
import { isSuppressedAt } from '../../analysis/suppression.ts';
import { doubtOfTopLevelName } from '../../dead-code/doubts/locals.ts';
import { findLiveness } from '../../dead-code/liveness.ts';
import { canGo, mayBeUsedUnseen } from '../../dead-code/unused-locals.ts';
import { MODULE_BODY, NONE, SymbolFlag, type UnusedLocal, type Use } from '../../extract/module/module-facts.ts';
import type { Finding, Place } from '../../findings/finding.ts';
import { buildGraph } from '../../graph/graph.ts';
import { isInert } from '../../graph/inert.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';

/** Something that is to go if nothing that stays needs it. */
export interface Target {
  readonly module: Module;
  /** An export, a symbol, or the body for the whole file. `NONE` for a name that is no symbol. */
  readonly node: number;
  readonly offset: number;
  /** None for what an earlier round has orphaned. */
  readonly finding?: Finding;
}

export function offsetOf(context: RuleContext, { path, line, column }: Place): number {
  return context.factsOf(path).lineStarts[line - 1] + column - 1;
}

export function removesFile({ actions }: Finding): boolean {
  return actions.some(({ type }) => type === 'remove-file');
}

export function targetOf(context: RuleContext, finding: Finding): Target {
  const module = context.shared(buildGraph).moduleAt(finding.path);
  if (removesFile(finding)) return { module, node: module.body, offset: 0, finding };
  const offset = offsetOf(context, finding);
  const { exports, symbols } = module.facts;
  if (finding.rule === 'unused-export' || finding.rule === 'unused-type') {
    const exported = exports.findIndex(({ name }) => name === finding.name);
    return { module, node: exported < 0 ? NONE : module.exportNode(exported), offset, finding };
  }
  const symbol = symbols.findIndex(({ start, name }) => start === offset && name === finding.name);
  return { module, node: symbol < 0 ? NONE : module.symbolNode(symbol), offset, finding };
}

function isKeptLocal(context: RuleContext, module: Module, name: string, start: number, isTopLevel: boolean): boolean {
  const place = context.placeOf(module.path, start, start);
  const isIgnored = (id: string): boolean => isSuppressedAt(context, { id, analysis: 'dead-code' }, place);
  if (isIgnored('unused-local') || isIgnored('unused-import') || mayBeUsedUnseen(context, module, name)) return true;
  return isTopLevel && doubtOfTopLevelName(context, module, name) !== undefined;
}

/** The unused names of an edited file that were in use before the edits. */
export function orphansIn(context: RuleContext, path: string, older: readonly UnusedLocal[]): Target[] {
  const module = context.shared(buildGraph).moduleAt(path);
  const keyOf = ({ parent, name }: UnusedLocal): string => `${parent} ${name}`;
  const known = new Set(older.map(keyOf));
  return module.facts.unusedLocals
    .filter((local) => !known.has(keyOf(local)) && canGo(context, module, local))
    .filter(({ name, start, symbol }) => !isKeptLocal(context, module, name, start, symbol !== NONE))
    .map(({ symbol, start }) => ({ module, node: symbol === NONE ? NONE : module.symbolNode(symbol), offset: start }));
}

/** Whether a declaration may do something by being there. A decorator may register what it decorates. */
export function actsByItself(context: RuleContext, module: Module, symbol: number): boolean {
  const { symbols } = module.facts;
  const { flags, decorators, kind } = symbols[symbol];
  if (decorators.length > 0 && !(flags & SymbolFlag.Parameter)) return true;
  if (kind === 'class' && module.membersOf(symbol).some((member) => symbols[member].decorators.length > 0)) return true;
  return !isInert(context.shared(buildGraph), module, symbol);
}

/** The symbols that a use keeps in its own file, and that no other file can name. */
function helpersOf(context: RuleContext, module: Module, { symbol, member, path }: Use): number[] {
  const { symbols, format } = module.facts;
  const { reads } = context.shared(findLiveness).reachability;
  const { parent, flags, kind, name, start } = symbols[symbol];
  const helpers = module.membersOf(symbol).filter((each) => {
    const isNamed = symbols[each].flags & SymbolFlag.Private && symbols[each].name === (member ?? path[0]);
    return isNamed && reads.reachOf(module.symbolNode(each)) >= Reach.Dead;
  });
  const isExportValue = format === 'commonjs' && module.facts.exports.some((entry) => entry.start === start);
  const isOwn =
    parent === NONE ? format !== 'script' : symbols[parent].kind === 'namespace' && !(flags & SymbolFlag.Exported);
  if (
    isOwn &&
    symbol !== MODULE_BODY &&
    kind !== 'global' &&
    !isKeptLocal(context, module, name, start, !isExportValue)
  )
    helpers.push(symbol);
  return helpers;
}

/** The symbols of one file that may go with its targets: these themselves, and all that they lead to. */
export function symbolsInReach(context: RuleContext, module: Module, targets: readonly Target[]): Set<number> {
  const { symbols, exports } = module.facts;
  const found = new Set<number>();
  const add = (use: Use): void => helpersOf(context, module, use).forEach((helper) => found.add(helper));
  for (const { node } of targets.filter((each) => each.node > module.body)) {
    const index = node - module.body;
    if (index < symbols.length) found.add(index);
    else if (exports[index - symbols.length].symbol !== NONE) {
      add({ symbol: exports[index - symbols.length].symbol, path: [], member: undefined, flags: 0 });
    }
  }
  for (const symbol of found) {
    const parts = [symbol];
    for (const part of parts) parts.push(...module.membersOf(part));
    for (const part of parts) symbols[part].uses.forEach(add);
  }
  return found;
}
