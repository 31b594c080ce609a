// Projects that make a careless algorithm quadratic or overflow its stack. Each yields `[path, text]`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { moduleText } from './monorepo.js';

const MANIFEST = ['package.json', '{ "private": true, "main": "src/index.ts" }'];
const range = (size) => Array.from({ length: size }, (_, index) => index);

function* workspaces(size) {
  yield ['package.json', '{ "private": true, "workspaces": ["packages/*"] }'];
  for (const id of range(size)) {
    const dependencies = id > 0 ? { [`part${id - 1}`]: '*' } : {};
    const manifest = {
      name: `part${id}`,
      main: 'src/index.ts',
      scripts: { test: 'vitest' },
      dependencies,
      devDependencies: { vitest: '4' },
    };
    const head = id > 0 ? `import { value${id - 1} as before } from 'part${id - 1}';` : 'const before = 0;';
    yield [`packages/part${id}/package.json`, JSON.stringify(manifest)];
    yield [`packages/part${id}/tsconfig.json`, '{ "include": ["src"] }'];
    yield [`packages/part${id}/src/index.ts`, `${head}\nexport const value${id} = before + 1;\n`];
  }
}

function* barrel(size) {
  const names = range(size).map((id) => `value${id}`);
  yield MANIFEST;
  yield ['src/index.ts', `import { ${names.join(',\n')} } from './all';\nconsole.log(${names.join(',\n')});\n`];
  yield ['src/all.ts', names.map((name) => `export * from './parts/${name}';\n`).join('')];
  for (const name of names)
    yield [`src/parts/${name}.ts`, `export const ${name} = 1;\nexport const spare_${name} = 2;\n`];
}

function* links(size, last) {
  yield MANIFEST;
  yield ['src/index.ts', "import { next0 } from './link0';\nnext0();\n"];
  for (const id of range(size)) {
    const next = id + 1 < size ? id + 1 : last;
    const head = next === undefined ? '' : `import { next${next} as next } from './link${next}';\n`;
    yield [`src/link${id}.ts`, `${head}export const next${id} = () => next();\n`];
  }
}

function* hugeFile(megabytes) {
  yield MANIFEST;
  yield ['src/index.ts', "import { step0_0 } from './huge';\nstep0_0({});\n"];
  yield [
    'src/huge.ts',
    range((megabytes * 2 ** 20) / moduleText(1000).length)
      .map((id) => moduleText(id))
      .join(''),
  ];
}

function* repeatedLine(size) {
  yield MANIFEST;
  yield ['src/index.ts', 'console.log(Date.now(), 1);\n'.repeat(size)];
}

function* repeatedFile(size) {
  yield MANIFEST;
  for (const id of range(size)) yield [`src/copy${id}.ts`, moduleText(0)];
}

export const SHAPES = [
  { title: 'workspaces', size: 2000, files: workspaces },
  { title: '`export *` in one barrel', size: 10_000, files: barrel },
  { title: 'imports in one chain', size: 50_000, files: (size) => links(size, undefined) },
  { title: 'files in one cycle', size: 10_000, files: (size) => links(size, 0) },
  { title: 'MB in one file', size: 20, files: hugeFile },
  { title: 'copies of one line', size: 400_000, files: repeatedLine },
  { title: 'copies of one file', size: 4000, files: repeatedFile },
];

export function writeProject(directory, files) {
  const made = new Set();
  for (const [path, text] of files) {
    const folder = dirname(join(directory, path));
    if (!made.has(folder)) mkdirSync(folder, { recursive: true });
    made.add(folder);
    writeFileSync(join(directory, path), text);
  }
}
