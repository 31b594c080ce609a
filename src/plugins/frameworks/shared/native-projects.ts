// The Android and Apple projects of an app load packages that none of its scripts import.
import { isJsonObject } from '../../../project/jsonc.ts';
import type { PluginContext } from '../../plugin.ts';
import { textOf } from '../../workspace-context.ts';

const BUILD_FILES = [
  '{android,ios,macos}/**/{*.gradle,*.gradle.kts,CMakeLists.txt,Podfile,Package.swift,project.pbxproj}',
  '!*/Pods/**',
];
const POD_LOCKS = '{ios,macos}/{,App/}Podfile.lock';
const APPLE_SOURCES = ['{ios,macos}/**/*.{swift,m,mm,h}', '!*/Pods/**'];
const COMMENT_LINE = /^[ \t]*(?:\/\/|#).*/gm;
/** `../node_modules/a/android`, `require.resolve('a/package.json')` and Gradle's `project(':a')` */
const NAMED_PACKAGE =
  /(?:node_modules\/(?=[@\w])|require\.resolve\(\s*\\?["']|project\(["']:)((?:@[\w.-]+\/)?[\w.-]+)/g;
/** ``- DiskIO (from `../node_modules/disk-io`)`` */
const LINKED_POD = /^ {2}- "?([\w+-]+)\S* \(from `[^`\n]*node_modules\/((?:@[\w.-]+\/)?[\w.-]+)/gm;
const POD = /(?<=^ {2}- "?)[\w+.-]+/gm;
const APPLE_IMPORT = /(?<=^[ \t]*(?:@?import\s+|#import\s*<))\w+/gm;

function textsOf(context: PluginContext, globs: string | readonly string[]): string[] {
  return context.files(globs).map((path) => context.project.readText(path) ?? '');
}

/** The packages that build files name, and those whose pods the app's own native code imports. */
export function implyNativePackages(context: PluginContext): void {
  for (const file of context.files(BUILD_FILES)) {
    const build = context.with({ file });
    build.implied(Array.from(textOf(build).replace(COMMENT_LINE, '').matchAll(NAMED_PACKAGE), ([, name]) => name));
  }
  const pods = textsOf(context, POD_LOCKS).flatMap((text) => [...text.matchAll(LINKED_POD)]);
  if (pods.length === 0) return;
  const imported = new Set(textsOf(context, APPLE_SOURCES).flatMap((text) => text.match(APPLE_IMPORT) ?? []));
  for (const [, pod, name] of pods) if (imported.has(pod.replaceAll('-', '_'))) context.implied(name);
}

/** React Native links the native code of direct dependencies alone, so an app lists what its libraries depend on. */
export function keepAutolinkedModules(context: PluginContext): void {
  const { project, workspace } = context;
  const { manifest } = workspace;
  const isNative = createNativeTest(context);
  const isBetween = (name: string): boolean =>
    !manifest.declares(name) && (isNative(name) || project.workspaceNamed(name, workspace) !== undefined);
  for (const { name: library } of manifest.dependencies) {
    const reached = new Set(dependenciesOf(library, context));
    for (const name of reached) {
      if (isBetween(name)) for (const next of dependenciesOf(name, context)) reached.add(next);
      else if (isNative(name)) context.emit({ type: 'peer', name, of: library });
    }
  }
}

/** Expo finds its own modules at any depth, so they are left out. */
function createNativeTest(context: PluginContext): (name: string) => boolean {
  const linked = textsOf(context, POD_LOCKS).flatMap((text) => [
    ...(text.match(POD) ?? []),
    ...Array.from(text.matchAll(LINKED_POD), (match) => match[2]),
  ]);
  const users = context.project.lockfileOf(context.workspace).peerUsers().get('react-native') ?? [];
  const known = new Set([...linked, ...users.map(({ name }) => name)]);
  return (name) => !/^expo(?:-|$)/.test(name) && (known.has(name) || /react-native./.test(name));
}

function dependenciesOf(name: string, { project, workspace }: PluginContext): readonly string[] {
  const own = project.workspaceNamed(name, workspace)?.manifest;
  const locked = own ? undefined : project.lockfileOf(workspace).dependencies().get(name);
  if (locked) return locked;
  const { dependencies } = (own ?? project.installedManifest(name, workspace))?.json ?? {};
  return isJsonObject(dependencies) ? Object.keys(dependencies) : [];
}
