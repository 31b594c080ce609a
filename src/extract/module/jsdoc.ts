// The modules and names that JSDoc types, `@import` and `{@link}` refer to.
import { PROGRAM } from '../syntax/tree.ts';
import { type DocTag, splitTags, withoutCode } from './doc-tags.ts';
import type { Extraction } from './extraction.ts';
import { symbolNamed } from './globals.ts';
import { MODULE_BODY, NONE, SymbolFlag, UseFlag } from './module-facts.ts';
import { hashName } from './name-hash.ts';

const TYPED_TAG =
  /^(?:param|arg|argument|returns?|type|typedef|template|extends|augments|implements|satisfies|throws|exception|prop|property|this|enum|yields?|const|member)$/;
const IMPORT_TAG = /^([^'"]*?)\bfrom[\s*]*(['"])([^'"\n]+)\2/;
const IMPORTED_NAME = /(?:\btype\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?/g;
const NAMESPACE_IMPORT = /\*\s*as\s+([\w$]+)/;
const LINE_LEAD = /\n[ \t]*\*(?!\s*as\b)/g;
const TYPE_PART =
  /(\btypeof\s+)?(?:\bimport\(\s*['"]([^'"\n]+)['"][^)]*\)|([A-Za-z_$][\w$]*)(?![\w$]*\??:))((?:\.[\w$]+)*)|'[^'\n]*'|"[^"\n]*"/g;
/** The keys in `{{ size: number, close(): void }}`, and the name in `@property {number} [size]`. */
const TYPE_KEY = /[{,;*]\s*([\w$]+)\??[:(]/g;
const PROPERTY_NAME = /\}\s*\[?([\w$]+)/;
const LINK = /\{@link(?:code|plain)?\s+([A-Za-z_$][\w$]*)((?:[.#][\w$]+)*)(?![\w$]*:)/g;
const KEYWORD =
  /^(?:string|number|boolean|object|any|unknown|never|void|null|symbol|bigint|true|false|function|keyof|typeof|readonly|extends|infer|in|is|asserts|new|this)$/;
const MAX_PATH_LENGTH = 8;

interface Doc {
  readonly text: string;
  readonly offset: number;
  readonly tags: readonly DocTag[];
}

export class JsDoc {
  private readonly x: Extraction;
  private readonly docs: Doc[] = [];
  private readonly imports = new Map<string, number>();

  constructor(x: Extraction) {
    this.x = x;
  }

  add(comment: string, offset: number): void {
    if (!comment.includes('{') && !comment.includes('@import')) return;
    const text = withoutCode(comment);
    const tags = splitTags(text);
    this.docs.push({ text, offset, tags });
    for (const { name, start, end } of tags)
      if (name === 'import') this.readImport(text.slice(start, end), offset + start);
  }

  /** Reads the types last, since an `@import` holds for the whole file. */
  finish(): void {
    for (const doc of this.docs) {
      const node = this.nodeAfter(doc.offset);
      // A `@typedef` declares a type of its own, which other files may import.
      const isStandalone = doc.tags.some(({ name }) => name === 'typedef' || name === 'callback');
      const owner = isStandalone ? MODULE_BODY : this.x.owners[node];
      const flags = this.x.scopes.inBody[node] ? UseFlag.Type : UseFlag.Type | UseFlag.Signature;
      for (const tag of doc.tags.filter(({ name }) => TYPED_TAG.test(name))) {
        this.readType(typeOf(doc.text, tag), doc.offset + tag.start, owner, flags);
        this.declareKeys(doc, tag, owner);
      }
      if (doc.text.includes('{@link')) this.readLinks(doc, owner);
    }
  }

  private declareKeys({ text }: Doc, tag: DocTag, owner: number): void {
    const declare = (name: string): void => this.x.facts.declareProperty(owner, hashName(name));
    for (const [, name] of typeOf(text, tag).matchAll(TYPE_KEY)) declare(name);
    const property = tag.name.startsWith('prop') ? PROPERTY_NAME.exec(text.slice(tag.start, tag.end)) : null;
    if (property) declare(property[1]);
  }

  /** The first node that starts after an offset. */
  private nodeAfter(offset: number): number {
    const { starts, count } = this.x.tree;
    let [low, high] = [1, count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low === count ? PROGRAM : low;
  }

  private request(specifier: string, start: number, owner: number): number {
    const { facts, file } = this.x;
    // TypeScript does not read the JSDoc of its own files, so nothing checks these there.
    const isOptional = /\.[cm]?tsx?$/.test(file.path);
    const end = start + specifier.length + 2;
    const pattern = undefined;
    return facts.addRequest({
      specifier,
      kind: 'type',
      form: 'jsdoc',
      pattern,
      owner,
      isLazy: true,
      isOptional,
      start,
      end,
    });
  }

  private readImport(tag: string, offset: number): void {
    const match = IMPORT_TAG.exec(tag);
    if (!match) return;
    const request = this.request(match[3], offset + match[0].length - match[3].length - 2, MODULE_BODY);
    const bind = (local: string, imported: string): unknown =>
      this.imports.set(local, this.x.facts.addImport(request, imported, SymbolFlag.TypeOnly));
    const [head, named = ''] = match[1].replace(LINE_LEAD, ' ').split('{');
    const namespace = NAMESPACE_IMPORT.exec(head);
    if (namespace) bind(namespace[1], '*');
    const fallback = /^\s*([\w$]+)/.exec(head);
    if (fallback) bind(fallback[1], 'default');
    for (const [, imported, local] of named.matchAll(IMPORTED_NAME)) bind(local ?? imported, imported);
  }

  private readType(type: string, offset: number, owner: number, flags: UseFlag): void {
    const { facts } = this.x;
    for (const { 0: written, 1: query, 2: specifier, 3: name, 4: rest, index } of type.matchAll(TYPE_PART)) {
      let symbol = NONE;
      if (specifier) {
        const start = offset + index + written.indexOf(specifier, written.indexOf('(')) - 1;
        symbol = facts.addImport(this.request(specifier, start, owner), '*');
      } else if (name && !KEYWORD.test(name))
        symbol = this.imports.get(name) ?? symbolNamed(this.x, name, offset + index);
      if (symbol === NONE) continue;
      const path = rest.split('.').slice(1, MAX_PATH_LENGTH);
      // A bare `import('x')` is whatever CommonJS exports.
      const isWhole = query !== undefined || (specifier !== undefined && path.length === 0);
      facts.use(owner, facts.accessPath(symbol, path), isWhole ? flags : flags | UseFlag.Contained);
    }
  }

  private readLinks({ text, tags }: Doc, owner: number): void {
    const { facts, scopes } = this.x;
    for (const { 1: name, 2: rest, index } of text.matchAll(LINK)) {
      const symbol = this.imports.get(name) ?? scopes.topLevel(name)?.symbol;
      const isInExample = tags.some((tag) => tag.name === 'example' && index > tag.start && index < tag.end);
      if (symbol === undefined || symbol === owner || isInExample) continue;
      const path = rest.split('#')[0].split('.').slice(1, MAX_PATH_LENGTH);
      facts.use(owner, facts.accessPath(symbol, path), UseFlag.Type | UseFlag.Contained);
    }
  }
}

/** The text from a tag's name to the end of the braces that follow it. */
function typeOf(text: string, { start, end }: DocTag): string {
  let depth = 0;
  for (let at = start; at < end; at++) {
    const character = text[at];
    if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return text.slice(start, at);
    else if (depth === 0 && character > ' ' && character !== '*') break;
  }
  return '';
}
