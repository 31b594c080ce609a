// `pool.run(import.meta.url)` and `new Pool({ filename: __filename })` let a package load the file, and call what it exports.
import { Field, Kind } from '../syntax/tree.ts';
import type { Extraction } from './extraction.ts';
import { originOf } from './origins.ts';
import { OWN_PATH_KEY } from './word-keys.ts';

/** Node's modules that take a path, and load no exports from it. */
const PATH_TAKERS = /^(?:url|module|path|fs|child_process|worker_threads)(?:\/|$)/;

export function recordOwnPath(x: Extraction): void {
  const { tree, nodes } = x;
  for (const meta of nodes.nodesOf(Kind.ImportMeta)) {
    const read = tree.parents[meta];
    if (tree.spells(read, 'import.meta.url') || tree.spells(read, 'import.meta.filename')) noteIfGivenAway(x, read);
  }
  if (!tree.text.includes('__filename')) return;
  for (const node of nodes.nodesOf(Kind.IdentifierReference))
    if (tree.spells(node, '__filename')) noteIfGivenAway(x, node);
}

function noteIfGivenAway(x: Extraction, path: number): void {
  const { parents, kinds, fields } = x.tree;
  // `export const HOOKS = import.meta.url` hands it to whoever imports the file.
  if (kinds[parents[path]] === Kind.VariableDeclarator && x.exportedSymbols.has(x.owners[path]))
    return void x.facts.mentions.add(OWN_PATH_KEY);
  const argument = kinds[parents[path]] === Kind.ObjectProperty ? parents[parents[path]] : path;
  if (fields[argument] !== Field.Arguments) return;
  const [module] = originOf(x, parents[argument] + 1).split(':');
  if (/^[\w@]/.test(module) && !PATH_TAKERS.test(module)) x.facts.mentions.add(OWN_PATH_KEY);
}
