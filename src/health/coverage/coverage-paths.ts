import { realpathSync } from 'node:fs';
import { dirname, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RuleContext } from '../../analysis/rule.ts';
import { shellWord } from '../../findings/shell-word.ts';
import { childOf, isOutsideRoot } from '../../project/paths.ts';

const ABSOLUTE = /^(?:[a-z]:)?\//i;
const OUTSIDE_CODE = /(?:^|\/)node_modules\/|^node:/;

/** Turns the paths of the machine that recorded coverage into the project's, and remembers those that fit none. */
export class CoveragePaths {
  readonly #context: RuleContext;
  readonly #roots: readonly string[];
  /** What `coverageRoot` may stand for: the folder that was named, its package, or the root. */
  readonly #folders: readonly string[];
  /** Where relative paths may start: the folders above the report, nearest first. */
  readonly #bases: string[] = [];
  readonly #strangers = new Set<string>();
  #matched = 0;

  constructor(context: RuleContext, reportFile: string) {
    const { root } = context.project;
    const roots = [context.config.health.coverageRoot, root, realpathSync(root)];
    const { base: named = '', home = '' } = context.request.scope ?? {};
    this.#context = context;
    this.#folders = [...new Set([named, home, ''])];
    this.#roots = roots.flatMap((each) => (each ? [posix.join(comparablePath(each), '/')] : []));
    let base = comparablePath(relative(root, dirname(reportFile)));
    for (; base !== '' && base !== '.' && !isOutsideRoot(base) && !ABSOLUTE.test(base); base = posix.dirname(base)) {
      this.#bases.push(base);
    }
    this.#bases.push(...this.#folders);
  }

  /** The indexed file that a recorded path or `file:` URL means. */
  resolve(recorded: string): string | undefined {
    const path = comparablePath(recorded);
    const isRecordedElsewhere = Boolean(this.#context.config.health.coverageRoot);
    const candidates = this.#roots.flatMap((root, at) => {
      const folders = at === 0 && isRecordedElsewhere ? this.#folders : [''];
      return path.startsWith(root) ? folders.map((folder) => childOf(folder, path.slice(root.length))) : [];
    });
    const isUnderRoot = candidates.length > 0;
    if (!ABSOLUTE.test(path)) candidates.push(...this.#bases.map((base) => posix.join(base, path)));
    // macOS may record `é` as two characters where the checkout has one, or the reverse.
    const found = candidates
      .flatMap((candidate) => [candidate, candidate.normalize('NFC'), candidate.normalize('NFD')])
      .find((candidate) => this.#context.project.files.has(candidate));
    if (found !== undefined) this.#matched++;
    else if (!isUnderRoot && !OUTSIDE_CODE.test(path)) this.#strangers.add(path);
    return found;
  }

  /** Says so when the coverage names no file of the project, or names its files under another root. */
  reportStrangers(source: string): void {
    const { report } = this.#context;
    const otherRoot = this.#likeliestRoot();
    if (otherRoot && otherRoot.files > this.#matched) {
      const message = `${source} was recorded under other paths, so ${otherRoot.files} of its files were left out. Pass --coverage-root ${shellWord(otherRoot.prefix)}`;
      report({ code: 'coverage-paths', level: 'warning', message });
    } else if (this.#matched === 0) {
      const [example] = this.#strangers;
      const advice = example ? ` It names ${example}; --coverage-root says which folder stands for the root.` : '';
      report({
        code: 'coverage-paths',
        level: 'warning',
        message: `${source} covers no file of this project.${advice}`,
      });
    }
  }

  #likeliestRoot(): { prefix: string; files: number } | undefined {
    const votes = new Map<string, number>();
    for (const path of this.#strangers) {
      for (let slash = path.indexOf('/'); slash !== -1; slash = path.indexOf('/', slash + 1)) {
        const prefix = path.slice(0, slash) || '/';
        const isHere = (folder: string): boolean =>
          this.#context.project.files.has(childOf(folder, path.slice(slash + 1)));
        if (this.#folders.some(isHere)) votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
      }
    }
    const [best] = [...votes].sort((a, b) => b[1] - a[1]);
    return best && { prefix: best[0], files: best[1] };
  }
}

/** A path or `file:` URL of any platform, with `/` and an upper-case drive letter. */
function comparablePath(recorded: string): string {
  const path = recorded.startsWith('file://') ? pathOfUrl(recorded) : recorded;
  return path.replaceAll('\\', '/').replace(/^\/?([a-z]):\//i, (_, drive: string) => `${drive.toUpperCase()}:/`);
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url, { windows: false });
  } catch {
    return url;
  }
}
