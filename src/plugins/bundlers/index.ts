import type { Plugin } from '../plugin.ts';
import { bunBuild } from './bun-build.ts';
import { bunchee } from './bunchee.ts';
import { esbuild } from './esbuild.ts';
import { gulp } from './gulp.ts';
import { metro } from './metro.ts';
import { microbundle } from './microbundle.ts';
import { moduleFederation } from './module-federation.ts';
import { parcel } from './parcel.ts';
import { preconstruct } from './preconstruct.ts';
import { rolldown } from './rolldown.ts';
import { rollup } from './rollup.ts';
import { rsbuild } from './rsbuild.ts';
import { rslib } from './rslib.ts';
import { rspack } from './rspack.ts';
import { serwist } from './serwist.ts';
import { tsdown } from './tsdown.ts';
import { tsup } from './tsup.ts';
import { unbuild } from './unbuild.ts';
import { vitePluginChecker } from './vite-plugin-checker.ts';
import { vitePluginPwa } from './vite-plugin-pwa.ts';
import { vitePlus } from './vite-plus.ts';
import { vitePwaAssetsGenerator } from './vite-pwa-assets-generator.ts';
import { vite } from './vite.ts';
import { webpack } from './webpack.ts';

export const BUNDLER_PLUGINS: readonly Plugin[] = [
  bunBuild,
  bunchee,
  esbuild,
  gulp,
  metro,
  microbundle,
  moduleFederation,
  parcel,
  preconstruct,
  rolldown,
  rollup,
  rsbuild,
  rslib,
  rspack,
  serwist,
  tsdown,
  tsup,
  unbuild,
  vitePluginChecker,
  vitePluginPwa,
  vitePlus,
  vitePwaAssetsGenerator,
  vite,
  webpack,
];
