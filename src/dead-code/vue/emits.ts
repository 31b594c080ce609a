// The events that a single-file component declares, and those that it emits.
import type { Node } from 'oxc-parser';
import { unwrapped } from '../../extract/syntax/estree-nodes.ts';
import { calleeOf, type Declared, declaredBy, mentionsOf, optionsOf, type Script } from './script.ts';

interface Emits {
  readonly events: readonly Declared[];
  /** The variable that holds the function, where the script declares one. */
  readonly holder?: Node;
}

/** What the text of the component does not show may emit. */
const OUT_OF_VIEW = /\bgetCurrentInstance\b|<template[^<>]*\ssrc=/;
/** These emit `update:…` through the current instance. */
const MODEL_HELPER = /\b(?:define|use\w*)Models?\b/;
const LITERAL_CALL = /^(?:\?\.)?\s*\(\s*(['"`])([\w:./-]+)\1\s*[,)]/;

/** Vue finds the listener of `itemPicked` for `item-picked` too. */
export function eventKey(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

function stringsIn(nodes: readonly (Node | null)[]): Declared[] {
  return nodes.flatMap((node) =>
    node?.type === 'Literal' && typeof node.value === 'string' ? { name: node.value, node } : [],
  );
}

function eventsOfValue(written: Node | undefined): Declared[] {
  const value = written && unwrapped(written);
  if (value?.type === 'ArrayExpression') return stringsIn(value.elements);
  return value?.type === 'ObjectExpression' ? value.properties.flatMap(declaredBy) : [];
}

/** `change: [id: number]` or `(event: 'change' | 'close'): void` */
function eventsOfMember(member: Node): Declared[] {
  if (member.type !== 'TSCallSignatureDeclaration' && member.type !== 'TSFunctionType') return declaredBy(member);
  const [first] = member.params;
  const type = first?.type === 'Identifier' ? (first.typeAnnotation?.typeAnnotation as Node | undefined) : undefined;
  const choices = type?.type === 'TSUnionType' ? type.types : [type];
  return stringsIn(choices.map((choice) => (choice?.type === 'TSLiteralType' ? choice.literal : null)));
}

/** A type that is exported or named twice may have an event for its other use. */
function ownTypeNamed(script: Script, name: string): Node | undefined {
  const mentions = mentionsOf(script, name);
  if (mentions.length !== 2) return undefined;
  for (const statement of script.program.body) {
    if (statement.type === 'TSInterfaceDeclaration' && statement.id.name === name) return statement.body;
    if (statement.type === 'TSTypeAliasDeclaration' && statement.id.name === name) return statement.typeAnnotation;
  }
  return undefined;
}

function eventsOfType(script: Script, written: Node | undefined): Declared[] {
  const isNamed = written?.type === 'TSTypeReference' && written.typeName.type === 'Identifier';
  const type = isNamed
    ? ownTypeNamed(script, script.text.slice(written.typeName.start, written.typeName.end))
    : written;
  if (type?.type === 'TSTypeLiteral') return type.members.flatMap(eventsOfMember);
  if (type?.type === 'TSInterfaceBody') return type.body.flatMap(eventsOfMember);
  return type?.type === 'TSFunctionType' ? eventsOfMember(type) : [];
}

function setupEmits(script: Script): Emits | undefined {
  for (const [call, parent] of script.parents) {
    if (call.type !== 'CallExpression' || calleeOf(call) !== 'defineEmits') continue;
    const events = [...eventsOfValue(call.arguments[0]), ...eventsOfType(script, call.typeArguments?.params[0])];
    if (parent.type === 'ExpressionStatement') return { events };
    const isHeld = parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier';
    return isHeld ? { events, holder: parent.id } : undefined;
  }
  return undefined;
}

function optionEmits({ program, text }: Script): Emits | undefined {
  const exported = program.body.find((statement) => statement.type === 'ExportDefaultDeclaration')?.declaration;
  const options = optionsOf(exported?.type === 'CallExpression' ? exported.arguments[0] : exported);
  if (!options || ['mixins', 'extends', undefined].some((key) => options.has(key))) return undefined;
  const events = eventsOfValue(options.get('emits'));
  const setup = options.get('setup');
  if (/[(,=:[]\s*this\s*(?:[,;)}\][\n]|as\b)/.test(text) || (setup && !('params' in setup))) return undefined;
  const context = setup?.params[1];
  if (!context) return { events };
  if (context.type !== 'ObjectPattern' || context.properties.some(({ type }) => type === 'RestElement'))
    return undefined;
  const emit = context.properties.find((property) => declaredBy(property)[0]?.name === 'emit');
  return { events, holder: emit && 'key' in emit ? emit.value : undefined };
}

/** Script and template alike. Undefined when the function is handed on, or called with a computed name. */
function emittedIn({ text }: Script, holder: Node | undefined): Set<string> | undefined {
  if (holder && holder.type !== 'Identifier') return undefined;
  const emitted = new Set<string>();
  for (const { 0: word, index } of text.matchAll(/[\w$\u0080-\uffff]+/g)) {
    if ((word !== '$emit' && word !== holder?.name) || index === holder?.start) continue;
    const call = LITERAL_CALL.exec(text.slice(index + word.length));
    if (!call) return undefined;
    emitted.add(eventKey(call[2]));
  }
  return emitted;
}

/** The declared events that the component surely does not emit itself. */
export function unemittedEvents(script: Script): Declared[] {
  const { text } = script;
  const emits = OUT_OF_VIEW.test(text) ? undefined : (setupEmits(script) ?? optionEmits(script));
  const emitted = emits && emittedIn(script, emits.holder);
  if (!emitted) return [];
  // A listener can also be called as a property: `props.onClose()`.
  const listeners = new Set(text.match(/(?<=\.on)[A-Z]\w*/g)?.map(eventKey));
  return emits.events.filter(({ name }) => {
    const isModelled = name.startsWith('update:') && MODEL_HELPER.test(text);
    return !isModelled && !emitted.has(eventKey(name)) && !listeners.has(eventKey(name));
  });
}
