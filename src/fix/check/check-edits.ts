// The last look before a write. It reads the edited texts, and trusts nothing that liveness or the planner concluded.
import type { RuleContext } from '../../analysis/rule.ts';
import { fileKindOf } from '../../extract/file-kinds.ts';
import { type ModuleFacts, NONE } from '../../extract/module/module-facts.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { parseJsonc } from '../../project/jsonc.ts';
import { parseYaml } from '../../project/yaml.ts';
import { applyEdits, originsOf } from '../edit/text-edit.ts';
import type { Inspector } from '../plan/inspector.ts';
import type { FileEdits } from '../plan/round-result.ts';
import { findIgnoredModules } from '../plan/staying.ts';
import { type Breach, type Part, unresolvedIn } from './breach.ts';
import { LostNodes } from './lost-nodes.ts';
import { lostTargetsOf, undeclaredBy } from './lost-targets.ts';
import { revise, type Revision } from './revision.ts';
import { type Reference, strandedReferences } from './scope-names.ts';

const UNPARSABLE = 'The edited file would not parse';

/** What the edits of one round would break: a file's syntax, or an import, re-export or name that resolves now. */
export function checkEdits(context: RuleContext, files: readonly FileEdits[], inspector: Inspector): Breach[] {
  if (files.length === 0) return [];
  const { project } = context;
  const graph = context.shared(buildGraph);
  const deleted = new Set(files.filter(({ deletesFile }) => deletesFile).map(({ path }) => graph.moduleAt(path)));
  const revisions = new Map<Module, Revision>();
  const undeclared = new Map<string, ReadonlySet<string>>();
  const inFiles = files.flatMap(({ path, edits, deletesFile }): Breach[] => {
    if (deletesFile) return [];
    const text = project.readText(path) ?? '';
    const edited = applyEdits(text, edits);
    if (!fileKindOf(path)) {
      if (!parsesAsData(path, edited)) return [{ path, reason: UNPARSABLE }];
      const { manifest } = project.workspaceOf(path);
      if (manifest.path === path) undeclared.set(path, undeclaredBy(manifest, edited));
      return [];
    }
    const [before, after] = [inspector.inspect(path, text), inspector.inspect(path, edited)];
    if (!before || !after) return [{ path, reason: UNPARSABLE }];
    if (after.directives > before.directives) return [{ path, reason: 'A string would become a directive' }];
    const module = graph.moduleAt(path);
    const originOf = originsOf(edits);
    const revision = revise(module, after.facts, originOf);
    revisions.set(module, revision);
    const stranded = strandedReferences(before.references, after.references, originOf);
    return [
      ...stranded.map((each) => ({ path, part: partOf(module, each), reason: unresolvedIn(path, each.name) })),
      ...faultsOfForm(module, revision).map((reason) => ({ path, reason })),
    ];
  });

  const lostNodes = new LostNodes(graph, revisions, deleted);
  const users = [...new Set([...context.shared(findIgnoredModules), ...graph.modules])];
  const lostTargets = users.flatMap((module) => {
    if (deleted.has(module)) return [];
    const revision = revisions.get(module);
    lostNodes.follow(module, revision);
    return lostTargetsOf(graph, module, revision?.facts ?? module.facts, { deleted, undeclared });
  });
  return [...inFiles, ...lostTargets, ...lostNodes.breaches];
}

function parsesAsData(path: string, text: string): boolean {
  try {
    return (path.endsWith('.json') ? parseJsonc : parseYaml)(text) !== undefined;
  } catch {
    return false;
  }
}

function partOf(module: Module, { name, declaredAt }: Reference): Part | undefined {
  if (declaredAt === undefined) return undefined;
  const symbol = module.facts.symbols.findIndex((each) => each.name === name && each.start === declaredAt);
  return symbol < 0 ? ~declaredAt : module.symbolNode(symbol);
}

function hasModuleSyntax({ format, exports, requests }: ModuleFacts): boolean {
  return format === 'esm' && (exports.length > 0 || requests.some(({ form }) => form === 'import'));
}

/** A fix only takes away, and leaves a module a module. */
function faultsOfForm(module: Module, { facts, originals }: Revision): string[] {
  const known = new Set(module.facts.requests.map(({ specifier }) => specifier));
  const added = facts.symbols.filter(
    ({ kind, imported, request }, symbol) =>
      kind === 'import' &&
      originals[symbol] === NONE &&
      (imported !== '*' || !known.has(facts.requests[request].specifier)),
  );
  return [
    ...added.map(({ request }) => `The edit would add an import from ${facts.requests[request].specifier}`),
    ...(hasModuleSyntax(module.facts) && facts.format === 'script' ? ['The edited file would be no module'] : []),
  ];
}
