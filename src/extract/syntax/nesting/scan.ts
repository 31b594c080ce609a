import type { Language } from '../language.ts';
import { Frame, Gauge } from './gauge.ts';
import {
  endOfComment,
  endOfLine,
  endOfRegExp,
  endOfString,
  endOfTemplateText,
  startsComment,
  UNCLEAR,
} from './literals.ts';
import { frameInTsx, stepInChildren, stepInTag } from './markup.ts';
import { WordRole, roleOf } from './words.ts';

export interface Suspect {
  readonly offset: number;
  /** False when the scan could not tell how to read on. */
  readonly isDeep: boolean;
}

interface Limits {
  readonly depth: number;
  readonly chain: number;
}

/** What the last token was. An operand follows those up to `Semicolon`, and an operator those from `Keyword` on. */
const enum After {
  Operator,
  Colon,
  Governor,
  Semicolon,
  Either,
  Dot,
  Brace,
  Keyword,
  /** A name after a colon, which is a nested label if another colon follows. */
  Label,
  Value,
}

const enum Char {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Greater = 62,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Backquote = 96,
  OpenBrace = 123,
  CloseBrace = 125,
}

const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$#]/.test(String.fromCharCode(code))));
const WIDE_SPACE = /[\s\u0085\u200b]/;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** Lexes as the parser would, and gives up where that takes a parser. Each step returns the next position. */
class NestingScan {
  private readonly text: string;
  private readonly hasTypes: boolean;
  private readonly hasJsx: boolean;
  private readonly gauge = new Gauge();
  private after = After.Semicolon;
  private isNewLine = false;
  private dotsNest = false;

  constructor(text: string, lang: Language) {
    this.text = text;
    this.hasTypes = lang.includes('ts');
    this.hasJsx = !lang.endsWith('ts');
  }

