import { basename } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import { pathFrom } from '../../project/disk-paths.ts';
import type { KeyPath } from '../shape.ts';
import type { JsonObject } from '../../project/jsonc.ts';
import { parseDocument, readConfigText, type ConfigDocument } from './document.ts';
import { withParents } from './extends.ts';
import { CONFIG_FILES, type ConfigFile } from './find-config.ts';

export interface LoadOptions {
  /** Absolute. Found in the root when left out. */
  readonly file?: string;
  /** Settings that win over the file's. */
  readonly overlay?: JsonObject;
  readonly allowRemoteExtends?: boolean;
}

/** A config file, after all that it extends. */
export async function readDocuments(
  { tool, path }: ConfigFile,
  root: string,
  options: LoadOptions,
): Promise<ConfigDocument[]> {
  const name = pathFrom(root, path);
  const text = readConfigText(path, name);
  if (/\.[cm]?[jt]s$/.test(path)) {
    if (tool !== 'knip') throw new UserError(`${name}: A ${tool} config must be JSON or TOML.`);
    return [(await import('../rivals/script-document.ts')).scriptDocument(path, name)];
  }
  const document = await parseDocument(text, path, name, basename(path) === 'package.json' ? tool : undefined);
  if (tool === 'knip' || tool === 'jscpd') return [document];
  return withParents(document, { root, fileNames: CONFIG_FILES[tool], ...options });
}

/** The place of a key in the last document that sets it. */
export function locateIn(documents: readonly ConfigDocument[], at: KeyPath): string {
  const sets = ({ json }: ConfigDocument): boolean =>
    at.reduce<unknown>((value, step) => (value as JsonObject | undefined)?.[step], json) !== undefined;
  return (documents.findLast(sets) ?? documents.at(-1))?.locate(at) ?? 'config';
}
