import { splitEmbedded } from '../../extract/embedded/split.ts';
import { isFrontmatterReturn } from '../../extract/extract-file.ts';
import { isDiscarded, wrapped } from '../../extract/module/expressions.ts';
import { extractModule } from '../../extract/module/extract-module.ts';
import { MODULE_BODY, type ModuleFacts, SymbolFlag } from '../../extract/module/module-facts.ts';
import { NodeTable } from '../../extract/module/node-table.ts';
import { isWritten, Scopes } from '../../extract/module/scopes.ts';
import { languageOf } from '../../extract/syntax/language.ts';
import { Parser } from '../../extract/syntax/parser.ts';
import { Field, Kind, NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import { remember } from '../../project/remember.ts';
import { type Reference, referencesIn } from '../check/scope-names.ts';

export interface Inspection {
  readonly facts: ModuleFacts;
  /** What a component has around its scripts, white space aside. */
  readonly markup: string;
  readonly references: readonly Reference[];
  /** How many strings such as `'use strict'` open the file or a function. */
  readonly directives: number;
  /** What `noUnusedLocals` and `noUnusedParameters` would complain of, a name for each declaration. */
  readonly unreadLocals: readonly string[];
  readonly unreadParameters: readonly string[];
}

const PARAMETERS = new Set([Kind.FormalParameter, Kind.FormalParameterRest, Kind.TSTypeParameter]);

/** Parses a text to see what an edit did to it. It owns a parser, so make one for each run. */
export class Inspector {
  private readonly parser = new Parser();
  private readonly nodes = new NodeTable();

  /** Undefined when the text does not parse. */
  inspect(path: string, text: string): Inspection | undefined {
    const embedded = splitEmbedded(path, text);
    const parsed = this.parser.parse(embedded?.script ?? text, embedded?.language ?? languageOf(path));
    if (parsed.problem && !isFrontmatterReturn(path, parsed)) return undefined;
    const { tree } = parsed;
    const facts = extractModule(tree, { path, embedded }, this.nodes);
    this.nodes.reset(tree);
    const scopes = new Scopes(tree, this.nodes);
    scopes.resolve();
    const seenElsewhere = namesSeenElsewhere(facts);
    const unreadLocals = unreadPrivateMembers(tree, this.nodes);
    const unreadParameters: string[] = [];
    for (const { node, declaration, lastReference } of scopes.bindings) {
      const name = tree.source(node);
      let reference = lastReference;
      const isOwn = (): boolean => reference > declaration && reference < tree.subtreeEnds[declaration];
      while (reference !== NO_NODE && (isOwn() || isOnlyWritten(tree, reference)))
        reference = scopes.referenceBefore(reference);
      if (reference !== NO_NODE || seenElsewhere.has(name)) continue;
      (PARAMETERS.has(tree.kinds[declaration]) ? unreadParameters : unreadLocals).push(name);
    }
    return {
      facts,
      markup: embedded ? markupOf(text, embedded.script) : '',
      references: referencesIn(tree, this.nodes, scopes),
      directives: this.nodes.nodesOf(Kind.Directive).length,
      unreadLocals,
      unreadParameters,
    };
  }
}

function markupOf(text: string, script: string): string {
  return text.replace(/[^]/g, (character, at: number) => (script[at] === character ? '' : character.trim()));
}

/** What is exported, or read by markup. */
function namesSeenElsewhere({ exports, symbols, format }: ModuleFacts): Set<string> {
  const seen = format === 'component' ? [...exports, ...symbols[MODULE_BODY].uses] : exports;
  const members = symbols.filter(({ flags }) => flags & SymbolFlag.Exported);
  return new Set([...seen.map(({ symbol }) => symbols[symbol]?.name), ...members.map(({ name }) => name)]);
}

function isOnlyWritten(tree: Tree, node: number): boolean {
  const parent = tree.parents[wrapped(tree, node)];
  return isWritten(tree, node) && (tree.operator(parent) === '=' || isDiscarded(tree, parent));
}

function unreadPrivateMembers(tree: Tree, nodes: NodeTable): string[] {
  const members = [Kind.PropertyDefinition, Kind.MethodDefinition, Kind.FormalParameter].flatMap((kind) =>
    nodes.nodesOf(kind),
  );
  const keys = members.flatMap((member) => {
    const key = tree.child(member, tree.kinds[member] === Kind.FormalParameter ? Field.Pattern : Field.Key);
    return tree.accessibility(member) === 'private' || tree.kinds[key] === Kind.PrivateIdentifier ? key : [];
  });
  if (keys.length === 0) return [];
  const declared = new Set(keys);
  const reads = new Map<string, number[]>();
  for (const node of [...nodes.nodesOf(Kind.IdentifierName), ...nodes.nodesOf(Kind.PrivateIdentifier)]) {
    const parent = tree.parents[node];
    const isKey = declared.has(node) || tree.kinds[parent] === Kind.ObjectProperty;
    if (!isKey && !isOnlyWritten(tree, parent)) remember(reads, tree.source(node), () => []).push(node);
  }
  const isRead = (key: number): boolean => {
    // Another class's `#name` is another member.
    const scope = tree.kinds[key] === Kind.PrivateIdentifier ? tree.parents[tree.parents[key]] : 0;
    return reads.get(tree.source(key))?.some((node) => node > scope && node < tree.subtreeEnds[scope]) ?? false;
  };
  return keys.filter((key) => !isRead(key)).map((key) => tree.source(key));
}
