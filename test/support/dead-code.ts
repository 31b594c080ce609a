import { analyze } from '../../src/analysis/analyze.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { findingLine } from './run-case.ts';
import { writeProject } from './temp-project.ts';

export const manifest = (fields = {}) =>
  JSON.stringify({ name: 'app', private: true, main: 'src/index.ts', ...fields });

/** Every dead-code finding of a project as a line, with its confidence after it unless that is `safe`. */
export async function deadCodeOf(files: Record<string, string>, config = {}): Promise<string[]> {
  const root = writeProject({ 'package.json': manifest(), ...files });
  const { findings } = await analyze({ root, config: resolveConfig(config), cache: false, analyses: ['dead-code'] });
  return findings
    .map((finding) => findingLine(finding) + (finding.confidence === 'safe' ? '' : ` (${finding.confidence})`))
    .sort();
}

/** The last line of evidence of each dead-code finding, by the finding's line. */
export async function reasonsOf(files: Record<string, string>): Promise<Record<string, string | undefined>> {
  const root = writeProject({ 'package.json': manifest(), ...files });
  const { findings } = await analyze({ root, config: resolveConfig({}), cache: false, analyses: ['dead-code'] });
  return Object.fromEntries(findings.map((finding) => [findingLine(finding), finding.evidence.at(-1)]));
}
