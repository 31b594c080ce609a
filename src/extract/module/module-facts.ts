/** The index of the symbol that stands for a file's top-level statements. */
export const MODULE_BODY = 0;
export const NONE = -1;

/**
 * What a request takes from its target.
 * - `value`, `type`: the module, whose exports are used through import symbols
 * - `text`: the file, and nothing in it (`?raw`, `readFileSync`)
 * - `url`: its address (`new URL`, `?url`, `src="…"`); a script may be run from there
 * - `worker`: runs it (`new Worker`, `fork`, `?worker`, `<script src>`)
 */
export type RequestKind = 'value' | 'type' | 'text' | 'url' | 'worker';

/** How a request is written, which decides how it resolves and whether a missing target is a finding. */
export type RequestForm =
  | 'import' // also `export … from`
  | 'require'
  | 'dynamic'
  | 'resolve' // `require.resolve`, `import.meta.resolve`
  | 'mock' // `vi.mock`, `jest.mock`
  | 'jsdoc'
  | 'types-directive' // `/// <reference types>`
  | 'augmentation' // `declare module './x'`
  | 'pragma' // `@jsxImportSource`, `@vitest-environment`: names a package
  | 'path' // relative to the file, never a package
  | 'working-path' // relative to the working directory
  | 'command' // shell text, in which `${__dirname}` is the file's directory
  | 'markup' // an HTML attribute or CSS `url()`; `/x` starts at the site's root
  | 'style'; // `@import`, `@use`, `composes`

/** The files that a computed specifier, `import.meta.glob` or `require.context` may load. */
export interface RequestPattern {
  /** Spelled as specifiers, so they may start with an alias or a package. `!` excludes. */
  readonly globs: readonly string[];
  /** Made from a computed specifier, in which `.js` may mean `.ts`, and not written as a glob. */
  readonly isComputed?: boolean;
  /** The imported constant that holds the folder in which the globs start: `paths.root` of `./paths.js`. */
  readonly base?: { readonly specifier: string; readonly path: readonly string[] };
  /** Tested against `./` and the path below the glob's fixed prefix. */
  readonly filter?: { readonly source: string; readonly flags: string };
}

export interface ModuleRequest {
  /** As written, query included. With a pattern, its first glob. */
  readonly specifier: string;
  readonly kind: RequestKind;
  readonly form: RequestForm;
  readonly pattern: RequestPattern | undefined;
  /** The symbol whose code makes the request; the module body for a static import. */
  readonly owner: number;
  /** Made in a function or by `import()`, so not while the module loads. */
  readonly isLazy: boolean;
  /** In a `try` or before a `.catch`: the author expects that it may be missing. */
  readonly isOptional: boolean;
  /** Looked up from another directory, as with `createRequire(root)`, so the file's own package need not declare it. */
  readonly isElsewhere?: true;
  readonly start: number;
  readonly end: number;
}

export const enum UseFlag {
  None = 0,
  /** In a type position, `typeof x` included. */
  Type = 1,
  /** In the part of its owner that importers see: parameters, return type, annotation, heritage, a type's body. */
  Signature = 2,
  /** What the path leads to does not escape: it is tested, discarded, called, constructed, extended or named as a type. */
  Contained = 4,
  /**
   * Of an instance of the symbol: `new C().x`, `const c = new C(); c.x`, `this.x`, `super.x`. `member` is the name
   * read. Without one, the instance escapes. Where the path leads to no class, `member` is a read on any receiver.
   */
  Instance = 8,
  /** Through `this`, so the receiver may be a subclass. Without `Instance`, the `this` of a static member. */
  This = 16,
  /** Tested for equality, with an operator or as a `case`. */
  Compared = 32,
  /** Its owner returns it, or has it as its initial value. */
  Returned = 64,
  /** Indexed with a key that is known only at run time. */
  Computed = 128,
}

/**
 * A read of `symbol.path[0].path[1]…`. Unless it is `Contained`, whatever that leads to escapes: a namespace or an
 * enum is then used whole. Local constants and destructuring are already followed.
 */
export interface Use {
  readonly symbol: number;
  readonly path: readonly string[];
  readonly member: string | undefined;
  readonly flags: UseFlag;
}

export type SymbolKind =
  | 'body'
  | 'import' // a binding, a re-export, or the nameless result of `require` or `import()`
  | 'global' // a name that the file uses and does not declare, the language's own aside
  | 'function'
  | 'variable' // also `export default <expression>` and the value of a CommonJS export
  | 'class'
  | 'enum'
  | 'namespace'
  | 'interface'
  | 'type'
  | 'method'
  | 'accessor'
  | 'field'
  | 'enum-member';

