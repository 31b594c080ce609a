// The commands that code hands to a shell or starts as a process.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { alternativesOf } from './computed-requests.ts';
import { argumentOf, elementsOf, isKind, propertyOf, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { originOf } from './origins.ts';
import { FILE_DIRECTORY, foldPath, HOLE, isAnchored, WORKING_DIRECTORY } from './path-folding.ts';
import { addRequest } from './requests.ts';

const PROCESS_LIBRARY =
  /^(?:node:)?(?:child[_-]process[\w-]*|execa|zx|tinyexec|nano-spawn|shelljs|cross-spawn|dax(?:-sh)?|bun|@actions\/exec)(?:$|[/:])/;
const STARTER = /^(?:\$|x|sync|(?:exec|spawn)\w*)$/;
/** What projects call their own wrappers, such as `promisify(exec)`. */
const WRAPPER = /^(?:\$\$?|sh|shell|cmd|(?:exec|spawn|run)(?:a|Sync|Async|P|Promise|File|Command|Cmd|Shell)*)$/;
const SCRIPT_RUNNER = /^"?(?:node|tsx|ts-node|bun|deno)\b/;
const MAX_LENGTH = 2000;

/** Needs the file's imports and `require` calls recorded. */
export function recordCommands(x: Extraction): void {
  const startsProcesses = x.facts.requests.some(({ specifier }) => PROCESS_LIBRARY.test(specifier));
  x.nodes.each(Kind.TaggedTemplateExpression, x, readTemplate);
  if (startsProcesses) x.nodes.each(Kind.CallExpression, x, readCall);
}

/** `exec('tsc -b')`, where `exec` may be a wrapper from another module. */
export function readBareExec(x: Extraction, call: number): void {
  if (/^(?:[.#~]|@\/|:Bun\.)/.test(originOf(x, call + 1))) readCall(x, call);
}

/** The last name of what is called, if that starts processes. `$({ quiet: true })` and `$.sync` stand for `$`. */
function starterOf(x: Extraction, callee: number): string | undefined {
  const { tree } = x;
  const named = tree.kinds[callee] === Kind.CallExpression ? callee + 1 : callee;
  const origin = originOf(x, named);
  if (PROCESS_LIBRARY.test(origin) || origin.startsWith(':Bun.')) {
    const name = origin.split(/[:.]/).at(-1) || 'exec';
    return STARTER.test(name) ? name : undefined;
  }
  const written = tree.kinds[named] === Kind.IdentifierReference ? tree.source(named) : '';
  return WRAPPER.test(written) ? written : undefined;
}

function readTemplate(x: Extraction, tagged: number): void {
  const starter = starterOf(x, tagged + 1);
  if (starter === undefined) return;
  const template = x.tree.child(tagged, Field.Quasi);
  const text = foldPath(x, template);
  requestCommand(x, template, starter === 'execaNode' ? `node ${text}` : text);
}

function readCall(x: Extraction, call: number): void {
  const { tree } = x;
  const first = argumentOf(tree, call, 0);
  if (first === NO_NODE || x.commands.has(first)) return;
  const starter = starterOf(x, unwrap(tree, call + 1));
  if (starter === undefined) return;
  const [second, third] = [argumentOf(tree, call, 1), argumentOf(tree, call, 2)];
  const cwd = foldPath(x, propertyOf(tree, isKind(tree, second, Kind.ObjectExpression) ? second : third, 'cwd'));
  for (const program of programsOf(x, first)) {
    const words = [...(starter === 'execaNode' ? ['node'] : []), program, ...wordsOf(x, second)];
    if (words[0] !== HOLE) requestCommand(x, first, words.join(' '), isAnchored(cwd) ? cwd : undefined);
  }
}

function programsOf(x: Extraction, argument: number): string[] {
  if (/:(?:process\.)?execPath$/.test(originOf(x, argument))) return ['node'];
  // Bun takes the program and its arguments in one list.
  if (isKind(x.tree, argument, Kind.ArrayExpression)) return [wordsOf(x, argument).join(' ')];
  return alternativesOf(x, argument).map((node) => foldPath(x, node));
}

function wordsOf(x: Extraction, written: number): string[] {
  const { tree } = x;
  const list = isKind(tree, written, Kind.IdentifierReference) ? x.scopes.constantValue(written) : written;
  if (!isKind(tree, list, Kind.ArrayExpression)) return [];
  return elementsOf(tree, list).map((word) => quote(foldPath(x, word)));
}

function quote(word: string): string {
  return `"${word.replaceAll(/["\\$`]/g, '\\$&')}"`;
}

function requestCommand(x: Extraction, node: number, command: string, cwd?: string): void {
  if (!/\w/.test(command) || command.length > MAX_LENGTH) return;
  const text = (cwd === undefined ? command : `cd ${quote(cwd)} && ${command}`)
    .replaceAll(HOLE, '${VALUE}')
    .replaceAll(FILE_DIRECTORY, '${__dirname}')
    .replaceAll(WORKING_DIRECTORY, '.');
  x.commands.add(node);
  // A tool may read the exports of the files that it is given.
  addRequest(x, node, text, SCRIPT_RUNNER.test(command) ? 'worker' : 'url', 'command', { isElsewhere: true });
}
