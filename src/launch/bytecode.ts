// V8 checks only its own version, its flags and the length of the source. It runs damaged bytecode, and that of an
// edited bundle. So each file ends in a checksum of both.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs';

const CHECKSUM_SIZE = 4;

function checksum(source: Buffer, bytecode: Buffer): Buffer {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  const bytes = Buffer.alloc(CHECKSUM_SIZE);
  bytes.writeUInt32LE(crc32(bytecode, crc32(source)));
  return bytes;
}

/** V8 does not check the platform, and a tarball may come from another. */
function fileOf(name: string): string {
  return `${__dirname}/bytecode/${name}-${process.versions.v8}-${process.platform}-${process.arch}.bin`;
}

/** Undefined unless the file is intact and was made from this source. */
export function readBytecode(name: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(fileOf(name));
    const bytecode = file.subarray(0, -CHECKSUM_SIZE);
    return checksum(source, bytecode).equals(file.subarray(-CHECKSUM_SIZE)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export function writeBytecode(name: string, source: Buffer, bytecode: Buffer): void {
  const temporary = `${fileOf(name)}.${process.pid}`;
  try {
    writeFileSync(temporary, Buffer.concat([bytecode, checksum(source, bytecode)]));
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
