// The names that may be members of any class: properties read on unknown receivers, and those that types and literals spell out.
import { languageOf } from '../syntax/language.ts';
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { hashOf, isFixedName, nameHashOf } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { hashName } from './name-hash.ts';

const TYPE_TAG = /@(?:type|param|ts-check)\b/;

export function recordPropertyReads(x: Extraction): void {
  const { nodes } = x;
  nodes.each(Kind.StaticMemberExpression, x, readName);
  nodes.each(Kind.TSQualifiedName, x, readName);
  nodes.each(Kind.JSXMemberExpression, x, readName);
  nodes.each(Kind.ComputedMemberExpression, x, readIndex);
  nodes.each(Kind.TSIndexedAccessType, x, readIndexedType);
  nodes.each(Kind.BindingProperty, x, readPatternKey);
  nodes.each(Kind.AssignmentTargetPropertyProperty, x, readPatternKey);
  nodes.each(Kind.AssignmentTargetPropertyIdentifier, x, readShorthand);
  nodes.each(Kind.TSPropertySignature, x, declareKey);
  nodes.each(Kind.TSMethodSignature, x, declareKey);
  nodes.each(Kind.Class, x, readOverrides);
  nodes.each(Kind.NewTarget, x, readConstructor);
  nodes.each(Kind.AssignmentExpression, x, writeName);
  if (!mayBeChecked(x)) return;
  nodes.each(Kind.ObjectProperty, x, writeKey);
  nodes.each(Kind.ObjectMethodProperty, x, writeKey);
  nodes.each(Kind.JSXAttribute, x, writeKey);
}

function mayBeChecked({ tree, file }: Extraction): boolean {
  return (
    (file.embedded?.language ?? languageOf(file.path)).includes('ts') ||
    (tree.comments.length > 0 && TYPE_TAG.test(tree.text))
  );
}

function writeName({ tree, marks, facts }: Extraction, assignment: number): void {
  const target = assignment + 1;
  if (tree.kinds[target] !== Kind.StaticMemberExpression || tree.kinds[target + 1] === Kind.ThisExpression) return;
  const isExport = marks[tree.subtreeEnds[target]] & NodeMark.Initial;
  if (!isExport) facts.propertyWrites.add(hashOf(tree, tree.subtreeEnds[target + 1]));
}

function writeKey({ tree, facts }: Extraction, property: number): void {
  if (isFixedName(tree, property + 1)) facts.literalKeys.add(nameHashOf(tree, property + 1));
}

function readName({ tree, marks, facts, owners }: Extraction, member: number): void {
  const name = tree.subtreeEnds[member + 1];
  if (!(marks[name] & NodeMark.Done)) facts.readProperty(owners[name], hashOf(tree, name));
}

/** `new.target` is what `this.constructor` is. */
function readConstructor({ facts, owners }: Extraction, node: number): void {
  facts.readProperty(owners[node], hashName('constructor'));
}

function readIndex(x: Extraction, member: number): void {
  readKey(x, x.tree.subtreeEnds[member + 1]);
}

/** `Cart['total']` stops compiling without the member. */
function readIndexedType({ tree, facts, owners }: Extraction, type: number): void {
  for (let node = tree.subtreeEnds[type + 1]; node < tree.subtreeEnds[type]; node++) {
    if (tree.kinds[node] === Kind.TSIndexedAccessType) break;
    if (tree.kinds[node] === Kind.StringLiteral) facts.readProperty(owners[type], nameHashOf(tree, node));
  }
}

function readPatternKey(x: Extraction, property: number): void {
  readKey(x, property + 1);
}

function readShorthand({ tree, facts, owners }: Extraction, property: number): void {
  facts.readProperty(owners[property], hashOf(tree, property + 1));
}

function readKey({ tree, marks, facts, owners }: Extraction, key: number): void {
  if (marks[key] & NodeMark.Done || !isFixedName(tree, key)) return;
  facts.readProperty(owners[key], nameHashOf(tree, key));
}

function declareKey({ tree, facts, owners }: Extraction, signature: number): void {
  if (isFixedName(tree, signature + 1)) facts.declareProperty(owners[signature], nameHashOf(tree, signature + 1));
}

/** A class that is no symbol has no members of its own to hold on to those that it overrides. */
function readOverrides(x: Extraction, node: number): void {
  const { tree } = x;
  if (x.classes.has(node) || tree.child(node, Field.SuperClass) === NO_NODE) return;
  for (const member of tree.children(tree.child(node, Field.Body), Field.Body)) {
    const key = tree.child(member, Field.Key);
    if (key !== NO_NODE) readKey(x, key);
  }
}
