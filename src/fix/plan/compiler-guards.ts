// Dead code that the compiler needs all the same.
import type { Node } from 'oxc-parser';
import type { RuleContext } from '../../analysis/rule.ts';
import { NONE, SymbolFlag, UseFlag } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { isDeclarationFile } from '../../extract/syntax/language.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { isClassMember } from '../../graph/called-members.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { findLiveness } from '../../dead-code/liveness.ts';
import { nodesIn, type Script } from '../edit/script.ts';

/** One file and what would become of it. */
export interface Prospect {
  readonly context: RuleContext;
  readonly module: Module;
  readonly script: Script;
  stays(node: number): boolean;
}

export type Objection = readonly [node: number, reason: string];

const UNIQUE_CONSTANT = /^[^=]*(?:unique symbol|=\s*(?:\/\*.*?\*\/\s*)?(?:Symbol|class)\b)/;

/** The compiler rejects a tsconfig without inputs. Of each that would lose all its files, this gives the first. */
export function lastInputsAmong({ project, sources }: RuleContext, deleted: ReadonlySet<string>): Set<string> {
  if (deleted.size === 0) return new Set();
  const typed = sources.filter((path) => /\.[cm]?tsx?$/.test(path) && project.tsconfigOf(path));
  const inputs = groupedBy(typed, (path) => project.tsconfigOf(path)!.path);
  return new Set(
    [...inputs.values()].filter((paths) => paths.every((path) => deleted.has(path))).map(([path]) => path),
  );
}

export function objectionsTo(prospect: Prospect): Objection[] {
  return [...exportObjections(prospect), ...memberObjections(prospect)];
}

function* exportObjections(prospect: Prospect): Iterable<Objection> {
  const { module, stays } = prospect;
  const { exports, symbols } = module.facts;
  let leaked: Set<number> | undefined;
  for (const [exported, { name, symbol }] of exports.entries()) {
    const node = module.exportNode(exported);
    if (stays(node)) continue;
    if (settlesStars(prospect, name)) yield [node, 'It settles which of two `export *` gives this name'];
    if (symbol === NONE || symbols[symbol].kind === 'import' || !stays(module.symbolNode(symbol))) continue;
    if (isDeclarationFile(module.path)) yield [node, 'In a declaration file, the keyword cannot go alone'];
    else if ((leaked ??= leakedTypes(prospect)).has(symbol)) yield [node, 'Emitted declarations may have to name it'];
  }
}

function* memberObjections(prospect: Prospect): Iterable<Objection> {
  const { module, stays } = prospect;
  for (const [symbol, { parent }] of module.facts.symbols.entries()) {
    if (parent === NONE || stays(module.symbolNode(symbol)) || !stays(module.symbolNode(parent))) continue;
    const reason = whyMemberStays(prospect, symbol);
    if (reason) yield [module.symbolNode(symbol), reason];
  }
}

/** With `export * from './a'; export * from './b'`, a name of both is an error unless the barrel exports it itself. */
function settlesStars({ context, module }: Prospect, name: string): boolean {
  const graph = context.shared(buildGraph);
  const gives = (target: Module): boolean =>
    target.exportsNamed(name).length > 0 || graph.starExportsOf(target).named.has(name);
  const mayGive = (request: number): boolean => {
    const { targets } = graph.linkOf(module, request);
    return targets.length === 0 || targets.some(gives);
  };
  return name !== 'default' && module.facts.starExports.filter(mayGive).length > 1;
}

function whyMemberStays({ context, module, stays }: Prospect, symbol: number): string | undefined {
  const member = module.facts.symbols[symbol];
  const owner = module.facts.symbols[member.parent];
  if (member.kind === 'enum-member') {
    if (!module.membersOf(member.parent).some((each) => stays(module.symbolNode(each))))
      return 'An empty enum would be another type';
    return context.shared(findKeyTypes).has(owner.name) ? `${owner.name} gives the keys of an object type` : undefined;
  }
  if (!isClassMember(member) || member.flags & SymbolFlag.Private) return undefined;
  const { heritage } = context
    .shared(findLiveness)
    .reachability.classes.families.lineageOf({ module, symbol: member.parent });
  const isRequired =
    heritage.some(({ relation }) => relation === 'implements') &&
    context.shared(findContractNames).has(hashName(member.name));
  return isRequired ? 'A type that the class implements may require it' : undefined;
}

