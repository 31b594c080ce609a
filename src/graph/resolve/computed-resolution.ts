// Requests that take the shell parser or the static evaluator: commands, and paths below an imported folder.
import type { RequestPattern } from '../../extract/module/module-facts.ts';
import { isAbsolutePath, projectPath } from '../../plugins/evaluate/absolute-paths.ts';
import { type ConfigEvaluator, createEvaluator } from '../../plugins/evaluate/evaluator.ts';
import { isScript } from '../../plugins/find-file.ts';
import type { Conventions } from '../../plugins/inputs.ts';
import { KnownTools } from '../../plugins/known-tools.ts';
import { usesOfCommand } from '../../plugins/shell/command-uses.ts';
import { escapeGlob, isGlob } from '../../project/globs.ts';
import { sourceGlobsOf } from '../../project/output-sources.ts';
import { ancestorsOf, isInside, join } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import type { Resolution } from '../resolution.ts';
import { resolveModule } from './module-resolution.ts';
import { foundFiles, PROVIDED } from './outcomes.ts';
import type { Scope } from './scope.ts';

/** A glob that tells more than "any file", or "any source". */
const SPECIFIC = /^[./]*(?!(?:src|lib)\/\*)\w|\*[.-]\w+\.[\w{]/;

type Base = NonNullable<RequestPattern['base']>;

export class ComputedResolver {
  readonly #project: Project;
  readonly #conventions: Conventions;
  readonly #evaluator: ConfigEvaluator;

  constructor(project: Project, conventions: Conventions) {
    this.#project = project;
    this.#conventions = conventions;
    // Extraction reports a source that does not parse.
    this.#evaluator = createEvaluator(project, () => {});
  }

  command({ project, workspace, directory }: Scope, command: string): Resolution {
    const tools = new KnownTools(this.#conventions.forgotten);
    const uses = usesOfCommand(command, { project, tools, evaluator: this.#evaluator, workspace, directory });
    return uses.files.length + uses.packages.length === 0 ? PROVIDED : { ...uses, status: 'found' };
  }

  /** A folder that cannot be worked out is most often that of the package, or one above it. */
  belowImportedFolder(scope: Scope, base: Base, globs: readonly string[]): Resolution {
    const folders = this.#foldersOf(scope, base);
    const specific = globs.filter((glob) => SPECIFIC.test(glob));
    const isWholeTree = (folder: string): boolean => isInside(join(scope.workspace.directory, 'src'), folder);
    const matches = folders.flatMap((folder) => this.#match(folder, isWholeTree(folder) ? specific : globs));
    if (folders.length > 0) return foundFiles(matches) ?? PROVIDED;
    for (const folder of ancestorsOf(scope.workspace.directory)) {
      const found = foundFiles(this.#match(folder, specific));
      if (found) return found;
    }
    return PROVIDED;
  }

  #foldersOf(scope: Scope, { specifier, path: [name = 'default', ...keys] }: Base): string[] {
    const cwd = scope.workspace.directory;
    return resolveModule(scope, specifier, 'module')
      .files.filter(isScript)
      .flatMap((file) => {
        // `paths.root` is a named export or a key of the default one.
        const named = this.#evaluator.read(file, cwd, name);
        const value = named.exists() ? named : this.#evaluator.read(file, cwd).get(name);
        return keys.reduce((object, key) => object.get(key), value).strings();
      })
      .filter((folder) => isAbsolutePath(folder) || !folder.startsWith('/'))
      .map((folder) => projectPath(cwd, folder));
  }

  #match(folder: string, globs: readonly string[]): string[] {
    const project = this.#project;
    return globs.flatMap((written) => {
      if (!isGlob(written)) return project.sourcesOf(join(folder, written));
      const glob = join(escapeGlob(folder), written);
      return project.files.match('', [glob, ...sourceGlobsOf(project, glob)]);
    });
  }
}
