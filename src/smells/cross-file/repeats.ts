// Declarations that are written more than once in a package. Packages are not compared: they may have no way to share.
import type { Node } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { unwrapped } from '../../extract/syntax/estree-nodes.ts';
import type { Observation, Place } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { declarationNamed, isPublicName } from '../subjects.ts';
import { topLevelFunctions } from '../syntax/functions.ts';
import { annotationOf, CALLABLES, nameOf } from '../syntax/nodes.ts';
import { excerpt, type ParsedFile } from '../syntax/parsed-file.ts';
import { isReference } from '../syntax/scopes.ts';
import { findUseSites } from './use-sites.ts';

export interface Occurrence {
  readonly place: Place;
  readonly name: string;
  /** Equal for the occurrences that are compared. */
  readonly key: string;
  /** How many of them make a finding. */
  readonly least: number;
}

const MIN_SHAPE_MEMBERS = 3;
/** A value of this many characters does not repeat by chance. */
const DISTINCTIVE_LENGTH = 24;
/** A name that more files export is a convention, such as `handler`. */
const MAX_NAMESAKES = 3;

/** Without comments, layout, quote style and separators. */
function normalize(file: ParsedFile, node: Node): string {
  const isString = (each: Node): boolean =>
    each.type !== 'Literal' || typeof each.value === 'string' || 'regex' in each;
  const texts = file.within(node, 'Literal', 'TemplateElement').filter(isString);
  const squeeze = (start: number, end: number): string =>
    file.textOf({ start, end }).replace(/[\s;]|,(?=\s*(?:[\]})]|$))/g, '');
  let [result, from] = ['', node.start];
  for (const span of [...texts, ...file.commentsIn(node)].sort((one, other) => one.start - other.start)) {
    result += squeeze(from, span.start);
    if (span.type === 'Literal' && typeof span.value === 'string') result += JSON.stringify(span.value);
    else if (span.type !== 'Line' && span.type !== 'Block') result += file.textOf(span);
    from = span.end;
  }
  return result + squeeze(from, node.end);
}

/** Two files that each declare an `Item` do not mean the same by it. */
function usesOwnNames(file: ParsedFile, type: Node, self: string): boolean {
  return file.within(type, 'TSTypeReference', 'TSTypeQuery').some((reference) => {
    const [id] = file.within(reference, 'Identifier');
    const binding = id && isReference(id) ? file.bindingOf(id) : undefined;
    return binding?.isTopLevel && id.name !== self && !binding.declarations[0].type.startsWith('Import');
  });
}

function keyInPackage({ context, path }: ParsedFile, key: string): string {
  return `${context.project.workspaceOf(path).directory}\0${key}`;
}

function shapeKey(file: ParsedFile, members: readonly Node[]): string {
  return keyInPackage(
    file,
    members
      .map((member) => normalize(file, member))
      .sort()
      .join(';'),
  );
}

function membersOf(declaration: Node): readonly Node[] {
  if (declaration.type === 'TSInterfaceDeclaration')
    return declaration.extends.length === 0 ? declaration.body.body : [];
  const isLiteral =
    declaration.type === 'TSTypeAliasDeclaration' && declaration.typeAnnotation.type === 'TSTypeLiteral';
  return isLiteral ? (declaration.typeAnnotation as Node & { members: Node[] }).members : [];
}

export function noteTypeShapes(file: ParsedFile): Occurrence[] {
  return [...file.topLevel.values()].flatMap(({ id, declarations }) => {
    const members = declarations.length === 1 ? membersOf(declarations[0]) : [];
    if (members.length < MIN_SHAPE_MEMBERS || usesOwnNames(file, declarations[0], id.name)) return [];
    return [{ place: file.placeOf(id), name: id.name, key: shapeKey(file, members), least: 2 }];
  });
}

export function noteParameterTypes(file: ParsedFile): Occurrence[] {
  return file.all(...CALLABLES).flatMap((callable) =>
    callable.params.flatMap((parameter) => {
      const type = annotationOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
      if (type?.type !== 'TSTypeLiteral' || type.members.length < 2 || usesOwnNames(file, type, '')) return [];
      const name = nameOf(callable) ?? excerpt(file.textOf(type));
      const least = type.members.length < MIN_SHAPE_MEMBERS ? 3 : 2;
      return [{ place: file.placeOf(type), name, key: shapeKey(file, type.members), least }];
    }),
  );
}

