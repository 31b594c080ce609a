// What a file does with `exports` and `module.exports`.
import { posix } from 'node:path';
import { Field, Kind, NO_NODE, PROGRAM } from '../syntax/tree.ts';
import { adoptClassExpression, type Evaluation } from './classes.ts';
import { tagsBefore } from './doc-tags.ts';
import { argumentOf, isDiscarded, isFixedName, isText, keyReadFrom, nameOf, unwrap, wrapped } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { MODULE_BODY, SymbolFlag, UseFlag } from './module-facts.ts';
import { isRequire, originOf } from './origins.ts';
import { addRequest } from './requests.ts';
import { fateOf } from './value-fate.ts';
import { followValue } from './value-flow.ts';

export class CommonJs {
  private readonly x: Extraction;
  private readonly evaluations: Evaluation[];
  /** The expressions that read the exports object. They wait until every export is known. */
  private readonly reads: number[] = [];
  private readonly firstValues = new Map<number, number>();
  /** The exports object goes where it cannot be followed, so any export may be read. */
  private escapes = false;

  constructor(x: Extraction, evaluations: Evaluation[]) {
    this.x = x;
    this.evaluations = evaluations;
    const { tree } = x;
    const firstExport = x.facts.exports.length;
    let isCommonJs = false;
    for (const reference of x.scopes.special) {
      if (tree.spells(reference, 'exports')) this.readExportsObject(reference, false);
      else if (tree.spells(reference, 'module')) this.readModule(reference);
      else if (!tree.spells(reference, 'require')) continue;
      isCommonJs = true;
    }
    for (const [symbol, value] of this.firstValues) {
      if (x.marks[value] & NodeMark.Sole) adoptClassExpression(x, value, symbol, evaluations);
    }
    const isOnlyExporter = firstExport === 0 && x.facts.exports.length > 0;
    if ((isCommonJs && x.format === 'script') || isOnlyExporter) x.format = 'commonjs';
  }

  /** Records the file's uses of its own exports. */
  finish(): void {
    for (const read of this.reads) if (!readOwnExport(this.x, read) && !isTested(this.x, read)) this.escapes = true;
    if (!this.escapes) return;
    const { facts, commonJsExports } = this.x;
    facts.exports.forEach((exported, index) => {
      if (!commonJsExports.has(exported.name)) return;
      facts.keepExport(index);
      facts.useSymbol(MODULE_BODY, exported.symbol);
    });
  }

  private readModule(reference: number): void {
    const { tree } = this.x;
    const module = wrapped(tree, reference);
    const key = keyReadFrom(tree, module);
    if (key !== NO_NODE && nameOf(tree, key) === 'exports') this.readExportsObject(tree.parents[module], true);
    else if (tree.fields[module] === Field.Arguments) this.escapes = true;
  }

  private readExportsObject(expression: number, isOfModule: boolean): void {
    const { tree } = this.x;
    const node = wrapped(tree, expression);
    const parent = tree.parents[node];
    const key = keyReadFrom(tree, node);
    if (this.isAssigned(node)) {
      if (isOfModule) this.replaceExports(parent);
      else this.escapes ||= !tree.source(this.statementOf(parent)).includes('module.exports');
    } else if (key !== NO_NODE && this.isAssigned(parent)) this.assignExport(key, tree.parents[parent]);
    else if (!this.readObjectCall(node)) this.reads.push(node);
  }

  private isAssigned(node: number): boolean {
    const { tree } = this.x;
    const parent = tree.parents[node];
    return tree.kinds[parent] === Kind.AssignmentExpression && node === parent + 1 && tree.operator(parent) === '=';
  }

  /** Climbs from the inner assignment of `exports = module.exports = value` to the outer one. */
  private statementOf(assignment: number): number {
    const { tree } = this.x;
    const outer = tree.parents[assignment];
    if (tree.kinds[outer] !== Kind.AssignmentExpression) return assignment;
    return tree.spells(outer + 1, 'exports') || tree.spells(outer + 1, 'module.exports') ? outer : assignment;
  }

  /** Only code that stands alone at the top level can be dead together with its export. */
  private isTopLevel(expression: number): boolean {
    const { tree } = this.x;
    return isDiscarded(tree, expression) && tree.parents[tree.parents[expression]] === PROGRAM;
  }

  private assignExport(key: number, assignment: number): void {
    const { tree } = this.x;
    const value = tree.child(assignment, Field.Right);
    const isAlone = this.isTopLevel(assignment) && tree.kinds[value] !== Kind.AssignmentExpression;
    this.addExport(nameOf(tree, key), key, assignment, value, isAlone);
  }

  private replaceExports(assignment: number): void {
    const { tree } = this.x;
    let value = tree.child(assignment, Field.Right);
    if (tree.kinds[value] === Kind.AssignmentExpression && tree.spells(value + 1, 'exports')) value += 2;
    const whole = this.statementOf(assignment);
    const isAlone = this.isTopLevel(whole) && tree.kinds[value] !== Kind.AssignmentExpression;
    if (this.addAll(value, isAlone)) this.escapes ||= !isDiscarded(tree, whole);
    else this.addExport('default', assignment + 1, whole, value, isAlone);
  }

