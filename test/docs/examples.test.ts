import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments/parse-arguments.ts';
import { COMMANDS, DEFAULT_COMMAND } from '../../src/cli/command-list.ts';
import { isKnownRuleKey } from '../../src/analysis/check-rule-names.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const FENCED = /^(`{3,})(\w*)\n(.*?)^\1$/gms;

function readPage(path: string) {
  const text = readFileSync(path, 'utf8');
  const blocks = Array.from(text.matchAll(FENCED), ([, , language, code]) => ({ language, code }));
  const prose = text.replace(FENCED, '');
  const spans = Array.from(prose.matchAll(/`([^`]+)`/g), ([, span]) => span.replaceAll('\n', ' '));
  return { path, blocks, prose, spans };
}

// The command reference holds the examples of every `--help`.
const pages = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', String(name)))]
  .filter((path) => path.endsWith('.md'))
  .map(readPage);

/** The words after `coppice`, up to a pipe, a redirection or a comment. */
function commandLinesIn(shell: string): string[][] {
  return Array.from(shell.matchAll(/(?:^|^\$ |\()coppice\b(?![\w.:-])([^\n|>#)\\]*)/gm), ([, line]) =>
    (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', '')),
  );
}

/** A sentence may name a command without its arguments, so `isWhole` is false there. */
async function faultOf(words: string[], isWhole: boolean): Promise<string | undefined> {
  const named = COMMANDS.find(({ name, aliases = [] }) => [name, ...aliases].includes(words[0]));
  if (!named && /^(?!src$)[a-z][a-z-]*$/.test(words[0] ?? '')) return 'No such command';
  const rest = words.slice(named ? 1 : 0).filter((word) => word !== '--help' && word !== '--version');
  if (!isWhole && rest.length === 0) return undefined;
  try {
    const { options, args } = parseArguments(rest, await (named ?? DEFAULT_COMMAND).load());
    const rules = [options.only, options.skip, options.rule, named?.name === 'explain' && args].flat();
    const unknown = rules.find((rule) => typeof rule === 'string' && !isKnownRuleKey(rule));
    return unknown ? `No rule ${unknown}` : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

test('every command line parses', async () => {
  const lines = pages.flatMap(({ path, blocks, spans }) => [
    ...blocks
      .filter(({ language }) => language === 'sh' || language === 'console')
      .flatMap(({ code }) => commandLinesIn(code))
      .map((words) => ({ path, words, isWhole: true })),
    ...spans
      .filter((span) => !/[<[…]/.test(span))
      .flatMap(commandLinesIn)
      .map((words) => ({ path, words, isWhole: false })),
  ]);
  const checked = await Promise.all(
    lines.map(async ({ path, words, isWhole }) => ({ path, words, fault: await faultOf(words, isWhole) })),
  );
  expect(checked.filter(({ fault }) => fault)).toEqual([]);
  expect(lines.length).toBeGreaterThan(100);
});

test('every config example is valid', async () => {
  const { properties } = JSON.parse(readFileSync('schema.json', 'utf8'));
  const isConfig = (json: object): boolean => Object.keys(json).some((key) => key !== 'version' && key in properties);
  const examples = pages
    .filter(({ path }) => path !== join('docs/reference/rules.md'))
    .flatMap(({ blocks }) => blocks.filter(({ language }) => language.startsWith('json')))
    .map(({ code }) => parse(code, [], { allowTrailingComma: true }))
    .map((json) => ('enablers' in json ? { framework: [json] } : json))
    .filter((json) => isConfig(json) && !('schemaVersion' in json));
  for (const example of examples) {
    const root = writeProject({ '.coppicerc.json': JSON.stringify(example) });
    const { code, stderr } = await runCli(root, ['config']);
    expect(code, stderr).toBe(0);
  }
  expect(examples.length).toBeGreaterThan(8);
});

/** As GitHub makes them. */
function anchorsOf(path: string): string[] {
  return Array.from(readPage(path).prose.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const linksOf = (prose: string): string[] =>
  Array.from(prose.replace(/`[^`]+`/g, '').matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);

test('every relative link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap(({ path, prose }) =>
    linksOf(prose)
      .filter((link) => {
        const [file, anchor] = link.split('#');
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
      })
      .map((link) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const [readme, ...docs] = pages;
  const listed = linksOf(readme.prose).map((link) => join(link));
  expect(docs.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([]);
});
