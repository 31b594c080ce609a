// Where literals and comments end. Each function returns the position after the end, or `UNCLEAR`.

/** The text is broken, or only a parser can tell how to read it. */
export const UNCLEAR = -1;

const LINE_END = /[\n\r\u2028\u2029]|$/g;
const TEMPLATE_STOP = /[`\\]|\$\{/g;
const REGEXP_STOP = /[/\\[\]\n\r\u2028\u2029]/g;

export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : UNCLEAR;
}

export function endOfLine(text: string, start: number): number {
  return endOfMatch(LINE_END, text, start);
}

export function startsComment(text: string, slash: number): boolean {
  return text[slash + 1] === '/' || text[slash + 1] === '*';
}

export function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '/') return endOfLine(text, start);
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? UNCLEAR : close + 2;
}

export function endOfString(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 10 || code === 13) break;
    if (code === 92) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return UNCLEAR;
}

/** After the closing backquote, or after the next `${`. */
export function endOfTemplateText(text: string, start: number): number {
  let end = endOfMatch(TEMPLATE_STOP, text, start);
  while (text[end - 1] === '\\') end = endOfMatch(TEMPLATE_STOP, text, end + 1);
  return end;
}

const FLAGS = /\w*/y;

export function endOfRegExp(text: string, start: number): number {
  let isInClass = false;
  for (let end = start + 1; ;) {
    end = endOfMatch(REGEXP_STOP, text, end);
    const stop = text[end - 1];
    if (stop === '\\') end++;
    else if (stop === '[' || stop === ']') isInClass = stop === '[';
    else if (stop !== '/') return UNCLEAR;
    else if (!isInClass) return endOfMatch(FLAGS, text, end);
  }
}
