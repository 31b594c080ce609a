// coppice is not on npm, so nothing here may fetch that name from the registry.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../findings/diagnostic.ts';
import { pathFrom, pathWithin, repositoryTop } from '../project/disk-paths.ts';
import { openRepository } from '../project/git-repository.ts';
import { tryGit } from '../project/git.ts';

export interface Scaffold {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  readonly isExecutable?: boolean;
  /** What is left for the user to do. */
  readonly note?: string;
}

function repositoryAround(root: string): { top: string; folder: string } {
  const top = repositoryTop(root) ?? root;
  return { top, folder: pathFrom(top, root) || '.' };
}

/** A user's `core.hooksPath` may name a folder that all their repositories share. */
function hooksDirectory(root: string, top: string): string {
  if (existsSync(join(top, '.husky'))) return join(top, '.husky');
  const ask = (...query: string[]): string => resolve(root, tryGit(root, ['rev-parse', ...query]) ?? '');
  const hooks = ask('--git-path', 'hooks');
  if ([top, ask('--git-common-dir')].some((own) => pathWithin(own, hooks) !== undefined)) return hooks;
  throw new UserError(
    `core.hooksPath names ${hooks}, which is outside this repository. Add "coppice audit --staged --quiet" to the pre-commit hook there if all who share it should run it.`,
  );
}

export function hookScaffold(root: string): Scaffold {
  openRepository(root);
  const { top, folder } = repositoryAround(root);

  const text = `#!/bin/sh
project='${folder.replaceAll("'", "'\\''")}'
PATH="$PWD/$project/node_modules/.bin:$PWD/node_modules/.bin:$PATH"
if ! command -v coppice > /dev/null; then
  echo 'coppice is not installed, so this commit is not audited.' >&2
  exit 0
fi
exec coppice audit --staged --quiet -- "$project"
`;
  return { path: join(hooksDirectory(root, top), 'pre-commit'), text, isExecutable: true };
}

/** `source` is the repository that holds coppice, as `owner/name@ref`. */
export function ciScaffold(root: string, platform: 'github' | 'gitlab', source: string | undefined): Scaffold {
  if (source !== undefined && !/^[\w.-]+(?:\/[\w.-]+)+@[\w./-]+$/.test(source)) {
    throw new UserError(`--from takes the repository that holds coppice as owner/name@ref, not "${source}".`);
  }
  const { top, folder } = repositoryAround(root);
  // No account can have this name, so the job fails until it is replaced, and runs nobody else's code.
  const named = source ?? 'YOUR_ORG/coppice@main';
  const notes = source ? [] : ['Replace YOUR_ORG/coppice with the repository that holds coppice.'];
  if (platform === 'github') {
    return { path: join(top, '.github/workflows/coppice.yml'), text: githubWorkflow(named, folder), note: notes[0] };
  }
  const isSeparate = existsSync(join(top, '.gitlab-ci.yml'));
  if (isSeparate) notes.push('Add "- local: .gitlab/coppice.yml" to "include" in .gitlab-ci.yml.');
  const path = join(top, isSeparate ? '.gitlab/coppice.yml' : '.gitlab-ci.yml');
  return { path, text: gitlabJob(named, folder), note: notes.join(' ') };
}

function githubWorkflow(source: string, folder: string): string {
  return `name: coppice
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ${source}
${folder === '.' ? '' : `        with:\n          root: ${JSON.stringify(folder)}\n`}`;
}

function gitlabJob(source: string, folder: string): string {
  const [project, ref] = source.split('@');
  return `# For the merge-request comment, set GITLAB_TOKEN to a token with the api scope.
include:
  - project: ${project}
    ref: "${ref}"
    file: ci/gitlab.yml

coppice:
  variables:
    COPPICE_REPOSITORY: $CI_SERVER_PROTOCOL://gitlab-ci-token:$CI_JOB_TOKEN@$CI_SERVER_FQDN/${project}.git
    COPPICE_REF: "${ref}"
    COPPICE_ROOT: ${JSON.stringify(folder)}
`;
}
