import { Flattener } from './flatten.ts';
import { type Language, SOURCE_TYPES, type SyntaxProblem } from './language.ts';
import { findExcessNesting } from './nesting-guard.ts';
import { RawBuffer } from './raw-buffer.ts';
import type { Tree } from './tree.ts';

export interface ParseResult {
  /** After an error, the tree that the parser recovered: whole after a mere rule violation, otherwise empty. */
  readonly tree: Tree;
  readonly problem: SyntaxProblem | undefined;
}

let latestArena: WeakRef<RawBuffer> | undefined;

/** Reserving gigabytes sets off a full garbage collection, which each round of a fix would pay for again. */
function sharedArena(): RawBuffer {
  const arena = latestArena?.deref() ?? new RawBuffer();
  latestArena = new WeakRef(arena);
  return arena;
}

/** It reuses its arrays, so make one for each thread. A tree holds until the next parse on that thread. */
export class Parser {
  private readonly raw = sharedArena();
  private readonly flattener = new Flattener(this.raw);

  parse(text: string, lang: Language): ParseResult {
    // oxc walks the tree to convert offsets unless the text is ASCII.
    const excess = findExcessNesting(text, lang, Buffer.byteLength(text) !== text.length);
    if (excess) return { tree: this.parse('', lang).tree, problem: excess };
    let problem: SyntaxProblem | undefined;
    for (const sourceType of SOURCE_TYPES) {
      this.raw.parse(text, { lang, sourceType, preserveParens: false });
      const error = this.raw.firstError();
      if (!error) return { tree: this.flattener.flatten(text), problem: undefined };
      problem ??= error;
    }
    return { tree: this.flattener.flatten(text), problem };
  }
}
