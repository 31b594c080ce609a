import type { RuleContext } from '../../analysis/rule.ts';
import { type ModuleFacts, NONE, type UnusedLocal } from '../../extract/module/module-facts.ts';
import type { Module } from '../../graph/module.ts';
import { editScript } from '../edit/edit-script.ts';
import type { Removal } from '../edit/removal.ts';
import { parseScript, type Script } from '../edit/script.ts';
import { applyEdits, type TextEdit } from '../edit/text-edit.ts';
import { bringsDeclarations } from './augmentations.ts';
import { bareImportTest } from './bare-imports.ts';
import { objectionsTo } from './compiler-guards.ts';
import type { Inspection, Inspector } from './inspector.ts';
import { CHANGED_SINCE, UNSUPPORTED } from './round-result.ts';
import { actsByItself, symbolsInReach, type Target } from './targets.ts';

type Parts = Pick<Removal, 'exports' | 'declarations' | 'bindings'>;

/** One file with targets, through the attempts of a round. Whatever an attempt cannot do is pinned, and stays in the next. */
export class SourceFile {
  readonly module: Module;
  readonly targets: readonly Target[];
  edits: readonly TextEdit[] = [];
  /** Why nothing in the file can be edited. */
  obstacle: string | undefined;
  private readonly context: RuleContext;
  private readonly inspector: Inspector;
  private readonly inReach: Set<number>;
  /** Reasons by node, and for a name that is no symbol by the complement of its offset. */
  private readonly pins = new Map<number, string>();
  private loaded: { script: Script; before: Inspection } | undefined;
  private checkedText: string | undefined;

  constructor(context: RuleContext, inspector: Inspector, targets: readonly Target[], obstacle: string | undefined) {
    this.context = context;
    this.inspector = inspector;
    this.module = targets[0].module;
    this.targets = targets;
    this.obstacle = obstacle;
    this.inReach = symbolsInReach(context, this.module, targets);
  }

  /** Pins the parts for which there is a reason. */
  hold(reasonFor: (key: number) => string | undefined): void {
    const symbols = [...this.inReach].map((symbol) => this.module.symbolNode(symbol));
    for (const key of [...symbols, ...this.targets.map(keyOf)]) {
      const reason = reasonFor(key);
      if (reason !== undefined) this.pin(key, reason);
    }
  }

  /** The nodes that may go. */
  candidates(): number[] {
    const { module } = this;
    if (this.obstacle) return [];
    const symbols = [...this.inReach].filter((symbol) => !actsByItself(this.context, module, symbol));
    const firstExport = module.exportNode(0);
    const others = this.targets.map(({ node }) => node).filter((node) => node === module.body || node >= firstExport);
    return [...symbols.map((symbol) => module.symbolNode(symbol)), ...others].filter((node) => !this.pins.has(node));
  }

  whyPinned(target: Target): string | undefined {
    return this.obstacle ?? this.pins.get(keyOf(target));
  }

  /** Works out the edits. Returns false when it had to pin something, which other files may have to keep. */
  attempt(stays: (node: number) => boolean): boolean {
    this.edits = [];
    if (this.obstacle || !stays(this.module.body)) return true;
    const parts = this.partsToRemove(stays);
    if (parts.exports.size + parts.declarations.size + parts.bindings.size === 0) return true;
    const pinned = this.pins.size;
    this.loaded ??= this.load();
    if (this.loaded && this.edit(parts, stays, this.loaded.script, this.loaded.before)) return true;
    // Each failure has to narrow the next attempt, or they would never end.
    if (this.pins.size === pinned) this.obstacle ??= UNSUPPORTED;
    return false;
  }

  private get compilerOptions(): Readonly<Record<string, unknown>> {
    const { path } = this.module;
    const options = this.context.project.tsconfigOf(path)?.compilerOptions ?? {};
    return /\.[cm]?jsx?$/.test(path) && !options.checkJs ? {} : options;
  }

  private partsToRemove(stays: (node: number) => boolean): Parts {
    const { module } = this;
    const { symbols, exports } = module.facts;
    const isKept = (symbol: number): boolean => symbol === NONE || stays(module.symbolNode(symbol));
    const named = [...this.inReach].filter((symbol) => symbols[symbol].name && isKept(symbols[symbol].parent));
    const inner = this.targets.filter((target) => target.node === NONE && !this.pins.has(keyOf(target)));
    const unread = this.compilerOptions.noUnusedLocals ? this.unreadAmong(named.filter(isKept), stays) : [];
    return {
      exports: new Set(exports.filter((_, index) => !stays(module.exportNode(index))).map(({ name }) => name)),
      declarations: new Set([
        ...named.filter((symbol) => !isKept(symbol)).map((symbol) => symbols[symbol].start),
        ...inner.map(({ offset }) => offset),
      ]),
      bindings: new Set(unread.map((symbol) => symbols[symbol].start)),
    };
  }

  /** The variables that stay only for the effects of their initializers. */
  private unreadAmong(kept: readonly number[], stays: (node: number) => boolean): number[] {
    const { module } = this;
    const { symbols, exports } = module.facts;
    const read = new Set(
      [
        ...symbols.flatMap(({ uses }, owner) => (stays(module.symbolNode(owner)) ? uses : [])),
        ...exports.filter((_, index) => stays(module.exportNode(index))),
      ].map(({ symbol }) => symbol),
    );
    return kept.filter((symbol) => {
      const { kind, name, uses } = symbols[symbol];
      const isFree = !read.has(symbol) && !this.pins.has(module.symbolNode(symbol));
      // The expression alone would not run the getters that a pattern does.
      const isInPattern = uses.some((use) => !symbols[use.symbol].name && symbols[use.symbol].kind === 'variable');
      if (kind !== 'variable' || name === 'default' || !isFree || isInPattern) return false;
      return actsByItself(this.context, module, symbol);
    });
  }

