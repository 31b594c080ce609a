import { fromData, ObjectValue, spreadInto, type Value, type Values } from './values.ts';

/** A copy of each alternative in which a path of keys holds `data`. */
export function withKey(values: Values, [key, ...deeper]: readonly string[], data: unknown): Values {
  return values.map((value): Value => {
    const copy = new ObjectValue();
    spreadInto(copy, [value]);
    const old = copy.get(key);
    copy.set(key, () => (deeper.length === 0 ? [fromData(data)] : withKey(old, deeper, data)));
    return copy;
  });
}
