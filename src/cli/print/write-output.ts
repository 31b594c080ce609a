import { resolve } from 'node:path';
import { writeTextFile } from '../../project/write-file.ts';
import type { Io } from '../process/io.ts';

/** To the file that the user typed, or else to standard output. */
export function writeOutput(text: string, typed: string | undefined, io: Io): void {
  if (typed === undefined) io.stdout.write(text);
  else writeTextFile(resolve(io.cwd, typed), text, `"${typed}"`);
}
