import type { Diagnostic } from '../../findings/diagnostic.ts';
import { keyName, resolveConfig } from '../config.ts';
import type { ConfigDocument } from '../load/document.ts';
import type { ConfigFile, Tool } from '../load/find-config.ts';
import { mergeSettings } from '../load/merge.ts';
import { locateIn, readDocuments, type LoadOptions } from '../load/read-documents.ts';
import { asObject, type JsonObject } from '../../project/jsonc.ts';
import { fromFallow } from './fallow.ts';
import { fromJscpd } from './jscpd.ts';
import { fromKnip } from './knip.ts';
import type { Translation } from './translation.ts';

export interface RivalConfig {
  /** In coppice's keys, and valid. */
  readonly json: JsonObject;
  /** The files that it came from. */
  readonly names: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export async function readRivals(
  files: readonly ConfigFile[],
  root: string,
  options: LoadOptions,
): Promise<RivalConfig> {
  let json: JsonObject = {};
  const names: string[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const tool of new Set(files.map((file) => file.tool))) {
    const documents: ConfigDocument[] = [];
    for (const file of files.filter((candidate) => candidate.tool === tool)) {
      documents.push(...(await readDocuments(file, root, options)));
      names.push(documents[documents.length - 1].name);
    }
    const { name } = documents[documents.length - 1];
    const translation = translate(tool, documents, options.overlay?.production === true);
    resolveConfig(translation.json, (at) =>
      tool === 'fallow' ? locateIn(documents, at) : `${name}, read as a coppice config`,
    );
    json = mergeSettings(json, translation.json);
    for (const at of translation.unsupported) {
      const message = `coppice does not support ${tool}'s ${keyName(at)}.`;
      diagnostics.push({ code: 'unsupported-config', level: 'warning', message, path: name });
    }
    diagnostics.push(...documents.flatMap((document) => document.diagnostics ?? []));
  }
  return { json, names, diagnostics };
}

function translate(tool: Tool, documents: readonly ConfigDocument[], isProduction: boolean): Translation {
  const parts = documents.map(({ json }) => json);
  if (tool === 'fallow') return fromFallow(parts.reduce((base, over) => mergeSettings(base, over)));
  const json = asObject(parts.reduce((base, over) => ({ ...base, ...over })));
  return tool === 'knip' ? fromKnip(json, isProduction) : fromJscpd(json);
}
