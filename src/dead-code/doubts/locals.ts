// Why a top-level name that nothing in its file refers to may be used from outside all the same.
import { posix } from 'node:path';
import type { RuleContext } from '../../analysis/rule.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { findLiveness } from '../liveness.ts';
import { cite, offsetOfString } from './places.ts';
import { quotersOf } from './quoters.ts';

/** For `context.shared`: the names that some file uses without declaring them. */
function findUsedGlobals(context: RuleContext): Set<string> {
  const { sources } = context.shared(buildGraph);
  return new Set(
    sources.flatMap(({ facts }) => facts.symbols.flatMap(({ kind, name }) => (kind === 'global' ? name : []))),
  );
}

function mayBeScript(context: RuleContext, module: Module): boolean {
  return context.shared(findLiveness).reachability.scripts.has(module);
}

/** Whether another script, or a page, uses a name that this one may share. */
export function isUsedAsGlobal(context: RuleContext, module: Module, name: string): boolean {
  return mayBeScript(context, module) && context.shared(findUsedGlobals).has(name);
}

/** A loader can open a module's scope: `rewire('./price').__get__('round')`. */
function findNamer(context: RuleContext, module: Module, name: string): string | undefined {
  const graph = context.shared(buildGraph);
  const quoters = quotersOf(context, name).filter((other) => other !== module);
  if (quoters.length === 0) return undefined;
  const { name: stem, dir } = posix.parse(module.path);
  const ending = (stem === 'index' ? posix.basename(dir) : stem).replace(/\W/g, '\\$&');
  const inCall = new RegExp(
    String.raw`(?<!\bimport|\brequire)\(\s*['"\`]\.[^'"\`\n]*/${ending}(?:/index)?(?:\.\w+)?['"\`]`,
  );
  for (const other of quoters) {
    const text = context.project.readText(other.path) ?? '';
    const at = offsetOfString(text, name);
    const isImporter = (): boolean =>
      other.facts.requests.some((_, request) => graph.linkOf(other, request).targets.includes(module));
    const isAskedFor = (): boolean => /__\w+__\(\s*$/.test(text.slice(Math.max(0, at - 40), at));
    if (inCall.test(text) || (isAskedFor() && isImporter())) return cite(context, other.path, at);
  }
  return undefined;
}

function whyScript(context: RuleContext, module: Module): string {
  const graph = context.shared(buildGraph);
  for (const page of graph.sources) {
    const tag = page.facts.requests.find(
      ({ form }, request) => form === 'markup' && graph.linkOf(page, request).targets.includes(module),
    );
    if (tag) return `${cite(context, page.path, tag.start)} loads the file as a script, so the name may be a global`;
  }
  const guard = context.project.readText(module.path)?.search(/\b(?:module|exports|require|import)\b/) ?? 0;
  return `${cite(context, module.path, Math.max(0, guard))} can do without a module system, so the name may be a script's global`;
}

export function doubtOfTopLevelName(context: RuleContext, module: Module, name: string): string | undefined {
  if (mayBeScript(context, module)) return whyScript(context, module);
  const namer = findNamer(context, module, name);
  return namer && `${namer} has "${name}" in a string, and that file loads this one`;
}
