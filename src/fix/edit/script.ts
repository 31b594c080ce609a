import type { Node, Program } from 'oxc-parser';
import { parseCode } from '../../extract/parse-code.ts';
import type { Span } from '../../extract/spans.ts';

/** The code of a file, or of a component's scripts, at the offsets that it has in the file. */
export interface Script {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  readonly comments: readonly Span[];
  readonly isComponent: boolean;
}

export function parseScript(path: string, text: string): Script | undefined {
  const { program, comments, embedded } = parseCode(path, text);
  if (!program) return undefined;
  const script = { path, text, program, comments, isComponent: embedded !== undefined };
  if (embedded) dropSeparators(script, embedded.script);
  return script;
}

/**
 * The parser is given a `;` at the start of each further script. A statement without one of its own takes that for its
 * end, and so reaches over `</script>` and all the markup up to there.
 */
function dropSeparators({ text, program, comments }: Script, parsed: string): void {
  const endsInSeparator = ({ end }: Node): boolean => parsed[end - 1] === ';' && text[end - 1] !== ';';
  const commentStarts = new Map(comments.map(({ start, end }) => [end, start]));
  program.body = program.body.filter((each) => each.type !== 'EmptyStatement' || !endsInSeparator(each));
  for (const statement of program.body.filter(endsInSeparator)) {
    let end = statement.end - 1;
    while (commentStarts.has(end) || /\s/.test(parsed[end - 1])) end = commentStarts.get(end) ?? end - 1;
    for (const node of [...nodesIn(statement, endsInSeparator)].filter(endsInSeparator)) node.end = end;
  }
}

/** Every node below a root, but for what is inside the nodes that `enters` turns down. */
export function* nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Iterable<Node> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || value === null) continue;
    if ('type' in value) {
      yield value as Node;
      if (!enters(value as Node)) continue;
    }
    for (const child of Object.values(value)) pending.push(child);
  }
}

export function spelledName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  return node.type === 'Literal' ? String(node.value) : undefined;
}

/** The identifier that a function, class, type, enum or namespace declares: the `A` of `namespace A.B`. */
export function declaredId(declaration: Node): (Span & { name: string }) | undefined {
  let id: Node | null = 'id' in declaration && !declaration.type.endsWith('Expression') ? declaration.id : null;
  while (id?.type === 'TSQualifiedName') id = id.left;
  return id?.type === 'Identifier' ? id : undefined;
}
