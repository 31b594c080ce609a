import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import type { ModuleRequest } from '../../extract/module/module-facts.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { isInside } from '../../project/paths.ts';
import { absentSubmoduleOf } from './workspace/submodules.ts';

function findAmbientModules(context: RuleContext): string[] {
  const names = context.shared(buildGraph).sources.flatMap(({ facts }) => facts.ambientModules);
  // `declare module '*.svg'` gives files a type. It does not make them exist.
  return [...new Set(names)].filter((name) => !name.startsWith('*'));
}

/** Whether a `declare module` in the project names the specifier. */
export function isDeclaredAmbiently(context: RuleContext, specifier: string): boolean {
  return matchesName(context.shared(findAmbientModules), specifier);
}

/** Why an import whose target is unknown may be in order. */
export function importDoubtOf(context: RuleContext, module: Module, request: ModuleRequest): string | undefined {
  if (request.form === 'jsdoc' && !request.specifier.startsWith('.'))
    return 'Only a doc comment names it, so nothing loads it';
  if (request.isOptional) return 'The code expects that it may be missing';
  if (isDeclaredAmbiently(context, request.specifier)) return 'A `declare module` names it, so a tool may provide it';
  const submodule = absentSubmoduleOf(context, module, request.specifier);
  if (submodule !== undefined) return `The submodule ${submodule} is not checked out`;
  if (request.specifier.startsWith('.')) return undefined;
  if (module.facts.requests.some(({ form, specifier }) => form === 'mock' && specifier === request.specifier))
    return 'The file mocks it, so it need not exist';
  const unknowns = context.conventions().inputs('unknown');
  return unknowns.find(({ affects, directory }) => affects === 'imports' && isInside(module.path, directory))?.reason;
}
