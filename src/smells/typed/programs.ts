import { join } from 'node:path';
import type * as TS from 'typescript';
import type { RuleContext } from '../../analysis/rule.ts';
import { isDeclarationFile } from '../../extract/syntax/language.ts';
import { buildGraph } from '../../graph/graph.ts';
import { pathFrom, pathWithin } from '../../project/disk-paths.ts';
import type { TsConfig } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import type { Compiler } from './compiler.ts';

const TYPESCRIPT = /\.[cm]?tsx?$/;

/** Makes a program for each tsconfig. The programs share their parsed files. */
export class Programs {
  readonly ts: Compiler;
  readonly context: RuleContext;
  /** The TypeScript sources, by the tsconfig that governs them. */
  readonly groups = new Map<TsConfig | undefined, string[]>();
  private readonly parsed = new Map<string, TS.SourceFile | undefined>();
  private readonly paths = new Map<string, string | false>();

  constructor(context: RuleContext, ts: Compiler) {
    this.context = context;
    this.ts = ts;
    for (const path of context.sources) {
      const { problem, origin } = context.factsOf(path);
      if (!TYPESCRIPT.test(path) || problem || origin === 'foreign') continue;
      remember(this.groups, context.project.tsconfigOf(path), () => []).push(path);
    }
  }

  fileNameOf(path: string): string {
    return join(this.context.project.root, path).replaceAll('\\', '/');
  }

  /** Undefined for a file of a package or of the compiler. */
  pathOf(fileName: string): string | undefined {
    const found = remember(this.paths, fileName, () => {
      const path = pathWithin(this.context.project.root, fileName);
      return path !== undefined && this.context.isSource(path) && path;
    });
    return found || undefined;
  }

  create(tsconfig: TsConfig | undefined, paths: readonly string[]): TS.Program {
    const options = this.optionsOf(tsconfig);
    const ambient = this.context.sources.filter((path) => isDeclarationFile(path) && tsconfig?.includes(path));
    return this.ts.createProgram(
      [...paths, ...ambient].map((path) => this.fileNameOf(path)),
      options,
      this.hostFor(options),
    );
  }

  private optionsOf(tsconfig: TsConfig | undefined): TS.CompilerOptions {
    const { ts } = this;
    const defaults = {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.Preserve,
    };
    const host: TS.ParseConfigFileHost = {
      ...ts.sys,
      readFile: (name) => this.read(name),
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic: () => {},
    };
    const written = tsconfig && ts.getParsedCommandLineOfConfigFile(this.fileNameOf(tsconfig.path), {}, host)?.options;
    // Types inferred from JavaScript claim more than its authors did, and a trace would be printed into the report.
    return {
      jsx: defaults.jsx,
      target: defaults.target,
      ...(written ?? defaults),
      allowJs: false,
      traceResolution: false,
    };
  }

  /** Through the project, which may be a commit or an editor's buffers. */
  private read(fileName: string): string | undefined {
    const { project } = this.context;
    const path = pathFrom(project.root, fileName);
    return project.files.has(path) ? project.readText(path) : this.ts.sys.readFile(fileName);
  }

  private hostFor(options: TS.CompilerOptions): TS.CompilerHost {
    const { ts } = this;
    const host = ts.createCompilerHost(options);
    const cache = ts.createModuleResolutionCache(this.context.project.root, host.getCanonicalFileName, options);
    return {
      ...host,
      getCurrentDirectory: () => this.context.project.root,
      getSourceFile: (name, version) => {
        const key = `${options.target} ${options.moduleDetection} ${options.moduleResolution} ${name}`;
        if (!this.parsed.has(key)) {
          const text = this.read(name);
          this.parsed.set(key, text === undefined ? undefined : ts.createSourceFile(name, text, version, true));
        }
        return this.parsed.get(key);
      },
      resolveModuleNameLiterals: (literals, importer, _reference, _options, source) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          return (
            this.resolveInProject(literal.text, importer) ??
            ts.resolveModuleName(literal.text, importer, options, host, cache, undefined, mode)
          );
        }),
    };
  }

  /** The graph knows bundlers' aliases, and leads to the sources of a workspace that is not built. */
  private resolveInProject(
    specifier: string,
    importer: string,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined {
    const from = this.pathOf(importer);
    if (from === undefined) return undefined;
    const { files } = this.context.shared(buildGraph).resolve(from, { specifier, form: 'import', pattern: undefined });
    const path = files.find((file) => TYPESCRIPT.test(file));
    if (path === undefined || this.context.factsOf(path).problem) return undefined;
    const extension = /(?:\.d)?\.\w+$/.exec(path)![0];
    return { resolvedModule: { resolvedFileName: this.fileNameOf(path), extension } };
  }
}
