#!/usr/bin/env node
import { existsSync, statSync } from 'node:fs';
import type * as Main from '../cli/main.ts';
import { loadBundle, type RunKind } from './bundle.ts';
import { startWorker, usableCores } from './threads.ts';

const USAGE_WORDS = ['--help', '-h', 'help', '--version', '-v', '-V'];
const PLAIN_ANALYSIS = /^(?:-|dead-code$|health$|$)/;
const USUAL_CACHES = ['node_modules/.cache/coppice', '.coppice'];

/** That of about 2,500 files. In a smaller project, one thread finds the clones sooner than two. */
const LARGE_GIT_INDEX = 300_000;

function looksLarge(): boolean {
  return existsSync('.git/index') && statSync('.git/index').size > LARGE_GIT_INDEX;
}

/** A guess, made before anything is loaded. A wrong one costs an idle thread or a later start. */
function expectsMuchParsing(words: readonly string[]): boolean {
  const isBusy = words[0] === 'dupes' ? looksLarge() : PLAIN_ANALYSIS.test(words[0] ?? '');
  if (!isBusy || words.some((word) => word.startsWith('--threads'))) return false;
  return words.includes('--no-cache') || !USUAL_CACHES.some((folder) => existsSync(folder));
}

function kindOf(words: readonly string[]): RunKind {
  if (words.some((word) => USAGE_WORDS.includes(word))) return words.length === 1 ? 'overview' : 'usage';
  return words[0] === 'dupes' ? 'dupes' : 'analysis';
}

const words = process.argv.slice(2);
const kind = kindOf(words);
// A worker needs 90 ms to get ready, and this thread as long to load its bundle and config.
const wantsWorker = (kind === 'analysis' || kind === 'dupes') && expectsMuchParsing(words) && usableCores() > 1;
const worker = wantsWorker ? startWorker(`${__dirname}/extract-worker.js`) : undefined;
const { exports, keepBytecode } = loadBundle<typeof Main>(kind === 'overview' ? kind : 'cli', kind);
void exports.main(keepBytecode, worker);
