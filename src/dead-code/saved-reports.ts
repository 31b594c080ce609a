import type { Project } from '../project/project.ts';

const OPENING_LENGTH = 600;

/** How each format starts. People choose the names of these files, as in `coppice --format json > out.json`. */
const OPENINGS = [
  /^\{\s*"baselineVersion":/,
  /^\{\s*"schemaVersion":[^{[]*"command":/,
  /^\{"rule":"[\w-]+","severity":/,
  /^\{[^{[]*"\$schema":\s*"[^"]*sarif/,
  /^\[\s*\{\s*"type":\s*"issue",/,
  /^\{\s*"issues":\s*\[\s*\{\s*"file":/,
  /^\{\s*"kind":\s*"[\w-]+",\s*"schema_version":/,
  /^\{\s*"(?:duplicates":\s*\[|statistics":)/,
  /^## \S+ coppice\b/,
  /<title>coppice report<\/title>/,
];

/** The text in which to look for names. A saved report or baseline has none: it names code because that is dead. */
export function searchableText(project: Project, path: string): string {
  const text = project.readText(path) ?? '';
  const opening = text.slice(0, OPENING_LENGTH);
  return OPENINGS.some((pattern) => pattern.test(opening)) ? '' : text;
}
