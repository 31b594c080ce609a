import type { RuleContext } from '../../analysis/rule.ts';
import type { Observation } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { placeOfFile } from '../../findings/place.ts';
import type { Module } from '../../graph/module.ts';
import { dirname, extension } from '../../project/paths.ts';
import { remember } from '../../project/remember.ts';
import { isTestPath } from '../../project/test-paths.ts';
import { type Outline, outlinesOf } from '../bodies/outline.ts';
import { checkEach, faultReporterOf } from '../breach.ts';
import { findImports } from '../imports.ts';
import { isJudged, selectSources } from '../selectors.ts';
import type { SiblingRule } from '../statements.ts';

const EXAMPLES = 3;

/** What a file does, each completing "they …". */
function habitsOf(context: RuleContext, { module, declarations, mentions }: Outline): Set<string> {
  const { symbols, exports, requests } = module.facts;
  const decorators = new Set(declarations.flatMap((declared) => declared.decorators));
  const calls = mentions.filter(
    ({ kind, isImported, names }) => kind === 'call' && isImported && !decorators.has(names[0]),
  );
  const bare = new Set(requests.filter((_, at) => module.bindingsOf(at).length === 0).map(({ start }) => start));
  const effects = context
    .shared(findImports)(module)
    .filter(({ start }) => bare.has(start));
  return new Set([
    // The second name is the one before any `as`.
    ...calls.map(({ names }) => `call ${names.find((name, at) => at === 1 && !/[@/]/.test(name)) ?? names[0]}`),
    ...effects.map(({ target, specifier }) => `import ${target?.path ?? specifier}`),
    ...exports.map(({ name }) => `export ${name}`),
    ...symbols.flatMap(({ heritage }) => heritage.map(({ relation, name }) => `${relation.slice(0, -1)} ${name}`)),
    ...[...decorators].map((name) => `use @${name}`),
  ]);
}

/** A barrel, or a file of types, is no peer of those that hold code. */
function holdsCode({ declarations, mentions }: Outline): boolean {
  return declarations.length + mentions.length > 0;
}

function groupsOf(outlines: readonly Outline[], { per, minFiles }: SiblingRule): Outline[][] {
  const groups = groupedBy(outlines.filter(holdsCode), ({ module: { path } }) =>
    [isTestPath(path), ...(per === 'folder' ? [dirname(path), extension(path)] : [])].join('\0'),
  );
  return [...groups.values()].filter((group) => group.length >= minFiles);
}

/** The files that the group imports from within itself: helpers and base classes, and no peers. */
function helpersOf(context: RuleContext, group: readonly Outline[]): Set<Module> {
  const importers = new Map<Module, Set<Module>>();
  for (const { from, target } of group.flatMap(({ module }) => context.shared(findImports)(module))) {
    if (target) remember(importers, target, () => new Set()).add(from);
  }
  return new Set([...importers].filter(([, from]) => from.size * 2 >= group.length).map(([target]) => target));
}

function* outliersOf(context: RuleContext, rule: SiblingRule, group: readonly Outline[]): Iterable<Observation> {
  const helpers = helpersOf(context, group);
  const peers = group.filter(({ module }) => !helpers.has(module));
  if (peers.length < rule.minFiles) return;
  const holders = new Map<string, Set<Module>>();
  for (const peer of peers) {
    for (const habit of habitsOf(context, peer)) remember(holders, habit, () => new Set()).add(peer.module);
  }
  for (const [habit, modules] of holders) {
    if (modules.size / peers.length < rule.share || modules.size < 2) continue;
    const examples = [...modules].slice(0, EXAMPLES).map(({ path }) => path);
    for (const { module } of peers.filter((peer) => !modules.has(peer.module) && isJudged(context, peer.module))) {
      yield {
        ...placeOfFile(module.path),
        name: habit,
        message: `${modules.size} of its ${peers.length - 1} siblings ${habit}, and this file does not`,
        confidence: 'likely',
        evidence: [`For example ${examples.join(', ')}`],
      };
    }
  }
}

export function findInconsistentSiblings(context: RuleContext): Observation[] {
  const rules = context.config.architecture.siblings;
  return checkEach(context, ['inconsistent-sibling', 'architecture.siblings'], rules, (rule, key) => {
    const groups = groupsOf(outlinesOf(context, selectSources(context, rule, `${key}.in`)), rule);
    if (groups.length === 0 && !rule.in?.optional) {
      faultReporterOf(context)(key, `matches no ${rule.per} with ${rule.minFiles} files to compare.`);
    }
    return groups.flatMap((group) => [...outliersOf(context, rule, group)]);
  });
}
