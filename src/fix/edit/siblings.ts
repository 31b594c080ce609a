// Deletes statements and class members in code that may rely on automatic semicolons.
import type { Node } from 'oxc-parser';
import type { Span } from '../../extract/spans.ts';
import { declarationIn } from '../../extract/syntax/estree-nodes.ts';
import type { Editor } from './editor.ts';

/** What continues the line before it, unless that ends in a semicolon. */
const CONTINUES = /^[([`+\-/<*]/;
const ENDS_IN_BLOCK = /^(?:(?:Function|Class|TSInterface|TSEnum|TSModule)Declaration|MethodDefinition|StaticBlock)$/;

/** With the decorators before `export`, and without a semicolon that opens the next line, as in `;[a] = b`. */
export function spanOf({ text }: Editor, node: Node): Span {
  const declaration = declarationIn(node);
  const decorator = 'decorators' in declaration ? declaration.decorators?.[0] : undefined;
  const start = Math.min(node.start, decorator?.start ?? node.start);
  if (text[node.end - 1] !== ';') return { start, end: node.end };
  const end = start + text.slice(start, node.end - 1).trimEnd().length;
  return { start, end: /[\r\n]/.test(text.slice(end, node.end)) ? end : node.end };
}

export function deleteSiblings(editor: Editor, siblings: readonly Node[], deleted: ReadonlySet<Node>): void {
  let lastKept: Node | undefined;
  let deletedUpTo = 0;
  siblings.forEach((node, index) => {
    if (deleted.has(node)) {
      const { start, end } = spanOf(editor, node);
      // The needless semicolon of `function a() {};` goes too.
      deletedUpTo = end + Number(editor.text[end] === ';');
      return editor.deleteWithComments({ start, end: deletedUpTo });
    }
    if (node.end <= deletedUpTo) return;
    if (lastKept && siblings[index - 1].end <= deletedUpTo && isOpen(editor, lastKept)) {
      const sharesLine = !/[\r\n]/.test(editor.text.slice(lastKept.end, node.start));
      if (sharesLine || CONTINUES.test(editor.text[node.start])) editor.insert(node.start, ';');
    }
    lastKept = node;
  });
}

function isOpen({ text }: Editor, node: Node): boolean {
  return text[node.end - 1] !== ';' && !ENDS_IN_BLOCK.test(declarationIn(node).type);
}

/** An expression's text in a form that is safe at the start of a statement. */
export function asStatement(expression: string, usesSemicolons: boolean): string {
  const wrapped = /^(?:\{|(?:function|class|async\s+function|let)\b)/.test(expression) ? `(${expression})` : expression;
  return CONTINUES.test(wrapped) ? `${usesSemicolons ? 'void (' : ';'}${wrapped}${usesSemicolons ? ')' : ''}` : wrapped;
}

/** `;` if the statement has one. */
export function terminatorOf(editor: Editor, statement: Node): string {
  return editor.text[spanOf(editor, statement).end - 1] === ';' ? ';' : '';
}
