import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ParserOptions } from 'oxc-parser';
import { UserError } from '../../findings/diagnostic.ts';

interface JsonResult {
  readonly program: string;
  readonly comments: readonly { type: 'Line' | 'Block'; value: string; start: number; end: number }[];
  readonly errors: readonly { message: string; labels: readonly { start: number }[] }[];
}

export interface NativeParser {
  rawTransferSupported(): boolean;
  createBuffer(): ArrayBuffer;
  commitBuffer(buffer: ArrayBuffer, start: number): void;
  parseRawSync(name: string, buffer: ArrayBuffer, start: number, length: number, options: ParserOptions): void;
  parseSync(name: string, text: string, options: ParserOptions): JsonResult;
}

const PLATFORM_ABIS: Partial<Record<NodeJS.Platform, string[]>> = { linux: ['-gnu', '-musl'], win32: ['-msvc'] };

let loaded: NativeParser | undefined;

/** Finding the binding again for each config took 6% of the plugins' time in a monorepo of 300 packages. */
export function loadNativeParser(): NativeParser {
  return (loaded ??= findBinding());
}

/** oxc's own loader is 33 kB of ESM that probes every platform, and Node 22.12 warns of it. So it comes last. */
function findBinding(): NativeParser {
  const load = createRequire(import.meta.url);
  const system = `${process.platform}-${process.arch}`;
  for (const abi of PLATFORM_ABIS[process.platform] ?? ['']) {
    try {
      const besideParser = createRequire(parserManifest(load));
      return besideParser(`@oxc-parser/binding-${system}${abi}/parser.${system}${abi}.node`) as NativeParser;
    } catch {
      // It is not installed, or is made for another C library.
    }
  }
  try {
    return load('oxc-parser/src-js/bindings') as NativeParser;
  } catch (cause) {
    const advice = 'Install coppice again on this system, with optional dependencies.';
    throw new UserError(`oxc-parser has no native binding for ${system} that loads. ${advice}`, { cause });
  }
}

/** Resolving through a package's `exports` takes 7 ms, as Node has to load its resolver for ES modules. */
function parserManifest(load: NodeJS.Require): string {
  const candidates = load.resolve.paths('oxc-parser')?.map((folder) => `${folder}/oxc-parser/package.json`);
  const found = candidates?.find((candidate) => existsSync(candidate));
  return realpathSync.native(found ?? load.resolve('oxc-parser/src-js/bindings'));
}