export const enum SymbolFlag {
  None = 0,
  /** Evaluating the declaration may have effects, so it runs whenever its file, or a member's class, does. */
  Effects = 1,
  Static = 2,
  Private = 4,
  Protected = 8,
  Abstract = 16,
  Override = 32,
  /** `declare`, or in a declaration file. */
  Ambient = 64,
  /** A member that its namespace exports. */
  Exported = 128,
  /** A constructor's parameter property. */
  Parameter = 256,
  /** An import or re-export marked `type`. */
  TypeOnly = 512,
  /** An import of CommonJS's kind: `require` and `import x = require()` yield `module.exports` itself. */
  Required = 1024,
  /** Evaluating the declaration does nothing by itself, but may throw, or run a getter or an iterator. */
  Unproven = 2048,
  /** It holds a literal without getters, so reading from it runs no code. */
  Plain = 4096,
  /** It holds an object, which may have a `toString` or a `valueOf` of its own. */
  Object = 8192,
}

export interface Heritage {
  readonly relation: 'extends' | 'implements';
  /** `NONE` for an expression that cannot be followed, such as a mixin call. */
  readonly symbol: number;
  readonly path: readonly string[];
  /** The last name as written, such as `HTMLElement`. */
  readonly name: string;
}

/**
 * A unit of reachability: a top-level declaration, or a member of a top-level class, enum or namespace. Overloads,
 * accessor pairs and merged declarations are one symbol. A constructor, a static block and a member with a computed
 * or `#private` name belong to their class. The initializer of a destructuring is a nameless variable that its names use.
 */
export interface SymbolFacts {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly flags: SymbolFlag;
  /** The class, enum or namespace, which comes earlier in the list, or `NONE`. */
  readonly parent: number;
  /** The name. */
  readonly start: number;
  readonly end: number;
  /** For an import: the request, and the name taken from it, `*` for the module object. */
  readonly request: number;
  readonly imported: string;
  /** What a constant merely holds: `const api = ns`, `const { a } = require('x')`. Never a promise. */
  readonly alias: Use | undefined;
  /** Distinct. */
  readonly uses: readonly Use[];
  /** `hashName` of each property read on a receiver that no `Instance` use accounts for. Distinct. */
  readonly propertyReads: readonly number[];
  /** `hashName` of each property that its interfaces and object types declare. */
  readonly declaredProperties: readonly number[];
  readonly heritage: readonly Heritage[];
  /** Dotted names, without `@` and arguments. */
  readonly decorators: readonly string[];
  /** The doc comment's modifier tags, without `@`: `public`, `internal`, `expected-unused`, and custom ones. */
  readonly tags: readonly string[];
}

export interface ExportFacts {
  /** `default` for a default export, and for `module.exports = x` and `export = x`. */
  readonly name: string;
  readonly symbol: number;
  readonly isTypeOnly: boolean;
  readonly tags: readonly string[];
  /** The exported name, or the `default` keyword. */
  readonly start: number;
  readonly end: number;
}

/** A specifier or path with no fixed prefix. */
export interface BlindSpot {
  readonly owner: number;
  readonly start: number;
  /** False when what is known of it makes it a path. */
  readonly mayBePackage: boolean;
}

/** Evaluating the declaration of `owner` reads properties of `symbol.path…`, which may have getters, or converts it. */
export interface EarlyRead {
  readonly owner: number;
  readonly isConversion: boolean;
  readonly symbol: number;
  readonly path: readonly string[];
}

/** A name that nothing in its file refers to. */
export interface UnusedLocal {
  readonly name: string;
  readonly kind: 'import' | 'function' | 'class' | 'variable' | 'type' | 'member';
  /** `NONE` inside a function, and for a `#private` member. */
  readonly symbol: number;
  /** The class of a member. */
  readonly parent?: string;
  /** Evaluating the declaration may act or throw. For a symbol, its early reads may as well. */
  readonly hasEffects: boolean;
  readonly start: number;
  readonly end: number;
}

export interface ModuleFacts {
  /** `script`: neither imports nor exports, so its names are global. `commonjs` covers `export =`. */
  readonly format: 'esm' | 'commonjs' | 'script' | 'component' | 'document' | 'stylesheet';
  readonly requests: readonly ModuleRequest[];
  readonly symbols: readonly SymbolFacts[];
  readonly exports: readonly ExportFacts[];
  /** The requests of `export *` and `module.exports = require(…)`. */
  readonly starExports: readonly number[];
  /** `hashName` of each string literal that could name a member (`spyOn(cart, 'total')`), a package or a file. */
  readonly mentions: readonly number[];
  /** `hashName` of each key of an object literal, and of each JSX attribute, in a file that a compiler may check. */
  readonly literalKeys: readonly number[];
  /** `hashName` of each property that is assigned on another receiver than `this` or the file's exports. */
  readonly propertyWrites: readonly number[];
  readonly blindSpots: readonly BlindSpot[];
  readonly earlyReads: readonly EarlyRead[];
  readonly unusedLocals: readonly UnusedLocal[];
  /** The names and patterns of `declare module 'x'` in a script. */
  readonly ambientModules: readonly string[];
  /** Has `declare global`, augments a module, or is a script with ambient declarations. */
  readonly declaresGlobals: boolean;
  /** The name in `export as namespace`, or empty. */
  readonly globalName: string;
  readonly hasJsx: boolean;
  readonly hasShebang: boolean;
  /** Nothing in it needs a module system, whatever its format, so a page may load it and see its top-level names. */
  readonly mayBeScript: boolean;
}
