// Values that go into calls: of the project's functions, and of the built-in ones whose behaviour is known.
import { argumentOf, unwrap, wrapped } from '../../extract/module/expressions.ts';
import { originOf } from '../../extract/module/origins.ts';
import { isSpiedOn } from '../../extract/module/value-flow.ts';
import { Field, Kind, NO_NODE } from '../../extract/syntax/tree.ts';
import {
  ANY_KEY,
  classOfMember,
  constructorOf,
  keyNameOf,
  memberAround,
  parametersOf,
  receiversIn,
} from './class-syntax.ts';
import { writtenNameOf } from './classes.ts';
import type { OpenFile } from './files.ts';
import type { Found, Source } from './sources.ts';
import { type Carrier, placeOf, type Receiver, RESULT, type Visit } from './trace.ts';
import { checkAnnotation } from './types.ts';
import { fillPattern, flow, lose, putInList } from './visits.ts';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

// The methods of arrays, sets and maps.
const STORES = names('push unshift add set splice fill');
const SEARCHES = names('has get delete includes indexOf lastIndexOf');
const YIELDS_NOTHING = names('push unshift has delete includes indexOf lastIndexOf clear join');
const YIELDS_ITEM = names('get at pop shift find findLast');
const YIELDS_ITSELF = names('add set fill splice filter slice concat sort toSorted reverse toReversed');
const CALLS_BACK = names('forEach map flatMap filter some every find findLast findIndex findLastIndex sort toSorted');

const SERIALIZER = /^:(?:JSON\.stringify|structuredClone|console\.\w+)$/;

const ANY_POSITION = -1;

type BuiltIn = (visit: Visit, call: number) => void;

const yieldSame: BuiltIn = (visit, call) => flow({ ...visit, node: call });
const collect: BuiltIn = (visit, call) => iterate(visit, (item) => putInList({ ...visit, value: item }, call));
const listKeys: BuiltIn = ({ trace, value, file, node }) => trace.expose(value, 'fields', placeOf(file, node));

const BUILT_INS = new Map<string, BuiltIn>([
  [':Array.isArray', () => {}],
  [':Boolean', () => {}],
  [':String', () => {}],
  [':Object.freeze', yieldSame],
  [':Promise.resolve', yieldSame],
  [':Promise.all', yieldSame],
  [':Array.from', (visit, call) => (argumentOf(visit.file.tree, call, 1) === NO_NODE ? collect : lose)(visit, call)],
  [':Set', collect],
  [':Map', collectPairs],
  [':Object.keys', listKeys],
  [':Object.values', (visit, call) => listValues(visit, call, (held) => held)],
  [':Object.entries', (visit, call) => listValues(visit, call, (held) => pairWith({ ...visit, node: call }, held))],
  [':Object.assign', assignAll],
]);

function collectPairs(visit: Visit, call: number): void {
  iterate(visit, (pair) => visit.trace.read(pair, ANY_KEY, (value) => putInList({ ...visit, value }, call, 'map')));
}

function listValues(visit: Visit, call: number, itemOf: (held: Carrier) => Carrier): void {
  listKeys(visit, call);
  visit.trace.read(visit.value, ANY_KEY, (held) => putInList({ ...visit, value: itemOf(held) }, call));
}

function assignAll(visit: Visit, call: number): void {
  listKeys(visit, call);
  if (visit.file.tree.child(call, Field.Arguments) === visit.node) yieldSame(visit, call);
  else if (!visit.trace.isSubject(visit.value)) lose(visit);
}

function pairWith({ trace, file, node }: Visit, held: Carrier): Carrier {
  const pair = trace.carrierOf({ kind: 'pair', file, node });
  trace.hold(pair, ANY_KEY, held);
  return pair;
}

/** What a loop over the value is given. */
export function iterate(visit: Visit, receive: Receiver): void {
  const { trace, value } = visit;
  if (value.kind === 'list' || value.kind === 'pair') trace.read(value, ANY_KEY, receive);
  else if (value.kind === 'map') trace.read(value, ANY_KEY, (held) => receive(pairWith(visit, held)));
  else lose(visit);
}

