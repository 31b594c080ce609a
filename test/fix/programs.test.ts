// Generated programs print the same before and after a fix.
import { posix } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { type Files, fixed, tsconfig } from './support.ts';
import { fuzzing } from '../support/fuzz.ts';

/** How a declaration is written around an expression, and how its name gives a number. */
const FORMS: { declare(name: string, value: string): string; read(name: string, pick: number): string }[] = [
  { declare: (name, value) => `const ${name} = ${value};`, read: (name) => name },
  { declare: (name, value) => `const ${name} = print('${name}', ${value});`, read: (name) => name },
  { declare: (name, value) => `const ${name}Twin = 1, ${name} = ${value};`, read: (name) => name },
  { declare: (name, value) => `const [${name}Twin, ${name}] = [1, ${value}];`, read: (name) => name },
  { declare: (name, value) => `const ${name} = () => ${value};`, read: (name) => `${name}()` },
  {
    declare: (name, value) => `function ${name}() {\n  const spare = ${value};\n  return 2;\n}`,
    read: (name) => `${name}()`,
  },
  { declare: (name) => `enum ${name} { M0, M1 = 5, M2, M3 }`, read: (name, pick) => `${name}.M${pick % 4}` },
  { declare: (name) => `type ${name} = number;`, read: (name) => `(3 as ${name})` },
  {
    declare: (name, value) =>
      `class ${name} {\n  #own = 4;\n  m0() { return ${value}; }\n  m1() { return this.m0() + this.#own; }\n  m2() { return 7; }\n}`,
    read: (name, pick) => `new ${name}().m${pick % 3}()`,
  },
  {
    declare: (name, value) => `namespace ${name} {\n  export const n0 = ${value};\n  export const n1 = 8;\n}`,
    read: (name, pick) => `${name}.n${pick % 2}`,
  },
];

const reference = fc.record({ to: fc.nat(99), pick: fc.nat(11), via: fc.constantFrom('name', 'namespace', 'barrel') });
const declaration = fc.record({
  form: fc.nat(FORMS.length - 1),
  exported: fc.constantFrom('no', 'keyword', 'keyword', 'list'),
  references: fc.array(reference, { maxLength: 3 }),
});
const programs = fc.record({
  files: fc.array(
    fc.record({ declarations: fc.array(declaration, { minLength: 1, maxLength: 5 }), prints: fc.boolean() }),
    { minLength: 2, maxLength: 5 },
  ),
  main: fc.array(reference, { minLength: 1, maxLength: 4 }),
  hasSemicolons: fc.boolean(),
  noUnusedLocals: fc.boolean(),
  removesFiles: fc.boolean(),
});
type Generated<Of> = Of extends fc.Arbitrary<infer Value> ? Value : never;

interface Declared {
  readonly name: string;
  readonly file: number;
  readonly form: number;
  readonly isExported: boolean;
}

/** A sum of earlier declarations. The imports that it needs are added to the set. */
function expression(
  references: Generated<typeof reference>[],
  declared: Declared[],
  from: number,
  imports: Set<string>,
): string {
  const visible = declared.filter(({ file, isExported }) => file === from || isExported);
  const terms = (visible.length > 0 ? references : []).map(({ to, pick, via }) => {
    const { name, file, form } = visible[to % visible.length];
    if (file === from) return FORMS[form].read(name, pick);
    const local = { name, namespace: `all${file}.${name}`, barrel: `${name}Again` }[via];
    if (via === 'namespace') imports.add(`import * as all${file} from './f${file}';`);
    else imports.add(`import { ${local} } from './${via === 'name' ? 'f' : 'barrel'}${file}';`);
    return FORMS[form].read(local, pick);
  });
  return ['1', ...terms].join(' + ');
}

