import type { Node, VariableDeclaration, VariableDeclarator } from 'oxc-parser';
import { namesInPattern, patternParts } from '../../extract/syntax/estree-nodes.ts';
import type { Editor } from './editor.ts';
import type { Outcome, ScriptEdit } from './removal.ts';
import { nodesIn } from './script.ts';
import { asStatement, spanOf, terminatorOf } from './siblings.ts';

type Name = Extract<Node, { type: 'Identifier' }>;
type Fate = 'exported' | 'local' | 'expression' | 'deleted';

/** Whether taking a pattern apart runs code of its own, as `{ id = nextId() }` does. */
function runsCode(pattern: Node): boolean {
  return [...nodesIn(pattern)].some(({ type }) =>
    /^(?:Call|New|Await|Assignment|Update|TaggedTemplate)Expression$/.test(type),
  );
}

function goes({ removal }: ScriptEdit, { start }: Name): boolean {
  return removal.declarations.has(start) || removal.bindings.has(start);
}

function take(edit: ScriptEdit, names: readonly Name[], isExported: boolean): void {
  for (const { start, name } of names) {
    edit.doneNames.add(start);
    if (isExported) edit.takeExport(name);
  }
}

/** Takes names out of a pattern of which others stay. */
function shrinkPattern(edit: ScriptEdit, root: Node, isExported: boolean): void {
  const patterns = [root];
  for (const pattern of patterns) {
    const parts = patternParts(pattern);
    const keepsRest = parts.some(
      (part) => part.type === 'RestElement' && !namesInPattern(part).every((name) => goes(edit, name)),
    );
    const canShrink = pattern.type === 'ArrayPattern' || (pattern.type === 'ObjectPattern' && !keepsRest);
    const gone = parts.filter(
      (part) => canShrink && !runsCode(part) && namesInPattern(part).every((name) => goes(edit, name)),
    );
    patterns.push(...parts.filter((part) => !gone.includes(part)));
    if (gone.length === 0) continue;
    take(edit, gone.flatMap(namesInPattern), isExported);
    // An array's elements leave holes, so that the others keep their positions.
    const lastKept = parts.findLast((part) => !gone.includes(part));
    const holes = gone.filter((part) => pattern.type === 'ArrayPattern' && part.start < (lastKept?.start ?? 0));
    for (const hole of holes) edit.editor.replace(hole, '');
    edit.editor.deleteItems(parts, (part) => gone.includes(part) && !holes.includes(part));
  }
}

function loadsForEffects({ removal }: ScriptEdit, value: Node): boolean {
  const isEager = ({ type }: Node): boolean => !type.includes('Function');
  return [...nodesIn(value, isEager)].some((node) => node.type === 'Literal' && removal.needsBareImport(node.start));
}

function goesWhole(edit: ScriptEdit, { id }: VariableDeclarator): boolean {
  const names = namesInPattern(id);
  return names.length > 0 && names.every((name) => goes(edit, name)) && !runsCode(id);
}

/** `isInList`: the statement stays for other names, and is not worth splitting to lose only the `a =` of a `require`. */
function fateOf(edit: ScriptEdit, declarator: VariableDeclarator, isExported: boolean, isInList: boolean): Fate {
  const { id, init } = declarator;
  const names = namesInPattern(id);
  if (goesWhole(edit, declarator)) {
    const hasEffects = init !== null && names.some(({ start }) => edit.removal.bindings.has(start));
    const loads = init !== null && !hasEffects && loadsForEffects(edit, init);
    if (loads && isInList && !isExported) return 'local';
    take(edit, names, isExported);
    return hasEffects || loads ? 'expression' : 'deleted';
  }
  if (names.some((name) => goes(edit, name))) shrinkPattern(edit, id, isExported);
  if (!isExported) return 'local';
  const staying = names.filter(({ start }) => !edit.doneNames.has(start));
  if (staying.length === 0 || !staying.every(({ name }) => edit.removal.exports.has(name))) return 'exported';
  for (const { name } of staying) edit.takeExport(name);
  return 'local';
}

/** `statement` is the declaration, or the `export` around it. */
export function editVariables(edit: ScriptEdit, statement: Node, declaration: VariableDeclaration): Outcome {
  const isExported = statement !== declaration;
  const isInList = !declaration.declarations.every((each) => goesWhole(edit, each));
  const fates = new Map(declaration.declarations.map((each) => [each, fateOf(edit, each, isExported, isInList)]));
  const kinds = new Set([...fates.values()].filter((fate) => fate !== 'deleted'));
  if (kinds.size === 0) return 'deleted';
  if (kinds.size > 1 || kinds.has('expression')) splitDeclarators(edit, statement, declaration, fates);
  else {
    if (isExported && kinds.has('local')) edit.editor.replace({ start: statement.start, end: declaration.start }, '');
    const remaining = declaration.declarations.filter((each) => fates.get(each) !== 'deleted');
    if (remaining.length < fates.size) joinDeclarators(edit, declaration, remaining);
  }
  return kinds.has('exported') ? 'kept' : 'plain';
}

function joinDeclarators({ editor }: ScriptEdit, declaration: VariableDeclaration, kept: VariableDeclarator[]): void {
  const { declarations } = declaration;
  const [first, last] = [kept[0], kept.at(-1)!];
  if (first !== declarations[0])
    editor.replace(
      { start: editor.commentsAbove(declarations[0].start).start, end: editor.commentsAbove(first.start).start },
      '',
    );
  if (last !== declarations.at(-1)) endAfter(editor, declaration, last);
  const between = declarations.slice(declarations.indexOf(first), declarations.indexOf(last) + 1);
  editor.deleteItems(between, (each) => !kept.includes(each));
}

/** Ends a declaration after one of its declarators. On a line of its own, each has its own comment at the end. */
function endAfter(editor: Editor, declaration: VariableDeclaration, last: VariableDeclarator): void {
  const terminator = terminatorOf(editor, declaration);
  const span = spanOf(editor, declaration);
  const { end } = editor.remarkAfter(span);
  const remark = editor.remarkAfter(last);
  const tradesRemarks = last !== declaration.declarations.at(-1) && editor.endsLine(remark.end) && editor.endsLine(end);
  if (tradesRemarks) editor.replace({ start: last.end, end }, terminator + editor.source(remark));
  else editor.replace({ start: last.end, end: span.end }, terminator);
}

/** Gives each declarator a statement of its own, because they no longer share their keywords. */
function splitDeclarators(
  { editor }: ScriptEdit,
  statement: Node,
  declaration: VariableDeclaration,
  fates: ReadonlyMap<VariableDeclarator, Fate>,
): void {
  const terminator = terminatorOf(editor, statement);
  const keywords = `${declaration.declare ? 'declare ' : ''}${declaration.kind} `;
  let previous: VariableDeclarator | undefined;
  for (const [declarator, fate] of fates) {
    if (fate === 'deleted') continue;
    const start = previous?.end ?? statement.start;
    const newLine = editor.newLineLike(statement.start);
    const lead =
      (previous ? terminator + editor.source(editor.remarkAfter(previous)) + newLine : '') +
      editor.source(editor.commentsAbove(declarator.start)).replace(/\s*[\r\n]\s*(?=\/|$)/g, newLine);
    if (fate === 'expression') {
      const expression = asStatement(editor.source(declarator.init!), terminator !== '');
      editor.replace({ start, end: declarator.end }, lead + expression);
    } else editor.replace({ start, end: declarator.start }, lead + (fate === 'exported' ? 'export ' : '') + keywords);
    previous = declarator;
  }
  endAfter(editor, declaration, previous!);
}
