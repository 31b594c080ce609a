import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import { doubtOfShippedCode } from '../doubts/dependencies/index.ts';
import { findJudgedDependencies, isTestProject, type JudgedDependency } from '../packages/judged-dependencies.ts';
import { findLiveness } from '../liveness.ts';
import { declaringWorkspace } from '../packages/declaring-workspace.ts';
import { findPackageUses, type PackageUse } from '../packages/package-uses.ts';
import { placeOfDependency } from '../packages/places.ts';
import { lockedPeerUsersOf } from '../packages/locked-peers.ts';

/** The imports that load in production for the sake of code that only tests call. */
function findIdleImports(context: RuleContext): PackageUse[] {
  const { reachability } = context.shared(findLiveness);
  return context
    .shared(findPackageUses)
    .filter(
      ({ module, reach, isTypeOnly }) =>
        module && reach === Reach.Test && !isTypeOnly && reachability.reachOf(module) === Reach.Runtime,
    );
}

function doubtOf(context: RuleContext, dependency: JudgedDependency): string | undefined {
  const { name, workspace } = dependency;
  const idle = context
    .shared(findIdleImports)
    .find((use) => use.name === name && declaringWorkspace(use.workspace, name) === workspace);
  if (idle) return `${idle.path} ships, and loads it until its import is removed`;
  // A published package may bring a driver along for a package that its users have.
  const users = workspace.manifest.isPrivate ? [] : lockedPeerUsersOf(context, name, workspace);
  const loader = users.find(({ isOptional }) => isOptional);
  return loader ? `${loader.name} may load it, as an optional peer` : doubtOfShippedCode(context, dependency)?.reason;
}

export const testOnlyDependency: Rule = {
  id: 'test-only-dependency',
  analysis: 'dead-code',
  title: 'Test-only dependencies',
  severity: 'warn',
  summary: 'Only tests use this production dependency.',
  why: 'Production installs a package that it never loads.',
  remedy: 'Move it to `devDependencies`.',
  blindSpots: ['A package that a script or a tool config also needs is not reported.'],
  example: "// cart.test.ts\nimport { wallet } from 'fake-wallets'; // its only import",
  flag: 'test-only-deps',
  needs: ['module'],
  *check(context) {
    for (const dependency of context.shared(findJudgedDependencies)) {
      const { name, section, usage, workspace } = dependency;
      if (section !== 'dependencies' || usage?.best.reach !== Reach.Test || usage.supportsTools) continue;
      if (!usage.best.isRequired || isTestProject(workspace)) continue;
      const doubt = doubtOf(context, dependency);
      yield {
        ...placeOfDependency(context.project, dependency),
        name,
        message: `Only tests use ${name}`,
        confidence: doubt ? 'review' : 'safe',
        evidence: [`${usage.best.path} uses it, and no code that ships does`, ...(doubt ? [doubt] : [])],
        actions: [{ type: 'move-dependency', description: 'Move it to devDependencies', autoFixable: false }],
      };
    }
  },
};
