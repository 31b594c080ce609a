// https://nodejs.org/api/packages.html#package-entry-points
import { isJsonObject, type JsonObject } from './jsonc.ts';

const MAX_CONDITION_DEPTH = 32;

/** The targets of a subpath (`.` or `./x`) in a manifest's `exports`, under every condition. */
export function exportTargets(exports: unknown, subpath: string): string[] {
  if (isJsonObject(exports) && Object.keys(exports)[0]?.startsWith('.')) return mappedTargets(exports, subpath);
  return subpath === '.' ? leavesOf(exports) : [];
}

/** The targets of a key in a subpath map, `imports` or `exports`, under every condition. */
export function mappedTargets(map: JsonObject, key: string): string[] {
  if (Object.hasOwn(map, key)) return leavesOf(map[key]);
  // A key that ends in `/` is the older spelling of `/*`.
  const patternOf = (written: string): string => (written.endsWith('/') ? `${written}*` : written);
  const best = bestWildcard(Object.keys(map), key, patternOf);
  if (!best) return [];
  return leavesOf(map[best.key]).map((target) => patternOf(target).split('*').join(best.captured));
}

/** The key whose `*` matches with the longest prefix, and what the `*` stands for. */
export function bestWildcard(
  keys: Iterable<string>,
  text: string,
  patternOf: (key: string) => string = (key) => key,
): { key: string; captured: string } | undefined {
  let best: { key: string; captured: string } | undefined;
  let bestStar = -1;
  for (const key of keys) {
    const pattern = patternOf(key);
    const star = pattern.indexOf('*');
    const isBetter = star > bestStar || (star === bestStar && best !== undefined && key.length > best.key.length);
    if (!isBetter || text.length < pattern.length - 1) continue;
    if (!text.startsWith(pattern.slice(0, star)) || !text.endsWith(pattern.slice(star + 1))) continue;
    best = { key, captured: text.slice(star, text.length - (pattern.length - star - 1)) };
    bestStar = star;
  }
  return best;
}

/** The strings at any depth of a map of conditions. */
export function leavesOf(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null || depth > MAX_CONDITION_DEPTH) return [];
  return [...new Set(Object.values(value).flatMap((inner) => leavesOf(inner, depth + 1)))];
}
