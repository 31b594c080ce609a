// ECMAScript's and TypeScript's export statements.
import { Field, Kind, NO_NODE, PROGRAM } from '../syntax/tree.ts';
import { adoptClassExpression, type Evaluation } from './classes.ts';
import { declaredNames, listsItsExports, statementStart } from './declarations.ts';
import { tagsBefore } from './doc-tags.ts';
import { nameOf } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { symbolAt } from './globals.ts';
import { isTypeOnly, requestSource, useNothingOf } from './imports.ts';
import { MODULE_BODY, NONE, SymbolFlag } from './module-facts.ts';

/** Records the exports, and the format that the file's statements give it. */
export function recordExports(x: Extraction, evaluations: Evaluation[]): void {
  const { tree } = x;
  let hasExportAssignment = false;
  const statements = tree.children(PROGRAM, Field.Body);
  for (const statement of statements) {
    if (recordStatement(x, statement, evaluations)) x.format = 'esm';
    hasExportAssignment ||= tree.kinds[statement] === Kind.TSExportAssignment;
  }
  if (hasExportAssignment) x.format = 'commonjs';
  if (x.isDeclarationFile && x.format === 'esm' && !listsItsExports(tree, PROGRAM)) {
    exportImplicitly(x, statements);
  }
}

/** These have no `export` keyword to drop, so they are never reported. */
function exportImplicitly(x: Extraction, statements: readonly number[]): void {
  const written = x.facts.exports.length;
  for (const statement of statements) {
    if (x.tree.kinds[statement] !== Kind.TSImportEqualsDeclaration) exportDeclaration(x, statement);
  }
  for (let index = written; index < x.facts.exports.length; index++) x.facts.keepExport(index);
}

/** Returns whether the statement makes its file a module. */
function recordStatement(x: Extraction, statement: number, evaluations: Evaluation[]): boolean {
  switch (x.tree.kinds[statement]) {
    case Kind.ExportDeclaration:
      exportDeclaration(x, statement + 1);
      return true;
    case Kind.ExportNamedDeclaration:
      for (const specifier of x.tree.children(statement, Field.Specifiers)) exportLocal(x, specifier);
      return true;
    case Kind.ExportFromDeclaration:
      exportFrom(x, statement);
      return true;
    case Kind.ExportAllDeclaration:
      exportAll(x, statement);
      return true;
    case Kind.ExportDefaultDeclaration:
    case Kind.TSExportAssignment:
      exportDefault(x, statement, evaluations);
      return true;
    case Kind.TSImportEqualsDeclaration:
      return x.tree.kinds[statement + 2] === Kind.TSExternalModuleReference;
    default:
      return x.tree.kinds[statement] === Kind.ImportDeclaration;
  }
}

function isType({ facts }: Extraction, symbol: number): boolean {
  const { kind, flags } = facts.symbols[symbol];
  return kind === 'interface' || kind === 'type' || (flags & SymbolFlag.TypeOnly) !== 0;
}

function addExport(x: Extraction, name: number, symbol: number, isMarkedType: boolean, tags: readonly string[]): void {
  const { tree, facts } = x;
  const start = tree.starts[name];
  x.exportedSymbols.add(symbol);
  // Svelte's `export let size` is a prop, which the framework sets.
  if (x.file.embedded?.propRanges.some(([from, to]) => start >= from && start < to)) {
    facts.useSymbol(MODULE_BODY, symbol);
    return;
  }
  const typeOnly = isMarkedType || isType(x, symbol);
  facts.addExport({ name: nameOf(tree, name), symbol, isTypeOnly: typeOnly, tags, start, end: tree.ends[name] });
}

