import { wildcardTest } from '../../config/matching.ts';
import { sourceGlobsOf } from '../../project/output-sources.ts';
import type { Manifest, Project } from '../../project/project.ts';
import { isKnown, UNKNOWN } from './expansion.ts';

const OMITTED_ENDINGS = ['', '.js', '.ts', '.tsx', '.mjs', '.cjs', '.mts', '.cts', '.jsx', '/index.js', '/index.ts'];

export function isSourcePath(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx|html|vue|svelte)$/.test(path);
}

/** Whether an argument picks out sources. A glob for a whole tree or source folder is more often a checker's. */
export function namesSources(word: string): boolean {
  const isWholesale =
    word.includes('**') || /^(?:\.\/)?(?:(?:src|lib|app|source|dist|build)\/)?(?:\*\/)*\*\.\w+$/.test(word);
  return isSourcePath(word) && isKnown(word) && !isWholesale;
}

export function isShellScript(path: string, project: Project): boolean {
  if (/\.(?:sh|bash|zsh)$/.test(path)) return true;
  return !/\.\w+$/.test(path) && /^#!.*\b(?:ba|z|da)?sh\b/.test(project.readText(path) ?? '');
}

/** The indexed files that an interpreter would run for a path, which may be a glob or have unknown parts. */
export function filesNamedBy(path: string, project: Project): string[] {
  if (!isKnown(path)) return isSpecific(path) ? project.files.match('', [globOf(path)]) : [];
  if (project.files.has(path)) return [path];
  if (/[*{]/.test(path)) return project.files.match('', [path, ...sourceGlobsOf(project, path)]);
  for (const ending of isSourcePath(path) ? [''] : OMITTED_ENDINGS) {
    const sources = project.sourcesOf(`${path}${ending}`.replace(/^\//, ''));
    if (sources.length > 0) return sources;
  }
  return [];
}

/** `jobs/$NAME.js` and `$DIR/seed.js` narrow the files down; `$FILE` and `$NAME.js` do not. */
function isSpecific(path: string): boolean {
  return isSourcePath(path) && /\w/.test(path.replace(/\.\w+$/, ''));
}

function globOf(path: string): string {
  return path
    .split('/')
    .map((part) => (part === UNKNOWN ? '**' : part.replaceAll(UNKNOWN, '*')))
    .join('/');
}

export function packageScriptsMatching(pattern: string, { scripts }: Manifest): [name: string, text: string][] {
  const fits = wildcardTest(pattern);
  if (pattern.includes('*')) return [...scripts].filter(([name]) => fits(name));
  const text = scripts.get(pattern);
  return text === undefined ? [] : [[pattern, text]];
}
