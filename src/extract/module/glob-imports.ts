// Vite's `import.meta.glob` and webpack's `require.context`.
import { posix } from 'node:path';
import { Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { argumentOf, elementsOf, isKind, propertyOf, textOf } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import type { RequestKind, RequestPattern } from './module-facts.ts';
import { foldPath, HOLE } from './path-folding.ts';
import { addRequest, kindByQuery } from './requests.ts';

export function importGlob(x: Extraction, call: number): void {
  const { tree, facts } = x;
  if (tree.kinds[call + 2] !== Kind.ImportMeta && !tree.spells(call + 2, 'Astro')) return;
  const [first, options] = [argumentOf(tree, call, 0), argumentOf(tree, call, 1)];
  const base = textOf(tree, propertyOf(tree, options, 'base'));
  const globs = elementsOf(tree, first).flatMap((element) => {
    const glob = textOf(tree, element);
    return glob === undefined ? [] : [base === undefined ? glob : rebase(glob, base)];
  });
  if (globs.length === 0) return;
  const eager = propertyOf(tree, options, 'eager');
  const isLazy = eager === NO_NODE || !tree.spells(eager, 'true');
  const request = addRequest(x, first, globs[0], globKind(tree, options), 'dynamic', { pattern: { globs }, isLazy });
  const imported = textOf(tree, propertyOf(tree, options, 'import')) ?? '*';
  facts.useSymbol(x.owners[call], facts.addImport(request, imported));
}

function rebase(glob: string, base: string): string {
  const sign = glob.startsWith('!') ? '!' : '';
  const path = glob.slice(sign.length);
  if (!path.startsWith('.')) return glob;
  const joined = posix.join(base, path);
  return sign + (/^(?:\/|\.\.\/)/.test(joined) ? joined : `./${joined}`);
}

function globKind(tree: Tree, options: number): RequestKind {
  const query = propertyOf(tree, options, 'query');
  if (propertyOf(tree, query, 'raw') !== NO_NODE) return 'text';
  const written = textOf(tree, query) ?? textOf(tree, propertyOf(tree, options, 'as')) ?? '';
  return kindByQuery(written.startsWith('?') ? written : `?${written}`, 'value');
}

export function requireContext(x: Extraction, call: number): void {
  const { tree } = x;
  addContext(x, call, argumentOf(tree, call, 1), argumentOf(tree, call, 2));
}

export function webpackContext(x: Extraction, call: number): void {
  const options = argumentOf(x.tree, call, 1);
  addContext(x, call, propertyOf(x.tree, options, 'recursive'), propertyOf(x.tree, options, 'regExp'));
}

function addContext(x: Extraction, call: number, recursive: number, filter: number): void {
  const { tree, facts } = x;
  const first = argumentOf(tree, call, 0);
  const directory = foldPath(x, first);
  if (directory.includes(HOLE)) {
    facts.blindSpots.push({ owner: x.owners[call], start: tree.starts[call], mayBePackage: false });
    return;
  }
  const isFlat = recursive !== NO_NODE && tree.spells(recursive, 'false');
  const globs = [`${directory.replace(/\/$/, '')}/${isFlat ? '*' : '**/*'}`];
  const pattern = isKind(tree, filter, Kind.RegExpLiteral) ? { globs, filter: filterOf(tree, filter) } : { globs };
  const request = addRequest(x, first, globs[0], 'value', 'require', { pattern });
  facts.useSymbol(x.owners[call], facts.addImport(request, '*'));
}

function filterOf(tree: Tree, literal: number): RequestPattern['filter'] {
  const written = tree.source(literal);
  const close = written.lastIndexOf('/');
  return { source: written.slice(1, close), flags: written.slice(close + 1) };
}
