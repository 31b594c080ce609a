// How the tags and attributes of a Vue template name the variables of its script.
import { readCode } from './code-reader.ts';
import type { Attribute } from './markup-walker.ts';
import type { Range, SourceBuilder } from './source-builder.ts';

const DIRECTIVE = /^(?:v-([\w-]+):?|([:.@#]))(\[[^\]]*\]|[^.]*)/;
const BUILT_IN_DIRECTIVES = new Set(
  'bind cloak else else-if for html if memo model on once pre show slot text'.split(' '),
);
/** Vue never takes these for components. Rarer elements pass for one, which can only keep a name alive. */
const COMMON_ELEMENTS = new Set(
  `a article aside b body br button canvas circle code component dd details dialog div dl dt em figure footer form g
  h1 h2 h3 h4 h5 h6 head header hr html i iframe img input label legend li line link main menu meta nav ol option p path
  picture pre progress rect section select slot small source span strong summary svg table tbody td template text textarea
  th thead time title tr ul video`.split(/\s+/),
);

function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `<parcel-card>` may be `ParcelCard` or `parcelCard`. */
export function readVueTagName(out: SourceBuilder, name: string): void {
  if (COMMON_ELEMENTS.has(name)) return;
  // `<Base:Card>` and `<i-mdi:home>` are spellings that component resolvers accept.
  const camel = camelize(name.replaceAll(':', '-'));
  out.read(camel);
  out.read(capitalize(camel));
}

/** Returns the variables that the attribute declares for the element's content. */
export function readVueAttribute(out: SourceBuilder, { name, value }: Attribute): string[] {
  const directive = DIRECTIVE.exec(name);
  if (!directive) {
    if (value) readPlainAttribute(out, name, out.text.slice(...value));
    return [];
  }
  const [, word, sign, argument] = directive;
  readDirectiveName(out, word, argument);
  if (!value) {
    // `:size` is short for `:size="size"`.
    if (sign === ':' || word === 'bind') out.read(camelize(argument));
    return [];
  }
  if (word === 'for') return readLoop(out, value);
  if (word === 'slot' || sign === '#') return readPattern(out, value);
  readCode(out, ...value);
  return [];
}

function readDirectiveName(out: SourceBuilder, word: string | undefined, argument: string): void {
  if (word !== undefined && !BUILT_IN_DIRECTIVES.has(word)) out.read(camelize(`v-${word}`));
  if (argument.startsWith('[')) for (const chain of argument.match(/[A-Za-z_$][\w$.]*/g) ?? []) out.read(chain);
}

function readPlainAttribute(out: SourceBuilder, name: string, value: string): void {
  if (name === 'ref' && /^[\w$]+$/.test(value)) out.read(value);
  else if (name === 'is' && /^[\w:-]+$/.test(value)) readVueTagName(out, value.replace(/^vue:/, ''));
}

function readLoop(out: SourceBuilder, [start, end]: Range): string[] {
  const separator = out.text.slice(start, end).search(/\s(?:in|of)\s/);
  readCode(out, separator < 0 ? start : start + separator + ' in '.length, end);
  return separator < 0 ? [] : readPattern(out, [start, start + separator]);
}

function readPattern(out: SourceBuilder, [start, end]: Range): string[] {
  const pattern = out.text.slice(start, end);
  // Defaults, computed keys and types read other names. Such a pattern is read whole and hides nothing.
  if (/[=[]|[})]\s*:|^[^{]*:/.test(pattern)) {
    readCode(out, start, end);
    return [];
  }
  const locals: string[] = [];
  for (const [, name, colon] of pattern.matchAll(/([\w$]+)\s*(:?)/g)) {
    if (pattern.includes('{')) out.propertyReads.add(name);
    if (colon === '') locals.push(name);
  }
  return locals;
}
