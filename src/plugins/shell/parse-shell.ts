import { outputOf, positionalParameters, UNKNOWN, valueOf, WORD_BREAK } from './expansion.ts';
import { WordReader } from './word-reader.ts';

export interface ShellCommand {
  /** `NAME=value` before the program. */
  readonly environment: ReadonlyMap<string, string>;
  readonly words: readonly string[];
}

/** A change of directory between `enter` and `leave` does not outlast them. */
export type ShellStep = ShellCommand | 'enter' | 'leave';

export interface ShellScript {
  /** Every command that might run, in the order of the text. */
  readonly steps: readonly ShellStep[];
  readonly functions: ReadonlySet<string>;
}

const MAX_NESTING = 32;
/** Functions may call each other in a cycle. */
const MAX_CALLS = 500;
const MAX_CALL_DEPTH = 4;
const BLANKS = /(?:[ \t]|\\\n)+/y;
const REDIRECTION = /\d?(?:<<<|<<-?|>>|>&|<&|>\||[<>])|&>>?/y;
const ASSIGNMENT = /[A-Za-z_]\w*(?:\[\w*\])?\+?=/y;
const KEYWORD =
  /(?:if|then|elif|else|fi|while|until|do|done|for|select|case|esac|function|time|!|\{|\}|\[\[)(?=[\s;&|()<>]|$)/y;
const DECLARATION = /(?:export|local|readonly|declare)[ \t]+(?:-\w+[ \t]+)?(?=\w+=)/y;

/** Reads POSIX shell and the common parts of Bash. Malformed text yields the commands that can be made out. */
export function parseShell(text: string, variables: Iterable<readonly [string, string]> = []): ShellScript {
  const script: Script = { steps: [], functions: new Map(), calls: 0 };
  const parser = new ShellParser(text.replaceAll('\r\n', '\n'), new Map(variables), script, 0);
  parser.readList('');
  return { steps: script.steps, functions: new Set(script.functions.keys()) };
}

/** What the parsers of a script and of its functions' bodies fill in together. */
interface Script {
  readonly steps: ShellStep[];
  /** The body of each, which is empty until its end is read. */
  readonly functions: Map<string, string>;
  calls: number;
}

class ShellParser {
  readonly #script: Script;
  readonly #callDepth: number;
  /** The open braces, each with the function whose body it starts, if any. */
  readonly #braces: { name: string | undefined; start: number }[] = [];
  #declaredFunction: string | undefined;
  readonly #reader: WordReader;
  readonly #variables: Map<string, string>;
  #hereDocumentEnds: string[] = [];
  #nesting = 0;

  constructor(text: string, variables: Map<string, string>, script: Script, callDepth: number) {
    this.#script = script;
    this.#callDepth = callDepth;
    this.#variables = variables;
    this.#reader = new WordReader(text, variables, (closer) => this.#readNested(closer));
  }

  /** Returns the words of the commands at this level. */
  readList(closer: string): (readonly string[])[] {
    const reader = this.#reader;
    const commands: (readonly string[])[] = [];
    for (this.#skipGaps(); reader.peek() !== closer && reader.peek() !== ''; this.#skipGaps()) {
      if (this.#readStructure()) continue;
      const words = this.#readCommand();
      if (words.length > 0) commands.push(words);
    }
    reader.take(closer);
    return commands;
  }

  #readNested(closer: ')' | '`'): string {
    const reader = this.#reader;
    if (this.#nesting >= MAX_NESTING) {
      reader.position = reader.text.length;
      return UNKNOWN;
    }
    const wasInBackticks = reader.isInBackticks;
    reader.isInBackticks = closer === '`';
    this.#nesting++;
    this.#script.steps.push('enter');
    const commands = this.readList(closer);
    this.#script.steps.push('leave');
    this.#nesting--;
    reader.isInBackticks = wasInBackticks;
    return outputOf(commands);
  }

  /** Skips blanks, comments, line ends and the here-documents that follow them. */
  #skipGaps(): void {
    const reader = this.#reader;
    for (;;) {
      reader.takeMatch(BLANKS);
      reader.takeMatch(/#[^\n]*/y);
      if (!reader.take('\n')) return;
      for (const end of this.#hereDocumentEnds) {
        while (reader.peek() !== '' && reader.takeUntil('\n').trim() !== end);
      }
      this.#hereDocumentEnds = [];
    }
  }

  /** Reads an operator, a bracket or a keyword, if one comes next. */
  #readStructure(): boolean {
    const reader = this.#reader;
    if (reader.takeMatch(/;;&?|;&/y)) this.#skipCasePattern();
    else if (reader.takeMatch(/\((?=\()(?=.[^\n()]*\)\))/y)) reader.takeBalanced('(', ')');
    else if (reader.take('(')) this.#readNested(')');
    else if (!reader.takeMatch(/[;|)]|&(?!>)/y)) return this.#readKeyword();
    return true;
  }

  #readKeyword(): boolean {
    const reader = this.#reader;
    const keyword = reader.takeMatch(KEYWORD);
    if (keyword === 'for' || keyword === 'select') this.#readLoopHead();
    else if (keyword === '[[') this.#readCondition();
    else if (keyword === '{') this.#openBrace();
    else if (keyword === '}') this.#closeBrace();
    else if (keyword === 'function') {
      this.#declare(this.#readOperand());
      reader.takeMatch(/[ \t]*\(\)/y);
    } else if (keyword === 'case') {
      this.#readOperand();
      this.#readOperand();
      this.#skipCasePattern();
    }
    return keyword !== undefined;
  }

  /** Nothing in `[[ … ]]` runs but its substitutions. */
  #readCondition(): void {
    const reader = this.#reader;
    while (reader.peek() !== '' && !reader.take(']]')) if (!reader.takeMatch(/[ \t\n;&|()<>]+/y)) this.#skipWord();
  }

  #skipWord(): void {
    const start = this.#reader.position;
    this.#reader.readWord();
    if (this.#reader.position === start) this.#reader.position++;
  }

  #declare(name: string): void {
    this.#declaredFunction = name;
    this.#script.functions.set(name, '');
  }

  #openBrace(): void {
    this.#braces.push({ name: this.#declaredFunction, start: this.#reader.position });
    this.#declaredFunction = undefined;
  }

  #closeBrace(): void {
    const { text, position } = this.#reader;
    const { name, start } = this.#braces.pop() ?? {};
    if (name !== undefined) this.#script.functions.set(name, text.slice(start, position - 1));
  }

  /** A body is read where it stands, and again for each call that gives it arguments. */
  #readCall([name = '', ...argv]: readonly string[]): void {
    const script = this.#script;
    const body = script.functions.get(name);
    if (!body || argv.length === 0 || this.#callDepth >= MAX_CALL_DEPTH || script.calls++ >= MAX_CALLS) return;
    const inherited = [...this.#variables].filter(([variable]) => !/^[1-9]/.test(variable));
    const variables = new Map([...inherited, ...positionalParameters(argv)]);
    script.steps.push('enter');
    new ShellParser(body, variables, script, this.#callDepth + 1).readList('');
    script.steps.push('leave');
  }

  #skipCasePattern(): void {
    this.#skipGaps();
    if (!this.#reader.takeMatch(/esac\b/y)) this.#reader.takeUntil(')');
  }

  /** In `for f in a.js b.js` the variable becomes a glob that matches every item. */
  #readLoopHead(): void {
    const name = this.#readOperand();
    const [keyword, ...listed] = this.#readArguments();
    const items = keyword === 'in' ? listed : valueOf('@', this.#variables).split(WORD_BREAK);
    this.#variables.set(name, items.length > 1 ? `{${items.join(',')}}` : (items[0] ?? UNKNOWN));
  }

  #readOperand(): string {
    this.#reader.takeMatch(BLANKS);
    return this.#reader.readWord();
  }

  #readCommand(): readonly string[] {
    const reader = this.#reader;
    reader.takeMatch(DECLARATION);
    const environment = this.#readAssignments();
    const words = this.#readArguments();
    if (words.length === 1 && reader.takeMatch(/\([ \t]*\)/y)) {
      this.#declare(words[0] ?? '');
      return [];
    }
    if (words.length === 0) for (const [name, value] of environment) this.#variables.set(name, value);
    if (words.length > 0 || environment.size > 0) this.#script.steps.push({ environment, words });
    this.#readCall(words);
    return words;
  }

  #readAssignments(): Map<string, string> {
    const reader = this.#reader;
    const environment = new Map<string, string>();
    for (let head = reader.takeMatch(ASSIGNMENT); head; head = reader.takeMatch(ASSIGNMENT)) {
      const isArray = reader.take('(');
      const value = isArray ? this.#readArray() : reader.readWord();
      environment.set(head.replace(/\W.*/, ''), head.endsWith('+=') ? UNKNOWN : value);
      reader.takeMatch(BLANKS);
    }
    return environment;
  }

  #readArray(): string {
    const reader = this.#reader;
    const rows: string[][] = [];
    for (this.#skipGaps(); !this.#isAtCommandEnd(); this.#skipGaps()) rows.push(this.#readArguments());
    if (!reader.take(')')) reader.takeBalanced('(', ')');
    return rows.flat().join(WORD_BREAK) || UNKNOWN;
  }

  #readArguments(): string[] {
    const words: string[] = [];
    const reader = this.#reader;
    for (reader.takeMatch(BLANKS); !this.#isAtCommandEnd(); reader.takeMatch(BLANKS)) {
      if (this.#readRedirection()) continue;
      for (const word of reader.readFields()) words.push(word);
    }
    return words;
  }

  #isAtCommandEnd(): boolean {
    const { text, position, isInBackticks } = this.#reader;
    const next = text.charAt(position);
    if (next === '&') return text[position + 1] !== '>';
    return '\n;|()#'.includes(next) || (next === '`' && isInBackticks);
  }

  #readRedirection(): boolean {
    const reader = this.#reader;
    if (reader.takeMatch(/[<>]\(/y)) {
      this.#readNested(')');
      return true;
    }
    const operator = reader.takeMatch(REDIRECTION);
    if (operator === undefined) return false;
    const target = this.#readOperand();
    if (/^\d?<<-?$/.test(operator)) this.#hereDocumentEnds.push(target);
    return true;
  }
}
