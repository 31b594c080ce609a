import { expandBraces, ROOT, UNKNOWN, valueOf, WORD_BREAK } from './expansion.ts';

const WORD_ENDS = ' \t\n;&|()<>';
const PLAIN_RUN = /[^ \t\n;&|()<>'"\\$`]+/y;
const VARIABLE_NAME = /[A-Za-z_]\w*|[\d@*#?!$-]/y;

/** Reads the commands of a substitution up to its closing character, and returns what they print. */
export type Substitute = (closer: ')' | '`') => string;

/** A cursor over shell text that reads one word at a time, with quotes removed and variables expanded. */
export class WordReader {
  position = 0;
  /** Inside backticks a backtick ends the word. */
  isInBackticks = false;
  readonly text: string;
  readonly #variables: ReadonlyMap<string, string>;
  readonly #substitute: Substitute;

  constructor(text: string, variables: ReadonlyMap<string, string>, substitute: Substitute) {
    this.text = text;
    this.#variables = variables;
    this.#substitute = substitute;
  }

  /** Empty at the end of the text. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  take(prefix: string): boolean {
    if (!this.text.startsWith(prefix, this.position)) return false;
    this.position += prefix.length;
    return true;
  }

  /** The pattern must be sticky. */
  takeMatch(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  /** Moves past `closer`, or to the end, and returns what came before. */
  takeUntil(closer: string): string {
    const found = this.text.indexOf(closer, this.position);
    const before = this.text.slice(this.position, found < 0 ? undefined : found);
    this.position = found < 0 ? this.text.length : found + closer.length;
    return before;
  }

  /** Moves past the bracket that closes the one just read. */
  takeBalanced(opener: string, closer: string): string {
    const start = this.position;
    for (let depth = 1; this.position < this.text.length;) {
      const character = this.text[this.position++];
      if (character === opener) depth++;
      else if (character === closer && --depth === 0) return this.text.slice(start, this.position - 1);
    }
    return this.text.slice(start);
  }

  readWord(): string {
    let word = '';
    while (!this.#isAtWordEnd()) word += this.takeMatch(PLAIN_RUN) ?? this.#readSpecial(word !== '');
    return word;
  }

  /** The arguments that the next word becomes: `"$@"` is several, and so is a bare `$RUNNER` that holds blanks. */
  readFields(): string[] {
    const start = this.position;
    const fields = this.readWord().split(WORD_BREAK);
    const isBareVariable = /^\$(?:\w+|\{\w+\})$/.test(this.text.slice(start, this.position));
    return isBareVariable ? fields.flatMap((field) => field.trim().split(/\s+/)) : fields;
  }

  #isAtWordEnd(): boolean {
    const next = this.peek();
    return WORD_ENDS.includes(next) || (next === '`' && this.isInBackticks);
  }

  #readSpecial(isInWord: boolean): string {
    if (this.take("'") || this.take("$'")) return this.takeUntil("'");
    if (this.take('"')) return this.#readDoubleQuoted();
    if (this.take('\\\n')) return '';
    // `scripts\build.js` is written for Windows. Nobody escapes a letter, except the first, as in `\rm`.
    if (isInWord && this.takeMatch(/\\(?=\w|\.\.)/y)) return '/';
    if (this.take('\\')) return this.text.charAt(this.position++);
    return this.#readExpansion();
  }

  #readDoubleQuoted(): string {
    let content = '';
    while (this.peek() !== '' && !this.take('"')) {
      const next = this.peek();
      if (next === '$' || next === '`') content += this.#readExpansion();
      else
        content +=
          this.takeMatch(/\\["\\$`\n]/y)
            ?.slice(1)
            .replace('\n', '') ?? this.text[this.position++];
    }
    return content;
  }

  /** The substitutions in `${A:-$(tool)}` and `$(( $(tool) + 1 ))` run too. */
  #takeExpansion(opener: string, closer: string): string {
    const start = this.position;
    const body = this.takeBalanced(opener, closer);
    let end = this.position;
    for (let at = body.indexOf('$('); at >= 0; at = body.indexOf('$(', this.position - start)) {
      this.position = start + at + '$('.length;
      if (this.peek() !== '(') this.#substitute(')');
      end = Math.max(end, this.position);
    }
    this.position = end;
    return body;
  }

  #readExpansion(): string {
    if (this.take('`')) return this.#substitute('`');
    if (this.take('${{')) return this.takeUntil('}}').trim() === 'github.workspace' ? ROOT : UNKNOWN;
    if (this.take('${')) return expandBraces(this.#takeExpansion('{', '}'), this.#variables);
    if (this.takeMatch(/\$\((?=\()/y)) {
      this.#takeExpansion('(', ')');
      return UNKNOWN;
    }
    if (this.take('$(')) return this.#substitute(')');
    this.position++;
    const name = this.takeMatch(VARIABLE_NAME);
    return name === undefined ? '$' : valueOf(name, this.#variables);
  }
}
