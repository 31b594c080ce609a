import { UserError } from '../findings/diagnostic.ts';
import { runGit } from './git.ts';

export interface Repository {
  /** The analyzed project. Absolute. */
  readonly root: string;
  /** Leads from the top of the repository to the root, without a final `/`. */
  readonly prefix: string;
  readonly isShallow: boolean;
}

/** Undefined outside a repository. Throws when git is missing, or refuses the repository as another user's. */
export function findRepository(root: string): Repository | undefined {
  try {
    const answer = runGit(root, ['rev-parse', '--is-shallow-repository', '--show-prefix']).toString();
    return { root, prefix: answer.replace(/^.*\n|\/?\n$/g, ''), isShallow: answer.startsWith('true') };
  } catch (error) {
    if ((error as Error).message.includes('not a git repository')) return undefined;
    throw error;
  }
}

export function openRepository(root: string): Repository {
  const repository = findRepository(root);
  if (repository) return repository;
  throw new UserError(`${root} is not in a git repository, so there is no base to compare with. Run "git init".`);
}
