import { type Config, keyName } from '../config/config.ts';
import type { Rationale } from '../config/sections/rationale.ts';
import { isOnAnywhere } from '../config/severity.ts';
import type { KeyPath } from '../config/shape.ts';
import { permissionsOf } from './presets.ts';
import {
  anyOf,
  describeFiles,
  describeSelector,
  describeSubjects,
  stateCycleRule,
  stateImportRule,
  statePermission,
} from './statements.ts';

/** One thing that the config demands. */
export interface ConfiguredRule extends Rationale {
  /** The rule under which its findings are reported. */
  readonly rule: string;
  /** Where the config states it, such as `architecture.calls[0]`. */
  readonly key: string;
  readonly name?: string | undefined;
  readonly statement: string;
}

type Written = Rationale & { readonly name?: string | undefined };
/** For each rule id, what an item demands under it, if anything. */
type Demands = Readonly<Record<string, string | false | undefined>>;

function demand(at: KeyPath, { name, because, suggestion }: Written, demands: Demands): ConfiguredRule[] {
  const key = keyName(at).slice(1, -1);
  return Object.entries(demands).flatMap(([rule, statement]) =>
    statement ? [{ rule, key, name, statement, because, suggestion }] : [],
  );
}

function each<Item extends Written>(
  at: KeyPath,
  items: readonly Item[],
  demandsOf: (item: Item) => Demands,
): ConfiguredRule[] {
  return items.flatMap((item, index) => demand([...at, index], item, demandsOf(item)));
}

function boundaryRules({ boundaries }: Config): ConfiguredRule[] {
  const { zones, rules, coverage, calls, presetPublicFiles } = boundaries;
  const entered = (zone: string, files: readonly string[]): Demands => ({
    'boundary-violation': files.length > 0 && `${zone} may be imported only through ${anyOf(files)}`,
  });
  return [
    ...[...permissionsOf(boundaries).values()].flatMap((permission) => {
      const index = rules.findIndex(({ from }) => from === permission.from);
      const at = index < 0 ? ['boundaries', 'preset'] : ['boundaries', 'rules', index];
      return demand(at, permission, { 'boundary-violation': statePermission(permission) });
    }),
    ...zones.flatMap(({ name, publicFiles, because, suggestion }, index) =>
      demand(['boundaries', 'zones', index], { because, suggestion }, entered(`zone ${name}`, publicFiles)),
    ),
    ...demand(['boundaries', 'presetPublicFiles'], boundaries, entered('a discovered zone', presetPublicFiles)),
    ...demand(['boundaries', 'coverage'], coverage, {
      'unzoned-file': coverage.requireAllFiles && 'every file must be in a zone',
    }),
    ...each(['boundaries', 'calls', 'forbidden'], calls.forbidden, ({ from, callee }) => ({
      'forbidden-call': `zone ${from} must not call ${anyOf(callee)}`,
    })),
  ];
}

function graphRules({ architecture }: Config): ConfiguredRule[] {
  return [
    ...each(['architecture', 'forbiddenImports'], architecture.forbiddenImports, (rule) => ({
      'forbidden-import': stateImportRule(rule, 'must not'),
    })),
    ...each(['architecture', 'requiredImports'], architecture.requiredImports, (rule) => ({
      'missing-import': stateImportRule(rule, 'must'),
    })),
    ...each(['architecture', 'forbiddenCycles'], architecture.forbiddenCycles, (rule) => ({
      'forbidden-cycle': stateCycleRule(rule),
    })),
    ...each(['architecture', 'requiredOwners'], architecture.requiredOwners, (rule) => ({
      'unowned-file': `${describeFiles(rule)} must have an owner`,
    })),
    ...each(['architecture', 'separateOwners'], architecture.separateOwners, (rule) => ({
      'cross-owner-import': `${describeFiles(rule)} must not import another owner's files${rule.shared ? ` outside ${describeSelector(rule.shared)}` : ''}`,
    })),
  ];
}

function bodyRules({ architecture }: Config): ConfiguredRule[] {
  return [
    ...each(['architecture', 'calls'], architecture.calls, (rule) => {
      const subjects = describeSubjects(rule);
      const banned = [
        ...rule.mustNotCall.map((name) => `call ${name}`),
        ...rule.mustNotConstruct.map((name) => `construct ${name}`),
      ];
      return {
        'missing-call': rule.mustCall.length > 0 && `${subjects} must call ${rule.mustCall.join(' and ')}`,
        'forbidden-call': banned.length > 0 && `${subjects} must not ${anyOf(banned)}`,
        'replaced-api':
          rule.use !== undefined && `${subjects} must use ${rule.use} instead of ${anyOf(rule.insteadOf)}`,
      };
    }),
    ...each(['architecture', 'naming'], architecture.naming, (rule) => ({
      'wrong-name': rule.mustBeNamed.length > 0 && `${describeSubjects(rule)} must be named ${anyOf(rule.mustBeNamed)}`,
      'wrong-place': rule.mustBeIn && `${describeSubjects(rule)} must be in ${describeSelector(rule.mustBeIn)}`,
    })),
    ...each(['architecture', 'siblings'], architecture.siblings, (rule) => ({
      'inconsistent-sibling': `${describeFiles(rule)} must do what nearly all their siblings do`,
    })),
  ];
}

/** Everything that the config demands, whatever its severity. */
export function configuredRules(config: Config): ConfiguredRule[] {
  return [...boundaryRules(config), ...graphRules(config), ...bodyRules(config)];
}

/** The configured rules that are not switched off, for `explain`. Reads no file. */
export function activeArchitectureRules(config: Config): ConfiguredRule[] {
  return configuredRules(config).filter(({ rule }) =>
    isOnAnywhere(config, { id: rule, analysis: 'architecture' }, 'error'),
  );
}
