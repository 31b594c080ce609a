// Finds every place that names a symbol, and starts following its value there.
import { Field, Flag, Kind, NO_NODE } from '../syntax/tree.ts';
import { followExportsReceiver } from './commonjs.ts';
import { isKind } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { symbolAt } from './globals.ts';
import { followInstance } from './instance-flow.ts';
import { NONE, UseFlag } from './module-facts.ts';
import { addRequest } from './requests.ts';
import { followValue, typeFlags } from './value-flow.ts';

/** Each of these has a `this` of its own. */
const HOLDERS = [Kind.Function, Kind.PropertyDefinition, Kind.AccessorProperty, Kind.StaticBlock];

export function recordReferences(x: Extraction): void {
  x.nodes.each(Kind.JSXClosingElement, x, skipClosingTag);
  x.nodes.each(Kind.IdentifierReference, x, followReference);
  x.nodes.each(Kind.TSImportType, x, followImportType);
  if (x.classes.size > 0 || x.commonJsExports.size > 0) followReceivers(x);
}

function skipClosingTag({ tree, marks }: Extraction, tag: number): void {
  for (let node = tag + 1; node < tree.subtreeEnds[tag]; node++) marks[node] |= NodeMark.Done;
}

function followReceivers(x: Extraction): void {
  const { kinds, subtreeEnds } = x.tree;
  const nodes = [...HOLDERS, Kind.ThisExpression, Kind.Super].flatMap((kind) => x.nodes.nodesOf(kind));
  const open: number[] = [];
  for (const node of Int32Array.from(nodes).sort()) {
    while (open.length > 0 && subtreeEnds[open[open.length - 1]] <= node) open.pop();
    if (kinds[node] !== Kind.ThisExpression && kinds[node] !== Kind.Super) open.push(node);
    else if (open.length > 0) followReceiver(x, node, open[open.length - 1]);
  }
}

function followReference(x: Extraction, node: number): void {
  if (x.marks[node] & NodeMark.Done) return;
  const symbol = symbolAt(x, node);
  if (symbol !== NONE) followValue(x, node, x.facts.access(symbol), UseFlag.None, 0);
}

function followReceiver(x: Extraction, node: number, holder: number): void {
  const { tree, facts } = x;
  if (x.marks[holder] & NodeMark.ExportedMethod) return followExportsReceiver(x, node);
  const member = tree.kinds[holder] === Kind.Function ? tree.parents[holder] : holder;
  const body = tree.parents[member];
  const symbol = isKind(tree, body, Kind.ClassBody) ? x.classes.get(tree.parents[body]) : undefined;
  if (symbol === undefined) return;
  const isStatic = tree.kinds[member] === Kind.StaticBlock || tree.has(member, Flag.Static);
  const follow = isStatic ? followValue : followInstance;
  if (tree.kinds[node] === Kind.Super) {
    const base = facts.symbols[symbol].heritage.find(({ relation }) => relation === 'extends');
    if (base && base.symbol !== NONE) follow(x, node, facts.accessPath(base.symbol, base.path), UseFlag.None, 0);
  } else if (tree.child(holder, Field.ThisParam) === NO_NODE) follow(x, node, facts.access(symbol), UseFlag.This, 0);
  // With `method(this: Other)`, the members that are read belong to `Other` as well.
  else x.use(node, facts.access(symbol), isStatic ? UseFlag.This : UseFlag.This | UseFlag.Instance);
}

/** `import('x').T` and `typeof import('x')` */
function followImportType(x: Extraction, node: number): void {
  const { tree, facts } = x;
  const request = addRequest(x, node + 1, tree.stringValue(node + 1), 'type', 'dynamic', { isLazy: true });
  let access = facts.access(facts.addImport(request, '*'));
  const qualifier = tree.child(node, Field.Qualifier);
  for (let part = qualifier; part !== NO_NODE && part < tree.subtreeEnds[qualifier]; part++) {
    if (tree.kinds[part] === Kind.IdentifierName) access = x.extend(access, part);
  }
  if (tree.fields[node] === Field.ExprName) followValue(x, node, access, UseFlag.None, 0);
  else
    x.use(
      node,
      qualifier === NO_NODE ? facts.extend(access, 'default') : access,
      typeFlags(x, node) | UseFlag.Contained,
    );
}
