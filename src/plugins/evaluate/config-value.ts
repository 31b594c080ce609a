/**
 * A value of a tool's config, worked out without running it. It is a set of alternatives (`ci ? 'a' : 'b'` is both
 * strings), any of which may be unknown. No method throws: what is absent or of another type reads as empty.
 * Functions are called, with unknown arguments, and promises are awaited. Only what is read is evaluated.
 */
export interface ConfigValue {
  /** Whether an alternative is anything but `undefined`. */
  exists(): boolean;
  /** Whether the value is absent in some alternative, so that the tool's default may apply. */
  mayBeAbsent(): boolean;
  /** Whether an alternative, or an item of one, could not be worked out. */
  hasUnknown(): boolean;
  /** Whether an alternative is this primitive. */
  is(primitive: string | number | boolean | null): boolean;
  /** Follows dotted key paths, in each item where it meets an array. Several paths give the union of their values. */
  get(...paths: string[]): ConfigValue;
  /** One key, which may hold dots. */
  key(name: string): ConfigValue;
  /** This value, with the defaults in place of the alternatives in which it is absent. */
  or(defaults: string | readonly string[] | ConfigValue): ConfigValue;
  /** A copy of this object in which a dotted path holds plain data. */
  with(path: string, data: unknown): ConfigValue;
  /** The items of an array, one for each alternative; nested arrays stay whole. Any other value is its own item. */
  items(): ConfigValue[];
  /** An array's item. Any other value is its own item 0, so `at(0)` reads both `'x'` and `['x', options]`. */
  at(index: number): ConfigValue;
  /** The properties of an object, or of the objects in an array. */
  entries(): [key: string, value: ConfigValue][];
  keys(): string[];
  /** Objects replaced by the values of their properties: `'a'`, `['a']` and `{ main: 'a' }` all give `'a'`. */
  values(): ConfigValue;
  /**
   * What names a list of plugins: `'x'`, `['x', options]`, and objects that have one of `keys`. Imported plugins are
   * left out, because the import is the reference.
   */
  names(...keys: string[]): ConfigValue;
  /** Every string, nested arrays flattened. Pass a path that may be absolute through `PluginContext.path`. */
  strings(): string[];
  /** The first of `strings()`. */
  string(): string | undefined;
  regexes(): RegExp[];
  /** The calls of imported functions and constructors, nested arrays flattened: `[react(), new Html({})]`. */
  calls(): ConfigCall[];
  /** The whole value as plain data. Each part is its first known alternative, or else left out. */
  toData(): unknown;
}

export interface ConfigCall {
  /** The specifier of the import, such as `@tanstack/router-plugin/vite`. */
  readonly specifier: string;
  /** The last name on the way to the function: `default`, `tanstackRouter`, or `b` for `imported.a.b()`. */
  readonly name: string;
  argument(index: number): ConfigValue;
}
