import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { UserError } from '../../findings/diagnostic.ts';
import { COMPONENT_EXTENSIONS, SCRIPT_EXTENSIONS } from '../../project/module-extensions.ts';
import { isOutsideRoot, toPosix } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

const DEFAULT_CONDITIONS = ['import', 'require', 'node', 'browser', 'module'];

function loadOxcResolver(): typeof Oxc {
  try {
    return createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
  } catch (cause) {
    const advice = 'Install coppice again on this system, with optional dependencies.';
    throw new UserError(`oxc-resolver has no native binding that loads. ${advice}`, { cause });
  }
}

/** Finds the project's files that the index leaves out because git ignores them. Most runs never load it. */
export class DiskResolver {
  readonly #project: Project;
  readonly #conditions: readonly string[];
  #resolver: Oxc.ResolverFactory | undefined;

  constructor(project: Project, conditions: readonly string[]) {
    this.#project = project;
    this.#conditions = conditions;
  }

  resolve(directory: string, specifier: string): string | undefined {
    const { root, source } = this.#project;
    source.noteBypass?.();
    this.#resolver ??= this.#load();
    const absolute = this.#resolver.sync(join(root, directory), specifier).path;
    const path = absolute && source.realPath(toPosix(relative(root, absolute)));
    if (!path || isOutsideRoot(path) || path.split('/').includes('node_modules')) return undefined;
    return source.typeOf(path) === 'file' ? path : undefined;
  }

  #load(): Oxc.ResolverFactory {
    const { ResolverFactory } = loadOxcResolver();
    return new ResolverFactory({
      extensions: [...SCRIPT_EXTENSIONS, '.d.ts', '.json', ...COMPONENT_EXTENSIONS],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
        '.jsx': ['.tsx', '.jsx'],
        '.mjs': ['.mts', '.mjs'],
        '.cjs': ['.cts', '.cjs'],
      },
      conditionNames: [...this.#conditions, ...DEFAULT_CONDITIONS],
      mainFields: ['module', 'main', 'types'],
      symlinks: false,
      // The same project gives the same report in any shell.
      nodePath: false,
    });
  }
}