  private load(): { script: Script; before: Inspection } | undefined {
    const { path, facts } = this.module;
    const text = this.context.project.readText(path) ?? '';
    const script = parseScript(path, text);
    const before = script && this.inspector.inspect(path, text);
    if (script && before && outlineOf(before.facts) === outlineOf(facts)) return { script, before };
    this.obstacle = this.context.factsOf(path).problem ? 'The file has a syntax error' : CHANGED_SINCE;
    return undefined;
  }

  private edit(parts: Parts, stays: (node: number) => boolean, script: Script, before: Inspection): boolean {
    const { context, module } = this;
    const objections = objectionsTo({ context, module, script, stays });
    for (const [node, reason] of objections) this.pin(node, reason);
    if (objections.length > 0) return false;
    const { edits, refusedExports, refusedNames } = editScript(script, {
      ...parts,
      checksParameters: Boolean(this.compilerOptions.noUnusedParameters),
      needsBareImport: bareImportTest(context, module, script, stays),
      needsTypeImport(specifier) {
        const request = module.facts.requests.findIndex(({ start }) => start === specifier);
        return request >= 0 && bringsDeclarations(context, module, request, stays);
      },
    });
    for (const name of refusedExports) this.pinExport(name, UNSUPPORTED);
    for (const offset of refusedNames) this.pinName(offset, UNSUPPORTED);
    if (refusedExports.length + refusedNames.length > 0) return false;
    this.edits = edits;
    const text = applyEdits(script.text, edits);
    if (text !== this.checkedText && !this.check(parts, script, before, this.inspector.inspect(module.path, text)))
      return false;
    this.checkedText = text;
    return true;
  }

  /** Compares the file with what it was. Its syntax and its references are left to `checkEdits`. */
  private check(parts: Parts, script: Script, before: Inspection, after: Inspection | undefined): boolean {
    if (!after) return true;
    if (after.markup !== before.markup) {
      this.obstacle = 'The edit would change the markup';
      return false;
    }
    const unread = this.newlyUnread(before, after);
    for (const name of unread) this.pinReaders(name, parts, script);
    return unread.length === 0;
  }

  /** What the compiler would reject as unused, and no later round can remove. */
  private newlyUnread(before: Inspection, after: Inspection): string[] {
    const { noUnusedLocals, noUnusedParameters } = this.compilerOptions;
    const namesIn = ({ unreadLocals, unreadParameters }: Inspection): string[] => [
      ...(noUnusedLocals ? unreadLocals : []),
      ...(noUnusedParameters ? unreadParameters.filter((name) => !name.startsWith('_')) : []),
    ];
    const { context, module } = this;
    const canGoLater = ({ name, symbol, hasEffects }: UnusedLocal): boolean => {
      const earlier = module.facts.symbols.findIndex((each) => each.name === name && each.parent === NONE);
      if (hasEffects || symbol === NONE || earlier < 0) return !hasEffects;
      return !actsByItself(context, module, earlier) && !this.pins.has(module.symbolNode(earlier));
    };
    const excused = [...namesIn(before), ...after.facts.unusedLocals.filter(canGoLater).map(({ name }) => name)];
    return namesIn(after).filter((name) => {
      const at = excused.indexOf(name);
      if (at >= 0) excused.splice(at, 1);
      return at < 0;
    });
  }

  private pinReaders(name: string, parts: Parts, { text }: Script): void {
    const reason = `Without it, the compiler would reject ${name} as unused`;
    const { exports, symbols } = this.module.facts;
    const own = exports.filter((entry) => parts.exports.has(entry.name) && symbols[entry.symbol]?.name === name);
    const spans = this.edits.filter(({ start, end }) =>
      text
        .slice(start, end)
        .split(/[^\w$#]+/)
        .includes(name),
    );
    const readers = [...parts.declarations].filter((offset) =>
      spans.some(({ start, end }) => offset >= start && offset < end),
    );
    for (const entry of own) this.pinExport(entry.name, reason);
    if (own.length === 0) for (const offset of readers) this.pinName(offset, reason);
  }

  private pinExport(name: string, reason: string): void {
    for (const exported of this.module.exportsNamed(name)) this.pin(this.module.exportNode(exported), reason);
  }

  private pinName(offset: number, reason: string): void {
    const { module } = this;
    const symbol = module.facts.symbols.findIndex(({ start, name }) => start === offset && name !== '');
    this.pin(symbol < 0 ? ~offset : module.symbolNode(symbol), reason);
    for (const { name } of module.facts.exports.filter((entry) => symbol >= 0 && entry.symbol === symbol))
      this.pinExport(name, reason);
  }

  private pin(key: number, reason: string): void {
    if (!this.pins.has(key)) this.pins.set(key, reason);
  }
}

function keyOf({ node, offset }: Target): number {
  return node === NONE ? ~offset : node;
}

/** Differs for two texts unless the same edits are right for both. */
function outlineOf({ symbols, exports, unusedLocals }: ModuleFacts): string {
  return JSON.stringify([
    symbols.map(({ name, start, flags, uses, propertyReads }) => [
      name,
      start,
      flags,
      uses.map(({ symbol, path }) => [symbol, path]),
      propertyReads.length,
    ]),
    [...exports, ...unusedLocals].map(({ name, start }) => [name, start]),
  ]);
}
