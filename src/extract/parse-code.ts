import type { EmbeddedSource } from './embedded/embedded-source.ts';
import { splitEmbedded } from './embedded/split.ts';
import { type EstreeResult, parseEstree } from './syntax/estree.ts';

/** The ESTree of a file, or of a component's scripts, at the offsets that the code has in the file. */
export function parseCode(
  path: string,
  text: string,
): EstreeResult & { readonly embedded: EmbeddedSource | undefined } {
  const embedded = splitEmbedded(path, text);
  return { ...parseEstree(path, embedded?.script ?? text, embedded?.language), embedded };
}
