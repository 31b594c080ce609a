import type { EmbeddedSource } from './embedded/embedded-source.ts';
import { splitEmbedded } from './embedded/split.ts';
import type { FactsRequest, FileFacts, FileProblem } from './facts.ts';
import { extractFunctions } from './functions/extract-functions.ts';
import { findLineStarts } from './lines.ts';
import { extractModule } from './module/extract-module.ts';
import type { SourceFile } from './module/extraction.ts';
import type { ModuleFacts } from './module/module-facts.ts';
import { NodeTable } from './module/node-table.ts';
import { scanRequests } from './module/scan-requests.ts';
import { isForeign, originOf } from './origin.ts';
import { findSuppressions, mayHaveSuppressions } from './suppressions.ts';
import { languageOf } from './syntax/language.ts';
import { Parser, type ParseResult } from './syntax/parser.ts';
import type { Tree } from './syntax/tree.ts';
import { Tokenizer } from './tokens/tokenizer.ts';

/** The facts of a file that was not parsed. */
export function emptyFacts(origin: FileFacts['origin'], problem: FileProblem | undefined): FileFacts {
  return {
    lineStarts: new Int32Array(1),
    origin,
    problem,
    suppressions: [],
    module: undefined,
    functions: undefined,
    tokens: undefined,
  };
}

/** Turns one file's text into facts with a single parse. It owns the scratch memory, so make one for each thread. */
export class Extractor {
  private readonly parser = new Parser();
  private readonly nodes = new NodeTable();
  private readonly tokenizer = new Tokenizer();

  extract(path: string, text: string, request: FactsRequest): FileFacts {
    if (isForeign(path, text)) return emptyFacts('foreign', undefined);
    const embedded = splitEmbedded(path, text);
    const parsed = this.parser.parse(embedded?.script ?? text, embedded?.language ?? languageOf(path));
    const { tree } = parsed;
    const problem = isFrontmatterReturn(path, parsed) ? undefined : parsed.problem;
    const comments = embedded ? withMarkupComments(tree.comments, embedded) : tree.comments;
    const lineStarts = findLineStarts(text);
    const origin = originOf(text, comments, lineStarts.length);
    return {
      lineStarts,
      origin,
      problem: problem && (conflictIn(text) ?? problem),
      suppressions: mayHaveSuppressions(text) ? findSuppressions(text, comments, lineStarts) : [],
      module: request.module ? this.moduleOf(text, tree, { path, embedded }, problem !== undefined) : undefined,
      functions: request.functions && origin === 'written' ? extractFunctions(tree) : undefined,
      tokens: request.tokens && origin === 'written' ? this.tokenizer.tokenize(tree, request.tokens) : undefined,
    };
  }

  private moduleOf(text: string, tree: Tree, file: SourceFile, hasProblem: boolean): ModuleFacts {
    const isUnparsed = hasProblem && tree.count === 1 && !file.embedded;
    return isUnparsed ? scanRequests(text) : extractModule(tree, file, this.nodes);
  }
}

/** Astro's frontmatter is the body of a function, with imports: `return Astro.redirect('/')`. */
export function isFrontmatterReturn(path: string, { tree, problem }: ParseResult): boolean {
  return problem !== undefined && path.endsWith('.astro') && tree.count > 1 && problem.message.includes("'return'");
}

function conflictIn(text: string): FileProblem | undefined {
  const offset = text.search(/^<{7} /m);
  return offset < 0 ? undefined : { code: 'merge-conflict', message: 'Merge conflict markers', offset };
}

/** The spans of the scripts' comments and of the markup's, in order. */
function withMarkupComments(spans: Int32Array, { comments }: EmbeddedSource): Int32Array {
  // Comments never overlap, so sorting their bounds keeps each pair together.
  return comments.length === 0 ? spans : Int32Array.from([...spans, ...comments.flat()]).sort();
}
