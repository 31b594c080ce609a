// Which of a project's files may make a tool load something, as far as their paths tell.
import { fixtureFolderOf } from '../../../project/data-paths.ts';
import { basename } from '../../../project/paths.ts';

const SETTINGS = /\.(?:json[5c]?|ya?ml|toml|ini|cfg|conf|properties|opts|hcl|tf|nix|bzl|bazel|gypi?|service|xml)$/;
const SHELL = /\.(?:(?:ba|z|fi)?sh|ps1|bat|cmd|mk|just|dockerfile)$|^(?:Docker|Container)file\.|^[^.]+$/;
const DOT_FILE = /^\.(?:[\w-]+|env\..+)$/;
const TEMPLATE =
  /\.(?:html?|pug|jade|ejs|eta|hbs|handlebars|mustache|njk|liquid|twig|erb|haml|slim|jinja2?|j2|tmpl|tpl|gohtml|templ|cshtml|razor|[hl]?eex|edge|marko|ftl|jsp|wxml)$/;
const OTHER_LANGUAGE =
  /\.(?:gradle|kts?|java|groovy|podspec|pbxproj|plist|swift|mm?|py|rb|rake|php|go|rs|exs?|cs|[cf]sproj|targets|cmake|lua|dart|qml|qrc|nsi|webmanifest|prisma|coffee)$|^CMakeLists\.txt$/;

/** They list files and packages without loading any. */
const LISTS =
  /lock(?:\.|$)|shrinkwrap|ignore$|licen[cs]e|spell|^(?:package\.json|pnpm-workspace\.|\.?(?:knip|coppice|fallow|jscpd|renovate|dependabot|ncurc|depcheck|syncpack|all-contributors|git[a-z-]+$|editorconfig|mailmap|DS_Store))|^[A-Z_-]+$/;
const DATA_FOLDER =
  /(?:^|\/)(?:locales?|i18n|l10n|lang(?:uage)?s?|translations?|ISSUE_TEMPLATE|\.idea|\.yarn|\.changeset\/pre)\//;
const CONFIG_NAME = /(?:^|\/)(?:\.[\w-]+rc\b|[^/]*\bconf(?:ig)?\.)[^/]*$/;
const CHECKER_CONFIG =
  /(?:^|\/)(?:[^/]*(?:lint|prettier|biome|codecov|sonar|labeler)(?!-staged)[^/]*|[jt]sconfig[^/]*)$/;

/**
 * `config`: any word in it may be meant for a tool. `template`: it fills in pages. `other`: data, or code in another
 * language, where only a path or a quoted name says much.
 */
export type TextKind = 'config' | 'template' | 'other';

/** `local` is relative to the workspace. Undefined for prose, data, media, and what only lists names. */
export function textKindOf(local: string): TextKind | undefined {
  const name = basename(local);
  const isSettings = SETTINGS.test(name) || DOT_FILE.test(name);
  const isShell = !isSettings && SHELL.test(name);
  const isTemplate = TEMPLATE.test(name);
  if (!isSettings && !isShell && !isTemplate && !OTHER_LANGUAGE.test(name)) return undefined;
  if (LISTS.test(name) || DATA_FOLDER.test(local) || fixtureFolderOf(local) !== undefined) return undefined;
  if (isTemplate) return 'template';
  const isConfig = isShell || (isSettings && (name === local || local.startsWith('.') || isNamedLikeConfig(name)));
  return isConfig ? 'config' : 'other';
}

export function isNamedLikeConfig(path: string): boolean {
  return CONFIG_NAME.test(path);
}

/** A linter, a formatter and the compiler look at dead files as readily as at live ones. */
export function isCheckerConfig(path: string): boolean {
  return CHECKER_CONFIG.test(path) && !path.includes('workflows/');
}
