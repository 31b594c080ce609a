// The calls that refer to a module or a file, by the last name of their callee.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { readAngularComponent } from './angular-component.ts';
import { readBareExec, recordCommands } from './commands.ts';
import { requestFile, requestFolder, requestLoosePath, requestModules } from './computed-requests.ts';
import { argumentOf, dottedName, elementsOf, isKind, propertyOf, textOf, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { importGlob, requireContext, webpackContext } from './glob-imports.ts';
import {
  importActual,
  loadByImport,
  loadByRequire,
  mockModule,
  reachOtherModule,
  requireActual,
  requiresElsewhere,
} from './loads.ts';
import { hashName } from './name-hash.ts';
import { calleeHash, isCreateRequireCall, isRequire, originOf } from './origins.ts';
import { recordOwnPath } from './own-path.ts';
import { foldPath, isAnchored, pathFunctionOf } from './path-folding.ts';
import { addRequest } from './requests.ts';

type CallReader = (x: Extraction, call: number) => void;

const SCRIPT_RUNNER = /^(?:node|tsx|ts-node|bun|deno)$/;
const FOLDER_LOADER = /^(?:auto-load|require-(?:all|dir|directory)|include-all|import-modules):/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

const READERS: ReadonlyMap<number, CallReader> = new Map(
  (
    [
      ['require', loadByRequire],
      ['resolve', resolve],
      ['join', join],
      ['URL', (x, call) => x.loosePaths.push(call)],
      ['fileURLToPath', offerOwnPath],
      ['glob globEager', importGlob],
      ['context', context],
      ['webpackContext', webpackContext],
      ['mock doMock unmock doUnmock setMock unstable_mockModule module', mockModule],
      ['importActual importMock', importActual],
      ['requireActual requireMock createMockFromModule', requireActual],
      ['Worker SharedWorker', startWorker],
      ['fork execaNode', fork],
      ['spawn spawnSync execFile execFileSync execa execaSync', spawn],
      ['exec execSync execAsync execCommand runCommand', readBareExec],
      ['register', register],
      ['defineTest', defineCodemodTest],
      ['addModule importScripts', (x, call) => requestFile(x, argumentOf(x.tree, call, 0), 'worker', 'markup')],
      ['readFile readFileSync createReadStream readTextFile', readFile],
      ['autoload autoLoad requireAll requireDir requireDirectory includeAll importModules', loadFolder],
      ['Component Directive', readAngularComponent],
    ] satisfies [string, CallReader][]
  ).flatMap(([names, reader]) => names.split(' ').map((name): [number, CallReader] => [hashName(name), reader])),
);

export function recordCalls(x: Extraction): void {
  const { nodes } = x;
  nodes.each(Kind.NewExpression, x, readCall);
  nodes.each(Kind.CallExpression, x, readCall);
  nodes.each(Kind.ImportExpression, x, loadByImport);
  recordCommands(x);
  recordOwnPath(x);
  for (const reference of x.scopes.special) reachOtherModule(x, reference);
  for (const meta of nodes.nodesOf(Kind.ImportMeta)) addConcatenation(x, x.tree.parents[meta]);
  if (x.tree.text.includes('__dirname')) nodes.each(Kind.IdentifierReference, x, readDirname);
  nodes.each(Kind.TemplateLiteral, x, readPathTemplate);
  nodes.each(Kind.BinaryExpression, x, readPathSum);
  // Last, since any request may take a path first. Outer paths take those that they are built from.
  for (const path of x.loosePaths.sort((a, b) => a - b)) requestLoosePath(x, path);
}

function readCall(x: Extraction, call: number): void {
  const hash = calleeHash(x, call + 1);
  if (hash !== 0) READERS.get(hash)?.(x, call);
  else if (isCreateRequireCall(x, call + 1)) loadByRequire(x, call);
}

function readDirname(x: Extraction, reference: number): void {
  if (x.tree.spells(reference, '__dirname')) addConcatenation(x, reference);
}

/** `${root}/x.js`, where a constant or an import holds a directory. */
function readPathTemplate({ tree, scopes, loosePaths }: Extraction, template: number): void {
  const first = template + 2;
  if (!tree.text.startsWith('`${', tree.starts[template]) || !tree.text.startsWith('}/', tree.ends[first])) return;
  const { root } = dottedName(tree, first);
  if (tree.kinds[root] === Kind.IdentifierReference && scopes.bindingAt(root)) loosePaths.push(template);
}

/** `root + '/x.js'`, likewise. */
function readPathSum({ tree, loosePaths }: Extraction, sum: number): void {
  const tail = tree.subtreeEnds[sum + 1];
  if (tree.kinds[tail] !== Kind.StringLiteral || tree.text[tree.starts[tail] + 1] !== '/') return;
  if (tree.kinds[tree.parents[sum]] !== Kind.BinaryExpression) loosePaths.push(sum);
}

/** `${__dirname}/x.js` and `__dirname + '/x.js'` */
function addConcatenation({ tree, loosePaths }: Extraction, first: number): void {
  let node = first;
  if (node >= 2 && tree.kinds[node - 2] === Kind.TemplateLiteral) node -= 2;
  else while (tree.parents[node] === node - 1 && tree.kinds[node - 1] === Kind.BinaryExpression) node--;
  if (node !== first) loosePaths.push(node);
}

/** The `a` of a call `a.b()`. */
function receiverOf({ tree }: Extraction, call: number): number {
  const callee = unwrap(tree, call + 1);
  return tree.kinds[callee] === Kind.StaticMemberExpression ? unwrap(tree, callee + 1) : NO_NODE;
}

/** `{ entrypoint: fileURLToPath(import.meta.url) }` asks a tool to load this very file. */
function offerOwnPath(x: Extraction, call: number): void {
  const { tree } = x;
  const property = tree.parents[call];
  const isEntry = tree.kinds[property] === Kind.ObjectProperty && /entry/i.test(tree.source(property + 1));
  if (isEntry) requestFile(x, call, 'url', 'path');
}

function join(x: Extraction, call: number): void {
  const isList = argumentOf(x.tree, call, 1) === NO_NODE;
  if (!isList && pathFunctionOf(x, call) !== undefined) x.loosePaths.push(call);
}

function resolve(x: Extraction, call: number): void {
  const { tree } = x;
  const receiver = receiverOf(x, call);
  if (receiver !== NO_NODE && (tree.kinds[receiver] === Kind.ImportMeta || isRequire(x, receiver))) {
    // With `paths` or a parent URL, the search starts somewhere else.
    const isElsewhere = argumentOf(tree, call, 1) !== NO_NODE || requiresElsewhere(x, receiver);
    requestModules(x, argumentOf(tree, call, 0), 'url', 'resolve', { isElsewhere });
  } else if (pathFunctionOf(x, call) !== undefined) x.loosePaths.push(call);
}

function context(x: Extraction, call: number): void {
  const receiver = receiverOf(x, call);
  if (receiver !== NO_NODE && isRequire(x, receiver)) requireContext(x, call);
}

function startWorker(x: Extraction, call: number): void {
  const { tree } = x;
  if (propertyOf(tree, argumentOf(tree, call, 1), 'eval') !== NO_NODE) return;
  const origin = originOf(x, call + 1);
  const argument = argumentOf(tree, call, 0);
  if (origin.startsWith('worker_threads:')) requestFile(x, argument, 'worker', 'working-path');
  // The `Worker` of threads.js takes a path from the file that calls it.
  else if (origin.startsWith('threads:')) requestFile(x, argument, 'worker', 'path');
  else if (origin.startsWith(':') || isAnchored(foldPath(x, argument))) requestFile(x, argument, 'worker', 'markup');
}

function fork(x: Extraction, call: number): void {
  if (!/^(?:child_process|execa|electron):/.test(originOf(x, call + 1))) return;
  requestFile(x, argumentOf(x.tree, call, 0), 'worker', 'working-path');
}

function spawn(x: Extraction, call: number): void {
  const { tree } = x;
  readBareExec(x, call);
  const command = argumentOf(tree, call, 0);
  if (command === NO_NODE) return;
  const isNode = /:(?:process\.)?execPath$/.test(originOf(x, command)) || tree.spells(command, 'process.argv[0]');
  // A command that is worked out, and is given a script, most likely runs it.
  if (!isNode && !SCRIPT_RUNNER.test(textOf(tree, command) ?? 'node')) return;
  const list = argumentOf(tree, call, 1);
  const words = isKind(tree, list, Kind.IdentifierReference) ? x.scopes.constantValue(list) : list;
  for (const word of elementsOf(tree, words)) {
    const folded = foldPath(x, word);
    if (SCRIPT_FILE.test(folded) && !folded.startsWith('-')) requestFile(x, word, 'worker', 'working-path');
  }
}

function register(x: Extraction, call: number): void {
  const { tree } = x;
  const origin = originOf(x, call + 1);
  const argument = argumentOf(tree, call, 0);
  if (origin.endsWith('.serviceWorker.register')) requestFile(x, argument, 'worker', 'markup');
  if (origin !== 'module:register' || argument === NO_NODE) return;
  const parent = tree.next(tree.child(call, Field.Arguments));
  const isBesideFile = parent === NO_NODE || tree.source(parent).includes('import.meta.url');
  const isRelative = textOf(tree, argument)?.startsWith('.') === true;
  if (isRelative && !isBesideFile) requestFile(x, argument, 'worker', 'working-path');
  requestModules(x, argument, 'worker', 'resolve', { isOptional: isRelative && !isBesideFile });
}

/** jscodeshift's `defineTest(__dirname, 'rename')` loads the transform from the folder above. */
function defineCodemodTest(x: Extraction, call: number): void {
  const argument = argumentOf(x.tree, call, 1);
  const name = argument === NO_NODE ? undefined : textOf(x.tree, argument);
  if (name !== undefined && originOf(x, call + 1).startsWith('jscodeshift/'))
    addRequest(x, argument, `../${name}`, 'url', 'resolve', { isOptional: true });
}

/** `requireAll({ dirname })`, `requireDirectory(module, './routes')` and `autoload(folder)` */
function loadFolder(x: Extraction, call: number): void {
  const { tree } = x;
  if (!FOLDER_LOADER.test(originOf(x, call + 1))) return;
  const first = argumentOf(tree, call, 0);
  const folder = first !== NO_NODE && tree.spells(first, 'module') ? argumentOf(tree, call, 1) : first;
  const option = propertyOf(tree, folder, 'dirname');
  requestFolder(x, call, option === NO_NODE ? folder : option);
}

function readFile(x: Extraction, call: number): void {
  requestFile(x, argumentOf(x.tree, call, 0), 'text', 'working-path');
}
