// The first run on a version of Node keeps the bytecode of the functions that it called. The build makes that first run,
// on a sample that calls most of what real projects do.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const TOOLS = 'typescript vite vitest eslint prettier react vue svelte astro tsup rollup @playwright/test'.split(' ');

const COMPONENT = `import { useState } from 'react';
import * as shapes from '@/shapes';
import './page.css';
export enum Size { Small, Large }
export class Store { static all = new Map(); read(key: string) { return Store.all.get(key) ?? this.load(); } load() {} }
export default function Page({ items }) {
  const [open] = useState(() => import('./old.cjs').then(({ a }) => a));
  for (const item of items) if (item.size > 1 && open) switch (item.kind) { case 1: return <a href="/">{shapes.x}</a>; }
  return items.map((item) => <li key={item.id} title={\`\${item.name}\`}>{new Store().read(item.id) ? 1 : 2} left</li>);
}`;

const SAMPLE = {
  'package.json': JSON.stringify({
    scripts: { test: 'CI=1 vitest run && pnpm -r lint', build: 'tsc -p . && node ./app/old.cjs' },
    devDependencies: Object.fromEntries(TOOLS.map((name) => [name, '1'])),
  }),
  'pnpm-workspace.yaml': 'packages:\n  - app\ncatalog:\n  vue: 3.0.0\n',
  '.gitignore': 'dist/\n*.log\n!keep.log\n',
  '.github/workflows/ci.yml': 'on: &on [push]\njobs:\n  a:\n    steps:\n      - run: |\n          npm test\n',
  'eslint.config.js': "import js from '@eslint/js'; export default [js.configs.all, ...[{ files: ['**/*.ts'] }]];",
  'vite.config.ts': `import path from 'node:path'; import { defineConfig } from 'vite';
    const at = (name) => path.resolve(__dirname, \`./\${name}\`);
    export default defineConfig(() => ({ resolve: { alias: { '~': at('app') } }, test: { include: ['**/*.test.ts'] } }));`,
  'tsconfig.json': '{ // options\n "compilerOptions": { "jsx": "react-jsx", "paths": { "@/*": ["./app/*"] } } }',
  'app/tsconfig.json': '{ "extends": "../tsconfig.json", "compilerOptions": { "outDir": "dist" }, "include": ["."] }',
  'app/package.json': '{ "name": "app", "exports": { ".": { "import": "./dist/index.js" } } }',
  'app/index.ts': "export * from './page'; export { default } from './a.vue'; import './missing'; import 'unlisted';",
  'app/page.tsx': COMPONENT,
  'app/copy.tsx': COMPONENT,
  'app/page.test.ts': "import { Store } from 'app'; import './b.svelte'; import './c.astro'; new Store().read('a');",
  'app/shapes.ts': "/** @deprecated */ export const x = 1, y = 2; export type T = { a: 1 }; import './page';",
  'app/old.cjs': "const { join } = require('path'); module.exports = { a: join(__dirname, 'a'), b() {} };",
  'app/page.css': "@import './more.css'; a { background: url(a.png) }",
  'app/a.vue': '<script setup lang="ts">const a = 1</script><template><P v-if="a" :b="a">{{ a }}</P></template>',
  'app/b.svelte': '<script>let a = []</script>{#each a as b}<P on:click={b} />{/each}<style>a {}</style>',
  'app/c.astro': "---\nimport P from './page';\n---\n<P a={1} />",
  'index.html': '<script type="module" src="/app/index.ts"></script>',
};

export function warmUp() {
  const root = mkdtempSync(join(tmpdir(), 'coppice-sample-'));
  const run = (...flags) => spawnSync(process.execPath, [resolve('dist/coppice.js'), ...flags], { cwd: root });
  try {
    for (const [path, text] of Object.entries(SAMPLE)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    cpSync('src/graph', join(root, 'app/graph'), { recursive: true });
    run('--help');
    run('dead-code', '--help');
    run('dupes', '--no-cache', '--format', 'json', '--threads', '1');
    run('--format', 'json', '--threads', '1');
    run('--no-cache', '--threads', '2');
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
