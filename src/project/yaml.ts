import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { DataSyntaxError } from './data-syntax-error.ts';
import { parsePlainYaml } from './plain-yaml.ts';

const MAX_NESTING = 200;

/** The first document, with anchors and merge keys applied. Throws `DataSyntaxError`. */
export function parseYaml(text: string): unknown {
  // Loading the library costs 55 ms, which most runs can spare.
  return parsePlainYaml(text) ?? parseWithLibrary(text);
}

/** The library takes a lone CR for no line break. Offsets stay as they are. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** Where brackets or `- ` nest too deep for the library, which runs out of memory on its own stack overflows. */
function findExcessNesting(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]{}]|(?:[-?] ){200}| {2000}/g)) {
    depth = mark === '[' || mark === '{' ? depth + 1 : Math.max(0, depth - 1);
    if (mark.length > 1 || depth > MAX_NESTING) return index;
  }
  return -1;
}

function parseWithLibrary(source: string): unknown {
  const excess = findExcessNesting(source);
  if (excess >= 0) throw new DataSyntaxError('nested too deeply', source, excess);
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const text = withLineFeeds(source);
  try {
    const [document] = yaml.parseAllDocuments(text, {
      merge: true,
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'silent',
    });
    if (document?.errors[0]) throw document.errors[0];
    return document?.toJS({ maxAliasCount: 10_000 }) ?? null;
  } catch (error) {
    const offset = error instanceof yaml.YAMLError ? error.pos[0] : 0;
    throw new DataSyntaxError(error instanceof Error ? error.message : String(error), text, offset);
  }
}