function write({ files, main, hasSemicolons, noUnusedLocals }: Generated<typeof programs>): Files {
  const declared: Declared[] = [];
  const written = tsconfig({ noUnusedLocals });
  const save = (name: string, lines: string[]) => {
    const text = `${lines.join('\n')}\n`;
    written[`src/${name}.ts`] = hasSemicolons ? text : text.replace(/;$/gm, '');
  };
  files.forEach(({ declarations, prints }, file) => {
    const imports = new Set<string>();
    const lines = declarations.map(({ form, exported, references }, index) => {
      const name = `D${file}x${index}`;
      const code = FORMS[form].declare(name, expression(references, declared, file, imports));
      declared.push({ name, file, form, isExported: exported !== 'no' });
      return { no: code, keyword: `export ${code}`, list: `${code}\nexport { ${name} };` }[exported];
    });
    save(`f${file}`, [...imports, ...lines, prints ? `print('f${file}', 0);` : 'export {};']);
    const names = declared
      .filter((each) => each.file === file && each.isExported)
      .map(({ name }) => `${name} as ${name}Again`);
    save(`barrel${file}`, [`export { ${names.join(', ')} } from './f${file}';`]);
  });
  const imports = new Set<string>();
  const result = expression(main, declared, -1, imports);
  save('index', [...imports, `print('main', ${result});`]);
  return written;
}

const OPTIONS = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, noLib: true, types: [] };

/** Compiles the program as a whole, so that imports are erased as in a real build, and runs it. */
function observe(files: Files, noUnusedLocals: boolean): { printed: string[]; errors: string[] } {
  const sources: Files = {
    ...files,
    'print.d.ts':
      'declare function print(label: string, value: number): number;\ninterface Array<T> { [at: number]: T }',
  };
  const emitted = new Map<string, string>();
  const options = { ...OPTIONS, noUnusedLocals };
  const program = ts.createProgram(
    Object.keys(sources).filter((path) => path.endsWith('.ts')),
    options,
    {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => '',
      directoryExists: () => true,
      fileExists: (path) => path.endsWith('.ts') && path in sources,
      getSourceFile: (path, version) => ts.createSourceFile(path, sources[path], version),
      writeFile: (path, text) => void emitted.set(path, text),
    },
  );
  program.emit();
  const printed: string[] = [];
  const modules = new Map<string, object>();
  const print = (label: string, value: number) => (printed.push(`${label} ${value}`), value);
  const load = (specifier: string): object => {
    const path = `${posix.join('src', specifier)}.js`;
    if (modules.has(path)) return modules.get(path)!;
    modules.set(path, {});
    new Function('exports', 'require', 'print', emitted.get(path)!)(modules.get(path), load, print);
    return modules.get(path)!;
  };
  load('./index');
  const diagnostics = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
  return { printed, errors: diagnostics.flatMap(describeError) };
}

/** The compiler words "unused" differently for one name and for all the names of a statement. */
function describeError({ file, start = 0, length = 0, messageText, reportsUnnecessary }: ts.Diagnostic): string[] {
  const names = reportsUnnecessary ? file?.text.slice(start, start + length).match(/D\d\w+|all\d/g) : undefined;
  return (names ?? [ts.flattenDiagnosticMessageText(messageText, ' ')]).map((each) => `${file?.fileName} ${each}`);
}

test('a fixed program prints the same, has no new compiler error, and needs no second fix', async () => {
  let saved = 0;
  const size = (files: Files) =>
    Object.entries(files).reduce((sum, [path, text]) => sum + (path.endsWith('.ts') ? text.length : 0), 0);
  const property = fc.asyncProperty(programs, async (program) => {
    const files = write(program);
    const result = await fixed(files, ...(program.removesFiles ? ['--allow-remove-files'] : []));
    const [before, after] = [files, result].map((each) => observe(each, program.noUnusedLocals));
    const shown = JSON.stringify({ files, result }, null, 1);
    expect(after.printed, shown).toEqual(before.printed);
    expect(
      after.errors.filter((error) => !before.errors.includes(error)),
      shown,
    ).toEqual([]);
    saved += size(files) - size(result);
  });
  await fc.assert(property, { ...fuzzing(6, 20), endOnFailure: true });
  expect(saved).toBeGreaterThan(500);
});
