// V8 checks only its own version, its flags and the length of the source. It runs damaged bytecode, and that of an
// edited bundle. So each file holds the bytecode, a seal over it and its source, and its length.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs';

const WORD = 4;
/** A copy of this much is compared sooner than `node:zlib` loads, which takes 5 ms unless the run needs streams anyway. */
const SMALL_SOURCE = 100_000;

function wordOf(value: number): Buffer {
  const bytes = Buffer.alloc(WORD);
  bytes.writeUInt32LE(value);
  return bytes;
}

function sealOf(source: Buffer, bytecode: Buffer): Buffer {
  if (source.length < SMALL_SOURCE) return Buffer.concat([source, bytecode]);
  const { crc32 } = process.getBuiltinModule('node:zlib');
  return wordOf(crc32(bytecode, crc32(source)));
}

/** V8 does not check the platform, and a tarball may come from another. */
function fileOf(name: string): string {
  return `${__dirname}/bytecode/${name}-${process.versions.v8}-${process.platform}-${process.arch}.bin`;
}

/** Undefined unless the file is intact and was made from this source. */
export function readBytecode(name: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(fileOf(name));
    const bytecode = file.subarray(0, file.readUInt32LE(file.length - WORD));
    return sealOf(source, bytecode).equals(file.subarray(bytecode.length, -WORD)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export function writeBytecode(name: string, source: Buffer, bytecode: Buffer): void {
  const temporary = `${fileOf(name)}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([bytecode, sealOf(source, bytecode), wordOf(bytecode.length)]));
    renameSync(temporary, fileOf(name));
  } catch {
    // The next run compiles again.
  }
}

export function canWriteBytecode(): boolean {
  try {
    accessSync(`${__dirname}/bytecode`, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