/** For `context.shared`: the members of object types, and of the classes that others implement. */
function findContractNames(context: RuleContext): Set<number> {
  const { sources } = context.shared(buildGraph);
  const heritage = sources.flatMap(({ facts }) => facts.symbols.flatMap((symbol) => symbol.heritage));
  const implemented = new Set(heritage.filter(({ relation }) => relation === 'implements').map(({ name }) => name));
  return new Set(
    sources.flatMap(({ facts: { symbols } }) =>
      symbols.flatMap(({ declaredProperties, parent, name }) =>
        implemented.has(symbols[parent]?.name) ? [hashName(name), ...declaredProperties] : declaredProperties,
      ),
    ),
  );
}

/** For `context.shared`: the enums in `Record<Stage, …>`, whose values an object may spell out as its keys. */
function findKeyTypes(context: RuleContext): Set<string> {
  const { sources } = context.shared(buildGraph);
  const enums = new Set(
    sources.flatMap(({ facts }) => facts.symbols.filter(({ kind }) => kind === 'enum').map(({ name }) => name)),
  );
  const users = sources.filter(({ facts }) => facts.symbols.some(({ name }) => enums.has(name)));
  const keyType = /(?:\bRecord<\s*|\[\s*\w+\s+in\s+|`\$\{)(?:\w+\.)*(\w+)\s*(?:[,\]|]|\}`|as\b)/g;
  return new Set(
    users.flatMap(({ path }) => [...(context.project.readText(path) ?? '').matchAll(keyType)].map((match) => match[1])),
  );
}

/**
 * With `declaration`, a file that infers a type from an export must be able to name each class, interface, enum and
 * unique symbol in it. These are the ones that the remaining exports may show.
 */
function leakedTypes({ context, module, script, stays }: Prospect): Set<number> {
  const { declaration, composite } = context.project.tsconfigOf(module.path)?.compilerOptions ?? {};
  if (!declaration && !composite) return new Set();
  const { exports, symbols } = module.facts;
  const { annotated, unique } = describeDeclarations(script);
  const shown = new Set(exports.filter((_, index) => stays(module.exportNode(index))).map(({ symbol }) => symbol));
  shown.delete(NONE);
  for (const owner of shown) {
    const { uses, start, kind } = symbols[owner];
    for (const member of module.membersOf(owner)) if (!(symbols[member].flags & SymbolFlag.Private)) shown.add(member);
    const isInferred = !annotated.has(start) && kind !== 'interface' && kind !== 'type';
    for (const { symbol, flags } of uses) if (isInferred || flags & UseFlag.Signature) shown.add(symbol);
  }
  const needsName = (symbol: number): boolean => {
    const { kind, start } = symbols[symbol];
    return kind === 'variable' ? unique.has(start) : kind !== 'function';
  };
  return new Set([...shown].filter(needsName));
}

/** By the offset of the name: the declarations whose type is written out, and the constants that are a type of their own. */
function describeDeclarations({ program, text }: Script): { annotated: Set<number>; unique: Set<number> } {
  const nodes = [...nodesIn(program, ({ type }) => type !== 'BlockStatement')];
  const isUnique = ({ type, start, end }: Node): boolean =>
    type === 'VariableDeclarator' && UNIQUE_CONSTANT.test(text.slice(start, end));
  return {
    annotated: new Set(nodes.flatMap((node) => annotatedName(node)?.start ?? [])),
    unique: new Set(nodes.filter(isUnique).map(({ start }) => start)),
  };
}

/** The name of a declaration, if its type is written out. */
function annotatedName(node: Node): Node | null {
  const hasReturnType = (value: Node | null): boolean => Boolean(value && 'returnType' in value && value.returnType);
  switch (node.type) {
    case 'VariableDeclarator':
      return node.id.typeAnnotation || hasReturnType(node.init) ? node.id : null;
    case 'PropertyDefinition':
      return node.typeAnnotation || hasReturnType(node.value) ? node.key : null;
    case 'MethodDefinition':
      return hasReturnType(node.value) ? node.key : null;
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return node.returnType ? node.id : null;
    default:
      return null;
  }
}
