// https://knip.dev/reference/configuration
import { matchesPath } from '../matching.ts';
import type { KeyPath } from '../shape.ts';
import { asObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { KNIP_RULES } from './knip-rules.ts';
import { globIn, globsOf, isNegated, knipWorkspace, type KnipMode } from './knip-workspace.ts';
import { withoutEmpty, type Translation } from './translation.ts';

/** Listing one of these in `include` adds it to the defaults, where any other type narrows the report. */
const OPT_IN_TYPES = new Set(['nsExports', 'nsTypes', 'subpaths', 'cycles', 'classMembers']);

export function fromKnip(written: JsonObject, isProduction: boolean): Translation {
  const { $schema: _schema, workspaces, ignoreWorkspaces, rules, include, exclude, tags, ...topLevel } = written;
  const sections = Object.entries(asObject(workspaces)).map(([key, section]) => [key, asObject(section)] as const);
  const globs = [topLevel, ...sections.map(([, section]) => section)].flatMap(({ entry }) => stringsOf(entry));
  const mode: KnipMode = { isProduction, marksProduction: globs.some((glob) => glob.endsWith('!')) };

  const top = knipWorkspace(topLevel, '', mode);
  const settings = new Map<string, JsonObject>([['.', top.own]]);
  const overrides = [...top.overrides];
  const unsupported: KeyPath[] = top.unsupported.map((key) => [key]);
  const ignoreFindings = ignoredFiles(topLevel, sections, mode);
  const hasExceptions = ignoreFindings.some(isNegated);
  const directories = sections.map(([key]) => directoryOf(key));
  for (const [key, section] of sections) {
    const directory = directoryOf(key);
    const workspace = knipWorkspace(section, directory, mode);
    // knip gives a workspace only the section that names it most closely.
    const except = directories.filter(
      (other) => directory && other && other !== directory && matchesPath([directory], other),
    );
    settings.set(directory || '.', {
      ...settings.get(directory || '.'),
      ...workspace.own,
      ...workspace.shared,
      ...(hasExceptions && { ignoreFindings: undefined }),
      except,
    });
    overrides.push(...workspace.overrides);
    unsupported.push(...workspace.unsupported.map((name) => ['workspaces', key, name]));
  }
  // A plugin's files at the top level are looked for in every workspace.
  const { tools } = top.own;
  if (tools) settings.set('**', { tools, except: ['.'], ...settings.get('**') });
  hideWorkspaces(settings, globsOf(ignoreWorkspaces, mode));

  const severities = rulesOf(asObject(rules), stringsOf(include), stringsOf(exclude));
  return {
    json: withoutEmpty({
      ...top.shared,
      ignoreFindings,
      keepExportTags: stringsOf(tags).flatMap((tag) => (tag.startsWith('-') ? [tag.slice(1)] : [])),
      ignorePeerDependencies: true,
      rules: severities.json,
      overrides,
      workspaces: withoutEmpty({
        patterns: directories.filter(Boolean),
        settings: withoutEmpty(Object.fromEntries([...settings].map(([key, value]) => [key, withoutEmpty(value)]))),
      }),
    }),
    unsupported: [
      ...unsupported,
      ...severities.unsupported,
      ...stringsOf(tags).flatMap((tag, index) => (tag.startsWith('-') ? [] : [['tags', index]])),
    ],
  };
}

/** knip joins the lists of all workspaces, so a `!` glob in one holds against all. `!` globs alone ignore the rest. */
function ignoredFiles(
  topLevel: JsonObject,
  sections: readonly (readonly [string, JsonObject])[],
  mode: KnipMode,
): string[] {
  const top = globsOf(topLevel['ignore'], mode);
  const inner = sections.flatMap(([key, { ignore }]) =>
    globsOf(ignore, mode).map((glob) => globIn(directoryOf(key), glob)),
  );
  const all = [...top, ...inner];
  if (all.length > 0 && all.every(isNegated)) return ['**', ...all];
  return all.some(isNegated) ? all : top;
}

function directoryOf(key: string): string {
  return key.replace(/^\.(?:\/|$)|\/$/g, '');
}

function hideWorkspaces(settings: Map<string, JsonObject>, patterns: readonly string[]): void {
  const kept = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
    const key = directoryOf(pattern) || '.';
    settings.set(key, { ...settings.get(key), ignoreFindings: ['**'], except: kept });
  }
}

function rulesOf(rules: JsonObject, include: readonly string[], exclude: readonly string[]): Translation {
  // A filter on `dependencies` covers the dev ones too, but a severity does not.
  const covers = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'devDependencies' && types.includes('dependencies'));
  const isNarrowed = include.some((type) => !OPT_IN_TYPES.has(type));
  const severityOf = (type: string): unknown => {
    if (covers(exclude, type) || (isNarrowed && !covers(include, type))) return 'off';
    if (rules[type] !== undefined) return [rules[type]].flat()[0];
    if (OPT_IN_TYPES.has(type)) return include.includes(type) ? 'warn' : 'off';
    return ERROR_TYPES.has(type) ? 'error' : undefined;
  };
  const entries = [...KNIP_RULES].flatMap(([type, ids]) => ids.map((id) => [id, severityOf(type)]));
  const unknown = (type: string): boolean => !KNIP_RULES.has(type);
  return {
    json: withoutEmpty(Object.fromEntries([...RULES_KNIP_LACKS.map((id) => [id, 'off']), ...entries])),
    unsupported: [
      ...Object.keys(rules).flatMap((type) => (unknown(type) ? [['rules', type]] : [])),
      ...include.flatMap((type, index) => (unknown(type) ? [['include', index]] : [])),
    ],
  };
}

/** Errors in knip, and only warnings in coppice. */
const ERROR_TYPES = new Set(['devDependencies', 'binaries', 'namespaceMembers', 'duplicates', 'catalog']);

/** A knip config has no way to tune these, so they stay off until the project has a config of its own. */
const RULES_KNIP_LACKS = [
  'duplicate-export',
  'type-only-dependency',
  'test-only-dependency',
  'unused-dependency-override',
  'misconfigured-dependency-override',
];
