import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { type Span, startingIn } from '../../extract/spans.ts';
import type { Observation } from '../../findings/finding.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Mention } from '../bodies/mentions.ts';
import { type Declared, type Outline, outlinesOf } from '../bodies/outline.ts';
import { observeSubject, type Subject, subjectsOf } from '../bodies/subjects.ts';
import { checkEach, faultReporterOf } from '../breach.ts';
import { isJudged } from '../selectors.ts';
import { findZones, isZoneNamed } from '../zones.ts';

const CALLS = 'architecture.calls';

function mentionsIn({ mentions }: Outline, span: Span | undefined): readonly Mention[] {
  return span ? startingIn(mentions, span) : mentions;
}

function answersTo(patterns: readonly string[], { names }: Mention): boolean {
  return names.some((name) => matchesName(patterns, name));
}

function helperCalled({ declarations }: Outline, caller: Declared, callee: string): Declared | undefined {
  const owner = caller.parent ?? caller.name;
  return declarations.find(({ kind, name, parent }) =>
    kind === 'method' ? callee === `${parent === owner ? 'this' : parent}.${name}` : callee === name,
  );
}

/** Its own calls, and those of the helpers in its file that it calls. */
function callsMadeBy({ outline, declared }: Subject): Mention[] {
  const calls: Mention[] = [];
  const bodies = new Set([declared]);
  for (const body of bodies) {
    for (const call of mentionsIn(outline, body).filter(({ kind }) => kind === 'call')) {
      calls.push(call);
      const helper = body && helperCalled(outline, body, call.names[0]);
      if (helper) bodies.add(helper);
    }
  }
  return calls;
}

export function findMissingCalls(context: RuleContext): Observation[] {
  return checkEach(context, ['missing-call', CALLS], context.config.architecture.calls, (rule, key) => {
    const required = rule.mustCall.map((pattern) => [pattern]);
    return subjectsOf(context, rule, key).flatMap((subject) => {
      const calls = callsMadeBy(subject);
      const missing = required.filter((patterns) => !calls.some((call) => answersTo(patterns, call)));
      return missing.length > 0 ? observeSubject(context, subject, `does not call ${missing.join(' or ')}`) : [];
    });
  });
}

function observeMentions(
  context: RuleContext,
  subjects: readonly Subject[],
  faultOf: (mention: Mention) => string | false,
): Observation[] {
  return subjects.flatMap(({ outline, declared }) =>
    mentionsIn(outline, declared).flatMap((mention) => {
      const message = faultOf(mention);
      if (!message) return [];
      const place = context.placeOf(outline.module.path, mention.start, mention.end);
      return { ...place, parent: declared?.name, name: mention.names[0], message };
    }),
  );
}

function bannedBy(calls: readonly string[], constructions: readonly string[]): (mention: Mention) => string | false {
  return (mention) => {
    const [name] = mention.names;
    if (mention.kind === 'call') return answersTo(calls, mention) && `${name} must not be called here`;
    return mention.kind === 'construct' && answersTo(constructions, mention) && `${name} must not be constructed here`;
  };
}

function filesOfZone(context: RuleContext, name: string, key: string): Subject[] {
  const zones = context.shared(findZones);
  zones.checkName(name, `${key}.from`, faultReporterOf(context));
  const modules = context.shared(buildGraph).sources.filter((module) => {
    const zone = zones.of(module.path);
    return zone && isZoneNamed(zone, name) && isJudged(context, module);
  });
  return outlinesOf(context, modules).map((outline) => ({ outline, declared: undefined }));
}

export function findForbiddenCalls(context: RuleContext): Observation[] {
  const { architecture, boundaries } = context.config;
  return [
    ...checkEach(context, ['forbidden-call', CALLS], architecture.calls, (rule, key) =>
      observeMentions(context, subjectsOf(context, rule, key), bannedBy(rule.mustNotCall, rule.mustNotConstruct)),
    ),
    ...checkEach(context, ['forbidden-call', 'boundaries.calls.forbidden'], boundaries.calls.forbidden, (rule, key) =>
      observeMentions(context, filesOfZone(context, rule.from, key), bannedBy(rule.callee, [])),
    ),
  ];
}

/** The file that exports the replacement has to use what it replaces. */
function providesReplacement({ module: { facts } }: Outline, use: string): boolean {
  const [name] = use.split(/[.(]/);
  return facts.exports.some((entry) => {
    const symbol = facts.symbols[entry.symbol];
    return symbol?.kind !== 'import' && (entry.name === name || symbol?.name === name);
  });
}

export function findReplacedApis(context: RuleContext): Observation[] {
  return checkEach(context, ['replaced-api', CALLS], context.config.architecture.calls, (rule, key) => {
    const use = rule.use!;
    const subjects = subjectsOf(context, rule, key).filter(({ outline }) => !providesReplacement(outline, use));
    const replacement = [use, `${use}.*`];
    let previous: Mention | undefined;
    return observeMentions(context, subjects, (mention) => {
      if (!answersTo(rule.insteadOf, mention) || answersTo(replacement, mention)) return false;
      // A pattern with `*` matches both `a.b` and the `a.b.c` around it.
      const isRepeat = previous?.start === mention.start && mention.names[0].startsWith(`${previous.names[0]}.`);
      previous = mention;
      return !isRepeat && `Use ${use} instead of ${mention.names[0]}`;
    });
  });
}
