import { defaultAnalyses } from '../../analysis/request.ts';
import { jsonText, printable } from '../../findings/wording.ts';
import { jsonFinding } from '../../output/formats/json.ts';
import { palette } from '../../output/terminal/palette.ts';
import { watchText } from '../../output/terminal/watch.ts';
import { watchFindings, type WatchUpdate } from '../../server/watch.ts';
import { Session } from '../../session/session.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import { defineCommand } from '../command.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { usesColor } from '../process/io.ts';
import { analysisOptions, plainFormatOption } from '../options/option-sets.ts';
import { selectRules } from '../../analysis/select-rules.ts';
import { sessionFlags, sessionOptionsOf } from '../options/session-options.ts';
import { openProject } from '../steps/open-project.ts';

const { only, skip, workspace, file, noCache, quiet, all } = analysisOptions;

function jsonLine({ findings, appeared, resolved, diagnostics }: WatchUpdate): string {
  const changes = { appeared: appeared.map(jsonFinding), resolved: resolved.map(jsonFinding) };
  return jsonText(
    { schemaVersion: 1, command: 'watch', summary: { findings: findings.length }, diagnostics, ...changes },
    0,
  );
}

export const watch = defineCommand({
  options: { ...sessionFlags, only, skip, workspace, file, noCache, quiet, all, format: plainFormatOption },
  examples: [
    ['coppice watch', 'Show what each save adds and mends'],
    ['coppice watch --only dead-code --format json', 'One line of JSON for each change'],
  ],
  async run(invocation) {
    const { options, io } = invocation;
    const site = await openProject(invocation);
    const session = new Session({
      ...sessionOptionsOf(invocation, !options.noCache),
      workspaces: options.workspace,
      files: options.file.map((typed) => pathInProject(typed, site, io.cwd)),
      select: (config) => selectRules({ analyses: defaultAnalyses(config) }, options, config),
    });
    const paint = palette(usesColor(io, io.stdout));
    const update = (changes: WatchUpdate): void => {
      if (!options.quiet) printDiagnostics(changes.diagnostics, io, site, options.all);
      io.stdout.write(
        options.format === 'json'
          ? jsonLine(site.fromBase.of(changes))
          : watchText(site.fromCwd.of(changes), paint, options.all),
      );
    };
    const fail = (message: string): void =>
      io.stderr.write(`error: ${message.split('\n').map(printable).join('\n')}\n`);
    const interrupt = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interrupt.abort());
    await watchFindings(session, { update, fail }, interrupt.signal);
    return 0;
  },
});
