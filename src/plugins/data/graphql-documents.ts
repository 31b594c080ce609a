// A generator plucks GraphQL documents from the text of sources, so code that nothing imports or reads may be needed.
import type { Project } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import type { PluginContext } from '../plugin.ts';

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const GRAPHQL_FILE = /\.(?:graphql|gql)$/;
/** gql`…`, graphql(`…`), or a template behind a GraphQL comment. */
const TEMPLATE =
  /(?:(?:gql|graphql)(?:<[^`;]{0,200}>)?\s*(?:\(\s*)?(?:\/\*\s*graphql\s*\*\/\s*)?|\/\*\s*graphql\s*\*\/\s*)`([^`]*)`/gi;
const HOLDER = /\b(export\s+)?(?:const|let|var)\s+([\w$]+)\s*(?::[^=;`]+)?=\s*[\w.]*$/;
const MAX_HOLDER_LENGTH = 300;
const DEFINITION = /\b(?:query|mutation|subscription|fragment)\s+(\w+)\s*(?:[({@]|on\s)/g;
/** What generators put after an operation's name: `useCartLazyQuery`, `CartDocument`, `CartGQL`. */
const SUFFIX = /(?:Lazy|Suspense|Infinite)?(?:Query|Mutation|Subscription|Fragment|Document|GQL)/g;
const PREFIX = /^(?:use|refetch|mock|with|async)?(?:suspense)?(?:infinite)?/;

interface Document {
  readonly holder: string | undefined;
  readonly isExported: boolean;
  readonly keys: readonly string[];
}

/** By `keyOf` a definition, the files that refer to it. */
type Users = Map<string, Set<string>>;

/** Each run of the plugins has its own `tools`, and searches the project once. */
const knownUsers = new WeakMap<PluginContext['tools'], Users>();

/** Generators change the case of a name. */
function keyOf(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function documentsIn(text: string): Document[] {
  if (!/gql|graphql/i.test(text)) return [];
  return [...text.matchAll(TEMPLATE)].flatMap(({ index, 1: body }) => {
    const keys = [...body.matchAll(DEFINITION)].map(([, name]) => keyOf(name));
    const [, exported, holder] = HOLDER.exec(text.slice(Math.max(0, index - MAX_HOLDER_LENGTH), index)) ?? [];
    return keys.length > 0 ? [{ holder, isExported: exported !== undefined, keys }] : [];
  });
}

/** The definitions that a text may take generated code of, or spread. */
function keysUsedIn(text: string): string[] {
  const hasDocuments = /gql|graphql|\bfragment\s|^\s*(?:query|mutation|subscription)\s/im.test(text);
  const keys = hasDocuments ? [...text.matchAll(/\.\.\.\s*(\w+)/g)].map(([, name]) => keyOf(name)) : [];
  for (const { index, 0: suffix } of text.matchAll(SUFFIX)) {
    let start = index;
    while (start > index - 200 && /\w/.test(text.charAt(start - 1))) start--;
    const before = text.slice(Math.max(0, start - 16), start);
    if (/\b(?:query|mutation|subscription|fragment|const|let|var)\s+$/.test(before)) continue;
    // A name may end in the suffix by itself, and then the generator need not repeat it.
    for (const key of [text.slice(start, index), text.slice(start, index) + suffix].map(keyOf))
      keys.push(key, key.replace(PREFIX, ''));
  }
  return keys;
}

function findUsers(project: Project): Users {
  const users: Users = new Map();
  for (const path of project.files.paths.filter((each) => SOURCE.test(each) || GRAPHQL_FILE.test(each))) {
    for (const key of keysUsedIn(project.readText(path) ?? '')) remember(users, key, () => new Set()).add(path);
  }
  return users;
}

export interface Generated {
  /** Whether a file is written by the generator, and so mentions every document. */
  isOutput(path: string): boolean;
  /** The output is used in a way that does not spell out which documents it needs. */
  readonly needsAll: boolean;
}

/** Keeps the documents from which something in use is generated, and the files that hold them for others. */
export function keepDocuments(paths: readonly string[], generated: Generated, context: PluginContext): void {
  const { project, tools } = context;
  const usersOf = ({ keys }: Document): string[] => {
    const users = knownUsers.get(tools) ?? findUsers(project);
    knownUsers.set(tools, users);
    return keys.flatMap((key) => [...(users.get(key) ?? [])]).filter((path) => !generated.isOutput(path));
  };
  const from = context.with({ detail: 'source of generated code' });
  for (const path of paths.filter((each) => SOURCE.test(each) && !generated.isOutput(each))) {
    const needed = documentsIn(project.readText(path) ?? '').filter(
      (document) => generated.needsAll || usersOf(document).length > 0,
    );
    if (needed.length === 0) continue;
    const exports = needed.flatMap(({ holder, isExported }) => (isExported && holder ? holder : []));
    const servesOthers = generated.needsAll || needed.flatMap(usersOf).some((user) => user !== path);
    from.emit(
      servesOthers ? { type: 'entry', path, role: 'support', exports } : { type: 'used-exports', path, exports },
    );
    from.emit({ type: 'used-locals', path, names: needed.flatMap(({ holder }) => holder ?? []) });
  }
}
