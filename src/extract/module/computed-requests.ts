// Turns an expression that names a module or a file into requests.
import { posix } from 'node:path';
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { textOf, unwrap } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import type { RequestForm, RequestKind, RequestPattern } from './module-facts.ts';
import { originOf } from './origins.ts';
import { FILE_DIRECTORY, firstUnknownOf, foldPath, HOLE, isAnchored, WORKING_DIRECTORY } from './path-folding.ts';
import { addRequest, kindByQuery, type RequestOptions } from './requests.ts';
import { tableValuesOf } from './table-values.ts';

const MAX_ALTERNATIVES = 16;
const EXTENSION = /[^/.]\.[a-z][a-z\d]{0,9}$/i;
const WHOLE_TREE = /^[./]*(?:src\/|lib\/)?\*\*(?:\/\*(?:\.\w+|\.?\{.*\})?)?$/;
const SCRIPT_ENDING = /\.[cm]?[jt]sx?$|\{[\w.,]*[jt]s[\w.,]*\}$/;
/** Where a path without an extension is a module's: elsewhere it is a folder's. */
const WORKER_NAME = /(?:worker|thread|child|process(?:or)?)s?(?:\/[\w-]+|[\w-]*)$/i;
/** Nobody lints build output, so a glob over a part of it says what to load. */
const IN_OUTPUT = /^\.\/(?:dist|build|out)\/.*\w.*\./;
/** An installed package finds a scoped one beside itself, as `../../@scope/name`. */
const INSTALLED_FOLDER = /(?:\/node_modules\/|\.\.\/(?=@))((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/|$)/;
const NO_CODE = /\.(?:json|node)$/;
const PATH_BUILDER = /^(?:(?:path\.)?join|path\.resolve|(?:url\.)?(?:pathToFileURL|fileURLToPath)|new URL)\(/;
const URL_SCHEME = /^(?:https?|file|data|blob):/;

/** The branches of `test ? './a' : './b'`, also behind a constant. */
export function alternativesOf({ tree, scopes }: Extraction, expression: number): number[] {
  const found = [expression];
  for (let at = 0; at < found.length && found.length < MAX_ALTERNATIVES;) {
    const written = unwrap(tree, found[at]);
    const node = tree.kinds[written] === Kind.IdentifierReference ? scopes.constantValue(written) : written;
    if (node === NO_NODE || tree.kinds[node] !== Kind.ConditionalExpression) at++;
    else found.splice(at, 1, tree.child(node, Field.Consequent), tree.child(node, Field.Alternate));
  }
  return found;
}

/** A path below a known directory as a relative specifier. */
function toRelative(path: string): string {
  const normal = posix.normalize(`.${path.slice(1)}`);
  return /^\.\.?(?:\/|$)/.test(normal) ? normal : `./${normal}`;
}

function patternOf(path: string): RequestPattern {
  const escaped = path.replace(/[*?()[\]{}!+]/g, '\\$&');
  // A hole that starts a segment may hold directories too.
  const glob = escaped
    .split(HOLE)
    .reduce((left, right) => `${left}${left.endsWith('/') ? '**/*' : left.endsWith('*') ? '' : '*'}${right}`);
  const isComplete = glob.endsWith('*') || EXTENSION.test(glob);
  return { globs: isComplete ? [glob] : [glob, `${glob}.*`, `${glob}/index.*`], isComputed: true };
}

function hasNoPrefix(path: string): boolean {
  const fixed = path.split(HOLE)[0];
  if (fixed === path) return false;
  return ['', '/', WORKING_DIRECTORY, `${WORKING_DIRECTORY}/`].includes(fixed) || URL_SCHEME.test(fixed);
}

/** Returns the request, or `undefined` for a path that could be anything. */
function requestFolded(
  x: Extraction,
  node: number,
  folded: string,
  kind: RequestKind,
  form: RequestForm,
  options?: RequestOptions,
): number | undefined {
  const isMisplaced = folded.includes(FILE_DIRECTORY, 1) || folded.includes(WORKING_DIRECTORY, 1);
  if (isMisplaced || hasNoPrefix(folded)) return undefined;
  const specifier = isAnchored(folded) ? toRelative(folded) : folded;
  if (folded[0] === WORKING_DIRECTORY) form = 'working-path';
  // What a path points to is often built or written first.
  const isOptional = options?.isOptional === true || isAnchored(folded);
  const [path] = specifier.split('?');
  if (!path.includes(HOLE)) {
    return addRequest(x, node, specifier.includes(HOLE) ? path : specifier, kind, form, { ...options, isOptional });
  }
  const pattern = patternOf(path);
  return addRequest(x, node, pattern.globs[0], kindByQuery(specifier, kind), form, { ...options, isOptional, pattern });
}

/** Requests what the argument of `require`, `import()` or the like may name. */
export function requestModules(
  x: Extraction,
  argument: number,
  kind: RequestKind,
  form: RequestForm,
  options?: RequestOptions,
): number[] {
  if (argument === NO_NODE) return [];
  const literal = textOf(x.tree, argument);
  if (literal !== undefined) return [addRequest(x, argument, literal, kind, form, options)];
  claim(x, argument);
  const requests: number[] = [];
  const unknown: { node: number; folded: string }[] = [];
  for (const node of alternativesOf(x, argument)) {
    const folded = foldPath(x, node);
    const request = requestFolded(x, node, folded, kind, form, options);
    if (request !== undefined) requests.push(request);
    else {
      requests.push(...requestByFirstPart(x, node, folded, kind, form, options));
      if (!NO_CODE.test(folded)) unknown.push({ node, folded });
    }
  }
  if (unknown.length > 0 && form !== 'resolve' && form !== 'mock') {
    const mayBePackage = unknown.some(({ node, folded }) => folded[0] === HOLE && !buildsPath(x, node));
    x.facts.blindSpots.push({ owner: x.owners[argument], start: x.tree.starts[argument], mayBePackage });
  }
  return requests;
}

/** The unknown start of a specifier may be an imported folder, or come from a table of names. */
function requestByFirstPart(
  x: Extraction,
  node: number,
  folded: string,
  kind: RequestKind,
  form: RequestForm,
  options?: RequestOptions,
): number[] {
  if (folded[0] !== HOLE) return [];
  const below = requestBelowImport(x, node, folded, kind);
  if (below !== undefined) return [below];
  if (buildsPath(x, node)) return [];
  return tableValuesOf(x, firstUnknownOf(x, node)).flatMap(
    (value) => requestFolded(x, node, value + folded.slice(1), kind, form, { ...options, isElsewhere: true }) ?? [],
  );
}

/** `join(ROOT, 'jobs/*.js')`, where another module works out `ROOT`. */
function requestBelowImport(x: Extraction, node: number, folded: string, kind: RequestKind): number | undefined {
  const isLoaded = kind === 'value' || kind === 'worker';
  if (!folded.startsWith(`${HOLE}/`) || !(isLoaded || SCRIPT_ENDING.test(folded))) return undefined;
  const first = firstUnknownOf(x, node);
  const [, specifier, name] = /^(.+):(.*)$/.exec(first === NO_NODE ? '' : originOf(x, first)) ?? [];
  const path = toRelative(folded);
  if (specifier === undefined || path.includes(FILE_DIRECTORY) || path.includes(WORKING_DIRECTORY)) return undefined;
  const { globs } = path.includes(HOLE) ? patternOf(path) : { globs: [path] };
  const pattern = { globs, base: { specifier, path: name === '' ? [] : name.split('.') } };
  return addRequest(x, node, globs[0], kind, 'path', { isOptional: true, pattern });
}

/** `path.resolve(folder, name)` and `pathToFileURL(file).href` give no package's name, whatever they are given. */
function buildsPath({ tree, scopes }: Extraction, expression: number): boolean {
  const written = unwrap(tree, expression);
  const value = tree.kinds[written] === Kind.IdentifierReference ? scopes.constantValue(written) : NO_NODE;
  return PATH_BUILDER.test(tree.source(value === NO_NODE ? written : value));
}

/** Requests the file that an argument names. A plain relative path starts where `plainForm` says. */
export function requestFile(x: Extraction, argument: number, kind: RequestKind, plainForm: RequestForm): void {
  if (argument === NO_NODE) return;
  for (const node of alternativesOf(x, argument)) {
    const folded = foldPath(x, node);
    const isVague = kind === 'text' && folded.endsWith(HOLE);
    const isAbsolute = plainForm === 'working-path' && folded[0] === '/';
    if (isVague || isAbsolute || folded === '' || URL_SCHEME.test(folded)) continue;
    const form = isAnchored(folded) ? 'path' : plainForm;
    const request =
      requestFolded(x, node, folded, kind, form, { isOptional: true }) ?? requestBelowImport(x, node, folded, kind);
    if (request !== undefined) claim(x, node);
  }
}

/** Requests every script in a folder: the file's own if none is named, and any of that name below an unknown start. */
export function requestFolder(x: Extraction, call: number, argument: number): void {
  const folded = argument === NO_NODE ? '.' : foldPath(x, argument);
  const isAdrift = folded[0] === HOLE;
  const path = isAdrift || isAnchored(folded) ? toRelative(folded) : folded;
  if (path.includes(HOLE) || (isAdrift && !/\w/.test(path))) return;
  const glob = `./${posix.join(isAdrift ? '**' : '.', path, '**/*.{js,cjs,mjs,ts}')}`;
  const form = isAdrift || folded[0] === WORKING_DIRECTORY ? 'working-path' : 'path';
  addRequest(x, call, glob, 'url', form, { isOptional: true, pattern: { globs: [glob] } });
}

/** A path to a file beside this one may be put to any use. */
export function requestLoosePath(x: Extraction, node: number): void {
  if (x.marks[node] & NodeMark.Done) return;
  const folded = foldPath(x, node);
  if (requestBelowImport(x, node, folded, 'url') !== undefined) claim(x, node);
  if (!isAnchored(folded)) return;
  const path = toRelative(folded).split('?')[0];
  if (path.includes('*')) return requestGlob(x, node, folded);
  const isItself = path === `./${posix.basename(x.file.path)}`;
  if (isItself) return;
  if (!EXTENSION.test(path) && !WORKER_NAME.test(path)) return requestInstalledFolder(x, node, path);
  requestFolded(x, node, folded, 'url', 'path', { isOptional: true });
  claim(x, node);
}

function requestInstalledFolder(x: Extraction, node: number, path: string): void {
  const name = INSTALLED_FOLDER.exec(path)?.[1];
  if (name !== undefined) addRequest(x, node, `./node_modules/${name}`, 'url', 'path', { isElsewhere: true });
}

/** `__dirname + '/entity/*.{js,ts}'` tells a library what to load. A glob for a whole tree is more often a linter's. */
function requestGlob(x: Extraction, node: number, folded: string): void {
  const glob = toRelative(folded);
  claim(x, node);
  if (glob.includes(HOLE) || WHOLE_TREE.test(glob)) return;
  const isBesideFile = folded[0] === FILE_DIRECTORY;
  if (!isBesideFile && !IN_OUTPUT.test(glob)) return;
  addRequest(x, node, glob, 'url', isBesideFile ? 'path' : 'working-path', {
    isOptional: true,
    pattern: { globs: [glob] },
  });
}

/** Keeps a path that has made a request from making another as a loose path. */
function claim({ tree, scopes, marks }: Extraction, node: number): void {
  const binding = tree.kinds[node] === Kind.IdentifierReference ? scopes.bindingAt(node) : undefined;
  const isOnlyUse = binding?.lastReference === node && scopes.referenceBefore(node) === NO_NODE;
  const root = isOnlyUse ? scopes.constantValue(node) : node;
  if (root === NO_NODE) return;
  for (let part = root; part < tree.subtreeEnds[root]; part++) {
    if (isPathBuilder(tree.kinds[part])) marks[part] |= NodeMark.Done;
  }
}

function isPathBuilder(kind: Kind): boolean {
  return (
    kind === Kind.CallExpression ||
    kind === Kind.NewExpression ||
    kind === Kind.TemplateLiteral ||
    kind === Kind.BinaryExpression
  );
}
