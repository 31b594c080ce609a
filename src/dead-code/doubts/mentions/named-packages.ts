// The places where a package's name, a path into it or one of its commands is written.
import { hashName } from '../../../extract/module/name-hash.ts';
import { keyOfSubpath } from '../../../extract/module/word-keys.ts';
import { Reach } from '../../../graph/marks.ts';
import { isSystemCommand } from '../../../plugins/shell/known-binaries.ts';
import { commandsOf } from '../../../plugins/shell/package-commands.ts';
import type { Workspace } from '../../../project/project.ts';
import { declaringWorkspace } from '../../packages/declaring-workspace.ts';
import {
  findJudgedDependencies,
  isInUse,
  isTestProject,
  type JudgedDependency,
} from '../../packages/judged-dependencies.ts';
import { findKnownTools } from '../../packages/known-tools.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findCodeSpeakers, findTextSpeakers, type Speaker } from './speakers.ts';
import { isQuotedAt } from './words.ts';

/** Tools let their users leave out the start of `babel-plugin-styled-components`. */
const SHORT_NAME = /-(?:plugin|preset|config|reporter|theme)-(.+-.+)$/;
const COMPOUND = /[-/.]/;
const RUNNER_OR_FLAG = /^(?:-.*|p?npx|bunx?|pnpm|yarn|exec|run|RUN|then|do|xargs)$/;

function spellingsOf({ name, workspace }: JudgedDependency, { context }: Inquiry): string[] {
  const commands = commandsOf({ project: context.project, tools: context.shared(findKnownTools) }, name, workspace);
  return [...new Set([name, ...(commands ?? []), ...(SHORT_NAME.exec(name)?.slice(1) ?? [])])];
}

/** A scoped name is a path, and loses what looks like an extension. */
function keysOf(spelling: string): number[] {
  return [hashName(spelling.includes('/') ? spelling.replace(/\.[^./]*$/, '') : spelling), keyOfSubpath(spelling)];
}

function findSpeakingCode(inquiry: Inquiry): Map<Speaker, Set<number>> {
  const unused = inquiry.context.shared(findJudgedDependencies).filter((each) => !isInUse(each));
  return findCodeSpeakers(inquiry, new Set(unused.flatMap((each) => spellingsOf(each, inquiry).flatMap(keysOf))));
}

/** Whether a name in the speaker's workspace means this copy of the package. */
function mayMean(from: Workspace, { name, workspace }: JudgedDependency, isText: boolean): boolean {
  const declarer = declaringWorkspace(from, name);
  if (declarer === workspace) return true;
  // `test/package.json` declares what the package above looks for in its users' projects.
  if (from === workspace.parent && isTestProject(workspace)) return true;
  // A hook or a workflow at the root runs commands in the workspaces.
  return isText && declarer === undefined && from.origin === 'root';
}

/** A spelling at an offset of a text, and what stands around it. */
interface Occurrence {
  readonly text: string;
  readonly at: number;
  readonly spelling: string;
  /** It is the package's own name, not a command or a short name. */
  readonly isName: boolean;
  /** It is more than one word. A single one is too often an ordinary word. */
  readonly isTelling: boolean;
  /** It is a whole string, or the start of a path in one. */
  readonly isString: boolean;
}

type Grade = typeof doubtful | undefined;

/** How much a word means in each kind of speaker, if anything. */
const GRADERS: Record<Speaker['kind'], (word: Occurrence, isRead: boolean) => Grade> = {
  code: ({ isName, isString, isTelling }) =>
    (isName ? isString || isTelling : isString && isTelling) ? doubtful : undefined,
  other: ({ isName, isString, isTelling }) => (isName && isString && isTelling ? doubtful : undefined),
  template: ({ isName, isString, isTelling }) => (isName && isString && isTelling ? unlikely : undefined),
  config({ text, at, spelling, isName, isString, isTelling }, isRead) {
    if (isRead) return isTelling || (isString && isName) ? unlikely : undefined;
    return isTelling || !(isInSentence(text, at) || isSystemCommand(spelling)) ? doubtful : undefined;
  },
};

function gradeOf({ text, kind, isRead }: Speaker, spelling: string, at: number, isName: boolean): Grade {
  const end = at + spelling.length;
  const before = text.slice(Math.max(at - 'node_modules/.bin/'.length, 0), at);
  if (/[\w.-]/.test(text.charAt(end)) || (/[\w@.-]$/.test(before) && !before.endsWith(' --'))) return undefined;
  if (/node_modules\/(?:\.bin\/)?$/.test(before)) return doubtful;
  // `<script src="vendor/acme/acme.js">`: a server or a build step may map that folder to `node_modules`.
  if (before.endsWith('/'))
    return kind === 'template' && text[end] === '/' && !isInAddress(text, at) ? doubtful : undefined;
  const isString = isQuotedAt(text, at, end) || (/["'`]$/.test(before) && text[end] === '/');
  return GRADERS[kind]({ text, at, spelling, isName, isString, isTelling: COMPOUND.test(spelling) }, isRead);
}

/** `npm install`, but not `npx acme` or `--require acme`. */
function isInSentence(text: string, at: number): boolean {
  const previous = /([\w-]*\w) $/.exec(text.slice(Math.max(at - 30, 0), at))?.[1];
  return previous !== undefined && !RUNNER_OR_FLAG.test(previous);
}

/** `https://cdn.example/acme/acme.js` needs no installed copy. */
function isInAddress(text: string, at: number): boolean {
  return /\/\/[^\s"'`]*$/.test(text.slice(Math.max(at - 200, 0), at));
}

function mentionIn(speaker: Speaker, spelling: string, name: string): Doubt | undefined {
  const { text } = speaker;
  for (let at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + 1)) {
    const grade = gradeOf(speaker, spelling, at, spelling === name);
    if (!grade) continue;
    const place = speaker.cite(spelling, at);
    return grade(spelling === name ? `${place} names ${name}` : `${place} has "${spelling}", which may mean ${name}`);
  }
  return undefined;
}

export function mentionedPackage(dependency: JudgedDependency, inquiry: Inquiry): Doubt | undefined {
  const texts = inquiry.shared(findTextSpeakers).filter(({ workspace }) => mayMean(workspace, dependency, true));
  let weaker: Doubt | undefined;
  for (const spelling of spellingsOf(dependency, inquiry)) {
    const keys = keysOf(spelling);
    const code = [...inquiry.shared(findSpeakingCode)]
      .filter(([{ workspace }, held]) => keys.some((key) => held.has(key)) && mayMean(workspace, dependency, false))
      .map(([speaker]) => speaker);
    for (const speaker of [...code, ...texts]) {
      const doubt = mentionIn(speaker, spelling, dependency.name);
      if (doubt?.reach === Reach.Doubtful) return doubt;
      weaker ??= doubt;
    }
  }
  return weaker;
}
