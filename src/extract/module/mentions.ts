// Strings that may name a member, a file or a package in a way that nothing follows. They only lower confidence.
import { Field, Kind } from '../syntax/tree.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { hashName } from './name-hash.ts';

const MAX_MENTION_LENGTH = 120;
const SLASH = 47;
const DOT = 46;
const INSTALLED_PACKAGE = /node_modules\/((?:@[^/]+\/)?[^/]+)/;
const RUNNER = /(?:node|npx|pnpm|yarn|bunx?|deno|tsx|ts-node) /y;
const IMPORT_IN_TEXT = /(?:from|import|require\(|--require)\s*\\?['"]((?:@[\w.-]+\/)?\w[\w.-]*)/g;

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
  for (const [, name] of code.matchAll(IMPORT_IN_TEXT)) facts.mentions.add(hashName(name));
}

function mentionInstalled(facts: Extraction['facts'], path: string): void {
  const name = INSTALLED_PACKAGE.exec(path)?.[1];
  if (name !== undefined) facts.mentions.add(hashName(name));
}

/** A name counts whole, and a path by its last two segments without the extension. False for a sentence. */
function mentionWord({ tree: { text }, facts }: Extraction, start: number, end: number): boolean {
  if (end - start > MAX_MENTION_LENGTH) return false;
  let folder = start;
  let name = start;
  let stemEnd = end;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) return false;
    if (code === DOT) stemEnd = at;
    else if (code === SLASH) {
      folder = name;
      name = at + 1;
      stemEnd = end;
    }
  }
  if (folder > start) mentionInstalled(facts, text.slice(start, end));
  if (end > name) facts.mentions.add(name === start ? hashName(text, start, end) : hashName(text, folder, stemEnd));
  return true;
}
