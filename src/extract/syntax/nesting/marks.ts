// Each level of a syntax tree is written with a mark or a keyword, so their number bounds its depth. Counting those in
// strings and comments too needs no lexer, and leaves nowhere to hide. The patterns run as native code from the start:
// they clear four fifths of vuejs/core's text in less time than V8 takes to optimize the scan.

/** Each may start a level of up to 2 kB of stack. A backslash may spell a keyword. */
const FEW_OPENERS = /(?:[^([{<!~=?:@\\+*-]*[^]?){2400}/y;
/** Links of chains, and of `namespace a.b.c`, take a third of that. */
const FEW_LINKS = /(?:[^.|&^%>/`]*[^]?){3000}/y;
const KEYWORD =
  /\b(?:as|await|declare|delete|do|export|extends|in|instanceof|is|keyof|new|readonly|satisfies|typeof|unique|void|yield)\b/g;
const MAX_KEYWORDS = 400;

/** Too short for more openers than are allowed. */
const TINY = 2400;
/** Too short for links and keywords to fill the stack that the openers leave. */
const SHORT = 6000;

function spans(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text) && pattern.lastIndex === text.length;
}

function hasFewKeywords(text: string): boolean {
  KEYWORD.lastIndex = 0;
  for (let count = 0; count < MAX_KEYWORDS; count++) if (!KEYWORD.test(text)) return true;
  return false;
}

export function hasTooFewMarksToNest(text: string): boolean {
  if (text.length <= TINY) return true;
  return spans(FEW_OPENERS, text) && (text.length <= SHORT || (spans(FEW_LINKS, text) && hasFewKeywords(text)));
}
