// Random projects: modules with barrels, and a page whose classic scripts share their top-level names.
import fc from 'fast-check';
import ts from 'typescript';
import { manifest } from '../../support/dead-code.ts';
import { type Files, tsconfig } from '../support.ts';
import { type Form, FORMS } from './forms.ts';
import { HELPERS, type Pick } from './instances.ts';

const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 });
const reference = fc.record({ choices, via: fc.constantFrom('name', 'namespace', 'barrel') });
const references = fc.array(reference, { minLength: 1, maxLength: 4 });
const declarations = fc.array(
  fc.record({
    choices,
    exported: fc.constantFrom('no', 'keyword', 'keyword', 'list'),
    references: fc.array(reference, { maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 5 },
);

export const programs = fc.record({
  modules: fc.array(fc.record({ declarations, prints: fc.boolean() }), { minLength: 2, maxLength: 4 }),
  main: references,
  scripts: fc.array(fc.record({ declarations, language: fc.constantFrom('ts', 'js', 'js with a guard') }), {
    maxLength: 2,
  }),
  page: references,
  pageReadsIn: fc.constantFrom('file', 'tag'),
  hasSemicolons: fc.boolean(),
  noUnusedLocals: fc.boolean(),
  removesFiles: fc.boolean(),
});

type Generated<Of> = Of extends fc.Arbitrary<infer Value> ? Value : never;
export type Program = Generated<typeof programs>;

interface Declared {
  readonly name: string;
  readonly file: number;
  readonly form: Form;
  readonly isExported: boolean;
}

function picker(numbers: readonly number[]): Pick {
  let at = 0;
  return (options) => options[numbers[at++ % numbers.length] % options.length];
}

/** A sum of earlier declarations. In a module, the imports that it needs are added to the set. */
function sum(terms: Generated<typeof references>, declared: Declared[], from: number, imports?: Set<string>): string {
  const visible = declared.filter(({ file, isExported }) => !imports || file === from || isExported);
  const read = (visible.length > 0 ? terms : []).map(({ choices: numbers, via }) => {
    const pick = picker(numbers);
    const { name, file, form } = pick(visible);
    if (!imports || file === from) return form.read(name, name, pick, imports !== undefined);
    const local = { name, namespace: `all${file}.${name}`, barrel: `${name}Again` }[via];
    if (via === 'namespace') imports.add(`import * as all${file} from './f${file}';`);
    else imports.add(`import { ${local} } from './${via === 'name' ? 'f' : 'barrel'}${file}';`);
    return form.read(local, name, pick, true);
  });
  return ['1', ...read].join(' + ');
}

function declare(all: Generated<typeof declarations>, declared: Declared[], file: number, imports?: Set<string>) {
  return all.map(({ choices: numbers, exported, references: terms }, index) => {
    const pick = picker(numbers);
    const [name, form] = [`${imports ? 'D' : 'G'}${file}x${index}`, pick(FORMS)];
    const code = form.declare(name, sum(terms, declared, file, imports), pick);
    const how = imports ? exported : 'no';
    declared.push({ name, file, form, isExported: how !== 'no' });
    return code.replace('@', how === 'keyword' ? 'export ' : '') + (how === 'list' ? `\nexport { ${name} };` : '');
  });
}

/** The lines of a module, below the imports of the helpers and the package that they name. */
function moduleOf(imports: Set<string>, lines: string[]): string {
  const importOf = (names: string[], specifier: string) => {
    const used = names.filter((name) => lines.some((line) => line.includes(`${name}(`)));
    return used.length > 0 ? [`import { ${used.join(', ')} } from '${specifier}';`] : [];
  };
  const head = [...importOf(['start', 'Host'], 'host'), ...importOf(Object.keys(HELPERS), './helpers'), ...imports];
  return [...head, ...lines].join('\n');
}

function writeModules({ modules, main }: Program): Files {
  const declared: Declared[] = [];
  const files: Files = { 'src/helpers.ts': `export ${Object.values(HELPERS).join('\nexport ')}` };
  modules.forEach(({ declarations: all, prints }, file) => {
    const imports = new Set<string>();
    const lines = declare(all, declared, file, imports);
    files[`src/f${file}.ts`] = moduleOf(imports, [...lines, prints ? `print('f${file}', 0);` : 'export {};']);
    const exported = declared.filter((each) => each.file === file && each.isExported);
    const list = exported.map(({ name }) => `${name} as ${name}Again`).join(', ');
    files[`src/barrel${file}.ts`] = `export { ${list} } from './f${file}';`;
  });
  const imports = new Set<string>();
  files['src/index.ts'] = moduleOf(imports, [`print('main', ${sum(main, declared, -1, imports)});`, 'export {};']);
  return files;
}

function asJavaScript(code: string): string {
  return ts.transpile(code, { target: ts.ScriptTarget.ES2022 }).trimEnd();
}

/** Once a script is JavaScript, so are those after it, because TypeScript would not know its names. */
function writePage({ scripts, page, pageReadsIn }: Program): Files {
  if (scripts.length === 0) return {};
  const declared: Declared[] = [];
  const files: Files = { 'web/helpers.ts': Object.values(HELPERS).join('\n') };
  let isTyped = true;
  const save = (name: string, code: string) => {
    files[`web/${name}.${isTyped ? 'ts' : 'js'}`] = isTyped ? code : asJavaScript(code);
  };
  scripts.forEach(({ declarations: all, language }, file) => {
    isTyped &&= language === 'ts';
    const guard = language === 'js with a guard' ? ["if (typeof module !== 'undefined') module.exports = {};"] : [];
    save(`s${file}`, [...declare(all, declared, file), ...guard].join('\n'));
  });
  const last = `print('page', ${sum(page, declared, -1)});`;
  if (pageReadsIn === 'file') save('page', last);
  const tags = Object.keys(files).map((path) => `<script src="${path.replace(/ts$/, 'js')}"></script>`);
  if (pageReadsIn === 'tag') tags.push(`<script>${asJavaScript(last)}</script>`);
  return { ...files, 'index.html': tags.join('\n') };
}

export function write(program: Program): Files {
  const sources = Object.entries({ ...writeModules(program), ...writePage(program) });
  return {
    'package.json': manifest({ dependencies: { host: '1' } }),
    ...tsconfig({ noUnusedLocals: program.noUnusedLocals }),
    ...Object.fromEntries(
      sources.map(([path, text]) => [path, `${program.hasSemicolons ? text : text.replace(/;$/gm, '')}\n`]),
    ),
  };
}
