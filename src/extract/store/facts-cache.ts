import type { FileSource } from '../../project/project.ts';
import type { FactsRequest } from '../facts.ts';
import { extractorId } from './build-id.ts';
import { type CacheEntry, decodeEntries, encodeEntries } from './cache-entries.ts';
import { CacheFile, type CacheOptions } from './cache-file.ts';
import { renewStamp, type Stamp } from './stamp.ts';

const BUILD = extractorId();

/** `m` for the module, `f` for functions, and the token options in brackets. */
function partsOf({ module, functions, tokens }: FactsRequest): string[] {
  const options = tokens ? `[${Object.values(tokens).map(Number).join('')}]` : '';
  return [module ? 'm' : '', functions ? 'f' : '', options].filter(Boolean);
}

/** Facts by path and content. Paths are relative and a changed stat only costs a hash, so it may be moved. */
export class FactsCache {
  private readonly root: string;
  private readonly source: FileSource;
  private readonly file: CacheFile;
  private readonly entries: Map<string, CacheEntry>;
  private readonly parts = new Map<FactsRequest, string[]>();
  private isChanged = false;

  constructor(root: string, source: FileSource, options: CacheOptions) {
    this.root = root;
    this.source = source;
    this.file = new CacheFile(root, source, options, 'facts.bin');
    this.entries = decodeEntries(this.file.read(), BUILD);
  }

  find(path: string, request: FactsRequest): CacheEntry | undefined {
    const entry = this.entries.get(path);
    if (!entry || !this.partsOf(request).every((part) => entry.parts.includes(part))) return undefined;
    const stamp = renewStamp(this.root, this.source, path, entry);
    if (stamp && stamp !== entry) this.set(path, { ...entry, ...stamp });
    return stamp && this.entries.get(path);
  }

  add(path: string, request: FactsRequest, { stat, hash }: Stamp, record: Int32Array): void {
    this.set(path, { stat, hash, parts: this.partsOf(request).join(''), record });
  }

  /** Entries of files that are gone are dropped. */
  save(exists: (path: string) => boolean): void {
    if (!this.isChanged) return;
    for (const path of this.entries.keys()) if (!exists(path)) this.entries.delete(path);
    this.file.write(encodeEntries(BUILD, this.entries, this.file.room));
    this.isChanged = false;
  }

  private set(path: string, entry: CacheEntry): void {
    this.entries.set(path, entry);
    this.isChanged = true;
  }

  private partsOf(request: FactsRequest): string[] {
    if (!this.parts.has(request)) this.parts.set(request, partsOf(request));
    return this.parts.get(request)!;
  }
}
