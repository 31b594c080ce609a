import type { Rule } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import { findJudgedDependencies, isTestProject, placeOfDependency } from '../packages/judged-dependencies.ts';
import { lockedPeerUsersOf } from '../packages/locked-peers.ts';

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
      // A published package may bring a driver along for a package that its users have.
      const [loader] = workspace.manifest.isPrivate
        ? []
        : lockedPeerUsersOf(context, name, workspace).filter(({ isOptional }) => isOptional);
      yield {
        ...placeOfDependency(context.project, dependency),
        name,
        message: `Only tests use ${name}`,
        confidence: loader ? 'review' : 'safe',
        evidence: [
          `${usage.best.path} uses it, and no code that ships does`,
          ...(loader ? [`${loader.name} may load it, as an optional peer`] : []),
        ],
        actions: [{ type: 'move-dependency', description: 'Move it to devDependencies', autoFixable: false }],
      };
    }
  },
};
