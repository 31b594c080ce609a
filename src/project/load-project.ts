import { resolve } from 'node:path';
import type { ReportDiagnostic } from '../findings/diagnostic.ts';
import { createDataFileReader } from './data-file.ts';
import { diskSource } from './disk-source.ts';
import { WalkedFileIndex } from './file-index.ts';
import { createInstalledManifestReader } from './installed-manifests.ts';
import { createLockfileReader } from './lockfile.ts';
import { outerIgnoreRules } from './outer-ignore-rules.ts';
import { sourcesBehind } from './output-sources.ts';
import type { FileSource, Project } from './project.ts';
import { createTextReader } from './read-text.ts';
import { remember } from './remember.ts';
import { TsConfigs } from './tsconfigs.ts';
import { walkTree } from './walk.ts';
import { Workspaces } from './workspaces.ts';

export interface LoadProjectOptions {
  readonly source?: FileSource;
  readonly report: ReportDiagnostic;
  /** Declares workspaces beside those that the package manager knows. */
  readonly workspacePatterns?: readonly string[];
  /** Hears of files while the walk goes on, though not of the last few. */
  readonly onFound?: (paths: readonly string[]) => void;
}

/** Walks the directory and reads the manifests. Everything else is read when it is first asked for. */
export function loadProject(directory: string, options: LoadProjectOptions): Project {
  const root = resolve(directory);
  const { source = diskSource(root), report, workspacePatterns = [], onFound } = options;
  const asked = new Set<string>();
  const read = createTextReader(source, report);
  const readText = (path: string): string | undefined => {
    asked.add(path);
    return read(path);
  };
  const readDataFile = createDataFileReader(readText, report);
  const outerRules = outerIgnoreRules(root, source, readText);
  const files = new WalkedFileIndex(walkTree({ source, readText, report, onFound }, outerRules));
  const workspaces = new Workspaces(files, readDataFile, workspacePatterns);
  const sources = new Map<string, readonly string[]>();
  const project: Project = {
    root,
    source,
    files,
    workspaces: workspaces.all,
    workspaceOf: (path) => workspaces.of(path),
    workspaceNamed: (packageName, from) => workspaces.named(packageName, from),
    tsconfigOf: (path) => tsconfigs.of(path),
    tsconfigAt: (path) => tsconfigs.at(path),
    tsconfigsNear: (path) => tsconfigs.near(path),
    installedManifest: createInstalledManifestReader(root, source),
    lockfileOf: createLockfileReader(files, readText),
    sourcesOf: (path) => [...remember(sources, path, () => sourcesBehind(project, path))],
    readText,
    hasRead: (path) => asked.has(path),
  };
  const tsconfigs = new TsConfigs(project, readDataFile, report);
  return project;
}
