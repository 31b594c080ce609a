// https://nx.dev/reference/project-configuration#tags
import type { RuleContext } from '../analysis/rule.ts';
import { createDataFileReader } from '../project/data-file.ts';
import { asObject, stringsOf } from '../project/jsonc.ts';
import { ancestorsOf, basename, dirname } from '../project/paths.ts';

interface NxTags {
  readonly names: ReadonlySet<string>;
  /** The tags of the nearest project around a file. */
  of(path: string): readonly string[];
}

/** For `context.shared`. */
export function findNxTags({ project, report }: RuleContext): NxTags {
  const read = createDataFileReader((path) => project.readText(path), report);
  const byDirectory = new Map(
    project.workspaces.map(({ directory, manifest }) => [directory, stringsOf(asObject(manifest.json.nx).tags)]),
  );
  for (const path of project.files.paths.filter((each) => basename(each) === 'project.json')) {
    const tags = stringsOf(read(path, 'broken-config')?.tags);
    byDirectory.set(dirname(path), [...(byDirectory.get(dirname(path)) ?? []), ...tags]);
  }
  return {
    names: new Set([...byDirectory.values()].flat()),
    of: (path) => byDirectory.get(ancestorsOf(dirname(path)).find((at) => byDirectory.has(at)) ?? '') ?? [],
  };
}
