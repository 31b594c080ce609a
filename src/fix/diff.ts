// Changes as a patch that `git apply` accepts.
import { isUtf8 } from 'node:buffer';
import { deflateSync } from 'node:zlib';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { blobId } from '../project/git-blobs.ts';
import { decodeText } from '../project/text-encoding.ts';
import type { FileChange } from './plan/draft.ts';

export interface Savings {
  readonly lines: number;
  readonly bytes: number;
}

const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const BINARY_LINE_BYTES = 52;
const NO_BLOB = '0'.repeat(40);

function countLines(bytes: Buffer | undefined): number {
  return bytes ? (decodeText(bytes).text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)?.length ?? 0) : 0;
}

export function savingsOf(changes: readonly FileChange[]): Savings {
  return {
    lines: changes.reduce((sum, { before, after }) => sum + countLines(before) - countLines(after), 0),
    bytes: changes.reduce((sum, { before, after }) => sum + before.length - (after?.length ?? 0), 0),
  };
}

/** `prefix` leads from the top of the repository to the root, as git reads a patch's paths from there. */
export function unifiedDiff(changes: readonly FileChange[], prefix = ''): string {
  return changes.map((change) => diffOf(change, prefix + change.path)).join('');
}

function diffOf({ before, after }: FileChange, path: string): string {
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  const lines = [`diff --git ${from} ${to}`, ...(after ? [] : ['deleted file mode 100644'])];
  if (!isUtf8(before) || before.includes(0)) {
    // A patch is one text in one encoding, so a file in another travels as bytes.
    lines.push(
      `index ${blobId(before)}..${after ? blobId(after) : NO_BLOB}`,
      'GIT binary patch',
      ...literal(after ?? Buffer.alloc(0)),
      '',
    );
  } else if (before.length > 0) {
    const { hunks } = structuredPatch('', '', before.toString(), after?.toString() ?? '', '', '', { context: 3 });
    const end = path.includes(' ') ? '\t' : '';
    lines.push(`--- ${from}${end}`, `+++ ${after ? to + end : '/dev/null'}`, ...hunks.map(hunkText));
  }
  return `${lines.join('\n')}\n`;
}

function hunkText({ oldStart, oldLines, newStart, newLines, lines }: StructuredPatchHunk): string {
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return [`@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`, ...lines].join('\n');
}

function quoted(path: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = path.replace(/[\p{Cc}"\\]/gu, octal);
  return escaped === path ? path : `"${escaped}"`;
}

function literal(bytes: Buffer): string[] {
  const packed = deflateSync(bytes);
  const lines = [`literal ${bytes.length}`];
  for (let at = 0; at < packed.length; at += BINARY_LINE_BYTES) {
    const chunk = packed.subarray(at, at + BINARY_LINE_BYTES);
    const padded = Buffer.concat([chunk], Math.ceil(chunk.length / 4) * 4);
    // The first character gives the length, from A for 1 to z for 52.
    let line = BASE85[9 + chunk.length];
    for (let word = 0; word < padded.length; word += 4) {
      const value = padded.readUInt32BE(word);
      for (let power = 4; power >= 0; power--) line += BASE85[Math.floor(value / 85 ** power) % 85];
    }
    lines.push(line);
  }
  return lines;
}
