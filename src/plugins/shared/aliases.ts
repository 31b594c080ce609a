import { wildcard } from '../../config/matching.ts';

/** webpack writes an alias that must match whole as `vue$`. */
export function exactAlias(key: string): string | RegExp {
  return key.length > 1 && key.endsWith('$') ? wildcard(key.slice(0, -1)) : key;
}