/** Follows a call of a method that the language gives the value. True when it can be no property of the value's own. */
export function callMethod(visit: Visit, name: string): boolean {
  const { trace, value, file, node } = visit;
  const { tree } = file;
  const callee = wrapped(tree, tree.parents[node]);
  const isCollection = value.kind === 'list' || value.kind === 'map' || value.kind === 'pair';
  if (tree.fields[callee] !== Field.Callee) return isCollection && (name === 'length' || name === 'size');
  const call = tree.parents[callee];
  // A promise is not told apart from its value.
  if (name === 'then') callBack(visit, call, 0, value);
  else if (name === 'catch' || name === 'finally' || (name === 'bind' && value.kind === 'function'))
    yieldSame(visit, call);
  else if (isCollection) callOnCollection(visit, call, name);
  else if (name === 'call' || name === 'apply')
    trace.read(value, RESULT, (result) => yieldSame({ ...visit, value: result }, call));
  return isCollection;
}

function callOnCollection(visit: Visit, call: number, name: string): void {
  const { trace, value } = visit;
  const eachItem = (receive: Receiver): void => trace.read(value, ANY_KEY, receive);
  if (CALLS_BACK.has(name)) {
    for (const position of /sort/i.test(name) ? [0, 1] : [0]) eachItem((item) => callBack(visit, call, position, item));
    // A map's keys come second, and the collection itself last.
    if (value.kind === 'map') eachItem((item) => callBack(visit, call, 1, item));
    callBack(visit, call, 2, value);
  }
  if (YIELDS_ITEM.has(name)) eachItem((item) => flow({ ...visit, value: item, node: call }));
  else if (YIELDS_ITSELF.has(name)) yieldSame(visit, call);
  else if (name === 'values' || name === 'keys') eachItem((item) => putInList({ ...visit, value: item }, call));
  else if (name === 'entries') eachItem((item) => putInList({ ...visit, value: pairWith(visit, item) }, call));
  else if (name === 'reduce') eachItem((item) => callBack(visit, call, 1, item));
  else if (!YIELDS_NOTHING.has(name) && !CALLS_BACK.has(name)) lose(visit);
}

/** The first argument of a call is called with a value. */
function callBack(visit: Visit, call: number, position: number, value: Carrier): void {
  const { trace, file } = visit;
  const callback = argumentOf(file.tree, call, 0);
  if (callback === NO_NODE || file.tree.spells(callback, 'Boolean')) return;
  enterAll({ trace, value, file, node: callback }, callback, trace.around.sources.of(file, callback), position);
}

/** `visit.node` is an argument of the call. A spread one may be at any position from its own on. */
export function passArgument(visit: Visit, call: number): void {
  const { trace, value, file, node } = visit;
  const { tree, x } = file;
  const callee = unwrap(tree, call + 1);
  const origin = originOf(x, callee);
  const earlier = tree.children(call, Field.Arguments).filter((argument) => argument <= node);
  const isSpread = earlier.some((argument) => tree.kinds[argument] === Kind.SpreadElement);
  const position = isSpread ? ANY_POSITION : earlier.length - 1;
  checkAnnotation(visit, tree.child(call, Field.TypeArguments));
  if (trace.isSubject(value) && isSpiedOn(tree, node)) return;
  if (SERIALIZER.test(origin) && value.kind !== 'function') trace.escape(value, 'fields', placeOf(file, node));
  else if (BUILT_INS.has(origin) && !isSpread && value.kind !== 'function') BUILT_INS.get(origin)!(visit, call);
  else if (!passToMethod(visit, call, callee, position)) enterAll(visit, callee, calleesOf(visit, callee), position);
}

function calleesOf({ trace, file }: Visit, callee: number): Found {
  const { sources } = trace.around;
  if (file.tree.kinds[callee] !== Kind.Super) return sources.of(file, callee);
  const member = memberAround(file.tree, callee);
  return member === NO_NODE
    ? undefined
    : sources.basesOf({ kind: 'class', file, node: classOfMember(file.tree, member) });
}