  /** Exports the keys of an object literal, or what a `require` yields. Returns whether it is one of them. */
  private addAll(expression: number, isAlone: boolean): boolean {
    const { tree } = this.x;
    const object = unwrap(tree, expression);
    if (tree.kinds[object] !== Kind.ObjectExpression) return this.forward(object);
    for (const property of tree.children(object, Field.Properties)) {
      const key = property + 1;
      const value = tree.child(property, Field.Value);
      if (tree.kinds[property] === Kind.SpreadElement) this.forward(unwrap(tree, key));
      else if (isFixedName(tree, key)) this.addExport(nameOf(tree, key), key, property, value, isAlone);
      else this.x.marks[value] |= NodeMark.ExportedMethod;
    }
    return true;
  }

  private forward(node: number): boolean {
    const { x } = this;
    const isLoad = x.tree.kinds[node] === Kind.CallExpression && isRequire(x, node + 1);
    if (!isLoad || !isText(x.tree, argumentOf(x.tree, node, 0))) return false;
    x.marks[node] |= NodeMark.Forwarded;
    return true;
  }

  /** `Object.defineProperty(exports, 'x', …)` and `Object.assign(exports, …)`. */
  private readObjectCall(node: number): boolean {
    const { tree } = this.x;
    const call = tree.parents[node];
    if (tree.fields[node] !== Field.Arguments || !isDiscarded(tree, call)) return false;
    const [target, ...rest] = tree.children(call, Field.Arguments);
    const callee = target === node ? originOf(this.x, call + 1) : '';
    if (callee === ':Object.assign') {
      for (const source of rest) this.addAll(source, this.isTopLevel(call));
      return true;
    }
    if (callee !== ':Object.defineProperty' || rest.length !== 2 || !isText(tree, rest[0])) return false;
    this.addExport(nameOf(tree, rest[0]), rest[0], call, rest[1], this.isTopLevel(call));
    return true;
  }

  private addExport(name: string, key: number, code: number, value: number, isAlone: boolean): void {
    if (name === '__esModule') return;
    const { x } = this;
    const { tree, facts, marks } = x;
    let symbol = x.commonJsExports.get(name);
    if (symbol === undefined) {
      const [start, end] = [tree.starts[key], tree.ends[key]];
      x.commonJsExports.set(name, (symbol = facts.addSymbol(name, 'variable', start, end)));
      const tags = (facts.symbols[symbol].tags = tagsBefore(tree, tree.starts[code]));
      facts.addExport({ name, symbol, isTypeOnly: false, tags, start, end });
      this.firstValues.set(symbol, value);
      if (isAlone) marks[value] |= NodeMark.Sole;
    } else marks[this.firstValues.get(symbol)!] &= ~NodeMark.Sole;
    if (name !== 'default') marks[value] |= NodeMark.ExportedMethod;
    marks[value] |= NodeMark.Initial;
    if (!isAlone) return;
    x.own(code, symbol);
    this.evaluations.push({ node: value, symbol, value });
  }
}

function isTested(x: Extraction, node: number): boolean {
  return fateOf(x, node) === UseFlag.Contained && x.tree.fields[node] !== Field.Object;
}

/** Follows the `this` of an exported function. After `init() { return this; }`, the caller may read any export. */
export function followExportsReceiver(x: Extraction, node: number): void {
  const { facts } = x;
  const receiver = wrapped(x.tree, node);
  if (readOwnExport(x, receiver) || fateOf(x, receiver) === UseFlag.Contained) return;
  const owner = x.owners[node];
  for (const symbol of x.commonJsExports.values()) facts.useSymbol(owner, symbol);
  const isConstructor = /^[A-Z]/.test(facts.symbols[owner].name);
  if (!isConstructor) facts.useSymbol(owner, (x.ownModule ??= importItself(x, node)));
}

/** Follows `exports.x`, or `this.x` in an exported method. Returns false when the object is used as a whole. */
function readOwnExport(x: Extraction, object: number): boolean {
  const { tree, facts, commonJsExports } = x;
  const key = keyReadFrom(tree, object);
  const isNamed = key !== NO_NODE && commonJsExports.has(nameOf(tree, key));
  const symbol = isNamed ? (x.ownModule ??= importItself(x, object)) : commonJsExports.get('default');
  if (symbol !== undefined) followValue(x, object, facts.access(symbol), UseFlag.None, 0);
  return key !== NO_NODE;
}

/** `exports.x()` breaks without the export, so the file reads it as an importer does. */
function importItself(x: Extraction, node: number): number {
  const specifier = `./${posix.basename(x.file.path)}`;
  const request = addRequest(x, node, specifier, 'value', 'path', { isLazy: true, isOptional: true });
  return x.facts.addImport(request, '*', SymbolFlag.Required);
}
