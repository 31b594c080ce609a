// Deletes keys from manifests and from a package manager's YAML.
import { createRequire } from 'node:module';
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import type * as Yaml from 'yaml';
import type { Config } from '../../config/config.ts';
import type { Span } from '../../extract/spans.ts';
import { withLineFeeds } from '../../project/yaml.ts';
import { Editor } from './editor.ts';
import type { TextEdit } from './text-edit.ts';

export type KeyPath = readonly string[];
type CommentPolicy = Config['fix']['catalog']['deletePrecedingComments'];

/** The last keys, by the path of the object that has them. */
function byParent(paths: readonly KeyPath[]): [parent: string[], keys: Set<unknown>][] {
  const groups = new Map<string, [string[], Set<unknown>]>();
  for (const path of paths) {
    const parent = path.slice(0, -1);
    const id = JSON.stringify(parent);
    if (!groups.has(id)) groups.set(id, [parent, new Set()]);
    groups.get(id)![1].add(path.at(-1));
  }
  return [...groups.values()];
}

export function deleteJsonKeys(text: string, paths: readonly KeyPath[]): TextEdit[] {
  const editor = new Editor(text);
  const tree = parseTree(text);
  const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });
  for (const [parent, keys] of byParent(paths)) {
    const object = tree && findNodeAtLocation(tree, parent);
    if (object?.type !== 'object') continue;
    const items = object.children!.map((each) => ({ ...spanOf(each), goes: keys.has(each.children?.[0].value) }));
    if (items.every(({ goes }) => goes)) editor.replace(spanOf(object), '{}');
    else editor.deleteItems(items, ({ goes }) => goes);
  }
  return editor.finish();
}

function loadYaml(): typeof Yaml {
  return createRequire(import.meta.url)('yaml') as typeof Yaml;
}

/** Tells whether a key is written in its own place, and is no part of an anchor that another value may be an alias of. */
export function deletableYamlKeys(text: string): (path: KeyPath) => boolean {
  const yaml = loadYaml();
  const document = yaml.parseDocument(withLineFeeds(text));
  return (path) =>
    path.every((_, depth) => {
      const node = document.getIn(path.slice(0, depth + 1), true);
      return yaml.isNode(node) && !node.anchor;
    });
}

export function deleteYamlKeys(text: string, paths: readonly KeyPath[], policy: CommentPolicy): TextEdit[] {
  const yaml = loadYaml();
  const document = yaml.parseDocument(withLineFeeds(text));
  const editor = new Editor(text);
  for (const [parent, keys] of byParent(paths)) {
    const map = document.getIn(parent, true);
    if (!yaml.isMap<Yaml.Scalar, Yaml.Node | null>(map)) continue;
    const items = map.items.map(({ key, value }) => ({
      start: key.range![0],
      end: (value ?? key).range![1],
      goes: keys.has(String(key.value)),
    }));
    if (map.flow) editor.deleteItems(items, ({ goes }) => goes);
    else deleteYamlLines(editor, items, policy);
  }
  return editor.finish();
}

function deleteYamlLines(editor: Editor, items: readonly (Span & { goes: boolean })[], policy: CommentPolicy): void {
  const text = withLineFeeds(editor.text);
  const gone = items.filter(({ goes }) => goes);
  // A key with nothing under it would be null, where a catalog has to be a map.
  if (gone.length === items.length) {
    const code = text.slice(0, items[0].start).replace(/(?<=^|\s)#.*/g, (comment) => ' '.repeat(comment.length));
    editor.insert(code.trimEnd().length, ' {}');
  }
  for (const item of gone) {
    const end = item.end + /^[^\r\n]*/.exec(text.slice(item.end))![0].length;
    const next = items.find(({ start, goes }) => start > end && !goes);
    const isHeading = next !== undefined && !/#|\n\s*\n/.test(text.slice(end, next.start));
    const takesComments = policy === 'always' || (policy === 'auto' && !isHeading);
    editor.delete({ start: takesComments ? startOfComments(text, item.start) : item.start, end });
  }
}

function startOfComments(text: string, offset: number): number {
  const lines = text.slice(0, offset).split('\n');
  let start = offset - lines.pop()!.length;
  while (lines.at(-1)?.trimStart().startsWith('#')) start -= lines.pop()!.length + 1;
  return start;
}
