import type { Diagnostic } from '../../findings/diagnostic.ts';
import { diagnosticsText } from '../../output/terminal/diagnostics.ts';
import { palette } from '../../output/terminal/palette.ts';
import { type Io, usesColor } from '../process/io.ts';
import type { Site } from '../steps/open-project.ts';

/** With a `site`, their paths are taken to start at its root. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], io: Io, site?: Site, showAll = false): void {
  if (diagnostics.length === 0) return;
  const shown = site
    ? site.fromCwd.of(diagnostics).map((each) => ({ ...each, message: site.suggestions.within(each.message) }))
    : diagnostics;
  io.stderr.write(diagnosticsText(shown, palette(usesColor(io, io.stderr)), { showAll }));
}
