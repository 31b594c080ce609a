import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { asObject, parseJsonc, stringsOf } from '../../project/jsonc.ts';
import type { ConfigProbe } from '../../project/locate.ts';
import { readTextFile } from '../../project/text-encoding.ts';

export type Tool = 'coppice' | 'fallow' | 'knip' | 'jscpd';

export const CONFIG_FILES: Readonly<Record<Tool, readonly string[]>> = {
  coppice: ['.coppicerc.json', '.coppicerc.jsonc', 'coppice.toml', '.coppice.toml'],
  fallow: ['.fallowrc.json', '.fallowrc.jsonc', 'fallow.toml', '.fallow.toml'],
  knip: [
    'knip.json',
    'knip.jsonc',
    '.knip.json',
    '.knip.jsonc',
    'knip.ts',
    'knip.js',
    'knip.config.ts',
    'knip.config.js',
  ],
  jscpd: ['.jscpd.json', '.config/jscpd.json', '.config/.jscpd.json'],
};

export interface ConfigFile {
  readonly tool: Tool;
  /** Absolute. A `package.json` holds the settings under the tool's name. */
  readonly path: string;
}

/** coppice's own config, else fallow's, else those of knip and jscpd, which do not overlap. */
export function findConfigs(root: string): ConfigFile[] {
  let directory = root;
  // A folder inside a package shares the package's config.
  while (!['package.json', '.git', ...CONFIG_FILES.coppice].some((name) => existsSync(join(directory, name)))) {
    if (directory === dirname(directory)) return configsIn(root);
    directory = dirname(directory);
  }
  const own = configsIn(root);
  return own.length > 0 || directory === root ? own : configsIn(directory).filter(({ tool }) => tool === 'coppice');
}

export function configsIn(directory: string): ConfigFile[] {
  const own = configsOf('coppice', directory).slice(0, 1);
  return own.length > 0 ? own : findRivalConfigs(directory);
}

export function findRivalConfigs(directory: string): ConfigFile[] {
  const fallow = configsOf('fallow', directory).slice(0, 1);
  // knip lays its file over `package.json#knip`.
  return fallow.length > 0
    ? fallow
    : [...configsOf('knip', directory).reverse(), ...configsOf('jscpd', directory).slice(0, 1)];
}

export function configsOf(tool: Tool, directory: string): ConfigFile[] {
  const file = CONFIG_FILES[tool].map((name) => join(directory, name)).find((path) => existsSync(path));
  const manifest = join(directory, 'package.json');
  const paths = [...(file ? [file] : []), ...(tool !== 'fallow' && hasKey(manifest, tool) ? [manifest] : [])];
  return paths.map((path) => ({ tool, path }));
}

/** A file that `--config` names belongs to the tool in its name. */
export function configNamed(path: string): ConfigFile {
  const name = basename(path);
  const tool = (['coppice', 'fallow', 'knip', 'jscpd'] as const).find((candidate) =>
    name === 'package.json' ? hasKey(path, candidate) : name.includes(candidate),
  );
  return { tool: tool ?? 'coppice', path };
}

/** A look at the file as it is written, since the config cannot be loaded before the project is found. */
export const CONFIG_PROBE: ConfigProbe = {
  hasConfig: (folder) => configsOf('coppice', folder).length > 0,
  workspacePatterns(folder) {
    const [file] = configsOf('coppice', folder);
    if (!file) return [];
    try {
      const json = asObject(parseJsonc(readTextFile(file.path)));
      const settings = basename(file.path) === 'package.json' ? asObject(json.coppice) : json;
      return stringsOf(asObject(settings.workspaces).patterns);
    } catch {
      return [];
    }
  },
};

function hasKey(manifest: string, key: string): boolean {
  try {
    const text = readTextFile(manifest);
    return text.includes(`"${key}"`) && asObject(parseJsonc(text))[key] !== undefined;
  } catch {
    // The analysis reports a broken manifest.
    return false;
  }
}
