import { wildcardTest } from '../../../config/matching.ts';
import type { ActivePlugin } from '../../../plugins/inputs.ts';
import { remember } from '../../../project/remember.ts';
import type { Inquiry } from '../doubt.ts';
import { isNamedAfter, toolOfPackage } from './tool-names.ts';

/** For `inquiry.shared`: whether a package or a tool's name is that of an active plugin, which follows what it loads. */
export function modelledTest({ context }: Inquiry): (name: string) => boolean {
  // A plugin may also be switched on by a tool that is built on its own one, and knows nothing else of that.
  const ownOf = ({ name, packages }: ActivePlugin): string[] => [
    name,
    ...packages.filter(
      (each, at) => at === 0 || isNamedAfter(each, name) || toolOfPackage(each) === toolOfPackage(packages[0]),
    ),
  ];
  const patterns = new Set(context.conventions().plugins.flatMap(ownOf));
  const wildcards = [...patterns].filter((pattern) => pattern.includes('*')).map(wildcardTest);
  const answers = new Map<string, boolean>();
  return (name) => remember(answers, name, () => patterns.has(name) || wildcards.some((fits) => fits(name)));
}
