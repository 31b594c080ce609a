import { isJsonObject, type JsonObject } from '../../project/jsonc.ts';

const MAX_DEPTH = 10;

/** Objects merge. Lists and plain values replace. */
export function mergeSettings(base: JsonObject, over: JsonObject, depth = 0): JsonObject {
  const entries = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const below = entries.get(key);
    const mergeable = isJsonObject(below) && isJsonObject(value) && depth < MAX_DEPTH;
    entries.set(key, mergeable ? mergeSettings(below, value, depth + 1) : value);
  }
  return Object.fromEntries(entries);
}
