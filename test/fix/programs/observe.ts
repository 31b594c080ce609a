// Compiles a generated project and runs it, beside a package and globals that coppice never sees.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import ts from 'typescript';
import type { Files } from '../support.ts';

const OUTSIDE_TYPES = `
declare function print(label: string, value: number): number;
declare function outside(value: unknown): number;
declare function readExposed(): number;
declare const registry: { current: unknown };
declare const absent: number;
declare class URL { constructor(text: string); }
declare module 'host' {
  export function start(value: unknown): number;
  export class Host { use(plugin: object): number; }
}`;

/** `outside` prints the fields of all that it can reach from a value, and calls the hooks. */
const OUTSIDE_CODE = `
var registry = {};
function outside(value) {
  if (typeof value === 'function') return outside(value());
  if (typeof value !== 'object') return value ?? 0;
  const names = Object.keys(value);
  for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner))
    names.push(...Object.getOwnPropertyNames(owner).filter((name) => name.startsWith('hook')));
  return names.reduce((sum, name) => sum + print(name, outside(value[name])), 0);
}
function readExposed() {
  return outside([globalThis.exposed, registry]);
}
({ start: outside, Host: class { use = outside; } });`;

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  strict: true,
  // `strict` would put "use strict" into scripts too.
  alwaysStrict: false,
  types: [],
  skipLibCheck: true,
  libReplacement: false,
};

/** Parsing and binding the standard library would take most of the time. */
const libraries = new Map<string, ts.SourceFile>();

function compile(files: Files, noUnusedLocals: boolean): { emitted: Files; diagnostics: ts.Diagnostic[] } {
  const sources: Files = { ...files, 'outside.d.ts': OUTSIDE_TYPES };
  const roots = Object.keys(sources).filter((path) => path.endsWith('.ts'));
  const options = { ...OPTIONS, noUnusedLocals };
  const emitted = { ...files };
  const program = ts.createProgram(roots, options, {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => '',
    directoryExists: () => true,
    fileExists: (path) => roots.includes(path),
    getSourceFile(path, version) {
      if (path in sources) return ts.createSourceFile(path, sources[path], version);
      if (!libraries.has(path)) libraries.set(path, ts.createSourceFile(path, readFileSync(path, 'utf8'), version));
      return libraries.get(path);
    },
    writeFile: (path, text) => void (emitted[path] = text),
  });
  const own = roots.map((path) => program.getSourceFile(path));
  const diagnostics = own.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  program.emit();
  return { emitted, diagnostics };
}

function run(files: Files): string[] {
  const printed: string[] = [];
  const print = (label: string, value: number) => (printed.push(`${label} ${value}`), value);
  const realm = createContext({ print, URL });
  const modules = new Map<string, object>([['host', runInContext(OUTSIDE_CODE, realm)]]);
  const load = (specifier: string): object => {
    if (!modules.has(specifier)) {
      modules.set(specifier, {});
      const code = files[`${posix.join('src', specifier)}.js`];
      runInContext(`(function (exports, require) {${code}\n})`, realm)(modules.get(specifier), load);
    }
    return modules.get(specifier)!;
  };
  try {
    load('./index');
    for (const [, path, code] of files['index.html']?.matchAll(/<script(?: src="(.*)")?>([^]*?)<\/script>/g) ?? [])
      runInContext(path ? files[path] : code, realm);
    printed.push('the end');
  } catch (error) {
    printed.push(String(error));
  }
  return printed;
}

/** The compiler words "unused" differently for one name and for all the names of a statement. */
function describeError({ file, start = 0, length = 0, messageText, reportsUnnecessary }: ts.Diagnostic): string[] {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!reportsUnnecessary) return [`${file?.fileName}: ${message}`];
  const names = /'(.+)'/.exec(message)?.slice(1) ?? file!.text.slice(start, start + length).match(/\w+/g)!;
  return names.map((name) => `unused in ${file?.fileName}: ${name}`);
}

export function observe(files: Files, noUnusedLocals: boolean): { printed: string[]; errors: string[] } {
  const { emitted, diagnostics } = compile(files, noUnusedLocals);
  return { printed: run(emitted), errors: diagnostics.flatMap(describeError) };
}
