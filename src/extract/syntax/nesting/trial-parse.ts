import { createRequire } from 'node:module';
import { type Language, SOURCE_TYPES } from '../language.ts';
import { stackShare } from './stack.ts';

/** Less than any of coppice's threads has, so what passes here passes there. */
const STACK_MB = 6;
const TIMEOUT_MS = 20_000;
const STARTED = 'parsing';

const TRIAL = `
const { workerData: [binding, lang, ...sourceTypes] } = require('node:worker_threads');
const fs = require('node:fs');
import(require('node:url').pathToFileURL(binding)).then(({ parseSync }) => {
  const text = fs.readFileSync(0, 'utf8');
  fs.writeSync(1, '${STARTED}');
  sourceTypes.some((sourceType) => parseSync('', text, { lang, sourceType }).errors.length === 0);
});`;

/** Parses the text in a process of its own. Undefined when that process could not be started. */
export function overflowsParser(text: string, lang: Language): boolean | undefined {
  // Only Node gives a worker the stack that it asks for.
  if (process.versions.deno || process.versions.bun) return undefined;
  const launcher = `new (require('node:worker_threads').Worker)(${JSON.stringify(TRIAL)}, {
    eval: true, workerData: process.argv.slice(1), resourceLimits: { stackSizeMb: ${STACK_MB * stackShare()} } })`;
  const binding = createRequire(import.meta.url).resolve('oxc-parser/src-js/bindings');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout } = spawnSync(process.execPath, ['-e', launcher, binding, lang, ...SOURCE_TYPES], {
    input: text,
    encoding: 'utf8',
    // A crash may leave a core file, which must not land in the project.
    cwd: process.getBuiltinModule('node:os').tmpdir(),
    env: { ...process.env, NODE_OPTIONS: '' },
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  return stdout === STARTED ? status !== 0 : undefined;
}
