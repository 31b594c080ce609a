import type { RuleContext } from '../analysis/rule.ts';
import { isSuppressedAt } from '../analysis/suppression.ts';
import { matchesName, matchesPath } from '../config/matching.ts';
import { workspaceSettings } from '../config/workspace-settings.ts';
import { type ExportFacts, NONE, type SymbolFacts } from '../extract/module/module-facts.ts';
import { placeOfFile } from '../findings/place.ts';
import { spreadWithUsedExports } from '../graph/entries.ts';
import { Reach } from '../graph/marks.ts';
import type { Module } from '../graph/module.ts';
import type { Reachability } from '../graph/reachability.ts';
import type { Exemptions } from './exemptions.ts';
import { isJsxFactory } from './jsx-factories.ts';
import { exportRuleOf, memberRuleOf } from './rule-of.ts';
import { isReadByGenerator } from './used-locals.ts';

const KEEPING_TAGS = ['public', 'api', 'internal', 'beta', 'alpha', 'expected-unused'];

function keepingTag(context: RuleContext, tags: readonly string[]): string | undefined {
  return tags.find((tag) => KEEPING_TAGS.includes(tag) || context.config.keepExportTags.includes(tag));
}

export function isIgnoredExport({ config }: RuleContext, path: string, name: string): boolean {
  return config.ignoreExports.some(({ file, exports }) => matchesName(exports, name) && matchesPath([file], path));
}

function isSuppressed(context: RuleContext, id: string, path: string, start: number): boolean {
  if (context.factsOf(path).suppressions.length === 0) return false;
  return isSuppressedAt(context, { id, analysis: 'dead-code' }, context.placeOf(path, start, start));
}

export function isKeptExport(context: RuleContext, module: Module, entry: ExportFacts): boolean {
  const tag = keepingTag(context, entry.tags) ?? keepingTag(context, module.facts.symbols[entry.symbol]?.tags ?? []);
  return tag !== undefined || isIgnoredExport(context, module.path, entry.name);
}

function whyExportIsKept(
  context: RuleContext,
  reachability: Reachability,
  module: Module,
  entry: ExportFacts,
): string | undefined {
  if (isKeptExport(context, module, entry)) return 'a tag or ignoreExports';
  if (context.factsOf(module.path).suppressions.length === 0) return undefined;
  const rule = exportRuleOf(reachability.graph, module, entry);
  return isSuppressed(context, rule, module.path, entry.start) ? 'an ignore comment' : undefined;
}

export function whyMemberIsKept(context: RuleContext, module: Module, member: SymbolFacts): string | undefined {
  const tag = keepingTag(context, member.tags);
  if (tag) return `its @${tag} tag`;
  if (matchesName(workspaceSettings(context.config, module.workspace).ignoreMembers, member.name))
    return 'ignoreMembers';
  return isSuppressed(context, memberRuleOf(member), module.path, member.start) ? 'an ignore comment' : undefined;
}

function keepDeclarations(context: RuleContext, reachability: Reachability, module: Module): void {
  const { exports, symbols } = module.facts;
  const keep = (why: string | undefined): boolean => {
    if (why) reachability.startAt(Reach.Kept, { reason: `${module.path}: kept by ${why}` });
    return why !== undefined;
  };
  for (const { name, symbol } of module.facts.unusedLocals) {
    const isFactory = symbol !== NONE && isJsxFactory(context, module, name);
    if (isFactory && keep('a JSX setting')) reachability.useWhole(module, symbol);
    const isSource = symbol !== NONE && isReadByGenerator(context, module, name);
    if (isSource && keep('a generator that reads it')) reachability.useWhole(module, symbol);
  }
  exports.forEach((entry, exported) => {
    if (reachability.marks.reachOf(module.exportNode(exported)) < Reach.Kept) return;
    if (keep(whyExportIsKept(context, reachability, module, entry))) reachability.publish(module, [entry.name]);
  });
  symbols.forEach((member, symbol) => {
    if (member.parent === NONE || reachability.reads.reachOf(module.symbolNode(symbol)) < Reach.Kept) return;
    if (reachability.marks.reachOf(module.symbolNode(member.parent)) === Reach.Never) return;
    if (keep(whyMemberIsKept(context, module, member))) reachability.use(module, symbol);
  });
}

function whyFileIsKept(context: RuleContext, exemptions: Exemptions, module: Module): string | undefined {
  const { path } = module;
  if (exemptions.data.has(path)) return 'it is read as data';
  if (context.factsOf(path).suppressions.length === 0) return undefined;
  const rule = { id: 'unused-file', analysis: 'dead-code' };
  const firstCode = Math.min(...context.factsOf(path).suppressions.map(({ firstLine }) => firstLine));
  const place = { ...placeOfFile(path), line: firstCode <= 2 ? firstCode : 1 };
  return isSuppressedAt(context, rule, place) ? 'an ignore comment' : undefined;
}

function keepTexts(reachability: Reachability): void {
  for (const module of reachability.texts) {
    reachability.startAt(Reach.Kept, { reason: `${module.path} is read as text` });
    reachability.load(module);
    reachability.spread();
  }
}

/** What the user keeps on purpose keeps its own needs alive, or following the report would break it. */
export function addKept(context: RuleContext, reachability: Reachability, exemptions: Exemptions): void {
  let waiting = reachability.graph.sources;
  for (const module of waiting.filter((each) => reachability.reachOf(each) === Reach.Never)) {
    const why = whyFileIsKept(context, exemptions, module);
    if (why === undefined) continue;
    reachability.startAt(Reach.Kept, { reason: `${module.path} is kept: ${why}` });
    reachability.publish(module);
  }
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    spreadWithUsedExports(reachability, Reach.Kept);
    keepTexts(reachability);
    const isLoaded = (module: Module): boolean => reachability.reachOf(module) !== Reach.Never;
    const loaded = waiting.filter(isLoaded);
    waiting = waiting.filter((module) => !isLoaded(module));
    for (const module of loaded) keepDeclarations(context, reachability, module);
  }
}
