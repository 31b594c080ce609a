#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type * as Main from '../cli/main.ts';
import { loadBundle } from './bundle.ts';
import { startWorker, usableCores } from './threads.ts';

const USAGE_WORDS = ['--help', '-h', 'help', '--version', '-v', '-V'];
const PLAIN_ANALYSIS = /^(?:-|dead-code$|dupes$|health$|$)/;
const USUAL_CACHES = ['node_modules/.cache/coppice', '.coppice'];

/** A guess, made before anything is loaded. A wrong one costs an idle thread or a later start. */
function expectsToParseAll(words: readonly string[]): boolean {
  if (!PLAIN_ANALYSIS.test(words[0] ?? '') || words.some((word) => word.startsWith('--threads'))) return false;
  return words.includes('--no-cache') || !USUAL_CACHES.some((folder) => existsSync(folder));
}

const words = process.argv.slice(2);
const usageKind = words.length === 1 ? 'overview' : 'usage';
const kind = words.some((word) => USAGE_WORDS.includes(word)) ? usageKind : 'analysis';
// A worker needs 90 ms to get ready, and this thread as long to load its bundle and config.
const wantsWorker = kind === 'analysis' && expectsToParseAll(words) && usableCores() > 1;
const worker = wantsWorker ? startWorker(`${__dirname}/extract-worker.js`) : undefined;
const { exports, keepBytecode } = loadBundle<typeof Main>(kind === 'overview' ? kind : 'cli', kind);
void exports.main(keepBytecode, worker);
