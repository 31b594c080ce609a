// Strings that may name a member, a file or a package in a way that nothing follows. They only lower confidence.
import { Field, Kind } from '../syntax/tree.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { addWordKeys } from './word-keys.ts';

const MAX_MENTION_LENGTH = 120;
const RUNNER = /(?:node|npx|pnpm|yarn|bunx?|deno|tsx|ts-node) /y;
const IMPORT_IN_TEXT = /(?:from|import|require\(|--require)\s*\\?['"]([\w@.][\w@./-]*)/g;

export function recordMentions(x: Extraction): void {
  x.nodes.each(Kind.StringLiteral, x, mentionString);
  x.nodes.each(Kind.TemplateElement, x, mentionTemplatePart);
}

function mentionString(x: Extraction, node: number): void {
  const { tree } = x;
  const field = tree.fields[node];
  // A key declares a name, and `instance['name']` is a read.
  if (field === Field.Source || field === Field.Key || field === Field.Id || x.marks[node] & NodeMark.Done) return;
  const start = tree.starts[node] + 1;
  if (tree.text.startsWith('import ', start)) mentionImports(x, tree.source(node));
  else if (!mentionWord(x, start, tree.ends[node] - 1)) mentionCommand(x, start, tree.ends[node] - 1);
}

function mentionTemplatePart(x: Extraction, node: number): void {
  const { tree } = x;
  if (x.marks[tree.parents[node]] & NodeMark.Done) return;
  if (mentionWord(x, tree.starts[node], tree.ends[node])) return;
  mentionImports(x, tree.source(node));
  mentionCommand(x, tree.starts[node], tree.ends[node]);
}

/** `cy.exec('npx tsx ./support/seed.ts')` names a script. */
function mentionCommand(x: Extraction, start: number, end: number): void {
  const { text } = x.tree;
  RUNNER.lastIndex = start;
  if (!RUNNER.test(text)) return;
  for (const { 0: word, index } of text.slice(start, end).matchAll(/\S+/g)) {
    if (/\.[cm]?[jt]sx?$/.test(word)) mentionWord(x, start + index, start + index + word.length);
  }
}

/** Code that a generator or a test writes out. */
function mentionImports({ facts }: Extraction, code: string): void {
  if (!code.includes('import') && !code.includes('require')) return;
  for (const [, name] of code.matchAll(IMPORT_IN_TEXT)) addWordKeys(facts.mentions, name, 0, name.length);
}

/** False for a sentence. */
function mentionWord({ tree, facts }: Extraction, start: number, end: number): boolean {
  return end - start <= MAX_MENTION_LENGTH && addWordKeys(facts.mentions, tree.text, start, end);
}