/** Follows an argument of a method that the language provides. False for any other call. */
function passToMethod(visit: Visit, call: number, callee: number, position: number): boolean {
  const { trace, value, file } = visit;
  if (file.tree.kinds[callee] !== Kind.StaticMemberExpression) return false;
  const name = keyNameOf(file.tree, file.tree.subtreeEnds[callee + 1]);
  const receivers = trace.around.sources.of(file, callee + 1);
  const isOfCollection = areAll(receivers, 'list', 'map');
  if (value.kind === 'function' && (name === 'map' || name === 'then') && (!receivers || isOfCollection)) {
    const goOn = name === 'map' ? putInList : yieldSame;
    trace.read(value, RESULT, (result) => goOn({ ...visit, value: result }, call));
    return true;
  }
  if (isOfCollection) return passToCollections(visit, receivers!, name);
  const isForwarded =
    (name === 'bind' || name === 'call') && areAll(receivers, 'function') && position !== ANY_POSITION;
  if (isForwarded) forward(visit, callee, receivers!, position);
  return isForwarded;
}

function areAll(sources: Found, ...kinds: Source['kind'][]): boolean {
  return sources?.every(({ kind }) => kinds.includes(kind)) === true;
}

/** The first argument of `call` and `bind` is the function's `this`, and the others move up. */
function forward(visit: Visit, callee: number, functions: readonly Source[], position: number): void {
  if (position > 0) enterAll(visit, callee, functions, position - 1);
  else for (const each of functions) becomeThis(visit, each);
}

function passToCollections({ trace, value }: Visit, collections: readonly Source[], name: string): boolean {
  if (STORES.has(name)) for (const each of collections) trace.hold(trace.carrierOf(each), ANY_KEY, value);
  const isOnlyCalled = value.kind === 'function' && CALLS_BACK.has(name) && name !== 'flatMap';
  return STORES.has(name) || SEARCHES.has(name) || isOnlyCalled;
}

export function becomeThis(visit: Visit, { file, node }: Source): void {
  if (file.tree.kinds[node] !== Kind.Function) return;
  for (const receiver of receiversIn(file.tree, node)) flow({ ...visit, file, node: receiver });
}

function enterAll(visit: Visit, callee: number, callees: Found, position: number): void {
  const { trace, value, file, node } = visit;
  // The loop also takes the bases of a class that has no constructor of its own.
  const pending = new Set(callees);
  let isKnown = callees !== undefined && callees.length > 0;
  for (const source of pending) {
    const callable = source.kind === 'class' ? constructorOf(source.file.tree, source.node) : source.node;
    const bases = callable === NO_NODE ? trace.around.sources.basesOf(source) : [];
    for (const base of bases ?? []) pending.add(base);
    if (!bases || (source.kind !== 'class' && source.kind !== 'function')) isKnown = false;
    else if (callable !== NO_NODE) enter({ trace, value, file: source.file, node: callable }, position);
  }
  if (!isKnown) trace.escape(value, 'call', placeOf(file, node), writtenNameOf(file, callee));
}

/** `visit.node` is the function that is called. */
function enter(visit: Visit, position: number): void {
  const { file, node } = visit;
  const { tree } = file;
  if (usesArguments(file, node)) lose(visit);
  parametersOf(tree, node).forEach((parameter, index) => {
    if (tree.kinds[parameter] === Kind.FormalParameterRest) {
      if (position === ANY_POSITION || position >= index) putInList(visit, parameter);
    } else if (position === ANY_POSITION || position === index) {
      fillPattern({ ...visit, node: tree.child(parameter, Field.Pattern) });
    }
  });
}

function usesArguments({ tree, x }: OpenFile, callable: number): boolean {
  const isInside = (node: number): boolean => node > callable && node < tree.subtreeEnds[callable];
  return x.scopes.unresolved.some((node) => isInside(node) && tree.spells(node, 'arguments'));
}
