// What the package manager's settings change about who gets which package.
import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { createDataFileReader } from '../../project/data-file.ts';
import { asObject, stringsOf } from '../../project/jsonc.ts';
import { remember } from '../../project/remember.ts';
import { childrenOf, manifestSetting, pnpmSettings, type Setting, settingAt } from '../versions/settings-file.ts';

function yarnSettings({ project }: RuleContext): Setting[] {
  const path = '.yarnrc.yml';
  // The plugin for Yarn reports a broken file.
  const read = createDataFileReader(
    (file) => project.readText(file),
    () => undefined,
  );
  return project.files.has(path) ? [{ path, keys: [], value: read(path, 'invalid-workspace') }] : [];
}

/** For `context.shared`: by package, the peers that `packageExtensions` of pnpm or Yarn adds to it. */
export function findAddedPeers(context: RuleContext): Map<string, string[]> {
  const inManifests = context.project.workspaces.map((workspace) => settingAt(manifestSetting(workspace), 'pnpm'));
  const added = new Map<string, string[]>();
  for (const settings of [...context.shared(pnpmSettings).values(), ...inManifests, ...yarnSettings(context)]) {
    for (const [selector, { value }] of childrenOf(settingAt(settings, 'packageExtensions'))) {
      const { peerDependencies, peerDependenciesMeta } = asObject(value);
      const peers = Object.keys({ ...asObject(peerDependencies), ...asObject(peerDependenciesMeta) });
      remember(added, selector.replace(/(?<=.)@.*/, ''), () => []).push(...peers);
    }
  }
  return added;
}

/** For `context.shared`: whether pnpm is told to put a package where every workspace finds it. */
export function findHoistTest(context: RuleContext): (name: string) => boolean {
  const { project } = context;
  const settings = context.shared(pnpmSettings).get(project.workspaces[0]);
  if (!settings) return () => false;
  const { nodeLinker, shamefullyHoist, publicHoistPattern } = asObject(settings.value);
  const npmrc = project.files.has('.npmrc') ? (project.readText('.npmrc') ?? '') : '';
  const hoistsAll =
    (asObject(nodeLinker)['type'] ?? nodeLinker) === 'hoisted' ||
    shamefullyHoist === true ||
    /^(?:node-linker *= *['"]?hoisted|shamefully-hoist *= *true)/m.test(npmrc);
  const patterns = [
    ...stringsOf(publicHoistPattern),
    ...[...npmrc.matchAll(/^public-hoist-pattern(?:\[\])? *= *['"]?([^\s'"]+)/gm)].map(([, pattern]) => pattern),
  ];
  const excluded = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  return (name) => hoistsAll || (matchesName(patterns, name) && !matchesName(excluded, name));
}
