// A package of this kind, or in this section, can work without being named anywhere.
import { stringsOf } from '../../../project/jsonc.ts';
import { subjectOfTypesPackage } from '../../../project/packages.ts';
import type { JudgedDependency } from '../../packages/judged-dependencies.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';

const NATIVE_BUILD = /[/-](?:linux|linuxmusl|darwin|win32|android|freebsd)-(?:x64|arm64|arm|ia32)\b/;
/** `ws` loads these when they are installed, and is often installed only for another package. */
const SPEED_UPS: ReadonlySet<string> = new Set(['bufferutil', 'utf-8-validate']);

export function declaredForOthers({ name, section }: JudgedDependency): Doubt | undefined {
  if (NATIVE_BUILD.test(name)) return doubtful('It is the build of another package for one platform');
  if (SPEED_UPS.has(name)) return doubtful('ws loads it when it is installed');
  if (section === 'peerDependencies') return doubtful('A peer dependency also tells consumers which versions fit');
  if (section !== 'optionalDependencies') return undefined;
  return unlikely('Another package may load an optional dependency when it is there');
}

export function globalTypes({ name, workspace }: JudgedDependency, { context }: Inquiry): Doubt | undefined {
  const subject = subjectOfTypesPackage(name);
  if (subject === undefined) return undefined;
  const listing = context.project.tsconfigsNear(workspace.directory).filter((each) => 'types' in each.compilerOptions);
  if (listing.length === 0) return unlikely('TypeScript includes every @types package, and it may declare globals');
  const naming = listing.find((each) =>
    stringsOf(each.compilerOptions.types).some((type) => type === name || type === subject),
  );
  return naming && doubtful(`${naming.path} lists it in "types"`);
}
