import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, visitorKeys } from 'oxc-parser';
import { expect, test } from 'vitest';
import { languageOf } from '../../src/extract/syntax/language.ts';
import { KIND_NAMES } from '../../src/extract/syntax/layout.generated.ts';
import { Parser } from '../../src/extract/syntax/parser.ts';
import { Field, Flag, Kind } from '../../src/extract/syntax/tree.ts';

const parser = new Parser();

/** Node types that oxc's native tree and its ESTree both have, with the same span and nesting. */
const SHARED = new Set(
  `ArrayExpression ObjectExpression CallExpression NewExpression UnaryExpression UpdateExpression LogicalExpression
  ConditionalExpression AssignmentExpression AwaitExpression TemplateLiteral VariableDeclaration VariableDeclarator
  IfStatement ForStatement ForOfStatement ReturnStatement SwitchCase CatchClause ArrowFunctionExpression ClassBody
  ImportDeclaration ImportSpecifier ExportSpecifier ThisExpression JSXElement JSXAttribute JSXText TSTypeReference
  TSUnionType TSInterfaceDeclaration TSTypeAliasDeclaration TSPropertySignature TSEnumMember TSMappedType
  TSConditionalType TSTypeParameter Decorator MemberExpression FunctionDeclaration FunctionExpression
  ClassDeclaration`.split(/\s+/),
);

const row = (type, start, end, outer, ...details) => [type, start, end, outer, ...details].join(' ');

function flatRows(text, language) {
  const { tree, problem } = parser.parse(text, language);
  expect(problem).toBeUndefined();
  const rows = [];
  const outer = [];
  for (let node = 0; node < tree.count; node++) {
    const name = KIND_NAMES[tree.kinds[node]];
    const isMember = /^(Static|Computed)Member|^PrivateField/.test(name);
    const type = isMember ? 'MemberExpression' : tree.estreeType(node) || name;
    const parent = tree.parents[node];
    const inherited = outer[parent] ?? -1;
    if (node > 0 && tree.subtreeEnds[node] > tree.subtreeEnds[parent]) throw new Error(`${name} leaves its parent`);
    const isShared = SHARED.has(type);
    outer[node] = isShared ? tree.starts[node] : inherited;
    if (!isShared) continue;
    const kind = type === 'VariableDeclaration' ? tree.variant(node) : '';
    const flags = [tree.has(node, Flag.Async), tree.has(node, Flag.Optional)];
    rows.push(row(type, tree.starts[node], tree.ends[node], inherited, tree.operator(node), kind, ...flags));
  }
  return rows.sort();
}

function estreeRow(node, outer) {
  const kind = node.type === 'VariableDeclaration' ? node.kind : '';
  const flags = [node.async === true, node.optional === true && node.type !== 'TSMappedType'];
  return row(node.type, node.start, node.end, outer, node.operator ?? '', kind, ...flags);
}

function estreeRows(text, lang) {
  const rows = [];
  const pending = [[parseSync('', text, { lang, preserveParens: false }).program, -1, false]];
  for (const [node, outer, isHeritage] of pending) {
    const isShared = SHARED.has(node.type) && !(isHeritage && node.type === 'MemberExpression');
    if (isShared) rows.push(estreeRow(node, outer));
    const inHeritage = isHeritage || /^TS(InterfaceHeritage|ClassImplements)$/.test(node.type);
    for (const child of visitorKeys[node.type].flatMap((key) => node[key] ?? [])) {
      if (child) pending.push([child, isShared ? node.start : outer, inHeritage]);
    }
  }
  return rows.sort();
}

const realFiles = ['yaml/dist', '@types/node', 'picomatch/lib', '@jridgewell/trace-mapping/src'].flatMap((folder) =>
  readdirSync(join('node_modules', folder), { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => join('node_modules', folder, name)),
);

test("the flat tree agrees with oxc's ESTree on real code", () => {
  expect(realFiles.length).toBeGreaterThan(150);
  for (const path of realFiles) {
    const text = readFileSync(path, 'utf8');
    expect(flatRows(text, languageOf(path)).join('\n'), path).toBe(estreeRows(text, languageOf(path)).join('\n'));
  }
});

test('it agrees on JSX, decorators and text after an emoji', () => {
  const text = '/* 🌳 */ @seal class A { @log async m(@inject() b = <i é="🌳">{a?.b ?? `x${1}y${[,2]}`}</i>) {} }';
  expect(flatRows(text, 'tsx')).toEqual(estreeRows(text, 'tsx'));
});

test('fields, modifiers, strings and comments are named', () => {
  const { tree } = parser.parse("class A extends B { constructor(private readonly c = 'd\\x41') {} } // e", 'ts');
  const parameter = tree.kinds.indexOf(Kind.FormalParameter);
  expect(tree.source(tree.child(1, Field.SuperClass))).toBe('B');
  expect([tree.accessibility(parameter), tree.has(parameter, Flag.Readonly)]).toEqual(['private', true]);
  expect(tree.stringValue(tree.child(parameter, Field.Initializer))).toBe('dA');
  expect(tree.text.slice(...tree.comments)).toBe('// e');
});

test('a detached tree outlives the next parse', () => {
  const tree = parser.parse("class A { static a = '\\x41' + 1; }", 'ts').tree.detach();
  parser.parse('let other = [1, 2, 3].map((each) => each * 2);', 'ts');
  const nodeOf = (kind) => tree.kinds.indexOf(kind);
  expect(tree.has(nodeOf(Kind.PropertyDefinition), Flag.Static)).toBe(true);
  expect(tree.operator(nodeOf(Kind.BinaryExpression))).toBe('+');
  expect(tree.stringValue(nodeOf(Kind.StringLiteral))).toBe('A');
});

test('a chain of 200,000 operators flattens', () => {
  expect(parser.parse(`a${'+a'.repeat(200_000)}`, 'js').tree.count).toBe(400_003);
});

test('a syntax error has its message and place', () => {
  expect(parser.parse('const é = ;', 'js').problem).toEqual({
    code: 'syntax-error',
    message: 'Unexpected token',
    offset: 10,
  });
});

test('nesting that would kill the parser is refused', () => {
  expect(parser.parse('('.repeat(50_000), 'js').problem.code).toBe('nesting-limit');
});
