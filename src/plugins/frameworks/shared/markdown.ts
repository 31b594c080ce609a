import { dirname } from '../../../project/paths.ts';
import type { PluginContext } from '../../plugin.ts';
import { pascalCase } from '../../shared/names.ts';

const FENCED = /^[ \t]*(`{3,}|~{3,})(?!mdx-code-block)[^\n`]*\n[^]*?(?:^[ \t]*\1|(?![^]))/gm;
const IMPORT = /^[ \t]*(?:import|export)\s(?:[\w\s{},*$]{1,2000}?\sfrom\s*)?["']([^"'\n]+)["']/gm;
const SNIPPET = /^<<<\s+([^\s#{]+)/gm;
const COMPONENT_TAG = /<([A-Za-z][\w-]*)|(?<![\w:]):{1,6}([A-Za-z][\w-]*)/g;

/**
 * Reads the imports and included snippets of Markdown pages that a site compiles as components, and that are not in
 * the module graph. Returns the tags that they use, in PascalCase.
 */
export function readMarkdown(context: PluginContext, globs: readonly string[]): Set<string> {
  const tags = new Set<string>();
  for (const path of context.files(globs)) {
    const text = context.project.readText(path) ?? '';
    const page = context.with({ file: path, directory: dirname(path) });
    const prose = text.replace(FENCED, '');
    for (const [, specifier] of prose.matchAll(IMPORT)) {
      page.emit({ type: 'module', specifier, directory: page.directory, role: 'runtime' });
    }
    for (const [, file] of prose.matchAll(SNIPPET))
      (file.startsWith('@/') ? context : page).data(file.replace(/^@\//, ''));
    for (const tag of tagsIn(prose)) tags.add(tag);
  }
  return tags;
}

/** The component tags in a text, in PascalCase. */
export function tagsIn(text: string): string[] {
  return [...text.matchAll(COMPONENT_TAG)].map(([, tag, directive]) => pascalCase(tag ?? directive));
}
