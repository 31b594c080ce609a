import type { Project, Workspace } from '../project/project.ts';
import type { ConfigValue } from './evaluate/config-value.ts';
import type { ConfigEvaluator } from './evaluate/evaluator.ts';
import type { Input, Role } from './inputs.ts';
import type { KnownTools } from './known-tools.ts';
import type { Plugin, PluginContext } from './plugin.ts';

/** Who is speaking, about which file, and from where. */
export interface Standpoint {
  readonly plugin: Plugin;
  readonly workspace: Workspace;
  readonly file: string;
  readonly directory: string;
  /** What else `directory` may be, as with `root: ci ? 'a' : 'b'`. */
  readonly otherDirectories?: readonly string[];
  readonly cwd: string;
  readonly detail: string;
  readonly role: Role;
  /** See `PluginContext.additions`. */
  readonly isAddition?: boolean;
}

/** What a plugin's context needs of the runner. */
export interface Host {
  readonly project: Project;
  readonly tools: KnownTools;
  readonly evaluator: ConfigEvaluator;
  emit(input: Input, from: Standpoint): void;
  ownTests(directory: string): void;
  run(command: string, context: PluginContext): void;
  invoke(binary: string, argv: readonly string[], from: Standpoint): boolean;
  configure(pluginName: string, config: ConfigValue | readonly string[] | undefined, from: Standpoint): void;
}