  run(limits: Limits): Suspect | undefined {
    const { text, gauge } = this;
    for (let at = text.startsWith('#!') ? endOfLine(text, 0) : 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= Char.Space) {
        if (code === Char.LineFeed || code === Char.Return) this.isNewLine = true;
        at++;
        continue;
      }
      const next = this.step(code, at);
      if (next === UNCLEAR) return { offset: at, isDeep: false };
      if (gauge.depth > limits.depth || gauge.chain > limits.chain) return { offset: at, isDeep: true };
      at = next;
    }
    return undefined;
  }

  private markup(at: number): number {
    const { text, gauge } = this;
    const next = gauge.frame === Frame.Tag ? stepInTag(text, at, gauge) : stepInChildren(text, at, gauge);
    this.after = text[next - 1] === '>' ? After.Brace : After.Operator;
    this.isNewLine = false;
    return next;
  }

  private step(code: number, at: number): number {
    if (this.gauge.frame >= Frame.Tag) return this.markup(at);
    if (code === Char.Slash && startsComment(this.text, at)) return this.comment(at);
    const next = code > 127 || IS_WORD[code] === 1 ? this.word(at) : this.punctuation(code, at);
    this.isNewLine = false;
    return next;
  }

  private comment(at: number): number {
    const end = endOfComment(this.text, at);
    this.isNewLine ||= LINE_BREAK.test(this.text.slice(at, end));
    return end;
  }

  private word(start: number): number {
    const { text } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 && IS_WORD[code] === 0) break;
      if (code > 127 && WIDE_SPACE.test(text[end])) return UNCLEAR;
    }
    this.name(this.after === After.Dot ? WordRole.None : roleOf(text, start, end));
    return end;
  }

  private name(role: WordRole): void {
    const { after } = this;
    const mayStart = after === After.Semicolon || after === After.Brace || (this.isNewLine && after >= After.Label);
    if (mayStart && (role & WordRole.Continues) === 0) this.endStatement();
    if (role === WordRole.None) this.after = after === After.Colon ? After.Label : After.Value;
    else this.keyword(role);
  }

  private endStatement(): void {
    this.gauge.endStatement();
    this.dotsNest = false;
  }

  private keyword(role: WordRole): void {
    if (role & WordRole.Governs) this.gauge.nestStatement();
    else this.gauge.nest();
    if (role & WordRole.NestsDots) this.dotsNest = true;
    // `for await (` keeps waiting for its head.
    if (role & WordRole.MayTakeOperand) this.after = this.after === After.Governor ? After.Governor : After.Either;
    else if (role & WordRole.TakesOperand) this.after = After.Operator;
    else this.after = role & WordRole.Governs ? After.Governor : After.Keyword;
  }

  private punctuation(code: number, at: number): number {
    const { text, gauge, after } = this;
    if (after === After.Semicolon) this.endStatement();
    this.after = After.Operator;
    switch (code) {
      case Char.OpenParen:
        gauge.open(after === After.Governor ? Frame.Head : Frame.Bracket);
        return at + 1;
      case Char.OpenBracket:
      case Char.OpenBrace:
        gauge.open(Frame.Bracket);
        return at + 1;
      case Char.CloseParen:
      case Char.CloseBracket:
      case Char.CloseBrace:
        return this.close(code, at);
      case Char.Comma:
        gauge.endExpression();
        return at + 1;
      case Char.Semicolon:
        gauge.closeAngles();
        gauge.endExpression();
        this.after = After.Semicolon;
        return at + 1;
      case Char.DoubleQuote:
      case Char.Quote:
        this.after = After.Value;
        return endOfString(text, at);
      case Char.Backquote:
        return this.template(at);
      case Char.Dot:
        return this.dot(at);
      default:
        return this.operator(code, at, after);
    }
  }

  private close(code: number, at: number): number {
    if (this.gauge.frame === Frame.Angle) this.gauge.closeAngles();
    const frame = this.gauge.close();
    if (frame === Frame.Substitution) return this.template(at);
    if (frame !== Frame.Head) this.after = code === Char.CloseBrace ? After.Brace : After.Value;
    return at + 1;
  }

  private template(at: number): number {
    const end = endOfTemplateText(this.text, at + 1);
    this.gauge.chain++;
    if (this.text[end - 1] === '{') this.gauge.open(Frame.Substitution);
    else this.after = After.Value;
    return end;
  }

  private dot(at: number): number {
    const { text, gauge } = this;
    gauge.chain++;
    if (this.dotsNest) gauge.depth++;
    const next = text.charCodeAt(at + 1);
    if (next === Char.Dot && text[at + 2] === '.') return at + 3;
    this.after = After.Dot;
    // In `1. in x` the dot is part of the number, and in `a1. in` it is not.
    return IS_WORD[next] !== 1 && /\d/.test(text[at - 1]) ? UNCLEAR : at + 1;
  }

  private operator(code: number, at: number, after: After): number {
    const { gauge } = this;
    gauge.chain++;
    switch (code) {
      case Char.Slash:
        return this.slash(at, after);
      case Char.Less:
        return this.less(at, after);
      case Char.Greater:
        if (gauge.frame === Frame.Angle) gauge.close();
        this.after = After.Either;
        return at + 1;
      case Char.Colon:
        if (after >= After.Keyword && after !== After.Value) gauge.nestStatement();
        else gauge.depth++;
        this.after = After.Colon;
        return at + 1;
      case Char.Plus:
      case Char.Minus:
      case Char.Bang:
        return this.sign(at, after);
      case Char.Backslash:
        return UNCLEAR;
      default:
        return this.infix(at, after);
    }
  }

  private infix(at: number, after: After): number {
    const character = this.text[at];
    const next = this.text[at + 1];
    if (character === '=' && next === '=') return at + 2;
    const chainsLeft = after >= After.Keyword && '|&^%*'.includes(character) && next !== '*';
    if (!chainsLeft) this.gauge.depth++;
    const isPair = character === '=' ? next === '>' : next === character && '|&*?'.includes(next);
    return at + (isPair ? 2 : 1);
  }

  private sign(at: number, after: After): number {
    const { text } = this;
    const isDoubled = text[at] !== '!' && text[at + 1] === text[at];
    const mayBePostfix = isDoubled || text[at] === '!';
    if (mayBePostfix || after < After.Label || this.isNewLine) this.gauge.depth++;
    if (mayBePostfix && after > After.Semicolon && !this.isNewLine)
      this.after = after >= After.Label ? After.Value : After.Either;
    // `-->` starts a comment in a script, if it starts a line.
    if (text.startsWith('-->', at) && !this.expectsOperator(after)) return UNCLEAR;
    return at + (isDoubled ? 2 : 1);
  }

  /** A line break may have ended the statement, as in `let a ⏎ /b/.test(c)`. */
  private expectsOperator(after: After): boolean {
    return after >= After.Keyword && !this.isNewLine;
  }

  private slash(at: number, after: After): number {
    if (this.expectsOperator(after)) return at + 1;
    const end = endOfRegExp(this.text, at);
    if (after > After.Semicolon) return end === UNCLEAR ? at + 1 : UNCLEAR;
    this.after = After.Value;
    return end;
  }

  private less(at: number, after: After): number {
    const { text, gauge } = this;
    if (text.startsWith('!--', at + 1)) return UNCLEAR;
    const isDoubled = text[at + 1] === '<';
    if (this.hasJsx && !this.expectsOperator(after) && !isDoubled && text[at + 1] !== '=')
      return after > After.Semicolon ? UNCLEAR : this.openElement(at);
    // `<T>a` is a prefix operator.
    if (after < After.Label || this.isNewLine) gauge.depth++;
    if (this.hasTypes) gauge.open(Frame.Angle);
    if (this.hasTypes && isDoubled) gauge.open(Frame.Angle);
    return at + (isDoubled ? 2 : 1);
  }

  private openElement(at: number): number {
    const frame = this.hasTypes ? frameInTsx(this.text, at) : Frame.Tag;
    if (frame === undefined) return UNCLEAR;
    this.gauge.open(frame);
    return at + 1;
  }
}

/** Undefined when the text is certain to stay within the limits. */
export function findSuspectNesting(text: string, lang: Language, limits: Limits): Suspect | undefined {
  return new NestingScan(text, lang).run(limits);
}
