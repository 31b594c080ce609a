import type { Plugin } from '../plugin.ts';
import { biome, dprint, oxfmt, oxlint, prettier, stylelint } from './code-style.ts';
import { eslint, xo } from './eslint.ts';
import {
  apiExtractor,
  danger,
  dependencyCruiser,
  knip,
  npmPackageJsonLint,
  secretlint,
  sizeLimit,
  typedoc,
} from './project-checks.ts';
import { commitizen, commitlint, cspell, markdownlint, remark, textlint } from './prose.ts';

export const LINTER_PLUGINS: readonly Plugin[] = [
  biome,
  dprint,
  prettier,
  stylelint,
  oxlint,
  oxfmt,
  eslint,
  xo,
  danger,
  dependencyCruiser,
  sizeLimit,
  knip,
  typedoc,
  apiExtractor,
  npmPackageJsonLint,
  secretlint,
  markdownlint,
  remark,
  textlint,
  cspell,
  commitlint,
  commitizen,
];
