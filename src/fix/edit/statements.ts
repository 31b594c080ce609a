import type { ExportDefaultDeclaration, Node } from 'oxc-parser';
import { declarationIn } from '../../extract/syntax/estree-nodes.ts';
import { editCommonJs } from './commonjs.ts';
import { editExportAll, editExportList, editImport } from './module-statements.ts';
import type { Outcome, ScriptEdit } from './removal.ts';
import { declaredId } from './script.ts';
import { asStatement, spanOf, terminatorOf } from './siblings.ts';
import { editVariables } from './variables.ts';

/** Edits the statements of a file or a block. The caller deletes those that come back as `deleted`. */
export function editStatements(edit: ScriptEdit, statements: readonly Node[], isTopLevel: boolean): Map<Node, Outcome> {
  // Overloads and merged declarations go together, though only the first is named.
  const deletedNames = new Set<string>();
  for (const statement of statements) {
    const id = declaredId(declarationIn(statement));
    if (id && edit.removal.declarations.has(id.start)) deletedNames.add(id.name);
  }
  mergeVariables(edit, statements, deletedNames);
  return new Map(statements.map((each) => [each, editStatement(edit, each, isTopLevel, deletedNames)]));
}

/** `const A = …` and `type A = …` are one symbol, which either of them may name. */
function mergeVariables(edit: ScriptEdit, statements: readonly Node[], deletedNames: Set<string>): void {
  const ids = statements
    .map(declarationIn)
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : []))
    .filter((id) => id.type === 'Identifier');
  for (const { name, start } of ids) if (edit.removal.declarations.has(start)) deletedNames.add(name);
  for (const { name, start } of ids) if (deletedNames.has(name)) edit.removal.declarations.add(start);
}

function editStatement(edit: ScriptEdit, statement: Node, isTopLevel: boolean, deletedNames: Set<string>): Outcome {
  const declaration = declarationIn(statement);
  if (statement.type === 'ImportDeclaration') return editImport(edit, statement);
  if (statement.type === 'ExportAllDeclaration') return editExportAll(edit, statement);
  if (statement.type === 'ExportNamedDeclaration' && !statement.declaration) return editExportList(edit, statement);
  if (statement.type === 'ExpressionStatement' && isTopLevel) return editCommonJs(edit, statement);
  if (declaration.type === 'VariableDeclaration') return editVariables(edit, statement, declaration);
  if (statement.type === 'ExportDefaultDeclaration' && !declaredId(declaration)) return editDefault(edit, statement);
  return editDeclaration(edit, statement, deletedNames);
}

function editDeclaration(edit: ScriptEdit, statement: Node, deletedNames: ReadonlySet<string>): Outcome {
  const declaration = declarationIn(statement);
  const id = declaredId(declaration);
  const required = declaration.type === 'TSImportEqualsDeclaration' ? declaration.moduleReference : undefined;
  const isImport = required?.type === 'TSExternalModuleReference';
  if (!id) return statement.type === 'TSExportAssignment' ? 'kept' : 'plain';
  const isExported = declaration !== statement;
  const losesExport =
    isExported && edit.takeExport(statement.type === 'ExportDefaultDeclaration' ? 'default' : id.name);
  if (deletedNames.has(id.name) && !(isImport && edit.removal.needsBareImport(required.expression.start))) {
    edit.takeDeclaration(id.start);
    return 'deleted';
  }
  if (losesExport) dropKeywords(edit, statement);
  return isImport || (isExported && !losesExport) ? 'kept' : 'plain';
}

/** Where `export` or `export default` is, with the white space after it. */
function keywordsOf({ editor }: ScriptEdit, statement: Node): { start: number; end: number } {
  const declaration = declarationIn(statement);
  const decorators = 'decorators' in declaration ? (declaration.decorators ?? []) : [];
  const isDecoratedFirst = !editor.text.startsWith('export', statement.start);
  const start = isDecoratedFirst ? editor.nextToken(decorators.at(-1)!.end) : statement.start;
  let end = start + 'export'.length;
  if (statement.type === 'ExportDefaultDeclaration') end = editor.nextToken(end) + 'default'.length;
  while (/\s/.test(editor.text.charAt(end))) end++;
  return { start, end };
}

function dropKeywords(edit: ScriptEdit, statement: Node): void {
  edit.editor.replace(keywordsOf(edit, statement), '');
}

/** A default export without a name of its own. */
function editDefault(edit: ScriptEdit, statement: ExportDefaultDeclaration): Outcome {
  const { editor, removal, script } = edit;
  const { declaration } = statement;
  if (!removal.exports.has('default') || script.isComponent) return 'kept';
  const named = [...removal.declarations].filter((offset) => offset >= statement.start && offset <= declaration.start);
  const isOverload = /Function(?:Declaration)?$/.test(declaration.type) && edit.doneExports.has('default');
  if (declaration.type !== 'Identifier' && named.length === 0 && !isOverload) {
    if (/Declaration$|DeclareFunction/.test(declaration.type)) return 'kept';
    const terminator = terminatorOf(editor, statement);
    editor.replace(spanOf(editor, statement), asStatement(editor.source(declaration), terminator !== '') + terminator);
    edit.takeExport('default');
    return 'plain';
  }
  for (const offset of named) edit.takeDeclaration(offset);
  edit.takeExport('default');
  return 'deleted';
}
