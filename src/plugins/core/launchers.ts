import { scanRequests } from '../../extract/module/scan-requests.ts';
import { basename, dirname } from '../../project/paths.ts';
import type { Workspace } from '../../project/project.ts';
import { SCRIPT } from '../extensions.ts';
import type { SourcedInput } from '../inputs.ts';
import type { PluginContext } from '../plugin.ts';

const SCRIPT_SHEBANG = /^#!.*\b(?:node(?:js)?|bun|deno|tsx|zx)\b/;
/** `require(lib + '/cli')`, where the script has worked out its package's folder of code. */
const BELOW_CODE_FOLDER = /\b(?:require|import)\((?:\w+ *\+ *['"]|`\$\{\w+\})\/([\w/-]+)/g;

/** An entry without an extension, such as `bin/www`, is not among the sources, so what it loads is stated for it. */
export function addLauncherImports(
  entries: readonly SourcedInput<'entry'>[],
  contextOf: (workspace: Workspace) => PluginContext,
): void {
  for (const { path, role, origin } of entries.filter((entry) => !basename(entry.path).includes('.'))) {
    const context = contextOf(origin.workspace).with({ file: path, detail: 'loaded by this script' });
    const text = context.project.readText(path) ?? '';
    if (text.startsWith('#!') && !SCRIPT_SHEBANG.test(text)) continue;
    for (const { specifier } of scanRequests(text).requests) {
      context.emit({ type: 'module', specifier, directory: dirname(path), role });
    }
    for (const [, tail] of text.matchAll(BELOW_CODE_FOLDER)) context.entry(`{lib,src}/${tail}.${SCRIPT}`, { role });
  }
}
