import type { ExportNamedDeclaration, ImportDeclaration, ModuleExportName, Node, Program } from 'oxc-parser';
import { readMember } from './members.ts';
import type { Scope } from './scope.ts';
import { declareAll, execute } from './statements.ts';
import { each, lazy, type Lazy, ObjectValue, OutsideValue, spreadInto, UNKNOWN, type Values } from './values.ts';

export interface Module {
  /** What `import * as x` gives. */
  readonly namespace: Lazy;
  /** What `require` gives. */
  readonly exports: Lazy;
}

/** Binds the file's top-level names. Its statements run when the first export is read. */
export function instantiate(program: Program, scope: Scope): Module {
  const commonJs = new ObjectValue();
  const initialExports = [new ObjectValue()];
  commonJs.set('exports', () => initialExports);
  scope.declare('module', () => [commonJs]);
  scope.declare('exports', () => initialExports);
  declareAll(program.body.map(declarationOf), scope);
  for (const statement of program.body) bindImports(statement, scope);

  const run = lazy(() => {
    for (const statement of program.body) execute(declarationOf(statement), scope, []);
    const assigned = program.body.find((statement) => statement.type === 'TSExportAssignment');
    return assigned ? scope.evaluate(assigned.expression) : commonJs.get('exports');
  });
  if (!program.body.some((statement) => statement.type.startsWith('Export'))) return commonJsModule(run);
  const namespace = lazy(() => {
    run();
    const exported = new ObjectValue();
    for (const statement of program.body) addExports(statement, exported, scope);
    return [exported];
  });
  return { namespace, exports: namespace };
}

export function commonJsModule(exports: Lazy): Module {
  const namespace = lazy(() => {
    const object = new ObjectValue();
    spreadInto(object, exports());
    if (!object.properties.has('default')) object.set('default', exports);
    return [object];
  });
  return { namespace, exports };
}

function declarationOf(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

function nameOf(name: ModuleExportName): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

function importedValue(specifier: string, name: string | undefined, scope: Scope): Lazy {
  return lazy(() => {
    const namespace = scope.runtime.load(specifier, scope.path, 'import');
    return name === undefined ? namespace : readMember(namespace, name, scope.runtime);
  });
}

function importedName(specifier: ImportDeclaration['specifiers'][number]): string | undefined {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
}

function bindImports(statement: Node, scope: Scope): void {
  if (statement.type === 'ImportDeclaration') {
    for (const specifier of statement.specifiers) {
      scope.declare(specifier.local.name, importedValue(statement.source.value, importedName(specifier), scope));
    }
  } else if (
    statement.type === 'TSImportEqualsDeclaration' &&
    statement.moduleReference.type === 'TSExternalModuleReference'
  ) {
    const specifier = statement.moduleReference.expression.value;
    scope.declare(
      statement.id.name,
      lazy(() => scope.runtime.load(specifier, scope.path, 'require')),
    );
  }
}

function addExports(statement: Node, exported: ObjectValue, scope: Scope): void {
  if (statement.type === 'ExportDefaultDeclaration') exported.set('default', scope.later(statement.declaration));
  if (statement.type === 'ExportNamedDeclaration') addNamedExports(statement, exported, scope);
  if (statement.type !== 'ExportAllDeclaration') return;
  const namespace = importedValue(statement.source.value, undefined, scope);
  if (statement.exported) return exported.set(nameOf(statement.exported), namespace);
  for (const source of namespace()) {
    if (!(source instanceof ObjectValue) || source instanceof OutsideValue) exported.hasUnknownKeys = true;
    else copyNamedExports(source, exported);
  }
}

function copyNamedExports(source: ObjectValue, exported: ObjectValue): void {
  for (const [name, value] of source.properties) {
    if (name !== 'default' && !exported.properties.has(name)) exported.set(name, value);
  }
}

function addNamedExports(
  { declaration, specifiers, source }: ExportNamedDeclaration,
  exported: ObjectValue,
  scope: Scope,
): void {
  const local =
    (name: string): Lazy =>
    () =>
      scope.lookUp(name) ?? UNKNOWN;
  for (const specifier of specifiers) {
    const name = nameOf(specifier.local);
    exported.set(nameOf(specifier.exported), source ? importedValue(source.value, name, scope) : local(name));
  }
  const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  for (const node of declared) {
    if (node?.id?.type === 'Identifier') exported.set(node.id.name, local(node.id.name));
    else exported.hasUnknownKeys ||= Boolean(node);
  }
}

/** A module without a default export, as `export const entry = …` in a config, stands for its named exports. */
export function exportOf(module: Module, name: string): Values {
  return each(module.namespace(), (namespace) => {
    if (!(namespace instanceof ObjectValue)) return UNKNOWN;
    return name === 'default' && !namespace.properties.has(name) ? [namespace] : namespace.get(name);
  });
}
