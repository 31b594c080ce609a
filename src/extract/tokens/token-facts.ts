/** What may differ between two stretches of code that still give the same tokens. */
export interface TokenOptions {
  /** Quote style, semicolons and trailing commas. */
  readonly ignoresStyle: boolean;
  readonly ignoresStrings: boolean;
  readonly ignoresNumbers: boolean;
  readonly ignoresNames: boolean;
  readonly ignoresTypes: boolean;
}

/** A token's place in the syntax. Members, properties, elements and JSX children count as statements. */
export const enum Mark {
  Opens = 1,
  StartsStatement = 2,
  StartsExpression = 4,
  StartsFunction = 8,
  Closes = 16,
  EndsStatement = 32,
  EndsExpression = 64,
  EndsFunction = 128,
  AtStart = Opens | StartsStatement | StartsExpression | StartsFunction,
  AtEnd = Closes | EndsStatement | EndsExpression | EndsFunction,
}

/** One row a token. Imports have none, and a table of literals is a single token. */
export interface TokenFacts {
  /** Never negative. */
  readonly hashes: Int32Array;
  /** Read them with `unpackSpans`. */
  readonly spans: Uint8Array;
  readonly wideSpans: Int32Array;
  /** Where the last token ends. */
  readonly end: number;
  readonly marks: Uint8Array;
  /** With `ignoresNames`, the hash of each identifier and 0 for other tokens. Otherwise empty. */
  readonly names: Int32Array;
}
