import type { Node } from 'oxc-parser';
import { keyOf } from '../../extract/syntax/estree-nodes.ts';
import type { Observation } from '../../findings/finding.ts';
import { annotationOf, type Callable, CALLABLES, calleeNameOf, isCallable, nameOf } from '../syntax/nodes.ts';
import type { ParsedFile } from '../syntax/parsed-file.ts';
import { type Component, joinReads, membersOfType, propsByName, type Reads, readsOf } from './props.ts';

/** The framework takes these itself. */
const RESERVED = new Set(['key', 'ref']);

function wrapperOf(node: Node): Node | undefined {
  return /^(?:memo|forwardRef|observer)$/.test(calleeNameOf(node.parent) ?? '') ? node.parent! : undefined;
}

/** The `Props` of `forwardRef<Ref, Props>(…)`, `memo<Props>(…)` and `const Card: FC<Props> = …`. */
function imposedPropsType(file: ParsedFile, callable: Callable, holder: Node): Node | undefined {
  const wrapper = wrapperOf(callable);
  if (wrapper?.type === 'CallExpression' && wrapper.typeArguments) {
    return wrapper.typeArguments.params[calleeNameOf(wrapper) === 'forwardRef' ? 1 : 0];
  }
  const type = holder.type === 'VariableDeclarator' ? annotationOf(holder.id) : undefined;
  const isComponentType = type?.type === 'TSTypeReference' && /(?:FC|Component)$/.test(file.textOf(type.typeName));
  return isComponentType ? type.typeArguments?.params[0] : undefined;
}

function reactComponentOf(file: ParsedFile, callable: Callable): Component[] {
  const [first] = callable.params;
  let outermost: Node = callable;
  while (wrapperOf(outermost)) outermost = outermost.parent!;
  const holder = outermost.parent!;
  const name =
    (holder.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? holder.id.name : nameOf(callable)) ?? '';
  if (!first || !/^[A-Z]/.test(name) || file.within(callable, 'JSXElement', 'JSXFragment').length === 0) return [];
  const target = first.type === 'AssignmentPattern' ? first.left : first;
  const declared = membersOfType(file, annotationOf(target) ?? imposedPropsType(file, callable, holder));
  const props = propsByName([...(target.type === 'ObjectPattern' ? target.properties : []), ...declared]);
  return [{ name, props, reads: readsOf(file, target) }];
}

function listedProps(list: Node | undefined): Node[] {
  if (list?.type === 'ArrayExpression') return list.elements.filter((element) => element !== null);
  return list?.type === 'ObjectExpression' ? list.properties : [];
}

/** `defineProps`, with what the script reads of its result. */
function setupProps(
  file: ParsedFile,
  isUsed: (name: string) => boolean,
): { declared: Node[]; reads: Reads } | undefined {
  const call = file.all('CallExpression').find((each) => calleeNameOf(each) === 'defineProps');
  if (!call) return undefined;
  const declared = [...membersOfType(file, call.typeArguments?.params[0]), ...listedProps(call.arguments[0])];
  const holder = (calleeNameOf(call.parent) === 'withDefaults' ? call.parent! : call).parent!;
  if (holder.type !== 'VariableDeclarator')
    return { declared, reads: holder.type === 'ExpressionStatement' ? [] : undefined };
  // `v-bind="props"` hands all of them on.
  const isHandedOn = file.embedded!.reads.some((chain) => chain.length === 1 && chain[0] === file.textOf(holder.id));
  return { declared, reads: isHandedOn ? undefined : readsOf(file, holder.id, isUsed) };
}

/** The `props` option. Its props are read on `this`, by `setup`, or by their names in `watch`. */
function optionProps(file: ParsedFile): { declared: Node[]; reads: Reads } | undefined {
  const exported = file.all('ExportDefaultDeclaration').at(0)?.declaration;
  const definition = exported?.type === 'CallExpression' ? exported.arguments[0] : exported;
  if (definition?.type !== 'ObjectExpression') return undefined;
  const options = new Map(definition.properties.map((each) => [keyOf(each), 'value' in each ? each.value : undefined]));
  if (options.has('mixins') || options.has('extends') || options.has(undefined)) return undefined;
  const setup = options.get('setup');
  const isKnownRead = ({ parent }: Node): boolean => parent?.type === 'MemberExpression' && keyOf(parent) !== undefined;
  const named = [...file.all('MemberExpression'), ...listedProps(options.get('watch'))].map(
    (node) => keyOf(node)?.split('.')[0] ?? '',
  );
  const reads = joinReads([
    file.all('ThisExpression').every(isKnownRead) ? named : undefined,
    isCallable(setup) && setup.params.length > 0 ? readsOf(file, setup.params[0]) : [],
  ]);
  return { declared: listedProps(options.get('props')), reads };
}

function vueComponentOf(file: ParsedFile): Component[] {
  if (!file.path.endsWith('.vue') || /\$props|getCurrentInstance|<template[^<>]*\ssrc=/.test(file.text)) return [];
  const inMarkup = new Set(file.embedded!.reads.flat());
  const found = setupProps(file, (name) => inMarkup.has(name)) ?? optionProps(file);
  if (!found) return [];
  const name = file.path.slice(file.path.lastIndexOf('/') + 1, -'.vue'.length);
  return [{ name, props: propsByName(found.declared), reads: joinReads([found.reads, [...inMarkup]]) }];
}

export function findUnusedProps(file: ParsedFile): Observation[] {
  const components = [
    ...file.all(...CALLABLES).flatMap((each) => reactComponentOf(file, each)),
    ...vueComponentOf(file),
  ];
  return components.flatMap(({ name: parent, props, reads }) => {
    const read = new Set(reads);
    const isRead = (name: string): boolean =>
      read.has(name) || read.has(name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()));
    return [...(reads ? props : [])]
      .filter(([name]) => !isRead(name) && !RESERVED.has(name))
      .map(([name, node]) => ({
        ...file.placeOf(node),
        parent,
        name,
        message: `${parent} never reads its prop ${name}`,
      }));
  });
}
