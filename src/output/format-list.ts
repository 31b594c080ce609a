import type { Format, Presentation, Report } from './report.ts';

const FORMATS = {
  human: async () => (await import('./formats/human.ts')).human,
  json: async () => (await import('./formats/json.ts')).json,
  sarif: async () => (await import('./formats/sarif.ts')).sarif,
  compact: async () => (await import('./formats/compact.ts')).compact,
  ndjson: async () => (await import('./formats/ndjson.ts')).ndjson,
  markdown: async () => (await import('./formats/markdown.ts')).markdown,
  codeclimate: async () => (await import('./formats/codeclimate.ts')).codeclimate,
  'github-annotations': async () => (await import('./formats/github-annotations.ts')).githubAnnotations,
  html: async () => (await import('./formats/html.ts')).html,
  badge: async () => (await import('./formats/badge.ts')).badge,
  llm: async () => (await import('./formats/llm.ts')).llm,
  'knip-json': async () => (await import('./formats/knip-json.ts')).knipJson,
  'fallow-json': async () => (await import('./formats/fallow-json.ts')).fallowJson,
  'jscpd-json': async () => (await import('./formats/jscpd-json.ts')).jscpdJson,
} satisfies Record<string, () => Promise<Format>>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

/** Those whose paths start at the working directory. */
export const TERMINAL_FORMATS: ReadonlySet<FormatName> = new Set(['human', 'compact', 'llm']);

/** Other spellings, the rivals' among them. */
export const FORMAT_ALIASES: ReadonlyMap<string, FormatName> = new Map([
  ['symbols', 'human'],
  ['console', 'human'],
  ['annotations', 'github-annotations'],
  ['github-actions', 'github-annotations'],
  ['github-summary', 'markdown'],
  ['md', 'markdown'],
  ['gitlab-codequality', 'codeclimate'],
  ['ai', 'llm'],
]);

export async function render(name: FormatName, report: Report, presentation: Presentation): Promise<string> {
  const format: Format = await FORMATS[name]();
  return format(report, presentation);
}
