import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import type { Observation } from '../../findings/finding.ts';
import { Reach } from '../../graph/marks.ts';
import { typesPackageOf } from '../../project/packages.ts';
import { importDoubtOf, isDeclaredAmbiently } from '../doubts/imports.ts';
import { findLiveness } from '../liveness.ts';
import { declaringWorkspace } from '../packages/declaring-workspace.ts';
import { isIgnoredDependency } from '../packages/judged-dependencies.ts';
import { placeOfText } from '../packages/places.ts';
import { findPackageUses, type PackageUse } from '../packages/package-uses.ts';

/** The package of this name has no types, or is something else altogether. */
const TYPED_ELSEWHERE =
  /^(?:node|bun|deno|chrome|jest|mocha|jasmine|qunit|jquery|react|react-dom|webpack-env|google\.maps)$/;

function isListed({ name, workspace, isTypeOnly }: PackageUse): boolean {
  for (let owner: typeof workspace | undefined = workspace; owner; owner = owner.parent) {
    if (owner.manifest.name === name || owner.manifest.isBroken) return true;
  }
  if (declaringWorkspace(workspace, name)) return true;
  return isTypeOnly && declaringWorkspace(workspace, typesPackageOf(name)) !== undefined;
}

/** `/// <reference types="x" />` takes `@types/x` before `x`. */
function missingName({ project }: RuleContext, { name, workspace, module, request }: PackageUse): string {
  const written = module?.facts.requests[request!];
  if (written?.form !== 'types-directive' || written.specifier !== name) return name;
  const types = typesPackageOf(name);
  return TYPED_ELSEWHERE.test(name) || project.installedManifest(types, workspace) ? types : name;
}

function isInRunningCode(context: RuleContext, { module, path, reach }: PackageUse): boolean {
  const { reachability, exemptions } = context.shared(findLiveness);
  if (!module) return reach < Reach.Kept && !exemptions.data.has(path);
  return reachability.reachOf(module) < Reach.Kept && context.isSource(path) && !exemptions.has(module);
}

function isExcused(context: RuleContext, { name, workspace, module, request, isTypeOnly }: PackageUse): boolean {
  const specifier = module?.facts.requests[request!].specifier ?? name;
  return (
    isIgnoredDependency(context, workspace, name) ||
    matchesName(context.config.ignoreUnresolvedImports, specifier) ||
    (isTypeOnly && isDeclaredAmbiently(context, specifier))
  );
}

function observe(context: RuleContext, { name, workspace, path, module, request }: PackageUse): Observation {
  const written = module?.facts.requests[request!];
  const doubt = module && written && importDoubtOf(context, module, written);
  return {
    ...(written ? context.placeOf(path, written.start, written.end) : placeOfText(context.project, path, name)),
    name,
    message: `${name} is used, but ${workspace.manifest.path} does not declare it`,
    confidence: doubt ? 'review' : 'safe',
    evidence: doubt ? [doubt] : ['No manifest above the file declares it'],
    actions: [{ type: 'add-dependency', description: `Add it to ${workspace.manifest.path}`, autoFixable: false }],
  };
}

export const unlistedDependency: Rule = {
  id: 'unlisted-dependency',
  analysis: 'dead-code',
  title: 'Unlisted dependencies',
  severity: 'error',
  summary: 'This package is used, but no manifest declares it.',
  why: 'It works only while another package happens to install it, and breaks on an unrelated upgrade.',
  remedy: 'Add it to `package.json`. If it is an alias that coppice missed, add it to `ignoreDependencies`.',
  blindSpots: ['An alias that is spelled like a package, and set where no plugin looks, is taken for one.'],
  example: "import chalk from 'chalk'; // package.json has no chalk",
  flag: 'unlisted-deps',
  needs: ['module'],
  *check(context) {
    const reported = new Set<string>();
    for (const use of context.shared(findPackageUses)) {
      if (!use.isRequired || isListed(use) || !isInRunningCode(context, use) || isExcused(context, use)) continue;
      const name = missingName(context, use);
      if (name !== use.name && isIgnoredDependency(context, use.workspace, name)) continue;
      if (reported.size < reported.add(`${use.path}\0${name}`).size) yield observe(context, { ...use, name });
    }
  },
};
