import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../findings/diagnostic.ts';

/** Writes a file that the user asked for, and the folders above it. `label` names it when that fails. */
export function writeTextFile(file: string, text: string, label: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UserError(`Cannot write ${label}: ${(error as Error).message}`);
  }
}