function isConstantValue(file: ParsedFile, name: string, init: Node): boolean {
  const value = unwrapped(init);
  if (
    file.within(value, 'Identifier').some(isReference) ||
    file.within(value, ...CALLABLES, 'JSXElement', 'MetaProperty').length > 0
  )
    return false;
  if (
    file.within(value, 'Literal', 'TemplateElement').length === 0 ||
    /^(?:true|false|null|''|"")$/.test(file.textOf(value))
  )
    return false;
  // `const state = { count: 0 }` is where a file keeps its own state.
  const isMutable = value.type === 'ObjectExpression' || value.type === 'ArrayExpression';
  return !isMutable || name === name.toUpperCase() || file.textOf(init).endsWith('const');
}

export function noteConstants(file: ParsedFile): Occurrence[] {
  return [...file.topLevel.values()].flatMap(({ id, declarations: [declarator] }) => {
    if (declarator.type !== 'VariableDeclarator' || declarator.id !== id || !declarator.init) return [];
    const isConst = declarator.parent?.type === 'VariableDeclaration' && declarator.parent.kind === 'const';
    if (!isConst || !isConstantValue(file, id.name, declarator.init)) return [];
    // A framework reads `export const revalidate = 60` from the text of each route.
    if (id.name !== id.name.toUpperCase() && isPublicName(file.context, file.path, id.name)) return [];
    const value = normalize(file, unwrapped(declarator.init));
    const key = keyInPackage(file, value.length < DISTINCTIVE_LENGTH ? `${id.name}=${value}` : value);
    return [{ place: file.placeOf(id), name: id.name, key, least: 2 }];
  });
}

function groupsOf<Item extends Occurrence>(occurrences: readonly Item[]): Item[][] {
  return [...groupedBy(occurrences, ({ key }) => key).values()].filter(
    (group) => group.length >= group[0].least && group.some(({ place }) => place.path !== group[0].place.path),
  );
}

function observeGroup([first, ...others]: readonly Occurrence[], claim: string): Observation {
  const other = others.find(({ place }) => place.path !== first.place.path)!;
  const more = others.length > 1 ? `, and ${others.length - 1} more` : '';
  return {
    ...first.place,
    name: first.name,
    message: `${first.name} ${claim} ${other.name} in ${other.place.path}${more}`,
    related: others.map(({ place }) => place),
  };
}

/** One finding for each group, worded as `<first> <claim> <other> in <path>`. */
export function reportRepeats(claim: string): (occurrences: readonly Occurrence[]) => Observation[] {
  return (occurrences) => groupsOf(occurrences).map((group) => observeGroup(group, claim));
}

interface ExportedFunction extends Occurrence {
  readonly body: string;
}

export function noteExportedFunctions(file: ParsedFile): ExportedFunction[] {
  return topLevelFunctions(file).flatMap(({ id, callable }) => {
    const declared = declarationNamed(file.context, file.path, id.name);
    if (!declared?.module.exportsNamed(id.name).length || isPublicName(file.context, file.path, id.name)) return [];
    const key = keyInPackage(file, id.name);
    return [{ place: file.placeOf(id), name: id.name, key, least: 2, body: normalize(file, callable.body!) }];
  });
}

/** `storage.ios.ts` and `storage.web.ts`, or `pg/driver.ts` and `mysql/driver.ts`, differ on purpose. */
function areVariants(group: readonly Occurrence[]): boolean {
  const stems = group.map(({ place: { path } }) => path.replace(/(?:^|.*\/)(?!index\.)([^/.]*)[^/]*$/, '$1'));
  return new Set(stems).size === 1;
}

export function findDivergentExports(functions: readonly ExportedFunction[], context: RuleContext): Observation[] {
  // `users.create` and `orders.create` are told apart where they are used, and a module that is taken whole follows a contract.
  const isQualified = ({ place, name }: Occurrence): boolean =>
    findUseSites(context, place.path, name).some(
      ({ module, use }) => use.path.length > 0 || module.facts.symbols[use.symbol].imported === '*',
    );
  return groupsOf(functions)
    .filter((group) => group.length <= MAX_NAMESAKES && group.some(({ body }) => body !== group[0].body))
    .filter((group) => !areVariants(group) && !group.some(isQualified))
    .map((group) => observeGroup(group, 'has another body than'));
}
