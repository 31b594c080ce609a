// The names that JSX compiles to calls of, where a setting outside the file picks them.
import type { RuleContext } from '../analysis/rule.ts';
import type { Module } from '../graph/module.ts';
import { ancestorsOf, dirname } from '../project/paths.ts';
import { remember } from '../project/remember.ts';
import { quotersOf } from './doubts/quoters.ts';
import { readTextFile, readTextsIn, type TextFile } from './texts.ts';

/** `--jsx-factory=el`, `jsxFragment: 'Frag'`, `"pragma": "own.make"` and `jsx: { factory: 'el' }`. */
const SETTING =
  /(?:jsx[\w.-]*?(?:factory|frag\w*)|pragma\w*|\bfactory|\bfragment|reactNamespace)[\\'"\s:=,]+([\w$]+)/gi;
const SETTINGS_FILE =
  /^(?:\.\w+rc(?:\.\w+)?|[mM]akefile|(?!.*lock).*\.(?:json[c5]?|toml|ya?ml|sh))$|config.*\.[cm]?[jt]s$/;

function factoriesIn(files: readonly TextFile[]): string[] {
  return files
    .filter(({ text }) => /jsx|pragma/i.test(text))
    .flatMap(({ text }) => [...text.matchAll(SETTING)].map(([, name]) => name));
}

/** For `context.shared`: what the settings in a directory, or a build script anywhere, pick. Filled in on demand. */
function knownFactories(): { byDirectory: Map<string, string[]>; byName: Map<string, boolean> } {
  return { byDirectory: new Map(), byName: new Map() };
}

function isPickedByCode(context: RuleContext, name: string): boolean {
  const words = [name, `--jsx-factory=${name}`, `--jsx-fragment=${name}`];
  const namers = words.flatMap((word) => quotersOf(context, word)).filter(({ facts }) => !facts.hasJsx);
  return factoriesIn(namers.map(({ path }) => readTextFile(context.project, path))).includes(name);
}

/** Whether a compiler is told to turn the file's JSX into calls of a top-level name. */
export function isJsxFactory(context: RuleContext, { path, facts }: Module, name: string): boolean {
  if (!facts.hasJsx) return false;
  const { project } = context;
  const { jsxFactory, jsxFragmentFactory, reactNamespace } = project.tsconfigOf(path)?.compilerOptions ?? {};
  if ([jsxFactory, jsxFragmentFactory, reactNamespace].some((each) => String(each).split('.')[0] === name)) return true;
  const { byDirectory, byName } = context.shared(knownFactories);
  const read = (directory: string): string[] =>
    factoriesIn(readTextsIn(project, directory, (file) => SETTINGS_FILE.test(file)));
  for (const directory of ancestorsOf(dirname(path))) {
    if (remember(byDirectory, directory, () => read(directory)).includes(name)) return true;
  }
  return remember(byName, name, () => isPickedByCode(context, name));
}
