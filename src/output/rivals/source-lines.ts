import { findLineStarts } from '../../extract/lines.ts';
import type { Place } from '../../findings/finding.ts';
import type { Report } from '../report.ts';

/** Positions in the units that other tools print. Each file is read once. */
export class SourceLines {
  private readonly files = new Map<string, { text: string; starts: Int32Array }>();

  constructor(private readonly report: Pick<Report, 'readText'>) {}

  /** In UTF-16 units from the start of the file. */
  offset(path: string, line: number, column: number): number {
    return (this.fileAt(path).starts[line - 1] ?? 0) + column - 1;
  }

  /** In UTF-8 bytes, from 0. */
  byteColumn(path: string, line: number, column: number): number {
    const { text } = this.fileAt(path);
    return Buffer.byteLength(text.slice(this.offset(path, line, 1), this.offset(path, line, column)));
  }

  fragment({ path, line, column, endLine, endColumn }: Place): string {
    return this.fileAt(path).text.slice(this.offset(path, line, column), this.offset(path, endLine, endColumn));
  }

  private fileAt(path: string): { text: string; starts: Int32Array } {
    let file = this.files.get(path);
    if (!file) {
      const text = this.report.readText(path) ?? '';
      this.files.set(path, (file = { text, starts: findLineStarts(text) }));
    }
    return file;
  }
}
