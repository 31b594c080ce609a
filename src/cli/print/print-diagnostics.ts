import type { Diagnostic } from '../../findings/diagnostic.ts';
import type { Presentation } from '../../output/report.ts';
import { diagnosticsText } from '../../output/terminal/diagnostics.ts';
import { palette } from '../../output/terminal/palette.ts';
import { type Io, usesColor } from '../process/io.ts';

export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  io: Io,
  { pathPrefix = '', showAll = false }: Partial<Presentation> = {},
): void {
  if (diagnostics.length === 0) return;
  io.stderr.write(diagnosticsText(diagnostics, palette(usesColor(io, io.stderr)), { pathPrefix, showAll }));
}
