// The declarations that programs are made of. `@` marks where `export` may go.
import { declareClass, type Pick, readInstance } from './instances.ts';

/** How a declaration is written around an expression, and how its name gives a number. */
export interface Form {
  declare(name: string, value: string, pick: Pick): string;
  read(local: string, name: string, pick: Pick, hasPackages: boolean): string;
}

/** Declarations that nothing reads. Most of them throw. */
const UNREAD = [
  'spare = 1',
  'spare = [1, { a: () => 2 }]',
  'spare = new Map()',
  "spare = new URL('no link')",
  "spare = new RegExp('(')",
  "spare = JSON.parse('{')",
  "spare = BigInt('x')",
  "spare = decodeURIComponent('%')",
  'spare = new Array(-1)',
  'spare = new Uint8Array(-1)',
  'spare = new Set(1 as any)',
  'spare = new WeakSet([1 as any])',
  'spare = new Date(NaN).toISOString()',
  'spare = String.fromCodePoint(-1)',
  'spare = Object.keys(null as any)',
  'spare = absent',
  'spare = { absent }',
  'spare = (null as any).a',
  'spare = [...(null as any)]',
  "spare = 'a' in (1 as any)",
  'spare = {} instanceof (1 as any)',
  'spare = `${Symbol() as any}`',
  'spare = 1n / 0n',
  'spare = (1n as any) + 1',
  'spare = class extends (1 as any) {}',
  "spare = class { static a = JSON.parse('{'); }",
  '{ spare } = null as any',
  '[spare] = 1 as any',
];

/** Declarations that nothing reads, and that run a getter, a conversion or an iterator of `watched`. */
const WATCHING = [
  (spare: string, watched: string) => `${spare} = ${watched}.seen`,
  (spare: string, watched: string) => `${spare} = [${watched}?.['seen']]`,
  (spare: string, watched: string) => `{ seen: ${spare} } = ${watched}`,
  (spare: string, watched: string) => `${spare} = { ...${watched} }`,
  (spare: string, watched: string) => `${spare} = [...${watched}]`,
  (spare: string, watched: string) => `${spare} = \`\${${watched}}\``,
];

function declareWatched(name: string, pick: Pick): string {
  const members = [
    `get seen() { return print('${name}', 1); }`,
    `toString() { return String(print('${name} as text', 2)); }`,
    `*[Symbol.iterator]() { yield print('${name} as list', 3); }`,
  ];
  return pick([
    `const ${name} = { ${members.join(', ')} };`,
    `class ${name}Kind { ${members.join(' ')} }\nconst ${name} = new ${name}Kind();`,
  ]);
}

const itself = (local: string) => local;
const called = (local: string) => `${local}()`;
const CLASS: Form = { declare: declareClass, read: readInstance };

export const FORMS: Form[] = [
  { declare: (name, value) => `@const ${name} = ${value};`, read: itself },
  { declare: (name, value) => `@const ${name} = print('${name}', ${value});`, read: itself },
  { declare: (name, value) => `@const ${name}Twin = 1, ${name} = ${value};`, read: itself },
  { declare: (name, value) => `@const [${name}Twin, ${name}] = [1, ${value}];`, read: itself },
  { declare: (name, value) => `@const ${name} = (): number => ${value};`, read: called },
  { declare: (name, value) => `@function ${name}() {\n  const spare = ${value};\n  return 2;\n}`, read: called },
  {
    declare: (name) => `@enum ${name} { M0, M1 = 5, M2, M3 }`,
    read: (local, _, pick) => `${local}.M${pick([0, 1, 2, 3])}`,
  },
  { declare: (name) => `@type ${name} = number;`, read: (local) => `(3 as ${local})` },
  {
    declare: (name, value) => `@namespace ${name} {\n  export const n0 = ${value};\n  export const n1 = 8;\n}`,
    read: (local, _, pick) => `${local}.n${pick([0, 1])}`,
  },
  {
    declare: (name, value, pick) =>
      `@function ${name}(): number {\n  try {\n    const ${pick(UNREAD)};\n  } catch {\n    return -1;\n  }\n  return ${value};\n}`,
    read: called,
  },
  {
    declare: (name, value, pick) => `@function ${name}(): number {\n  const ${pick(UNREAD)};\n  return ${value};\n}`,
    read: (local) => `attempt(${local})`,
  },
  {
    declare: (name, value, pick) =>
      `try {\n  const ${pick(UNREAD)};\n} catch {\n  print('${name}', 0);\n}\n@var ${name} = ${value};`,
    read: itself,
  },
  {
    declare: (name, value, pick) =>
      `${declareWatched(`${name}Store`, pick)}\n@function ${name}(): number {\n  const ${pick(WATCHING)('spare', `${name}Store`)};\n  return ${value};\n}`,
    read: called,
  },
  {
    declare: (name, _, pick) =>
      `${declareWatched(`${name}Store`, pick)}\n@const ${pick(WATCHING)(name, `${name}Store`)};`,
    read: (local) => `String(${local}).length`,
  },
  CLASS,
  CLASS,
  CLASS,
  CLASS,
  CLASS,
  CLASS,
];
