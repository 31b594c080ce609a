// Import statements, export lists and re-exports.
import type { ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration, Node } from 'oxc-parser';
import type { Outcome, ScriptEdit } from './removal.ts';
import { spelledName } from './script.ts';
import { spanOf } from './siblings.ts';

/** Keeps the module loaded where its effects may be wanted, and in the compiler's sight where its declarations may. */
function emptied({ editor, removal }: ScriptEdit, statement: Node, source: Node | null): Outcome {
  if (!source) return 'deleted';
  const loads = removal.needsBareImport(source.start);
  if (!loads && !removal.needsTypeImport(source.start)) return 'deleted';
  editor.replace({ start: statement.start, end: source.start }, loads ? 'import ' : 'import type {} from ');
  return 'kept';
}

/** TypeScript drops an import of which only types remain, and the module's effects with it. */
function keepLoading({ editor, removal }: ScriptEdit, statement: Node, source: Node | null): Outcome {
  if (source && removal.needsBareImport(source.start)) {
    const { start, end } = spanOf(editor, statement);
    editor.insert(end, `${editor.newLineLike(start)}import ${editor.source({ start: source.start, end })}`);
  }
  return 'kept';
}

export function editImport(edit: ScriptEdit, statement: ImportDeclaration): Outcome {
  const { editor } = edit;
  const { specifiers, source } = statement;
  const gone = new Set(specifiers.filter(({ local }) => edit.takeDeclaration(local.start)));
  if (gone.size > 0 && gone.size === specifiers.length) return emptied(edit, statement, source);
  const named = specifiers.filter(({ type }) => type === 'ImportSpecifier');
  const [first, second] = specifiers;
  const hasDefault = first?.type === 'ImportDefaultSpecifier' && second !== undefined;
  if (hasDefault && specifiers.slice(1).every((each) => gone.has(each))) {
    editor.replace({ start: first.end, end: source.start }, ' from ');
  } else {
    if (hasDefault && gone.has(first)) editor.delete({ start: first.start, end: editor.nextToken(first.end) + 1 });
    if (named.some((each) => gone.has(each))) editor.deleteItems(named, (each) => gone.has(each));
  }
  return keepLoading(edit, statement, source);
}

export function editExportList(edit: ScriptEdit, statement: ExportNamedDeclaration): Outcome {
  const { specifiers, source } = statement;
  const gone = new Set(specifiers.filter(({ exported }) => edit.takeExport(spelledName(exported))));
  if (gone.size === 0) return 'kept';
  if (gone.size === specifiers.length) return emptied(edit, statement, source);
  edit.editor.deleteItems(specifiers, (each) => gone.has(each));
  return keepLoading(edit, statement, source);
}

export function editExportAll(edit: ScriptEdit, statement: ExportAllDeclaration): Outcome {
  const goes = statement.exported && edit.takeExport(spelledName(statement.exported));
  return goes ? emptied(edit, statement, statement.source) : 'kept';
}
