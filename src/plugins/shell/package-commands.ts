// Which commands a package has.
import type { Manifest, Project, Workspace } from '../../project/project.ts';
import type { KnownTools } from '../known-tools.ts';

/** That of a workspace, or of an installed package. */
export function manifestOf(project: Project, name: string, from: Workspace): Manifest | undefined {
  return project.workspaceNamed(name, from)?.manifest ?? project.installedManifest(name, from);
}

export function binariesOf({ json: { bin }, name = '' }: Manifest): string[] {
  if (typeof bin === 'string') return [name.replace(/^@.*\//, '')];
  return typeof bin === 'object' && bin !== null ? Object.keys(bin) : [];
}

/** As the package's manifest or the lockfile has them. Undefined when neither tells. */
export function recordedCommandsOf(project: Project, name: string, from: Workspace): readonly string[] | undefined {
  const manifest = manifestOf(project, name, from);
  if (manifest) return binariesOf(manifest);
  const locked = project.lockfileOf(from).commands();
  const commands = locked.get(name);
  if (commands) return commands.length > 0 ? commands : undefined;
  return locked.size > 0 ? [] : undefined;
}

/** Undefined when nothing tells, so that the package may provide any command. */
export function commandsOf(
  { project, tools }: { project: Project; tools: KnownTools },
  name: string,
  from: Workspace,
): readonly string[] | undefined {
  if (name.startsWith('@types/')) return [];
  const known = tools.binariesOf(name);
  return known.length > 0 ? known : recordedCommandsOf(project, name, from);
}
