import { SymbolFlag, type SymbolFacts, UseFlag } from '../extract/module/module-facts.ts';
import { hashName } from '../extract/module/name-hash.ts';
import { calledFromOutside, isClassMember, type MemberConventions } from './called-members.ts';
import { ClassFamilies, type Family } from './class-families.ts';
import type { Graph } from './graph.ts';
import type { Module } from './module.ts';
import type { Access, Declaration } from './reference-walker.ts';

/** What `this[key]` reads. */
const ANY_NAME = '[]';
const CONSTRUCTOR = hashName('constructor');

/** Members that wait for a name, and the names that have been read. */
class Waiting<Key> {
  private readonly read = new Set<Key>();
  private readonly members = new Map<Key, Declaration[]>();
  private readonly use: (member: Declaration) => void;

  constructor(use: (member: Declaration) => void) {
    this.use = use;
  }

  wait(key: Key, member: Declaration): void {
    if (this.read.has(key)) this.use(member);
    else if (this.members.has(key)) this.members.get(key)!.push(member);
    else this.members.set(key, [member]);
  }

  fire(key: Key): void {
    if (this.read.has(key)) return;
    this.read.add(key);
    this.members.get(key)?.forEach(this.use);
  }
}

interface FamilyUsage {
  readonly names: Waiting<string>;
  readonly statics: Declaration[];
  /** The class object escaped, so any receiver may be it. */
  isPassed: boolean;
  /** The class or an instance goes further than to a read of a member. */
  isInstancePassed: boolean;
  isNamedAsType: boolean;
}

const keyOf = (name: string, isStatic: boolean): string => (isStatic ? `static ${name}` : name);
const isStatic = ({ flags }: SymbolFacts): boolean => (flags & SymbolFlag.Static) !== 0;

/** Decides which class members are read. A name read on an unknown receiver counts for every class. */
export class ClassUsage {
  readonly families: ClassFamilies;
  private readonly use: (member: Declaration) => void;
  private readonly conventionsOf: (module: Module) => MemberConventions;
  private readonly anywhere: Waiting<number>;
  /** Names read beside `.constructor`, which leads from any instance to its statics. */
  private readonly nearConstructor: Waiting<number>;
  /** Names that public types declare. Outside code may read them on any class that implements a type. */
  private readonly inPublicTypes: Waiting<number>;
  private readonly usages = new Map<Family, FamilyUsage>();

  constructor(graph: Graph, conventionsOf: (module: Module) => MemberConventions, use: (member: Declaration) => void) {
    this.families = new ClassFamilies(graph);
    this.conventionsOf = conventionsOf;
    this.use = use;
    this.anywhere = new Waiting(use);
    this.nearConstructor = new Waiting(use);
    this.inPublicTypes = new Waiting(use);
  }

  /** The class is live, so its members can be. */
  admit(owner: Declaration): void {
    const { module } = owner;
    const { symbols } = module.facts;
    const usage = this.usageOf(owner);
    const lineage = this.families.lineageOf(owner);
    const isCalled = this.outsideCallsOn(owner, lineage);
    const implementsType = lineage.heritage.some(({ relation }) => relation === 'implements');
    for (const symbol of module.membersOf(owner.symbol)) {
      const facts = symbols[symbol];
      if (!isClassMember(facts)) continue;
      const member = { module, symbol };
      if (isCalled(facts)) this.use(member);
      if (implementsType) this.inPublicTypes.wait(hashName(facts.name), member);
      usage.names.wait(keyOf(facts.name, isStatic(facts)), member);
      usage.names.wait(keyOf(ANY_NAME, isStatic(facts)), member);
      if (!isStatic(facts) || usage.isPassed) this.anywhere.wait(hashName(facts.name), member);
      else {
        usage.statics.push(member);
        this.nearConstructor.wait(hashName(facts.name), member);
      }
    }
  }

  /** Tells the members of a class that the platform, a framework or an outside base class calls. */
  outsideCallsOn(owner: Declaration, lineage = this.families.lineageOf(owner)): (member: SymbolFacts) => boolean {
    return calledFromOutside(owner.module.facts.symbols[owner.symbol], lineage, this.conventionsOf(owner.module));
  }

