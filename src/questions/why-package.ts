import type { AnalysisResult } from '../analysis/request.ts';
import type { RuleContext } from '../analysis/rule.ts';
import { findLiveness, isLive } from '../dead-code/liveness.ts';
import { findUsages } from '../dead-code/packages/usages.ts';
import { findPackageUses, type PackageUse } from '../dead-code/packages/package-uses.ts';
import { describeOrigin } from '../graph/entries.ts';
import { Reach } from '../graph/marks.ts';
import { packageNameOf } from '../project/packages.ts';
import { chainTo } from './chain.ts';
import { lineOfRequest } from './file-links.ts';
import { liveFirst, type Reference, verdictAbout, type WhyAnswer } from './why-answer.ts';

function referenceOf(context: RuleContext, { path, module, request, reach }: PackageUse): Reference {
  const line = module && request !== undefined ? lineOfRequest(context, module, request) : undefined;
  return { path, line, isLive: isLive(reach) };
}

function traceOfUse(context: RuleContext, use: PackageUse): Pick<WhyAnswer, 'entryReason' | 'chain'> {
  const { graph, marks } = context.shared(findLiveness).reachability;
  const { path, line } = referenceOf(context, use);
  const named = [
    ...graph.conventions.inputs('package').filter(({ name }) => name === use.name),
    ...graph.conventions.inputs('module').filter(({ specifier }) => packageNameOf(specifier) === use.name),
  ].find(({ origin }) => origin.path === path);
  const module = use.module ?? (named ? undefined : graph.find(path));
  if (!module || !isLive(marks.reachOf(module.body))) {
    return { entryReason: named ? describeOrigin(named.origin) : `${path} needs it`, chain: [{ path }] };
  }
  const binding = module
    .bindingsOf(use.request ?? Infinity)
    .map((symbol) => module.symbolNode(symbol))
    .find((node) => marks.reachOf(node) === use.reach);
  const node = binding ?? module.body;
  const leading = chainTo(context, node, marks).slice(0, -1);
  const chain = leading.at(-1)?.path === path && !leading.at(-1)?.name ? leading.slice(0, -1) : leading;
  return { entryReason: marks.rootOf(node)!.reason, chain: [...chain, { path, line }] };
}

function whyPackageIsUnused(best: PackageUse | undefined, isReported: boolean): string[] {
  return [
    best ? `Only code that is not live needs it, such as ${best.path}` : 'No import, script or tool config needs it',
    ...(isReported ? [] : ['It is not reported: it is no judged dependency, or the config hides the finding']),
  ];
}

/** Reads the ledger that the dependency rules read, so types and peers count here as they do there. */
export function whyPackage({ context, findings: all }: AnalysisResult, name: string): WhyAnswer {
  const usages = context.shared(findUsages);
  const declarations = context.project.workspaces.flatMap((workspace) =>
    workspace.manifest.dependencies
      .filter((dependency) => dependency.name === name)
      .map(({ section }) => ({ path: workspace.manifest.path, section, use: usages.get(workspace)?.get(name)?.best })),
  );
  const direct = context.shared(findPackageUses).filter((use) => use.name === name);
  const [best]: (PackageUse | undefined)[] = [...direct, ...declarations.flatMap(({ use }) => use ?? [])].sort(
    (one, other) => one.reach - other.reach,
  );
  const verdict = verdictAbout(`The package ${name}`, best?.reach ?? Reach.Never);
  const findings = all.filter((finding) => finding.name === name && finding.rule.includes('dependency'));
  const references = new Map(direct.map((use) => [`${use.path}\0${use.request}`, referenceOf(context, use)]));
  const indirect = ['Nothing names it, but a used package needs it as a peer, a plugin or for its types'];
  return {
    target: { kind: 'package', name },
    ...verdict,
    ...(best && verdict.isUsed
      ? { ...traceOfUse(context, best), reasons: direct.includes(best) ? [] : indirect }
      : { entryReason: null, chain: [], reasons: whyPackageIsUnused(best, findings.length > 0) }),
    references: liveFirst([...references.values()]),
    declaredIn: declarations.map(({ path, section, use }) => ({
      path,
      section,
      isUsed: isLive(use?.reach ?? Reach.Never),
    })),
    findings,
  };
}
