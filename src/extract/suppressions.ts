import type { Suppression } from './facts.ts';
import { lineAt } from './lines.ts';

const MARKER = /(?:coppice|fallow)-ignore-|jscpd:ignore-/;
const DIRECTIVE = /^(?:\/\/+|\/\*|<!--|#)[\s*]*(coppice|fallow)-ignore-(next-line|file|start|end)(?![\w-])([^]*)$/;
const JSCPD_DIRECTIVE = /^[^`'"]*?jscpd:ignore-(start|end)/;
/** How far an end looks for the start with its rules. */
const MAX_OPEN_RANGES = 100;

interface Directive {
  readonly dialect: Suppression['dialect'];
  readonly verb: string;
  readonly rules: readonly string[];
  readonly reason: string;
}

function readDirective(comment: string): Directive | undefined {
  const match = DIRECTIVE.exec(comment);
  if (!match) {
    const verb = JSCPD_DIRECTIVE.exec(comment)?.[1];
    return verb === undefined ? undefined : { dialect: 'jscpd', verb, rules: ['code-duplication'], reason: '' };
  }
  const rest = match[3].replace(/\*{1,9}\/$|-->$/, '');
  const divider = rest.search(/--|:|—/);
  return {
    dialect: match[1] as Directive['dialect'],
    verb: match[2],
    rules: (divider < 0 ? rest : rest.slice(0, divider)).split(/[\s,*]+/).filter(Boolean),
    reason:
      divider < 0
        ? ''
        : rest
            .slice(divider)
            .replace(/^(?:-+|:|—)/, '')
            .trim(),
  };
}

export function mayHaveSuppressions(text: string): boolean {
  // A plain search is several times faster than the pattern, and rules out most files.
  return (text.includes('-ignore-') || text.includes('jscpd:')) && MARKER.test(text);
}

/** `comments` holds the start and end of each comment, in order. A range that is never closed runs to the end. */
export function findSuppressions(text: string, comments: ArrayLike<number>, lineStarts: Int32Array): Suppression[] {
  const suppressions: Suppression[] = [];
  const open: number[] = [];
  for (let at = 0; at < comments.length; at += 2) {
    const start = comments[at];
    const end = comments[at + 1];
    const directive = readDirective(text.slice(start, end));
    if (!directive) continue;
    const { dialect, verb, rules, reason } = directive;
    const line = lineAt(lineStarts, end);
    const common = { start, end, rules, reason, dialect };
    if (verb === 'file') suppressions.push({ ...common, scope: 'file', firstLine: 1, lastLine: lineStarts.length });
    else if (verb === 'next-line') {
      const lastLine = nextCodeLine(text, comments, at, lineStarts);
      suppressions.push({ ...common, scope: 'next-line', firstLine: line + 1, lastLine });
    } else if (verb === 'start') {
      open.push(suppressions.length);
      suppressions.push({ ...common, scope: 'range', firstLine: line, lastLine: lineStarts.length });
    } else {
      const closes = (index: number): boolean => rules.every((rule) => suppressions[index].rules.includes(rule));
      const latest = open.slice(-MAX_OPEN_RANGES);
      const match = latest.findLastIndex(closes);
      const [index] = open.splice(match < 0 ? -1 : match - latest.length, 1);
      if (index !== undefined) suppressions[index] = { ...suppressions[index], lastLine: line };
    }
  }
  return suppressions;
}

/** "The next line" reaches over the comments that follow directly, such as a doc comment or a linter's directive. */
function nextCodeLine(text: string, comments: ArrayLike<number>, at: number, lineStarts: Int32Array): number {
  const standsAlone = (comment: number): boolean =>
    /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(text.slice(comments[comment - 1], comments[comment])) &&
    /^[ \t]*[\r\n]/.test(text.slice(comments[comment + 1], comments[comment + 1] + 80));
  const stop = Math.min(comments.length, at + 200);
  while (at + 2 < stop && standsAlone(at + 2)) at += 2;
  return lineAt(lineStarts, comments[at + 1]) + 1;
}
