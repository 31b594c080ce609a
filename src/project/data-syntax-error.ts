/** JSON or YAML that cannot be read. The message is the cause alone; lines and columns start at 1. */
export class DataSyntaxError extends Error {
  override readonly name = 'DataSyntaxError';
  readonly line: number;
  readonly column: number;

  constructor(cause: string, text: string, offset: number) {
    const conflict = findMergeConflict(text);
    super(conflict < 0 ? cause : 'unresolved merge conflict');
    const lines = text.slice(0, conflict < 0 ? offset : conflict).split(/\r\n?|\n/);
    this.line = lines.length;
    this.column = (lines.at(-1)?.length ?? 0) + 1;
  }
}

/** The offset of git's first conflict marker, or -1. */
export function findMergeConflict(text: string): number {
  return text.search(/^<{7}(?: |$)/m);
}
