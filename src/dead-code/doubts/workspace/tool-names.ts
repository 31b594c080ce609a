// Packages, configs and folders are named after the tool that loads them.

/** Too many things are named so for it to mean a tool. */
const COMMON = /^(?:app|build|cli|config|core|dev|env|index|js|lib|main|node|plugin|react|src|test|ts|types|utils?)$/;

/** coppice and its like load nothing, and name code because it is dead. */
export function isAnalyzer(tool: string): boolean {
  return /^(?:coppice|fallow|knip|jscpd)$/.test(tool);
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().split(/[^a-z\d]+/);
}

/** `acme` for `acme-cli`, `@acme/core` and `@acme/plugin-x`. */
export function toolOfPackage(name: string): string {
  return name.startsWith('@') ? name.slice(1, name.indexOf('/')) : name.replace(/-cli$/, '');
}

/** `acme` for `.acmerc.json`, `acme.config.ts`, `acme-cli.json`, `acmefile.js` and `acmeConfig`. */
export function toolOfConfig(name: string): string {
  return name
    .replace(/^\./, '')
    .split('.')[0]
    .toLowerCase()
    .replace(/(?<=\w{3})(?:rc|file|-?config|-cli)$/, '');
}

/** `acme-postgres` and `@acme/lcov` are named after the package `acme`. */
export function isAddOnOf(name: string, host: string): boolean {
  return !COMMON.test(host) && (name.startsWith(`${host}-`) || name.startsWith(`@${host}/`));
}

/** Whether the tool's name is a word of the name, or a run of its words. `nest` and `nestjs` are one tool. */
export function isNamedAfter(name: string, tool: string): boolean {
  if (tool === '' || COMMON.test(tool)) return false;
  const spell = (text: string): string =>
    `-${wordsOf(text)
      .map((word) => word.replace(/(?<=\w{3})(?:js|file|rc)$/, ''))
      .join('-')}-`;
  return spell(name).includes(spell(tool));
}
