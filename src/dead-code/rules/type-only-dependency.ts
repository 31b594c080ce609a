import type { Rule } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import { findJudgedDependencies, isTestProject } from '../packages/judged-dependencies.ts';
import { placeOfDependency } from '../packages/places.ts';

export const typeOnlyDependency: Rule = {
  id: 'type-only-dependency',
  analysis: 'dead-code',
  title: 'Type-only dependencies',
  severity: 'warn',
  summary: 'Code that ships imports only types from this production dependency.',
  why: 'The compiler erases those imports, so production installs a package that never loads.',
  remedy: 'Move it to `devDependencies`, unless your published types refer to it.',
  blindSpots: ['Whether the declarations of a published package refer to it is not checked.'],
  example: "import type { PackageJson } from 'type-fest'; // its only import",
  flag: 'type-only-deps',
  needs: ['module'],
  *check(context) {
    for (const dependency of context.shared(findJudgedDependencies)) {
      const { name, section, usage, workspace } = dependency;
      if (section !== 'dependencies' || usage?.best.reach !== Reach.Runtime || usage.shipsValue) continue;
      if (name.startsWith('@types/') || usage.supportsTools || isTestProject(workspace)) continue;
      const isPublished = !workspace.manifest.isPrivate && 'version' in workspace.manifest.json;
      yield {
        ...placeOfDependency(context.project, dependency),
        name,
        message: `Only types are imported from ${name}`,
        confidence: isPublished ? 'review' : 'safe',
        evidence: [
          `${usage.best.path} imports types from it`,
          ...(isPublished ? ['Published declarations may refer to it'] : []),
        ],
        actions: [{ type: 'move-dependency', description: 'Move it to devDependencies', autoFixable: false }],
      };
    }
  },
};
