import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { isProduction } from '../../config/production.ts';
import type { Observation } from '../../findings/finding.ts';
import { Reach } from '../../graph/marks.ts';
import { doubtOfDependency } from '../doubts/dependencies/index.ts';
import { findJudgedDependencies, isInUse, type JudgedDependency } from '../packages/judged-dependencies.ts';
import { doubtOfUse } from '../packages/package-uses.ts';
import { placeOfDependency } from '../packages/places.ts';
import { livePeerUsersOf } from '../packages/locked-peers.ts';
import { confidenceOf } from '../verdict.ts';

/** Types of an environment: code uses their globals and imports nothing. */
const ENVIRONMENT_TYPES =
  /^(?:@types\/(?:node|bun|deno|jest|mocha|jasmine|chai|qunit|chrome|web|serviceworker|webpack-env|offscreencanvas|dom-.*|w3c-.*|wicg-.*|google\..*|gtag\.js|firefox-webext-browser|google-apps-script)|bun-types)$/;

const SECTION_RULES = new Map([
  ['devDependencies', 'unused-dev-dependency'],
  ['optionalDependencies', 'unused-optional-dependency'],
]);

function isUnused(dependency: JudgedDependency, production: boolean): boolean {
  const { name, section, workspace } = dependency;
  // Whoever reads this finding is using coppice, whether or not a script says so.
  if (name === 'coppice' || isInUse(dependency)) return false;
  if (production) return section === 'dependencies' && !name.startsWith('@types/');
  if (section !== 'devDependencies') return !ENVIRONMENT_TYPES.test(name);
  // A peer is also installed for development. The one finding is about the peer.
  const isPeer = workspace.manifest.dependencies.some(
    (other) => other.name === name && other.section === 'peerDependencies',
  );
  return !isPeer && !ENVIRONMENT_TYPES.test(name);
}

function observe(context: RuleContext, dependency: JudgedDependency): Observation {
  const { name, section, usage } = dependency;
  const doubt = doubtOfDependency(context, dependency);
  const reach = Math.min(usage?.best.reach ?? Reach.Never, doubt?.reach ?? Reach.Never);
  const reason = doubt?.reach === reach ? doubt.reason : usage && doubtOfUse(context, usage.best);
  const seen = usage
    ? `Only code that is not live needs it, such as ${usage.best.path}`
    : 'No import, script or tool config needs it';
  return {
    ...placeOfDependency(context.project, dependency),
    name,
    message: `${name} is in ${section}, but nothing uses it`,
    severity: section === 'dependencies' ? 'error' : 'warn',
    confidence: confidenceOf(reach),
    evidence: reason === undefined ? [seen] : [seen, reason],
    actions: [{ type: 'remove-dependency', description: `Remove it from ${section}`, autoFixable: true }],
  };
}

export const unusedDependency: Rule = {
  id: 'unused-dependency',
  analysis: 'dead-code',
  title: 'Unused dependencies',
  severity: 'error',
  summary: 'Nothing uses this declared package.',
  why: 'It is installed, audited and updated for nothing. Outside `dependencies` it is a warning.',
  remedy: 'Remove it from `package.json`. If a tool loads it by name, add it to `ignoreDependencies`.',
  blindSpots: [
    'Without `node_modules`, the commands and peers of a little-known package are known only from a lockfile.',
    'A command that people run by hand looks unused.',
  ],
  example: '{ "dependencies": { "left-pad": "^1.3.0" } }',
  flag: 'unused-deps',
  needs: ['module'],
  sectionOf: ({ message }) => SECTION_RULES.get(/ is in (\w+),/.exec(message)?.[1] ?? ''),
  check(context) {
    const production = isProduction(context.config, 'dead-code');
    const isNeededAsPeer = ({ name, workspace }: JudgedDependency): boolean =>
      livePeerUsersOf(context, name, workspace).some(({ isOptional }) => !isOptional);
    const unused = context
      .shared(findJudgedDependencies)
      .filter(({ section }) => section !== 'peerDependencies' || !context.config.ignorePeerDependencies)
      .filter((dependency) => isUnused(dependency, production) && !isNeededAsPeer(dependency));
    return unused.map((dependency) => observe(context, dependency));
  },
};
