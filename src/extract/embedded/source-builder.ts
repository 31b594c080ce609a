import type { RequestForm, RequestKind } from '../module/module-facts.ts';
import type { EmbeddedSource, MarkupRequest } from './embedded-source.ts';

export type Range = readonly [start: number, end: number];

/** Remote, inline, a fragment, or filled in by a template engine. */
const NOT_A_FILE = /^(?:[a-z][a-z\d+.-]*:|\/\/|#|\?|%|$)|[{}<>$\\\n]|%\w+%/i;

/** Collects what the scanners find in one file. */
export class SourceBuilder {
  readonly text: string;
  language: EmbeddedSource['language'] = 'js';
  readonly propertyReads = new Set<string>();
  readonly requests: MarkupRequest[] = [];
  readonly propRanges: Range[] = [];
  readonly comments: Range[] = [];
  /** The names that markup itself declares at this point, with how many open elements do. */
  readonly locals = new Map<string, number>();
  private readonly chains = new Set<string>();
  private readonly pieces: string[] = [];
  private scriptEnd = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Records a dotted chain such as `Stage.Lost`. */
  read(chain: string): void {
    const dot = chain.indexOf('.');
    if (dot >= 0) for (const name of chain.slice(dot + 1).split('.')) this.propertyReads.add(name);
    const first = dot < 0 ? chain : chain.slice(0, dot);
    if (first !== '' && first !== 'this' && !this.locals.get(first)) this.chains.add(chain);
  }

  /** For templates whose bare names are members of a class. */
  readNamesAsProperties(): void {
    for (const chain of this.chains) this.propertyReads.add(chain.split('.', 1)[0]);
  }

  request([start, end]: Range, kind: RequestKind, form: RequestForm, imported?: string): void {
    const specifier = this.text.slice(start, end);
    if (specifier !== '') this.requests.push({ specifier, kind, form, imported, start, end });
  }

  /** Requests the file that a URL names, if it names one. */
  requestUrl([start, end]: Range, kind: RequestKind = 'url'): void {
    const written = this.text.slice(start, end);
    const url = written.trim();
    if (NOT_A_FILE.test(url)) return;
    const offset = start + written.indexOf(url);
    const specifier = decodeUrl(url.split(/[?#]/, 1)[0]);
    this.requests.push({ specifier, kind, form: 'markup', start: offset, end: offset + url.length });
  }

  /** Keeps a stretch of the text as a script of its own. Calls come in the order of the text. */
  addScript(start: number, end: number): void {
    const gap = blank(this.text.slice(this.scriptEnd, start));
    // Without the semicolon, `a` in one script and `(b)` in the next would be a call.
    const isSeparated = this.pieces.length > 0 && gap.endsWith(' ');
    this.pieces.push(isSeparated ? `\n${gap.slice(1, -1)};`.slice(-gap.length) : gap, this.text.slice(start, end));
    this.scriptEnd = end;
  }

  /** Keeps a script that runs in the page. Nothing can import it, so it has no exports. */
  addPageScript(content: Range): void {
    this.addScript(...content);
    this.propRanges.push(content);
  }

  finish(format: EmbeddedSource['format']): EmbeddedSource {
    return {
      format,
      script: this.pieces.length === 0 ? '' : this.pieces.join('') + blank(this.text.slice(this.scriptEnd)),
      // A plain `<script>` may hold JSX, as a `.js` file may.
      language: this.language === 'js' ? 'jsx' : this.language,
      reads: Array.from(this.chains, (chain) => chain.split('.')),
      propertyReads: [...this.propertyReads],
      requests: this.requests,
      propRanges: this.propRanges,
      comments: this.comments,
    };
  }
}

/** Spaces in place of everything but line feeds. */
export function blank(text: string): string {
  let result = '';
  let from = 0;
  for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', from)) {
    result += `${' '.repeat(feed - from)}\n`;
    from = feed + 1;
  }
  return result + ' '.repeat(text.length - from);
}

function decodeUrl(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
