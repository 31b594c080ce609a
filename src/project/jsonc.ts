import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { DataSyntaxError } from './data-syntax-error.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

/** JSON with comments and trailing commas. Undefined for a text without a value. Throws `DataSyntaxError`. */
export function parseJsonc(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseJsoncTree(text).value;
  }
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
}

/** A string, or the strings of an array. */
export function stringsOf(value: unknown): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
}

/** `parseJsonc` with the place of each value. */
export function parseJsoncTree(text: string): { value: unknown; tree: Node | undefined } {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  let value: unknown;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    value = tree && getNodeValue(tree);
  } catch {
    throw new DataSyntaxError('nested too deeply', text, 0);
  }
  const [first] = errors;
  if (!first) return { value, tree };
  const cause = printParseErrorCode(first.error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  throw new DataSyntaxError(cause, text, first.offset);
}

export function asObject(json: unknown): JsonObject {
  return isJsonObject(json) ? json : {};
}