  /** A member is read, and with it those that it overrides or that override it. */
  noteRead(module: Module, member: SymbolFacts): void {
    this.usageOf({ module, symbol: member.parent }).names.fire(keyOf(member.name, isStatic(member)));
  }

  readProperties(hashes: readonly number[]): void {
    let readsConstructor = false;
    for (const hash of hashes) {
      this.anywhere.fire(hash);
      readsConstructor ||= hash === CONSTRUCTOR;
    }
    if (readsConstructor) for (const hash of hashes) this.nearConstructor.fire(hash);
  }

  publishProperties(hashes: readonly number[]): void {
    for (const hash of hashes) this.inPublicTypes.fire(hash);
  }

  /** An instance of something that is no class of the project may be anything. */
  readOnUnknown({ member }: Access): void {
    if (member !== undefined) this.anywhere.fire(hashName(member));
  }

  access(owner: Declaration, access: Access): void {
    const { path, member, flags } = access;
    const usage = this.usageOf(owner);
    if (flags & UseFlag.Computed && path.length === 0 && member === undefined) {
      usage.names.fire(keyOf(ANY_NAME, !(flags & UseFlag.Instance)));
    }
    if (path[0] === 'prototype') this.lendMethods(owner, path[1]);
    if (path.length > 0) {
      usage.names.fire(keyOf(path[0], true));
      this.readOnUnknown(access);
    } else if (member !== undefined) this.readOnInstance(owner, member);
    else if (!(flags & (UseFlag.Instance | UseFlag.Contained))) this.pass(usage);
    this.noteTyping(owner, access);
  }

  /** What an access shows to the compiler, whether or not it ever runs. It keeps no member alive. */
  noteTyping(owner: Declaration, { path, member, flags }: Access): void {
    if (path.length > 0 || member !== undefined) return;
    if (flags & UseFlag.Instance || !(flags & UseFlag.Contained)) this.usageOf(owner).isInstancePassed = true;
    else if (flags & UseFlag.Type) this.usageOf(owner).isNamedAsType = true;
  }

  isNamedAsType(owner: Declaration): boolean {
    return this.usageOf(owner).isNamedAsType;
  }

  /** Whether the compiler may have to compare the class with another type. */
  meetsTypes(owner: Declaration): boolean {
    const { isNamedAsType, isInstancePassed, isPassed } = this.usageOf(owner);
    return isNamedAsType || isInstancePassed || isPassed || this.families.lineageOf(owner).heritage.length > 0;
  }

  /** A method that is taken from the prototype may get any `this`. Without a name, every method may be. */
  private lendMethods({ module, symbol }: Declaration, name: string | undefined): void {
    const members = module.membersOf(symbol).map((each) => module.facts.symbols[each]);
    for (const { uses } of members.filter((member) => name === undefined || member.name === name)) {
      for (const use of uses) if (use.flags & UseFlag.This) this.readOnUnknown(use);
    }
  }

  private readOnInstance(owner: Declaration, name: string): void {
    this.usageOf(owner).names.fire(name);
    if (name === 'constructor') this.pass(this.usageOf(owner));
    // `class A extends mixin(B)` reads B's members, though B is not known as its base.
    const hasUnknownBase = this.families.lineageOf(owner).outside.length > 0;
    // The only code of a class itself that returns is its constructor, which may yield another class's instance.
    const returns = owner.module.facts.symbols[owner.symbol].uses.some(({ flags }) => flags & UseFlag.Returned);
    if (hasUnknownBase || returns) this.anywhere.fire(hashName(name));
  }

  private pass(usage: FamilyUsage): void {
    usage.isPassed = true;
    for (const member of usage.statics.splice(0)) {
      this.anywhere.wait(hashName(member.module.facts.symbols[member.symbol].name), member);
    }
  }

  private usageOf(owner: Declaration): FamilyUsage {
    const family = this.families.familyOf(owner);
    let usage = this.usages.get(family);
    if (!usage) {
      usage = {
        names: new Waiting(this.use),
        statics: [],
        isPassed: false,
        isInstancePassed: false,
        isNamedAsType: false,
      };
      this.usages.set(family, usage);
    }
    return usage;
  }
}
