// Values that go from file to file.
import { NodeMark } from '../../extract/module/extraction.ts';
import { MODULE_BODY, type ModuleRequest, NONE } from '../../extract/module/module-facts.ts';
import { isWritten } from '../../extract/module/scopes.ts';
import { Field, Kind, NO_NODE } from '../../extract/syntax/tree.ts';
import type { Module } from '../module.ts';
import type { Importer } from './files.ts';
import { type Carrier, placeOf, type Trace, type Visit } from './trace.ts';
import { followType } from './types.ts';
import { fillVariable, flow } from './visits.ts';

/** Follows `export default value` and `exports.a = value`. False when the node is no such value. */
export function exportValue({ trace, value, file, node }: Visit): boolean {
  const { tree, x, module } = file;
  const kind = tree.kinds[tree.parents[node]];
  const symbol = x.owners[node];
  const isDefault = kind === Kind.ExportDefaultDeclaration || kind === Kind.TSExportAssignment;
  const isCommonJs = x.marks[node] & NodeMark.Initial && x.commonJsExports.get(x.facts.symbols[symbol].name) === symbol;
  if (isDefault && x.file.embedded) trace.escape(value, 'template', placeOf(file, node));
  else if ((isDefault && symbol !== MODULE_BODY) || isCommonJs) exportSymbol(trace, value, module, symbol);
  return isDefault || Boolean(isCommonJs);
}

/** A top-level symbol has the value, and so have the exports that it is behind. */
export function exportSymbol(trace: Trace, value: Carrier, module: Module, symbol: number): void {
  const { exports, symbols } = module.facts;
  if (trace.around.reachability.isPublic(module, symbol)) {
    trace.escape(value, 'public', { module, offset: symbols[symbol].start });
  }
  for (const entry of exports) if (entry.symbol === symbol) trace.hold(trace.moduleObjectOf(module), entry.name, value);
}

export function atModule(trace: Trace, object: Carrier, module: Module): void {
  // The default export of CommonJS is `module.exports`, which has the other exports too.
  if (module.facts.format === 'commonjs') {
    trace.hold(object, 'default', object);
    trace.read(object, 'default', (value) => readOwnExports(trace, value, module));
  }
  for (const importer of trace.around.files.importersOf(module)) {
    if (importer.request !== NONE) importFrom(trace, object, module, importer);
    else {
      const { name, imported, start } = importer.module.facts.symbols[importer.symbol];
      trace.read(object, imported || name, (value) =>
        trace.escape(value, 'global', { module: importer.module, offset: start }),
      );
    }
  }
}

/** The file itself may read `exports` and `module.exports`. */
function readOwnExports(trace: Trace, value: Carrier, module: Module): void {
  const file = trace.enter(value, { module, offset: 0 });
  if (!file) return;
  const { tree, x } = file;
  for (const reference of x.scopes.special) {
    const node = tree.spells(reference, 'module') ? tree.parents[reference] : reference;
    const isObject = tree.spells(node, 'exports') || tree.spells(node, 'module.exports');
    if (isObject && !isWritten(tree, tree.parents[node])) flow({ trace, value, file, node });
  }
}

function importFrom(trace: Trace, object: Carrier, exporter: Module, { module, request }: Importer): void {
  const { symbols, starExports } = module.facts;
  if (starExports.includes(request)) {
    trace.watch(object, ({ key, value }) => trace.hold(trace.moduleObjectOf(module), key, value));
  }
  for (const symbol of module.bindingsOf(request)) {
    const { imported } = symbols[symbol];
    const receive = (value: Carrier): void => trace.last(() => receiveImport(trace, value, module, symbol));
    if (exporter.facts.format !== 'commonjs') {
      if (imported === '*') receive(object);
      else trace.read(object, imported, receive);
    } else if (imported === 'default' || imported === '*') trace.read(object, 'default', receive);
    else trace.read(object, 'default', (whole) => trace.read(whole, imported, receive));
  }
}

function receiveImport(trace: Trace, value: Carrier, module: Module, symbol: number): void {
  const { name, start, request } = module.facts.symbols[symbol];
  const made = module.facts.requests[request];
  const place = { module, offset: start };
  if (made.pattern) return trace.escape(value, made.pattern.isComputed ? 'plug-in' : 'lost', place);
  if (made.form === 'jsdoc' || made.form === 'augmentation') return;
  if (name === '' && made.form === 'import') return exportSymbol(trace, value, module, symbol);
  const file = trace.enter(value, place);
  if (!file) return;
  const visit = { trace, value, file, node: NO_NODE };
  const binding = name === '' ? undefined : file.bindingOf(symbol);
  if (binding) fillVariable(visit, binding);
  else receiveLoaded(visit, made);
}

/** The result of `require()` or `import()`, in code or in a type. */
function receiveLoaded(visit: Visit, { start }: ModuleRequest): void {
  const { trace, value, file } = visit;
  const { tree, x, module } = file;
  const literal = x.nodes.nodesOf(Kind.StringLiteral).find((node) => tree.starts[node] === start);
  const node = literal === undefined ? NO_NODE : tree.parents[literal];
  if (node === NO_NODE) return trace.escape(value, 'lost', { module, offset: start });
  if (tree.kinds[node] !== Kind.TSImportType) return flow({ ...visit, node });
  const name = tree.child(node, Field.Qualifier);
  if (name !== NO_NODE)
    trace.read(value, tree.source(name), (held) => followType({ ...visit, value: held, node }, node));
}
