// https://docs.fallow.tools/configuration/overview
import { configShape } from '../config.ts';
import { RULE_SECTIONS, specificity } from '../severity.ts';
import { type KeyPath, type Problem, read } from '../shape.ts';
import { asObject, isJsonObject, type JsonObject } from '../../project/jsonc.ts';
import { withoutEmpty, type Translation } from './translation.ts';

/** coppice spells fallow's keys the same, so only the few that differ are rewritten. */
export function fromFallow(written: JsonObject): Translation {
  const { $schema: _schema, extends: _extends, sealed: _sealed, baselines, ...rest } = written;
  const { deadCode, health, dupes } = asObject(baselines);
  const json = withoutEmpty({
    ...rest,
    rules: isJsonObject(rest.rules) ? withOwnSections(rulesOf(rest.rules)) : rest.rules,
    overrides: Array.isArray(rest.overrides) ? rest.overrides.map(overrideOf) : rest.overrides,
    duplicates: isJsonObject(rest.duplicates) ? duplicatesOf(rest.duplicates) : rest.duplicates,
    audit: {
      ...asObject(rest.audit),
      ...withoutEmpty({ deadCodeBaseline: deadCode, healthBaseline: health, dupesBaseline: dupes }),
    },
  });
  const problems: Problem[] = [];
  read(configShape, json, [], problems);
  const unsupported = problems.filter(({ kind }) => kind === 'unknown-key').map(({ at }) => at);
  return { json: unsupported.reduce<unknown>(withoutKey, json) as JsonObject, unsupported };
}

function overrideOf(override: unknown): unknown {
  return isJsonObject(override) && isJsonObject(override.rules)
    ? { ...override, rules: rulesOf(override.rules) }
    : override;
}

/** fallow has a rule for each complexity limit. The one rule here takes the sterner of the two. */
function rulesOf(written: JsonObject): JsonObject {
  const { 'complexity-cyclomatic': cyclomatic, 'complexity-cognitive': cognitive, ...rules } = written;
  if (cyclomatic === undefined && cognitive === undefined) return rules;
  const levels = [cyclomatic ?? 'error', cognitive ?? 'error'];
  return { ...rules, complexity: ['error', 'warn', 'warning'].find((level) => levels.includes(level)) ?? 'off' };
}

/** In fallow, `unused-dependencies` says nothing about the dev and optional ones, which warn. */
function withOwnSections(rules: JsonObject): JsonObject {
  const keyFor = (id: string): string | undefined =>
    Object.keys(rules).find((key) => specificity(key, { id, analysis: '' }) === specificity(id, { id, analysis: '' }));
  const unset = [...RULE_SECTIONS].filter(([section, rule]) => keyFor(rule) && !keyFor(section));
  return { ...rules, ...Object.fromEntries(unset.map(([section]) => [section, 'warn'])) };
}

function duplicatesOf({ ignoreDefaults, ...duplicates }: JsonObject): JsonObject {
  return withoutEmpty({
    ...duplicates,
    // fallow's strict mode compares the same tokens as its mild one.
    mode: duplicates.mode === 'strict' ? 'mild' : duplicates.mode,
    includeTests: ignoreDefaults === false ? true : undefined,
  });
}

function withoutKey(value: unknown, [step, ...below]: KeyPath): unknown {
  if (Array.isArray(value)) return value.map((item, index) => (index === step ? withoutKey(item, below) : item));
  const entries = Object.entries(asObject(value)).filter(([key]) => key !== step || below.length > 0);
  return Object.fromEntries(entries.map(([key, item]) => [key, key === step ? withoutKey(item, below) : item]));
}
