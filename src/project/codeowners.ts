import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../findings/diagnostic.ts';
import { pathFrom, repositoryPrefix, repositoryTop } from './disk-paths.ts';
import type { Project } from './project.ts';
import { compilePathPattern } from './wildmatch.ts';
import { readTextFile } from './text-encoding.ts';

export type CodeownersDialect = 'github' | 'gitlab';

export interface Codeowners {
  /** The CODEOWNERS file, relative to the root. */
  readonly path: string;
  readonly dialect: CodeownersDialect;
  /** Empty for a file that nobody owns. */
  ownersOf(path: string): readonly string[];
  /** The named GitLab sections that claim a file, in the order of the CODEOWNERS file. */
  sectionsOf(path: string): readonly string[];
}

interface OwnerRule {
  readonly matches: (path: string) => boolean;
  readonly owners: readonly string[];
}

interface Section {
  /** Empty for the lines above the first header, and for all of a GitHub file. */
  readonly name: string;
  readonly rules: OwnerRule[];
  readonly exclusions: OwnerRule['matches'][];
}

const GITHUB_LOCATION = '.github/CODEOWNERS';
const GITLAB_LOCATIONS = ['CODEOWNERS', 'docs/CODEOWNERS', '.gitlab/CODEOWNERS'];
const SECTION_HEADER = /^\^?\[([^\]]+)\](?:\[\d+\])?(?:\s+(.*))?$/;
const PATTERN_AND_REST = /^((?:\\.|[^\s\\])+)(.*)$/;
const OWNER = /^(?:@@?[^\s@]+|[^\s@]+@[^\s@]+)$/;

/** Undefined when the repository has no CODEOWNERS file. */
export function loadCodeowners(
  project: Project,
  config: { readonly codeowners?: string | undefined },
): Codeowners | undefined {
  const configured = config.codeowners;
  const onGitLab = project.files.has('.gitlab-ci.yml');
  for (const path of configured ? [configured] : locationsOf(onGitLab)) {
    const text = project.readText(path);
    if (text !== undefined) return parseCodeowners(text, path, { onGitLab });
  }
  if (configured) throw new UserError(`The config's "codeowners" names ${configured}, which does not exist.`);
  project.source.noteBypass?.();
  return loadFromRepositoryTop(project.root);
}

/** GitLab does not look in `.github`, so there that file is only a last resort. */
function locationsOf(onGitLab: boolean): string[] {
  return onGitLab ? [...GITLAB_LOCATIONS, GITHUB_LOCATION] : [GITHUB_LOCATION, ...GITLAB_LOCATIONS];
}

/** A package of a monorepo is governed by the file at the top of its repository. */
function loadFromRepositoryTop(root: string): Codeowners | undefined {
  const top = repositoryTop(root);
  if (top === undefined) return undefined;
  const onGitLab = existsSync(join(top, '.gitlab-ci.yml'));
  const file = locationsOf(onGitLab)
    .map((location) => join(top, location))
    .find((candidate) => existsSync(candidate));
  if (top === root || file === undefined) return undefined;
  return parseCodeowners(readTextFile(file), pathFrom(root, file), {
    onGitLab,
    prefix: repositoryPrefix(root),
  });
}

/** `prefix` leads from the top of the repository to the root. */
export function parseCodeowners(
  text: string,
  path: string,
  { onGitLab = false, prefix = '' }: { readonly onGitLab?: boolean; readonly prefix?: string } = {},
): Codeowners {
  const lines = text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const dialect = dialectOf(path, lines, onGitLab);
  const sections = dialect === 'gitlab' ? readGitLabSections(lines) : [readGitHubRules(lines)];
  const claimsOn = (file: string): { name: string; owners: readonly string[] }[] =>
    sections.flatMap(({ name, rules, exclusions }) => {
      if (exclusions.some((excludes) => excludes(prefix + file))) return [];
      const winner = rules.findLast((rule) => rule.matches(prefix + file));
      return winner ? [{ name, owners: winner.owners }] : [];
    });
  return {
    path,
    dialect,
    ownersOf: (file) => [...new Set(claimsOn(file).flatMap((claim) => claim.owners))],
    sectionsOf: (file) => claimsOn(file).flatMap((claim) => (claim.name === '' ? [] : [claim.name])),
  };
}

function dialectOf(path: string, lines: readonly string[], onGitLab: boolean): CodeownersDialect {
  if (path.endsWith(GITHUB_LOCATION)) return 'github';
  const isGitLab = onGitLab || path.endsWith('.gitlab/CODEOWNERS') || lines.some((line) => SECTION_HEADER.test(line));
  return isGitLab ? 'gitlab' : 'github';
}

function readGitHubRules(lines: readonly string[]): Section {
  const rules: OwnerRule[] = [];
  for (const line of lines) {
    const [, pattern = '', rest = ''] = PATTERN_AND_REST.exec(line) ?? [];
    const owners = wordsOf(rest.replace(/#.*/, ''));
    const isValid = pattern !== '' && !/^(?:!|\\#)/.test(pattern) && owners.every((owner) => OWNER.test(owner));
    if (isValid) rules.push({ matches: matcherOf(pattern, 'github'), owners });
  }
  return { name: '', rules, exclusions: [] };
}

function readGitLabSections(lines: readonly string[]): Section[] {
  let section: Section = { name: '', rules: [], exclusions: [] };
  let defaultOwners: readonly string[] = [];
  const sections = new Map([['', section]]);
  for (const line of lines) {
    const [, name, listed = ''] = SECTION_HEADER.exec(line) ?? [];
    if (name !== undefined) {
      section = sections.get(name.toLowerCase()) ?? { name, rules: [], exclusions: [] };
      sections.set(name.toLowerCase(), section);
      defaultOwners = ownersIn(listed);
      continue;
    }
    const [, pattern = '', rest = ''] = PATTERN_AND_REST.exec(line) ?? [];
    const owners = ownersIn(rest);
    if (pattern.startsWith('!')) section.exclusions.push(matcherOf(pattern.slice(1), 'gitlab'));
    else section.rules.push({ matches: matcherOf(pattern, 'gitlab'), owners: owners[0] ? owners : defaultOwners });
  }
  return [...sections.values()];
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function ownersIn(text: string): string[] {
  return wordsOf(text).filter((word) => OWNER.test(word));
}

function matcherOf(pattern: string, dialect: CodeownersDialect): OwnerRule['matches'] {
  const tests = patternsOf(pattern, dialect).map(compilePathPattern);
  return (path) => tests.some((test) => test(path));
}

/** As `.gitignore` patterns, anchored at the top. */
function patternsOf(pattern: string, dialect: CodeownersDialect): string[] {
  const isGitHub = dialect === 'github';
  const written = pattern.replace(/^\/|\/$/g, '');
  if (written === '') return ['**'];
  // GitHub has no character ranges, so a route folder such as `[id]` is a plain name.
  const body = isGitHub ? written.replace(/(?<!\\)\[/g, '\\[') : written;
  const isAnchored = pattern.startsWith('/') || (isGitHub && body.includes('/'));
  const whole = isAnchored ? body : `**/${body}`;
  if (pattern.endsWith('/')) return [`${whole}/**`];
  // On GitHub `docs` owns a folder's contents too, while `docs/*` stops at its direct children.
  return isGitHub && !pattern.endsWith('/*') ? [whole, `${whole}/**`] : [whole];
}