function exportDeclaration(x: Extraction, node: number): void {
  const { tree } = x;
  const isList = tree.kinds[node] === Kind.VariableDeclaration;
  for (const declaration of isList ? tree.children(node, Field.Declarations) : [node]) {
    const pattern = tree.child(declaration, Field.Id);
    if (pattern === NO_NODE) continue;
    for (const { node: name, symbol } of declaredNames(x, pattern, declaration)) {
      addExport(x, name, symbol, false, x.facts.symbols[symbol].tags);
    }
  }
}

/** The tags on a specifier, on its statement and on what it exports. */
function specifierTags({ tree, facts }: Extraction, specifier: number, symbol: number): readonly string[] {
  const { tags } = facts.symbols[symbol];
  if (tree.comments.length === 0) return tags;
  const onStatement = tagsBefore(tree, tree.starts[tree.parents[specifier]]);
  return [...tagsBefore(tree, tree.starts[specifier]), ...onStatement, ...tags];
}

/** The symbol behind an exported name. A value import and a local type may share that name, and both are exported. */
function takeExported(x: Extraction, reference: number): number {
  x.marks[reference] |= NodeMark.Done;
  const symbol = symbolAt(x, reference);
  const twin = x.scopes.bindingAt(reference)?.shadowed?.symbol ?? symbol;
  if (twin !== symbol) x.facts.useSymbol(symbol, twin);
  return symbol === NONE ? x.addSymbol(reference, 'variable') : symbol;
}

function exportLocal(x: Extraction, specifier: number): void {
  const symbol = takeExported(x, specifier + 1);
  addExport(x, specifier + 2, symbol, isTypeOnly(x, specifier), specifierTags(x, specifier, symbol));
}

function exportFrom(x: Extraction, statement: number): void {
  const specifiers = x.tree.children(statement, Field.Specifiers);
  const request = requestSource(x, statement, specifiers);
  if (specifiers.length === 0) useNothingOf(x, request);
  for (const specifier of specifiers) {
    const flags = isTypeOnly(x, specifier) ? SymbolFlag.TypeOnly : SymbolFlag.None;
    const symbol = x.facts.addImport(request, nameOf(x.tree, specifier + 1), flags);
    addExport(x, specifier + 2, symbol, false, specifierTags(x, specifier, symbol));
  }
}

function exportAll(x: Extraction, statement: number): void {
  const { tree, facts } = x;
  const request = requestSource(x, statement, []);
  const name = tree.child(statement, Field.Exported);
  if (name === NO_NODE) {
    facts.starExports.push(request);
    return;
  }
  const flags = tree.variant(statement) === 'type' ? SymbolFlag.TypeOnly : SymbolFlag.None;
  addExport(x, name, facts.addImport(request, '*', flags), false, tagsBefore(tree, tree.starts[statement]));
}

function exportDefault(x: Extraction, statement: number, evaluations: Evaluation[]): void {
  const { tree, facts } = x;
  const value = statement + 1;
  const keyword = tree.kinds[statement] === Kind.TSExportAssignment ? 'export' : 'default';
  const start = tree.text.indexOf(keyword, tree.starts[statement]);
  const end = start + keyword.length;
  let symbol = x.owners[statement];
  if (tree.kinds[value] === Kind.IdentifierReference && x.scopes.bindingAt(value)) symbol = takeExported(x, value);
  else if (symbol === MODULE_BODY) {
    symbol = facts.addSymbol('default', 'variable', start, end);
    x.own(statement, symbol);
    x.marks[value] |= NodeMark.Initial | NodeMark.Sole;
    evaluations.push({ node: value, symbol, value });
    adoptClassExpression(x, value, symbol, evaluations);
  }
  x.exportedSymbols.add(symbol);
  const tags = [...new Set([...tagsBefore(tree, statementStart(tree, statement)), ...facts.symbols[symbol].tags])];
  // A component's default export is the component, which its options are part of.
  if (x.file.embedded) facts.useSymbol(MODULE_BODY, symbol);
  else facts.addExport({ name: 'default', symbol, isTypeOnly: isType(x, symbol), tags, start, end });
}
