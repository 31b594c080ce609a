import { findNodeAtLocation, type Node } from 'jsonc-parser';
import { findLineStarts } from '../../extract/lines.ts';
import { UserError, type Diagnostic } from '../../findings/diagnostic.ts';
import { placeIn } from '../../findings/place.ts';
import { DataSyntaxError, findMergeConflict } from '../../project/data-syntax-error.ts';
import { type KeyPath } from '../shape.ts';
import { isJsonObject, type JsonObject, parseJsoncTree } from '../../project/jsonc.ts';
import { readTextFile } from '../../project/text-encoding.ts';

/** The settings in one config file. */
export interface ConfigDocument {
  /** An absolute path or an https address. */
  readonly origin: string;
  /** How messages name it. */
  readonly name: string;
  readonly json: JsonObject;
  readonly diagnostics?: readonly Diagnostic[];
  /** `name:line:column` of a key, or of the nearest key above it that the file has. */
  locate(at: KeyPath): string;
}

export function readConfigText(path: string, name: string): string {
  try {
    return readTextFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UserError(code === 'ENOENT' ? `The config ${name} does not exist.` : `Cannot read ${name}: ${message}`);
  }
}

/** `key` picks the part of a `package.json` that holds the settings. */
export async function parseDocument(text: string, origin: string, name: string, key?: string): Promise<ConfigDocument> {
  const { value, offsetOf } = origin.endsWith('.toml') ? await parseToml(text, name) : parseJson(text, name);
  const json = key !== undefined && isJsonObject(value) ? value[key] : value;
  const locate = (at: KeyPath): string => placeAt(text, name, offsetOf(key === undefined ? at : [key, ...at]));
  if (!isJsonObject(json)) throw new UserError(`${locate([])}: The config must be an object.`);
  return { origin, name, json, locate };
}

interface Parsed {
  readonly value: unknown;
  offsetOf(at: KeyPath): number;
}

function parseJson(text: string, name: string): Parsed {
  try {
    const { value = {}, tree } = parseJsoncTree(text);
    return { value, offsetOf: (at) => (tree ? offsetInTree(tree, at) : 0) };
  } catch (error) {
    if (!(error instanceof DataSyntaxError)) throw error;
    throw new UserError(`${name}:${error.line}:${error.column}: This is not valid JSON: ${error.message}.`);
  }
}

function offsetInTree(tree: Node, at: KeyPath): number {
  for (let length = at.length; length > 0; length--) {
    const node = findNodeAtLocation(tree, at.slice(0, length));
    if (node) return (node.parent?.type === 'property' ? node.parent : node).offset;
  }
  return 0;
}

async function parseToml(text: string, name: string): Promise<Parsed> {
  const { parse, TomlError } = await import('smol-toml');
  // The parser keeps no positions. Each key is looked for after the one above it, outside comments.
  const code = text.replace(/^\s*#.*/gm, (comment) => comment.replace(/./g, ' '));
  const offsetOf = (at: KeyPath): number =>
    at.reduce<number>((from, step) => (typeof step === 'string' ? Math.max(from, code.indexOf(step, from)) : from), 0);
  try {
    return { value: parse(text), offsetOf };
  } catch (error) {
    const conflict = findMergeConflict(text);
    if (conflict >= 0)
      throw new UserError(`${placeAt(text, name, conflict)}: This holds an unresolved merge conflict.`);
    const place = error instanceof TomlError ? `${name}:${error.line}:${error.column}` : name;
    throw new UserError(`${place}: ${(error as Error).message.split('\n')[0]}.`);
  }
}

function placeAt(text: string, name: string, offset: number): string {
  const { line, column } = placeIn(name, findLineStarts(text), offset, offset);
  return `${name}:${line}:${column}`;
}
