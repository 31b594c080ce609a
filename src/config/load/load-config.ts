import type { Diagnostic } from '../../findings/diagnostic.ts';
import { resolveConfig, type Config } from '../config.ts';
import type { KeyPath } from '../shape.ts';
import type { JsonObject } from '../../project/jsonc.ts';
import { configNamed, findConfigs, type Tool } from './find-config.ts';
import { mergeSettings } from './merge.ts';
import { locateIn, readDocuments, type LoadOptions } from './read-documents.ts';

export interface LoadedConfig {
  readonly config: Config;
  /** Whose config was read. */
  readonly tool: Tool;
  /** Relative to the root. Undefined when there is none. */
  readonly file: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Where a key was written. */
  locate(at: KeyPath): string;
}

export async function loadConfig(root: string, options: LoadOptions = {}): Promise<LoadedConfig> {
  const files = options.file === undefined ? findConfigs(root) : [configNamed(options.file)];
  const withFlags = (json: JsonObject): Config =>
    resolveConfig(mergeSettings(json, options.overlay ?? {}), () => 'The command line');
  const tool = files[0]?.tool ?? 'coppice';
  if (tool !== 'coppice') {
    const { json, names, diagnostics } = await (
      await import('../rivals/read-rivals.ts')
    ).readRivals(files, root, options);
    const message = `Using ${names.join(' and ')}, since there is no coppice config. "coppice migrate" writes one.`;
    const notice: Diagnostic = { code: 'foreign-config', level: 'hint', message };
    return {
      config: withFlags(json),
      tool,
      file: names[0],
      diagnostics: [notice, ...diagnostics],
      locate: () => names[0],
    };
  }
  const documents = files.length > 0 ? await readDocuments(files[0], root, options) : [];
  // Each file is checked by itself, so that a fault is shown where it was written.
  for (const { json, locate } of documents) resolveConfig(json, locate);
  return {
    config: withFlags(documents.reduce<JsonObject>((base, { json }) => mergeSettings(base, json), {})),
    tool,
    file: documents.at(-1)?.name,
    diagnostics: [],
    locate: (at) => locateIn(documents, at),
  };
}
