import { readCode } from './code-reader.ts';
import { addComponentScript, holdsCode, readAssets, readComponentTag, readStyleElement } from './elements.ts';
import type { EmbeddedSource } from './embedded-source.ts';
import { attributeOf, attributeText, rawContent, readBraces, walkMarkup, type Tag } from './markup-walker.ts';
import { indexAfter, skip } from './search.ts';
import { SourceBuilder } from './source-builder.ts';

const STOPS = /[<{]/g;
const BLOCK_END = /\{\s*\/[a-z]/y;
const BLOCK_START = /\{\s*#/y;
const BLOCK_KEYWORD = /\{\s*[#:@][a-z]+/y;
const DIRECTIVE = /^(?:(use|transition|in|out|animate)|bind|class|style|(let)):([\w$.]+)/;
const STORE = /(?<![\w$])\$([A-Za-z_][\w$]*)/g;
const RUNE = /^(?:state|derived|effect|props|bindable|inspect|host)[(<]/;
const MAY_STAY_OPEN = new Set('colgroup dd dt li optgroup option p rp rt tbody td tfoot th thead tr'.split(' '));

export function splitSvelte(text: string): EmbeddedSource {
  const out = new SourceBuilder(text);
  let depth = 0;
  let blocks = 0;
  walkMarkup(out, {
    braces: 'code',
    stops: STOPS,
    readSyntax(at) {
      if (text[at] !== '{') return undefined;
      if (skip(BLOCK_END, text, at) > at) {
        blocks = Math.max(0, blocks - 1);
        return indexAfter(text, '}', at);
      }
      if (skip(BLOCK_START, text, at) > at) blocks++;
      return readBraces(out, Math.max(at + 1, skip(BLOCK_KEYWORD, text, at)));
    },
    openTag(tag) {
      if (tag.name === 'style') return readStyleElement(out, tag);
      if (tag.name === 'script') return readScript(out, tag, depth + blocks === 0);
      if (!tag.isEmpty && holdsPageScripts(tag.name)) depth++;
      readElement(out, tag);
      return undefined;
    },
    closeTag(name) {
      if (depth > 0 && holdsPageScripts(name)) depth--;
    },
  });
  readStores(out);
  return out.finish('component');
}

/** A script within an element or a block goes to the page as it is. Only elements that must be closed are counted. */
function holdsPageScripts(name: string): boolean {
  return !MAY_STAY_OPEN.has(name);
}

function readScript(out: SourceBuilder, tag: Tag, isOwn: boolean): number {
  const { content, end } = rawContent(out.text, tag);
  const source = attributeOf(tag, 'src')?.value;
  const generics = attributeOf(tag, 'generics')?.value;
  if (source) out.requestUrl(source);
  if (generics) readCode(out, ...generics);
  if (!isOwn || !holdsCode(out, tag)) return end;
  addComponentScript(out, tag, content);
  if (!attributeOf(tag, 'module') && attributeText(out, tag, 'context') !== 'module') out.propRanges.push(content);
  return end;
}

function readElement(out: SourceBuilder, tag: Tag): void {
  readComponentTag(out, tag.name);
  readAssets(out, tag);
  for (const { name, value, hasCode } of tag.attributes) {
    const directive = name.includes(':') ? DIRECTIVE.exec(name) : null;
    if (!directive) continue;
    const [, functionKind, slotKind, target] = directive;
    if (slotKind) out.propertyReads.add(target);
    // `use:focus` names a function, and `bind:value` is short for `bind:value={value}`.
    else if (functionKind || !(value || hasCode)) out.read(target);
  }
}

/** `$count` reads the store `count`, in scripts as in markup. */
function readStores(out: SourceBuilder): void {
  const { text, comments } = out;
  let next = 0;
  for (const { 1: name, index } of text.matchAll(STORE)) {
    while (next < comments.length && comments[next][1] <= index) next++;
    const isInComment = next < comments.length && comments[next][0] <= index;
    if (isInComment || RUNE.test(text.slice(index + 1, index + 10))) continue;
    out.read(name);
    // Reading a store subscribes to it, and assigning or binding to it sets it.
    out.propertyReads.add('subscribe').add('set');
  }
}
