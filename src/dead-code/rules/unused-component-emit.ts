import { posix } from 'node:path';
import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { findLiveness } from '../liveness.ts';
import { eventKey, unemittedEvents } from '../vue/emits.ts';
import { parseScript } from '../vue/script.ts';

const DECLARES_EMITS = /\bdefineEmits\b|\bemits\s*:/;
const EMITS_ON_INSTANCE = /(?<!\bthis)\.\$emit\b|\bgetCurrentInstance\b[^]*\bemit\b/;
const EMIT = hashName('$emit');

/** For `context.shared`: the files that may emit for another component, as `$parent.$emit` does, with their strings. */
function findProxyEmitters(context: RuleContext): Map<Module, Set<string>> {
  const emitters = new Map<Module, Set<string>>();
  for (const module of context.shared(buildGraph).sources) {
    const { symbols, format } = module.facts;
    const readsEmit = symbols.some(({ propertyReads }) => propertyReads.includes(EMIT));
    const isComponent = format === 'component';
    if (!isComponent && !readsEmit && !symbols.some(({ name }) => name === 'getCurrentInstance')) continue;
    const text = context.project.readText(module.path) ?? '';
    if (!EMITS_ON_INSTANCE.test(text) && (isComponent || !readsEmit)) continue;
    emitters.set(module, new Set(text.match(/(?<=['"`])[\w:./-]+(?=['"`])/g)?.map(eventKey)));
  }
  return emitters;
}

function mayBeEmittedElsewhere(context: RuleContext, component: Module, event: string): boolean {
  const graph = context.shared(buildGraph);
  const emitters = context.shared(findProxyEmitters);
  const { requests, symbols } = component.facts;
  const helpers = [
    ...requests.flatMap((_, request) => graph.linkOf(component, request).targets),
    ...symbols.flatMap(({ name }) => graph.autoImports.find(component, name).map(({ module }) => module)),
  ];
  if (helpers.some((helper) => helper.facts.format !== 'component' && emitters.has(helper))) return true;
  return [...emitters].some(([emitter, strings]) => emitter !== component && strings.has(eventKey(event)));
}

function componentNameOf(path: string): string {
  const { dir, name } = posix.parse(path);
  return (name === 'index' && posix.basename(dir)) || name;
}

export const unusedComponentEmit: Rule = {
  id: 'unused-component-emit',
  analysis: 'dead-code',
  title: 'Unused component emits',
  severity: 'warn',
  summary: 'A Vue component declares this event and never emits it.',
  why: 'Parents listen for an event that never comes.',
  remedy: 'Emit it, or delete it with its listeners. A listener that stays falls through to the root element.',
  blindSpots: [
    'A component that hands on `emit`, or calls it with a computed name, is not judged.',
    "A package's composable may emit through the current instance.",
  ],
  example: "const emit = defineEmits(['save', 'close']); // nothing emits close\nemit('save');",
  flag: 'unused-component-emits',
  needs: ['module'],
  *check(context) {
    for (const module of context.shared(findLiveness).running) {
      const { path } = module;
      if (!path.endsWith('.vue') || !DECLARES_EMITS.test(context.project.readText(path) ?? '')) continue;
      const script = context.factsOf(path).origin === 'written' ? parseScript(context, path) : undefined;
      const parent = componentNameOf(path);
      const events = new Map(script && unemittedEvents(script).map(({ name, node }) => [name, node]));
      for (const [name, { start, end }] of events) {
        if (mayBeEmittedElsewhere(context, module, name)) continue;
        yield {
          ...context.placeOf(path, start, end),
          parent,
          name,
          message: `${parent} never emits ${name}`,
          confidence: 'safe',
          evidence: ['The component emits only by name, and never this one'],
          actions: [{ type: 'remove-member', description: 'Delete the event', autoFixable: false }],
        };
      }
    }
  },
};
