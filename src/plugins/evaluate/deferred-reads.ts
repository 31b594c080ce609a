import type { Node } from 'oxc-parser';

/** Older reads are forgotten, so that a write costs little in any file. */
const MAX_READS = 200;

/**
 * Initializers and properties are evaluated when they are first needed. In `const b = { a }; a = 2;` that would be too
 * late, so a write first settles those that mention its variable.
 */
export class DeferredReads {
  readonly #text: string;
  #reads: { readonly code: string; readonly read: () => unknown }[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  add(node: Node, read: () => unknown): void {
    if (node.type === 'Literal' || node.type.endsWith('FunctionExpression')) return;
    if (this.#reads.push({ code: this.#text.slice(node.start, node.end), read }) > MAX_READS) this.#reads.shift();
  }

  settle(name: string): void {
    // Reading an object defers its properties in turn.
    for (let due; (due = this.#reads.filter(({ code }) => mentions(code, name))).length > 0;) {
      const settled = new Set(due);
      this.#reads = this.#reads.filter((each) => !settled.has(each));
      for (const { read } of due) read();
    }
  }
}

function mentions(code: string, name: string): boolean {
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
    if (!/[\w$]/.test(code.charAt(at - 1) + code.charAt(at + name.length))) return true;
  }
  return false;
}
