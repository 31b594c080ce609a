import { Kind, type Tree } from '../syntax/tree.ts';
import { recordAmbientDeclarations } from './ambient.ts';
import { recordCalls } from './calls.ts';
import { type Evaluation, recordHeritage } from './classes.ts';
import { recordComments } from './comments.ts';
import { CommonJs } from './commonjs.ts';
import { Declarations } from './declarations.ts';
import { Effect, effectOf } from './effects.ts';
import { recordExports } from './exports.ts';
import { Extraction, type SourceFile } from './extraction.ts';
import { recordEval, recordJsx, recordMarkup } from './implicit-uses.ts';
import { declareImports } from './imports.ts';
import { nameCreatedRequires } from './loads.ts';
import { type ModuleFacts, NONE, SymbolFlag } from './module-facts.ts';
import { NodeTable } from './node-table.ts';
import { recordMentions } from './mentions.ts';
import { isNewObject, isPlainData } from './plain-data.ts';
import { recordPropertyReads } from './property-reads.ts';
import { recordReferences } from './references.ts';
import { runsAsScript } from './script-scope.ts';
import { recordUnusedLocals } from './unused-locals.ts';

/** Works out which symbols there are, and which code is whose. */
export function declareModule(x: Extraction): { evaluations: readonly Evaluation[]; commonJs: CommonJs } {
  declareImports(x);
  const { evaluations } = new Declarations(x);
  x.scopes.resolve();
  nameCreatedRequires(x);
  recordExports(x, evaluations);
  x.facts.mayBeScript = x.format === 'script' && runsAsScript(x);
  const commonJs = new CommonJs(x, evaluations);
  settleFormat(x);
  recordHeritage(x);
  return { evaluations, commonJs };
}

export function extractModule(tree: Tree, file: SourceFile, nodes = new NodeTable()): ModuleFacts {
  const x = new Extraction(tree, file, nodes);
  const { evaluations, commonJs } = declareModule(x);
  flagEffects(x, evaluations);

  // What each symbol uses.
  recordEval(x);
  recordCalls(x);
  recordReferences(x);
  commonJs.finish();
  recordAmbientDeclarations(x);
  recordJsx(x, recordComments(x));
  if (file.embedded) recordMarkup(x, file.embedded);
  recordPropertyReads(x);
  recordUnusedLocals(x);
  recordMentions(x);

  return x.facts.finish(x.format, tree.text.startsWith('#!'));
}

function settleFormat(x: Extraction): void {
  const { path, embedded } = x.file;
  if (embedded) x.format = embedded.format;
  else if (x.format !== 'script' || x.isDeclarationFile) return;
  else if (/\.c[jt]s$/.test(path)) x.format = 'commonjs';
  else if (/\.m[jt]s$/.test(path) || x.nodes.has(Kind.ImportMeta) || x.nodes.has(Kind.ImportExpression))
    x.format = 'esm';
}

const DEFINITION = /\.definePropert(?:y|ies)\(\s*([\w$]+)/g;

function flagsOfValue(tree: Tree, value: number, getsProperties: boolean): SymbolFlag {
  const plain = isPlainData(tree, value) && !getsProperties ? SymbolFlag.Plain : SymbolFlag.None;
  return isNewObject(tree, value) ? plain | SymbolFlag.Object : plain;
}

function flagEffects(x: Extraction, evaluations: readonly Evaluation[]): void {
  const { symbols } = x.facts;
  // These may be given getters.
  const extended = Array.from(x.tree.text.matchAll(DEFINITION), ([, name]) => name);
  for (const { node, symbol, value } of evaluations) {
    const declared = symbols[symbol];
    if (value !== undefined) declared.flags |= flagsOfValue(x.tree, value, extended.includes(declared.name));
    const effect = effectOf(x, node, symbol);
    if (effect === Effect.None) continue;
    const flag = effect === Effect.Acts ? SymbolFlag.Effects : SymbolFlag.Unproven;
    // What runs in a namespace or an enum runs with its file. An instance field waits for an instance.
    for (let at = symbol; at !== NONE; at = symbols[at].kind === 'field' ? NONE : symbols[at].parent) {
      symbols[at].flags |= flag;
    }
  }
}
