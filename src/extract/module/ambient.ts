// `declare global`, `declare module` and the declarations of a script.
import { Field, Kind, NO_NODE, PROGRAM } from '../syntax/tree.ts';
import { nameOf } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { requestSource } from './imports.ts';
import { MODULE_BODY, SymbolFlag, UseFlag } from './module-facts.ts';
import { addRequest } from './requests.ts';

export function recordAmbientDeclarations(x: Extraction): void {
  const { tree, facts } = x;
  const isScript = x.format === 'script';
  for (const statement of tree.children(PROGRAM, Field.Body)) {
    const kind = tree.kinds[statement];
    if (kind === Kind.TSExternalModuleDeclaration) {
      const name = tree.stringValue(statement + 1);
      if (isScript || name.includes('*')) facts.ambientModules.push(name);
      else augment(x, statement, name);
      requestReExports(x, tree.child(statement, Field.Body));
    } else if (kind === Kind.TSNamespaceExportDeclaration) facts.globalName = tree.source(statement + 1);
    else if (kind !== Kind.TSGlobalDeclaration) continue;
    facts.declaresGlobals = true;
  }
  facts.declaresGlobals ||=
    isScript &&
    facts.symbols.some(({ kind, flags }) => flags & SymbolFlag.Ambient || kind === 'interface' || kind === 'type');
}

/** An augmentation sees the exports of its module without importing them, and merges into those that it declares. */
function augment(x: Extraction, statement: number, specifier: string): void {
  const { tree, facts, scopes } = x;
  const module = facts.access(facts.addImport(addRequest(x, statement + 1, specifier, 'type', 'augmentation'), '*'));
  const flags = UseFlag.Type | UseFlag.Contained;
  const block = tree.child(statement, Field.Body);
  facts.use(MODULE_BODY, module, flags);
  for (let node = statement; node < tree.subtreeEnds[statement]; node++) {
    const kind = tree.kinds[node];
    if (kind === Kind.BindingIdentifier && scopes.bindingAt(node)?.scope === block) {
      facts.use(MODULE_BODY, x.extend(module, node), flags);
    } else if (kind === Kind.IdentifierReference && !scopes.bindingAt(node)) {
      facts.use(MODULE_BODY, x.extend(module, node), UseFlag.Type);
    }
  }
}

/** `declare module 'x' { export * from 'y'; }` */
function requestReExports(x: Extraction, block: number): void {
  const { tree, facts } = x;
  if (block === NO_NODE) return;
  for (const statement of tree.children(block, Field.Body)) {
    const kind = tree.kinds[statement];
    if (kind !== Kind.ExportAllDeclaration && kind !== Kind.ExportFromDeclaration) continue;
    const specifiers = tree.children(statement, Field.Specifiers);
    const request = requestSource(x, statement, specifiers);
    const names =
      kind === Kind.ExportAllDeclaration ? ['*'] : specifiers.map((specifier) => nameOf(tree, specifier + 1));
    for (const name of names) facts.useSymbol(MODULE_BODY, facts.addImport(request, name), UseFlag.Type);
  }
}
