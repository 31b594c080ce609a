/** Something that the run could not see or do. It never ends the run. */
export interface Diagnostic {
  /** Kebab-case, such as `syntax-error`. */
  readonly code: string;
  readonly level: 'warning' | 'hint';
  readonly message: string;
  readonly path?: string;
  readonly line?: number;
  readonly column?: number;
}

export function saysNothingChecked({ code }: Diagnostic): boolean {
  return code === 'no-files' || code === 'no-rules';
}

/** Whether it says that the run checked nothing, or that one of the files asked for does not exist. */
export function saysEmpty(diagnostic: Diagnostic): boolean {
  return saysNothingChecked(diagnostic) || diagnostic.code === 'no-such-file';
}

export type ReportDiagnostic = (diagnostic: Diagnostic) => void;

/** A failure that the user can mend. The command prints the message alone and exits 2. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

/** False for a bug in coppice. What the system refuses, such as a write to a full disk, is none. */
export function isExpectedFailure(error: unknown): boolean {
  return error instanceof UserError || (error instanceof Error && 'syscall' in error);
}

/** What a command or a server says in place of an answer. */
export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return isExpectedFailure(error) ? message : `coppice failed unexpectedly: ${message}`;
}
