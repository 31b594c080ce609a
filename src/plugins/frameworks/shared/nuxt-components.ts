import type { ConfigValue } from '../../evaluate/config-value.ts';
import { offerComponent } from './auto-imports.ts';
import { enterFiles, filesBelow, excluding, NOT_ROUTES } from './files.ts';
import { pascalCase, stemOf, wordsOf } from '../../shared/names.ts';
import type { NuxtLayer } from './nuxt-layer.ts';

const MODE = /(?:\.(?:client|server))?(?:\.global|\.island)*$/;

interface ComponentDirectory {
  readonly path: string;
  readonly options: ConfigValue;
}

/** Offers each component under the name that Nuxt derives from its path. `pageTags` are those of content pages. */
export function offerNuxtComponents(layer: NuxtLayer, pageTags: ReadonlySet<string>): void {
  for (const { path: directory, options } of componentDirectories(layer)) {
    const context = layer.source.in(directory);
    const extensions = options.get('extensions').or(['vue', 'js', 'jsx', 'mjs', 'ts', 'tsx']).strings();
    const everyFile = extensions.map((extension) => `**/*.${extension.replace(/^\./, '')}`);
    const globs = [
      ...options.get('pattern').or(everyFile).strings(),
      ...excluding(options.get('ignore')),
      ...NOT_ROUTES,
    ];
    for (const [path, below] of filesBelow(context, globs)) {
      const name = componentName(below, options);
      // Global components, islands and those of content pages are looked up by name at run time.
      const isGlobal =
        /^(?:global|islands|content|OgImage)\/|\.(?:global|island)\./.test(below) || options.get('global').is(true);
      if (isGlobal || pageTags.has(name) || layer.isPublished) enterFiles(context, [path], ['default']);
      for (const prefix of ['', 'Lazy']) offerComponent(context, prefix + name, path);
    }
  }
}

function componentDirectories({ config, source, locate }: NuxtLayer): ComponentDirectory[] {
  const written = config.get('components');
  const listed = (written.get('dirs').exists() ? written.get('dirs') : written).items().flatMap((options) => {
    const paths = [...options.strings(), ...options.get('path').strings()];
    return paths.map((path) => ({ path: locate(path), options }));
  });
  if (written.hasUnknown()) source.unknown('files', 'the component directories could not be worked out');
  return listed.length > 0 || written.is(false) ? listed : [{ path: 'components', options: written }];
}

/** `shelf/Row.vue` is `ShelfRow`, and `shelf/ShelfLabel.vue` is `ShelfLabel`: what the file name repeats is dropped. */
function componentName(below: string, options: ConfigValue): string {
  const folders = below
    .split('/')
    .slice(0, -1)
    .filter((folder) => !/^\(.*\)$/.test(folder));
  const hasPathPrefix = !options.get('pathPrefix').is(false);
  const stem = stemOf(below).replace(MODE, '');
  const indexName = hasPathPrefix ? '' : (folders.at(-1) ?? '');
  const own = wordsOf(stem.toLowerCase() === 'index' ? indexName : stem);
  const prefix = wordsOf([options.get('prefix').string() ?? '', ...(hasPathPrefix ? folders : [])].join('/'));
  const ownPath = `${own.join('/')}/`.toLowerCase();
  const repeated = prefix.findIndex((_, at) => ownPath.startsWith(`${prefix.slice(at).join('/')}/`.toLowerCase()));
  return pascalCase([...(repeated < 0 ? prefix : prefix.slice(0, repeated)), ...own].join('-'));
}
