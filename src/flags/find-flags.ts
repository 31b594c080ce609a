import type { RuleContext } from '../analysis/rule.ts';
import { parseCode } from '../extract/parse-code.ts';
import type { Finding, Observation, Place } from '../findings/finding.ts';
import { groupedBy } from '../findings/grouping.ts';
import { compareText, countDistinctLines } from '../findings/place.ts';
import { findFlagReads, type FlagSource } from './flag-reads.ts';
import { findGuards, type Guard } from './guards.ts';
import { SyntaxIndex } from '../extract/syntax/syntax-index.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';

export interface FlagUse extends Place {
  readonly guards: readonly (Place & Pick<Guard, 'when'>)[];
}

/** An entry of the report's `flags`. */
export interface FeatureFlag extends FlagSource {
  readonly name: string;
  readonly linesWhenOn: number;
  readonly linesWhenOff: number;
  readonly uses: readonly FlagUse[];
}

interface FoundUse extends FlagSource {
  readonly name: string;
  readonly use: FlagUse;
}

function findUses(context: RuleContext): FoundUse[] {
  const vocabulary = vocabularyOf(context.project, context.config.flags);
  return context.sources.flatMap((path) =>
    context.factsOf(path).origin === 'written' ? usesIn(context, path, vocabulary) : [],
  );
}

function usesIn(context: RuleContext, path: string, vocabulary: Vocabulary): FoundUse[] {
  const text = context.project.readText(path) ?? '';
  if (!vocabulary.mayHoldFlag(text)) return [];
  const { program } = parseCode(path, text);
  if (!program) return [];
  const index = new SyntaxIndex(program);
  return findFlagReads(index, vocabulary).map(({ node, values, ...flag }) => {
    const guards = findGuards(index, values).map(({ when, start, end }) => ({
      when,
      ...context.placeOf(path, start, end),
    }));
    return { ...flag, use: { ...context.placeOf(path, node.start, node.end), guards } };
  });
}

function linesBehind(uses: readonly FlagUse[], when: Guard['when']): number {
  return countDistinctLines(uses.flatMap(({ guards }) => guards).filter((guard) => guard.when === when));
}

export function observeFlags(context: RuleContext): Observation[] {
  return context.shared(findUses).map(({ name, kind, provider, use }) => {
    const { guards, ...place } = use;
    return {
      ...place,
      name,
      message: `Reads the ${provider ?? kind} flag ${name}`,
      evidence: guards.map(({ when, line, endLine }) =>
        line === endLine
          ? `Line ${line} runs when it is ${when}.`
          : `Lines ${line} to ${endLine} run when it is ${when}.`,
      ),
      related: guards.map(({ when: _when, ...guarded }) => guarded),
      metrics: { linesWhenOn: linesBehind([use], 'on'), linesWhenOff: linesBehind([use], 'off') },
    };
  });
}

/** The flags of the reported findings, by name. */
export function listFlags(context: RuleContext, findings: readonly Finding[]): FeatureFlag[] {
  const keyOf = ({ path, line, column }: Place, name: string | undefined): string =>
    `${path}:${line}:${column}:${name}`;
  const reported = new Set(findings.map((finding) => keyOf(finding, finding.name)));
  const found = context.shared(findUses).filter(({ use, name }) => reported.has(keyOf(use, name)));
  const flags = [...groupedBy(found, ({ kind, name }) => `${kind} ${name}`).values()].map((reads): FeatureFlag => {
    const [{ name, kind, provider }] = reads;
    const uses = reads.map(({ use }) => use);
    return { name, kind, provider, linesWhenOn: linesBehind(uses, 'on'), linesWhenOff: linesBehind(uses, 'off'), uses };
  });
  return flags.sort((one, other) => compareText(one.name, other.name));
}
