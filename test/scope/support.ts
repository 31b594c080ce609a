import { join } from 'node:path';
import type { Finding } from '../../src/findings/finding.ts';
import { brief } from '../audit/support.ts';
import { runCli } from '../support/run-cli.ts';

export const json = (value: object): string => JSON.stringify(value, undefined, 2);

/** Only the manifest and the tsconfig above `src` tell what is used in it. */
export const APP = {
  'package.json': json({ name: 'app', private: true, main: 'main.ts', dependencies: { idle: '1' } }),
  'tsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
  'main.ts': "import { oak } from '@/trees';\nimport { hoe } from './lib/tools';\nconsole.log(oak, hoe);\n",
  'src/trees.ts': 'export const oak = 1;\nexport const elm = 2;\n',
  'src/old.ts': 'export const old = 1;\n',
  'lib/tools.ts': 'export const hoe = 1;\nexport const axe = 2;\n',
};

/** `b` reaches into `a` for `deep`. */
export const MONOREPO = {
  'package.json': json({ name: 'top', private: true, workspaces: ['packages/*'], dependencies: { idle: '1' } }),
  'packages/a/package.json': json({ name: 'a', main: 'src/index.ts', dependencies: { idle: '1' } }),
  'packages/a/src/index.ts': "import { used } from './util';\nconsole.log(used);\n",
  'packages/a/src/util.ts': 'export const used = 1;\nexport const spare = 2;\nexport const deep = 3;\n',
  'packages/b/package.json': json({ name: 'b', main: 'src/index.ts' }),
  'packages/b/src/index.ts':
    "import { deep } from '../../a/src/util';\nimport { one } from './own';\nconsole.log(deep, one);\n",
  'packages/b/src/own.ts': 'export const one = 1;\nexport const two = 2;\n',
};

/** The JSON of a command line that is run in a folder of the project. */
export async function reportOf(root: string, cwd: string, ...argv: string[]) {
  const { code, stdout, stderr } = await runCli(join(root, cwd), [...argv, '--format', 'json']);
  if (code > 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

export async function found(root: string, cwd: string, ...argv: string[]): Promise<string[]> {
  const { findings } = await reportOf(root, cwd, ...argv);
  return findings.map(({ rule, name, ...rest }: Finding) =>
    brief({ ...rest, rule, name: rule === 'unused-file' ? undefined : name }),
  );
}
