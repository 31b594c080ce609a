import type { Plugin } from '../plugin.ts';
import { babel } from './babel.ts';
import { browserslist } from './browserslist.ts';
import { panda } from './panda.ts';
import { paraglide } from './paraglide.ts';
import { cssnano, postcss } from './postcss.ts';
import { sass } from './sass.ts';
import { svgo } from './svgo.ts';
import { svgr } from './svgr.ts';
import { swc } from './swc.ts';
import { tailwind } from './tailwind.ts';
import { tsNode } from './ts-node.ts';
import { typescript } from './typescript.ts';
import { unocss } from './unocss.ts';

export const COMPILER_PLUGINS: readonly Plugin[] = [
  babel,
  browserslist,
  cssnano,
  panda,
  paraglide,
  postcss,
  sass,
  svgo,
  svgr,
  swc,
  tailwind,
  tsNode,
  typescript,
  unocss,
];
