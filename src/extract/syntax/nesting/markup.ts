// The steps of the nesting scan within JSX. Each returns the position at which to go on, or `UNCLEAR`.
import { Frame, type Gauge } from './gauge.ts';
import { endOfComment, endOfMatch, startsComment, UNCLEAR } from './literals.ts';
import { MODIFIERS } from './words.ts';

const NAMES = /[\w$.:=\s-]*/y;
const TEXT = /[^<{]*/y;
const OPENING_TAG = /<[\w$>]/y;
const CLOSING_TAG = /<\/[\w$.:\s-]{0,500}>/y;
const TYPE_PARAMETERS = /<\s*(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=>/])/y;
/** `<T>(` is missing: it starts an element in an expression, and a function in a type. */
const CERTAIN_TAG = new RegExp(
  String.raw`<(?!(?:${MODIFIERS.replaceAll(' ', '|')})\s)[\w$]*(?:[.:<-]|\s*(?:/>|>\s*[^\s(/])|\s+(?:(?://.*\r?\n|/\*[^*]{0,200}\*/)\s*){0,20}(?!extends\b)[\w{])`,
  'y',
);

/** What a `<` opens where an operand of TSX starts. Undefined when that takes a parser. */
export function frameInTsx(text: string, at: number): Frame | undefined {
  if (endOfMatch(TYPE_PARAMETERS, text, at) !== UNCLEAR) return Frame.Angle;
  return endOfMatch(CERTAIN_TAG, text, at) === UNCLEAR ? undefined : Frame.Tag;
}

export function stepInTag(text: string, start: number, gauge: Gauge): number {
  const at = endOfMatch(NAMES, text, start);
  // As many links as `<a.b.c>` could have.
  gauge.chain += (at - start) >> 1;
  switch (text[at]) {
    case '"':
    case "'":
      return text.indexOf(text[at], at + 1) + 1 || UNCLEAR;
    case '{':
      gauge.open(Frame.Bracket);
      return at + 1;
    case '<':
      // Type arguments follow the name. An element as an attribute's value follows a `=`.
      gauge.open(Frame.Angle);
      return /[\w$]/.test(text[at - 1]) ? at + 1 : UNCLEAR;
    case '>':
      gauge.frame = Frame.Children;
      return at + 1;
    case '/':
      if (startsComment(text, at)) return endOfComment(text, at);
      gauge.close();
      return text[at + 1] === '>' ? at + 2 : UNCLEAR;
    default:
      return UNCLEAR;
  }
}

export function stepInChildren(text: string, start: number, gauge: Gauge): number {
  const at = endOfMatch(TEXT, text, start);
  gauge.endExpression();
  if (text[at] === '{') {
    gauge.open(Frame.Bracket);
    return at + 1;
  }
  if (endOfMatch(OPENING_TAG, text, at) !== UNCLEAR) {
    gauge.open(Frame.Tag);
    return at + 1;
  }
  gauge.close();
  return endOfMatch(CLOSING_TAG, text, at);
}
