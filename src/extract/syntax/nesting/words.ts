/** What a keyword means for nesting, and for the token after it. */
export const enum WordRole {
  None = 0,
  /** The statement is not complete after it, and may be one level deeper. */
  Nests = 1,
  /** It goes on with the statement before it, even on a new line. */
  Continues = 2,
  /** A statement nests in it. */
  Governs = 4,
  /** An operand follows, so `/` opens a regular expression and `<` a tag. */
  TakesOperand = 8,
  /** It takes an operand, or else is a name or a type. */
  MayTakeOperand = 16,
  /** In `namespace a.b.c` each dot is a level. */
  NestsDots = 32,
}

/** The parser accepts these before a type parameter, if only to report them. */
export const MODIFIERS =
  'abstract accessor async const declare default export in out override private protected public readonly static';

const GROUPS: readonly (readonly [words: string, role: WordRole])[] = [
  [`${MODIFIERS} asserts enum function import infer interface keyof let type unique using var`, WordRole.Nests],
  ['abstract as assert catch class finally from implements is satisfies', WordRole.Continues],
  ['else extends in instanceof of while with', WordRole.Continues],
  ['do for if while with', WordRole.Governs],
  ['case default delete do else extends in instanceof new return throw typeof', WordRole.TakesOperand],
  ['await of void yield', WordRole.MayTakeOperand],
  ['module namespace', WordRole.NestsDots],
];

const ROLES = new Map<string, WordRole>();
/** By first letter, a bit for each length that a keyword has. It spares most names a look-up. */
const LENGTHS = new Int32Array(128);
for (const [words, role] of GROUPS) {
  for (const word of words.split(' ')) {
    ROLES.set(word, (ROLES.get(word) ?? WordRole.Nests) | role);
    LENGTHS[word.charCodeAt(0)] |= 1 << word.length;
  }
}

export function roleOf(text: string, start: number, end: number): WordRole {
  const mayBeKeyword = (LENGTHS[text.charCodeAt(start) & 127] >> (end - start)) & 1;
  return mayBeKeyword ? (ROLES.get(text.slice(start, end)) ?? WordRole.None) : WordRole.None;
}
