// Runs every test file that holds a fuzzer, for longer than `npm test` does and with a fresh seed.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_SCALE = '10' } = process.env;
const files = readdirSync('test', { recursive: true })
  .map((name) => `test/${name}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('support/fuzz.ts'));

console.log(`To repeat this run: FUZZ_SEED=${FUZZ_SEED} FUZZ_SCALE=${FUZZ_SCALE} npm run test:fuzz`);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=0', ...files, ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, vitest, {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SEED, FUZZ_SCALE },
});
process.exitCode = status ?? 1;
