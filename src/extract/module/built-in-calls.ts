// The calls that only build a value. Whether one may throw, or run code of its arguments, depends on what it is given.
import { Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { argumentOf, dottedName, isFunction, isKind } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { isRequire, originOf } from './origins.ts';

/** What a call does with its arguments. */
export type ArgumentUse =
  | 'holds' // never looks into them
  | 'converts' // to strings or numbers
  | 'reads' // their properties or elements
  | 'checks' // throws on a bad one, as `new URL(text)` does
  | 'unknown'; // said to do nothing, which lets a bundler drop it and proves nothing

function table(lists: Partial<Record<ArgumentUse, string>>): ReadonlyMap<string, ArgumentUse> {
  return new Map(
    Object.entries(lists).flatMap(([use, names]) => names.split(/\s+/).map((name) => [name, use as ArgumentUse])),
  );
}

const CONSTRUCTORS = table({
  holds: 'Object TextEncoder AbortController EventTarget',
  converts: 'Date Error TypeError RangeError SyntaxError',
  reads: 'Map Set WeakMap WeakSet URLSearchParams Proxy',
  checks: `WeakRef Array RegExp URL TextDecoder Headers ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray
    Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array
    Intl.NumberFormat Intl.DateTimeFormat Intl.Collator Intl.PluralRules Intl.RelativeTimeFormat Intl.ListFormat
    Intl.Segmenter`,
});

const FUNCTIONS = table({
  holds: 'Boolean Object.is Array.isArray Array.of Date.now Number.isInteger Number.isNaN Number.isFinite',
  converts: `Symbol Symbol.for String Number Error parseInt parseFloat isNaN isFinite Date.UTC Number.parseInt
    Number.parseFloat String.fromCharCode String.raw`,
  reads: `Object.create Object.keys Object.values Object.entries Object.fromEntries Object.hasOwn Object.getPrototypeOf
    Object.getOwnPropertyNames Array.from JSON.stringify Promise.resolve`,
  checks: 'BigInt RegExp Array encodeURI encodeURIComponent String.fromCodePoint',
});

/** These change their first argument, which nobody else can see when it is a literal. */
const MUTATORS = new Set(
  'Object.freeze Object.seal Object.preventExtensions Object.assign Object.defineProperty'.split(' '),
);

const PURE_LIBRARY_CALL =
  /^(?:(?:react|preact|preact\/compat|solid-js):(?:memo|forwardRef|lazy|createContext)|vue:define(?:Async)?Component|next\/dynamic:|path:\w+|url:fileURLToPath|module:createRequire)$/;
const PURE_ANNOTATION = /[#@]__PURE__\s*\*\/[\s(]*$/;
const MAX_ANNOTATION_LENGTH = 48;

/** Undefined for a call that may act. */
export function argumentUseOf(x: Extraction, call: number): ArgumentUse | undefined {
  // A top-level `require` counts as an import: the module body makes the request.
  if (isRequire(x, call + 1)) return 'checks';
  const known = useByBuiltIn(x, call) ?? (PURE_LIBRARY_CALL.test(originOf(x, call + 1)) ? 'holds' : undefined);
  return known ?? (isAnnotatedPure(x.tree, call) ? 'unknown' : undefined);
}

function isAnnotatedPure({ text, starts, comments }: Tree, call: number): boolean {
  if (comments.length === 0) return false;
  return PURE_ANNOTATION.test(text.slice(Math.max(0, starts[call] - MAX_ANNOTATION_LENGTH), starts[call]));
}

function useByBuiltIn({ tree, scopes }: Extraction, call: number): ArgumentUse | undefined {
  const { root, path } = dottedName(tree, call + 1);
  if (tree.kinds[root] !== Kind.IdentifierReference || scopes.bindingAt(root)) return undefined;
  const name = [tree.source(root), ...path].join('.');
  if (tree.kinds[call] === Kind.NewExpression) return CONSTRUCTORS.get(name);
  if (MUTATORS.has(name)) {
    if (!isFresh(tree, argumentOf(tree, call, 0))) return undefined;
    return name === 'Object.assign' ? 'reads' : 'holds';
  }
  // `Array.from(items, register)` calls its second argument.
  if ((name === 'Array.from' || name === 'JSON.stringify') && argumentOf(tree, call, 1) !== NO_NODE) return undefined;
  // Each draw moves a generator on, and a seeded one shows that.
  if (name === 'Math.random') return 'unknown';
  return name.startsWith('Math.') ? 'converts' : FUNCTIONS.get(name);
}

function isFresh(tree: Tree, node: number): boolean {
  return (
    isKind(tree, node, Kind.ObjectExpression) || isKind(tree, node, Kind.ArrayExpression) || isFunction(tree, node)
  );
}
