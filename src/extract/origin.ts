import type { FileFacts } from './facts.ts';

const HEADER_LENGTH = 1500;
const GENERATED_HEADER =
  /@generated\b|\b(?:this|the following) (?:\w+ )?(?:file|code|module) (?:was|is|has been) (?:auto(?:matically)?[- ]?)?generated|^[\s/*!#-]*(?:auto(?:matically)?[- ]?generated|(?:code )?generated (?:by|with|using|from) )|do not (?:edit|modify)(?: this file| manually| by hand| directly|[.!]*\s*$)/im;
const NEXT_IMPORT = /^[ \t]*\r?\n[ \t]*(?:import\b[^'"]*|(?:const|let|var)\b[^'"=]*=\s*require\()['"]([^'"\n]+)/;
const IMPORT_PROSE = /^[\s/*]*(?:import|load|require)s? (?:the|our|its|all)\b|\b(?:imported|import) below\b/im;
const MINIFIED_MEAN_LINE = 400;

/** An MPEG transport stream and a Qt translation are both `.ts` files. */
export function isForeign(path: string, text: string): boolean {
  const head = text.slice(0, 512);
  // oxlint-disable-next-line no-control-regex -- binary data is what it looks for
  if ((head.match(/[\0-\x08]/g)?.length ?? 0) > 4) return true;
  return path.endsWith('.ts') && /^\s*<(?:\?xml|!DOCTYPE)/.test(head);
}

/** Only the comments before the first statement can mark a file as generated. */
function headerOf(text: string, comments: Int32Array): string {
  let end = text.startsWith('#!') ? text.indexOf('\n') : 0;
  for (let at = 0; at < comments.length && comments[at] < HEADER_LENGTH; at += 2) {
    if (!/^\s*(?:['"]use \w+['"];?\s*)?$/.test(text.slice(end, comments[at]))) break;
    end = comments[at + 1];
  }
  return withoutImportComment(text.slice(0, Math.min(end, HEADER_LENGTH)), text.slice(end, end + HEADER_LENGTH));
}

/** In a comment that sits on an import and is about it, "this file" is the imported one. */
function withoutImportComment(header: string, code: string): string {
  const specifier = NEXT_IMPORT.exec(code)?.[1];
  if (specifier === undefined) return header;
  const start = [...header.matchAll(/\n\s*\n/g)].at(-1)?.index ?? 0;
  const comment = header.slice(start);
  const isAboutImport =
    IMPORT_PROSE.test(comment) ||
    comment.includes(specifier) ||
    (start > 0 && /generated|\.gen\b/.test(specifier) && !/lint|@ts-|prettier/.test(header.slice(0, start)));
  return isAboutImport && !comment.includes('@generated') ? header.slice(0, start) : header;
}

export function originOf(text: string, comments: Int32Array, lineCount: number): FileFacts['origin'] {
  if (comments.length > 0 && GENERATED_HEADER.test(headerOf(text, comments))) return 'generated';
  return text.length > 2000 && text.length / lineCount > MINIFIED_MEAN_LINE ? 'minified' : 'written';
}
