// Classes, and the ways in which their instances travel to the code that reads them.

/** Chooses from a list. Each call takes the next of a declaration's or a reference's random numbers. */
export type Pick = <Item>(options: readonly Item[]) => Item;

/** What the journeys call. A module imports them, and a script has them as globals. */
export const HELPERS: Record<string, string> = {
  same: 'function same<T>(it: T): T { return it; }',
  Box: 'class Box<T> { constructor(readonly held: T) {} }',
  callNamed: 'function callNamed(it: any, name: string): number { return it[name](); }',
  readKey: 'function readKey<T, K extends keyof T>(it: T, key: K): T[K] { return it[key]; }',
  countKeys:
    'function countKeys(it: object): number { let sum = 0; for (const key in it) sum += key.length; return sum; }',
  serialize: 'function serialize(it: unknown): number { return JSON.stringify({ it }).length; }',
  handOver: 'function handOver(...all: object[]): number { return outside(all); }',
  attempt: 'function attempt(run: () => number): number { try { return run(); } catch { return -1; } }',
};

/** Its members carry its name, or else a read on one class would keep them in all. Outside code calls the hooks. */
export function declareClass(name: string, value: string, pick: Pick): string {
  const members = [
    `field${name} = 2;`,
    `#own = 4;`,
    `run${name}(): number { return ${value}; }`,
    `step${name}(): number { return this.inner${name}() + this.#own; }`,
    `get size${name}(): number { return print('size${name}', 3); }`,
    pick([`hook${name}(): number { return 5; }`, `hook${name} = (): number => 5;`, `get hook${name}() { return 5; }`]),
    pick(['', `spare${name} = 6;`, `private secret${name} = 7;`, `loud${name} = print('loud${name}', 8);`]),
    pick([
      '',
      `toJSON() { return 'json of ${name}'; }`,
      `toString() { return '${name}'; }`,
      `static spare${name}() { return 9; }`,
      `constructor(readonly given${name} = 1) { super(); }`,
    ]),
    `static make${name}() { return new ${name}(); }`,
  ];
  const inner = `inner${name}(): number { return 1; }`;
  const body = (lines: string[]) => `{\n${lines.flatMap((line) => (line ? `  ${line}\n` : [])).join('')}}`;
  if (pick([true, false, false])) {
    const base = `class ${name}Base ${body([inner, `hookBase${name}(): number { return 10; }`])}`;
    return `${base}\n@class ${name} extends ${name}Base ${body(members)}`;
  }
  const own = [...members.map((line) => line.replace('super();', '')), pick([inner, `private ${inner}`])];
  return `@class ${name} ${body(own)}`;
}

/** Each yields the instance that it is given. */
const CARRIERS: ((it: string) => string)[] = [
  (it) => `same(${it})`,
  (it) => `[${it}][0]`,
  (it) => `({ deep: { it: ${it} } }).deep.it`,
  (it) => `new Box(${it}).held`,
  (it) => `(() => ${it})()`,
  (it) => `(() => { const held = ${it}; return held; })()`,
  (it) => `(() => { let held; held = ${it}; return held; })()`,
  (it) => `((given) => given)(${it})`,
  (it) => `((given = ${it}) => given)()`,
  (it) => `[...[${it}]].map((each) => each)[0]`,
  (it) => `new Map([[1, ${it}]]).get(1)!`,
  (it) => `(({ held }) => held)({ held: ${it} })`,
  (it) => `[...(function* () { yield ${it}; })()][0]`,
];

type Reader = (it: string, name: string) => string;

/** They name what they read, so the other members can go. */
const IN_VIEW: Reader[] = [
  (it, name) => `${it}.run${name}()`,
  (it, name) => `${it}.step${name}()`,
  (it, name) => `${it}.size${name}`,
  (it, name) => `${it}.field${name}`,
  (it, name) => `(({ size${name}: size }) => size)(${it})`,
  (it, name) => `(() => { const held = ${it}; return held.run${name}() + held.field${name}; })()`,
  (it, name) => `((shaped: { step${name}(): number }) => shaped.step${name}())(${it})`,
  (it, name) => `((shaped: { field${name}: number; run${name}(): number }) => shaped.field${name})(${it})`,
];

const OUT_OF_VIEW: Reader[] = [
  (it) => `outside(${it})`,
  (it) => `handOver(${it})`,
  (it) => `((globalThis as any).exposed = ${it}, readExposed())`,
  (it) => `(registry.current = { nested: [${it}] }, readExposed())`,
  (it, name) => `(${it} as any)['ru' + 'n${name}']()`,
  (it, name) => `callNamed(${it}, ['step', '${name}'].join(''))`,
  (it, name) => `readKey(${it}, 'field${name}')`,
  (it, name) => `Reflect.get(${it}, \`size\${'${name}'}\`)`,
  (it, name) => `Number('field${name}' in ${it})`,
  (it) => `Object.keys({ ...${it} }).length`,
  (it) => `Object.entries(${it}).length`,
  (it) => `outside(Object.assign({}, ${it}))`,
  (it, name) => `(({ field${name}: first, ...rest }) => first + countKeys(rest))(${it})`,
  (it) => `countKeys(${it})`,
  (it) => `JSON.stringify(${it}).length`,
  (it) => `serialize(${it})`,
  (it) => `\`\${${it}}\`.length`,
];

/** `host` is a package, which coppice cannot look into. */
const IN_PACKAGE: Reader[] = [
  (it) => `start(${it})`,
  (it) => `start({ plugins: [${it}] })`,
  (it) => `start(() => ${it})`,
  (it) => `new Host().use(${it})`,
];

/** A number that depends on an instance of the class, which is `local` here and was declared as `name`. */
export function readInstance(local: string, name: string, pick: Pick, hasPackages: boolean): string {
  let it = pick([`new ${local}()`, `new ${local}()`, `${local}.make${name}()`]);
  for (let left = pick([0, 0, 1, 2]); left > 0; left--) it = pick(CARRIERS)(it);
  return pick(pick([IN_VIEW, IN_VIEW, OUT_OF_VIEW, hasPackages ? IN_PACKAGE : OUT_OF_VIEW]))(it, name);
}
