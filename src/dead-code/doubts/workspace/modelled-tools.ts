import { wildcardTest } from '../../../config/matching.ts';
import { remember } from '../../../project/remember.ts';
import type { Inquiry } from '../doubt.ts';

/** For `inquiry.shared`: whether a package or a tool's name is that of an active plugin, which follows what it loads. */
export function modelledTest({ context }: Inquiry): (name: string) => boolean {
  const patterns = new Set(context.conventions().plugins.flatMap(({ name, packages }) => [name, ...packages]));
  const wildcards = [...patterns].filter((pattern) => pattern.includes('*')).map(wildcardTest);
  const answers = new Map<string, boolean>();
  return (name) => remember(answers, name, () => patterns.has(name) || wildcards.some((fits) => fits(name)));
}
