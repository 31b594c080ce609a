import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location, Range } from 'vscode-languageserver';
import type { Place } from '../../findings/finding.ts';
import { pathWithin } from '../../project/disk-paths.ts';
import { childOf, isOutsideRoot, relative } from '../../project/paths.ts';
import { isInScope, type Scope } from '../../project/scope.ts';
import { Session, type SessionOptions } from '../../session/session.ts';

export function rangeOf({ line, column, endLine, endColumn }: Place): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

/** Undefined for what is not a file, such as an untitled buffer or a side of a diff. */
export function filePathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** A workspace folder and its session. Addresses keep the editor's spelling, which may go through a link. */
export class Folder {
  readonly directory: string;
  readonly session: Session;
  private readonly scope: Scope | undefined;
  private readonly openUris = new Map<string, string>();

  /** `directory` is the base of the options' scope. */
  constructor(directory: string, options: SessionOptions) {
    this.directory = directory;
    this.scope = options.scope;
    this.session = new Session(options);
  }

  /** For any file of the project, which may be larger than the folder. */
  pathOf(uri: string): string | undefined {
    const file = filePathOf(uri);
    if (file === undefined) return undefined;
    const inside = pathWithin(this.directory, file);
    return inside ? childOf(this.scope?.base ?? '', inside) : pathWithin(this.session.root, file) || undefined;
  }

  reportsOn(path: string | undefined): boolean {
    return path !== undefined && isInScope(this.scope, path);
  }

  uriOf(path: string): string {
    const inside = relative(this.scope?.base ?? '', path);
    const file = isOutsideRoot(inside) ? join(this.session.root, path) : join(this.directory, inside);
    return this.openUris.get(path) ?? pathToFileURL(file).href;
  }

  locationOf(place: Place): Location {
    return { uri: this.uriOf(place.path), range: rangeOf(place) };
  }

  /** With `undefined`, the document was closed. */
  setText(uri: string, text: string | undefined): void {
    const path = this.pathOf(uri);
    if (path === undefined) return;
    if (text === undefined) this.openUris.delete(path);
    else this.openUris.set(path, uri);
    this.session.setBuffer(path, text);
  }
}
