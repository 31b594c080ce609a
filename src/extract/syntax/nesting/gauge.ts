export const enum Frame {
  Bracket,
  /** The parentheses of `if`, `for`, `while` and `with`, after which a statement starts. */
  Head,
  Substitution,
  /** After a `<` that may open type arguments, or be a comparison that nothing closes. */
  Angle,
  Tag,
  Children,
}

/** Upper bounds on how deep the parser is, and on the height of the tree that it has built. */
export class Gauge {
  frame = Frame.Bracket;
  depth = 0;
  /** The height of the current expression. */
  chain = 0;
  /** The depth at which the frame's statements start. */
  private base = 0;
  /** The depth at which the current statement's expressions start. */
  private floor = 0;
  private tallest = 0;
  private readonly outer: number[] = [];

  open(frame: Frame): void {
    this.outer.push(this.frame, this.depth, this.chain, this.base, this.floor, this.tallest);
    this.frame = frame;
    // `a || b && c + (` waits in one call for each precedence.
    this.base = this.floor = this.depth += this.chain > 3 ? 2 : 1;
    this.chain = this.tallest = 0;
  }

  /** Returns the frame that ended. */
  close(): Frame {
    const { outer, frame } = this;
    if (outer.length === 0) return frame;
    const height = Math.max(this.tallest, this.chain) + 1;
    // In `a < b ? c => d > e`, the arrow outlives the angle brackets.
    const unfinished = frame === Frame.Angle ? this.depth - this.base : 0;
    this.tallest = outer.pop()!;
    this.floor = outer.pop()!;
    this.base = outer.pop()!;
    this.chain = outer.pop()! + height;
    this.depth = outer.pop()! + unfinished;
    this.frame = outer.pop()!;
    return frame;
  }

  closeAngles(): void {
    while (this.frame === Frame.Angle) this.close();
  }

  nest(): void {
    this.depth++;
    this.chain++;
  }

  /** A level that outlasts commas and, before an `else`, semicolons. */
  nestStatement(): void {
    this.floor = ++this.depth;
  }

  endExpression(): void {
    if (this.chain > this.tallest) this.tallest = this.chain;
    this.depth = this.floor;
    this.chain = 0;
  }

  endStatement(): void {
    this.closeAngles();
    this.floor = this.base;
    this.endExpression();
  }
}
