import { isInside } from '../project/paths.ts';
import type { Standpoint } from './host.ts';
import type { Input, SourcedInput } from './inputs.ts';
import { addTo } from './registry.ts';

/** What the plugins have said so far. */
export class InputStore {
  readonly ownedTestDirectories = new Set<string>();
  /** Named like a tool's config, though that tool does not read them. */
  readonly ignoredConfigs = new Set<string>();
  /** The entries found by plugins that replace the conventional files. */
  readonly replacing = { 'default-tests': new Set<string>(), 'default-index': new Set<string>() };
  readonly #inputs = new Map<Input['type'], SourcedInput[]>();

  add(input: Input, { plugin, file, detail, workspace, cwd, isAddition }: Standpoint): void {
    const origin = { plugin: plugin.name, path: file, detail, workspace };
    // A spread of inputs in so many shapes took 4% of the plugins' time on fastify.
    addTo(this.#inputs, input.type, Object.assign({ origin }, input));
    if (input.type !== 'entry' || !plugin.replaces || isAddition) return;
    // An application in a folder below says nothing about the workspace's own index file.
    if (plugin.replaces === 'default-index' && cwd !== workspace.directory && isInside(cwd, workspace.directory))
      return;
    if (input.role === (plugin.replaces === 'default-tests' ? 'test' : 'runtime'))
      this.replacing[plugin.replaces].add(input.path);
  }

  get types(): Input['type'][] {
    return [...this.#inputs.keys()];
  }

  ofType<Type extends Input['type']>(type: Type): readonly SourcedInput<Type>[] {
    return (this.#inputs.get(type) ?? []) as SourcedInput<Type>[];
  }
}
