import type { RuleContext } from '../analysis/rule.ts';
import { NONE, type UnusedLocal } from '../extract/module/module-facts.ts';
import type { Observation } from '../findings/finding.ts';
import { buildGraph } from '../graph/graph.ts';
import { isInert } from '../graph/inert.ts';
import { Reach } from '../graph/marks.ts';
import type { Module } from '../graph/module.ts';
import { isTestPath, isTypeTestPath } from '../project/test-paths.ts';
import { doubtOfTopLevelName, isUsedAsGlobal } from './doubts/locals.ts';
import { isJsxFactory } from './jsx-factories.ts';
import { findLiveness } from './liveness.ts';
import { isReadByGenerator } from './used-locals.ts';

export type LocalRule = 'unused-import' | 'unused-local';

/** Names that Astro and Svelte look for in a component, and that a JSX setting commonly picks. */
const COMPONENT_NAMES = /^(?:Props|\$\$\w+)$/;
const JSX_FACTORIES = ['React', 'h', 'Fragment', 'jsx', 'createElement', 'preact', 'Preact', 'm', 'dom'];
const LINT_RULE = String.raw`[^\n]*(?:no-unused|noUnused|unused-imports)`;
const EXCUSED_LINE = new RegExp(
  `@ts-(?:expect-error|ignore)|(?:lint-disable|biome-ignore)(?:${LINT_RULE}|[\\w-]*\\s*(?:\\*/|$))`,
  'm',
);
const EXCUSED_FILE = new RegExp(String.raw`lint-disable\s${LINT_RULE}`);

function localRuleOf({ kind }: UnusedLocal): LocalRule {
  return kind === 'import' ? 'unused-import' : 'unused-local';
}

/** Whether something that the facts do not show may refer to a top-level name: a JSX setting, a generator, or markup. */
export function mayBeUsedUnseen(context: RuleContext, module: Module, name: string): boolean {
  const { path, facts } = module;
  if (facts.hasJsx && (JSX_FACTORIES.includes(name) || isJsxFactory(context, module, name))) return true;
  if (isReadByGenerator(context, module, name)) return true;
  if (facts.format !== 'component') return false;
  const text = context.project.readText(path) ?? '';
  if (COMPONENT_NAMES.test(name) || path.endsWith('.mdx') || /<template[^>]*\ssrc=/.test(text)) return true;
  // A template language that coppice does not read may spell `MyButton` as `my-button`.
  const markup = text.replace(/^---\r?\n[^]*?\n---|(<script\b(?:"[^"]*"|[^>"])*>)[^]*?<\/script>/g, '$1');
  return markup
    .replaceAll('-', '')
    .toLowerCase()
    .split(/[^\w$]+/)
    .includes(name.toLowerCase());
}

/** The author has told the compiler or a linter that the name is unused on purpose. */
function isExcused(text: string, lineStarts: Int32Array, line: number): boolean {
  const nearby = text.slice(lineStarts[Math.max(0, line - 2)], lineStarts[line] ?? text.length);
  return EXCUSED_LINE.test(nearby) || EXCUSED_FILE.test(text);
}

/** Whether the declaration is sure to neither act nor throw. */
export function canGo(context: RuleContext, module: Module, { symbol, hasEffects }: UnusedLocal): boolean {
  return !hasEffects && (symbol === NONE || isInert(context.shared(buildGraph), module, symbol));
}

/** A type, `const dates: Date[] = list` and `function check<T>()` are assertions by being there. */
function isTyped({ project }: RuleContext, { path }: Module, { kind, end }: UnusedLocal): boolean {
  return kind === 'type' || (kind !== 'import' && /[:<]/.test(project.readText(path)?.charAt(end) ?? ''));
}

function observe(context: RuleContext, module: Module, local: UnusedLocal, mayTestTypes: boolean): Observation {
  const { name, kind, parent, symbol, start, end } = local;
  const evidence = ['Nothing in the file refers to it'];
  const doubt = symbol === NONE ? undefined : doubtOfTopLevelName(context, module, name);
  if (doubt) evidence.push(doubt);
  else if (mayTestTypes) evidence.push('In a test, a declaration may be there for the compiler to check');
  const lowered = doubt || mayTestTypes ? 'likely' : 'safe';
  return {
    ...context.placeOf(module.path, start, end),
    name,
    parent,
    message: `The ${kind} ${name} is never used`,
    confidence: mayTestTypes && isTyped(context, module, local) ? 'review' : lowered,
    evidence,
    actions: [
      !canGo(context, module, local)
        ? { type: 'remove-binding', description: 'Drop the name and keep what it evaluates', autoFixable: false }
        : {
            type: `remove-${kind === 'import' ? 'import' : 'declaration'}`,
            description: `Delete the ${kind}`,
            autoFixable: true,
          },
    ],
  };
}

function observeAll(context: RuleContext, module: Module, isTest: boolean): [LocalRule, Observation][] {
  const { origin, problem, lineStarts } = context.factsOf(module.path);
  if (origin !== 'written' || problem) return [];
  const text = context.project.readText(module.path) ?? '';
  const testsTypes = isTypeTestPath(module.path);
  const isTypeScriptTest = isTest && /\.[cm]?tsx?$/.test(module.path);
  return module.facts.unusedLocals
    .filter(({ name, kind }) => !/^#?_/.test(name) && (kind === 'import' || !testsTypes))
    .filter(({ name }) => !mayBeUsedUnseen(context, module, name))
    .filter(({ name, symbol }) => symbol === NONE || !isUsedAsGlobal(context, module, name))
    .map((local): [LocalRule, Observation] => [
      localRuleOf(local),
      // In a type test, an import alone checks that the name is exported.
      observe(context, module, local, local.kind === 'import' ? testsTypes : isTypeScriptTest),
    ])
    .filter(([, { line }]) => !isExcused(text, lineStarts, line));
}

/** For `context.shared`: the names that nothing in their own file uses, by rule. */
export function findUnusedLocals(context: RuleContext): Record<LocalRule, Observation[]> {
  const { running, reachability } = context.shared(findLiveness);
  const found: Record<LocalRule, Observation[]> = { 'unused-import': [], 'unused-local': [] };
  for (const module of running) {
    if (module.facts.unusedLocals.length === 0 || reachability.texts.has(module)) continue;
    const isTest = reachability.reachOf(module) === Reach.Test || isTestPath(module.path);
    for (const [rule, observation] of observeAll(context, module, isTest)) found[rule].push(observation);
  }
  return found;
}
