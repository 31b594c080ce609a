// Conventions as data that can be stored: each workspace becomes its number.
import type { Diagnostic } from '../../findings/diagnostic.ts';
import type { ActivePlugin, Conventions, Input, Origin, SourcedInput } from '../../plugins/inputs.ts';
import type { Workspace } from '../../project/project.ts';

type Numbered<Item> = Omit<Item, 'workspace'> & { readonly workspace: number };

export interface StoredConventions {
  readonly plugins: readonly Numbered<ActivePlugin>[];
  readonly forgotten: Conventions['forgotten'];
  /** Thousands of inputs share an origin, so each holds the position of its own. */
  readonly inputs: ReadonlyMap<Input['type'], readonly { origin: number | Origin }[]>;
  readonly origins: readonly Numbered<Origin>[];
  /** What the plugins reported. */
  readonly diagnostics: readonly Diagnostic[];
}

function isSameOrigin(one: Numbered<Origin> | undefined, { plugin, path, detail, workspace }: Origin): boolean {
  return one?.plugin === plugin && one.path === path && one.detail === detail && one.workspace === workspace.id;
}

export function storeConventions(conventions: Conventions, diagnostics: readonly Diagnostic[]): StoredConventions {
  const origins: Numbered<Origin>[] = [];
  const store = (input: SourcedInput): { origin: number } => {
    const { origin } = input;
    if (!isSameOrigin(origins.at(-1), origin)) origins.push({ ...origin, workspace: origin.workspace.id });
    return { ...input, origin: origins.length - 1 };
  };
  return {
    plugins: conventions.plugins.map((plugin) => ({ ...plugin, workspace: plugin.workspace.id })),
    inputs: new Map(conventions.inputTypes.map((type) => [type, conventions.inputs(type).map(store)])),
    forgotten: conventions.forgotten,
    origins,
    diagnostics,
  };
}

/** Takes over the stored inputs, and gives them their origins back. */
export function restoreConventions(stored: StoredConventions, workspaces: readonly Workspace[]): Conventions {
  const origins = stored.origins.map((origin) => ({ ...origin, workspace: workspaces[origin.workspace] }));
  for (const inputs of stored.inputs.values())
    for (const input of inputs) input.origin = origins[input.origin as number];
  return {
    plugins: stored.plugins.map((plugin) => ({ ...plugin, workspace: workspaces[plugin.workspace] })),
    forgotten: stored.forgotten,
    inputTypes: [...stored.inputs.keys()],
    inputs: <Type extends Input['type']>(type: Type) =>
      (stored.inputs.get(type) ?? []) as readonly SourcedInput<Type>[],
  };
}
