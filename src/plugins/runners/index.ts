import type { Plugin } from '../plugin.ts';
import { buildScripts } from './build-scripts.ts';
import { azurePipelines, circleCi, gitlabCi, travis } from './ci-services.ts';
import { dockerCompose, dockerfile } from './docker.ts';
import {
  gitHooks,
  husky,
  lefthook,
  lintStaged,
  nanoStaged,
  preCommit,
  preCommitPackage,
  simpleGitHooks,
  yorkie,
} from './git-hooks.ts';
import { githubAction, githubWorkflows } from './github-actions.ts';
import { bun, deno, envCmd, nodemon, pm2, procfile, varlock } from './processes.ts';
import { scripts } from './scripts.ts';
import { just, make, mise, moonrepo, taskfile, wireit } from './task-runners.ts';

export const RUNNER_PLUGINS: readonly Plugin[] = [
  buildScripts,
  gitlabCi,
  travis,
  circleCi,
  azurePipelines,
  dockerfile,
  dockerCompose,
  husky,
  gitHooks,
  simpleGitHooks,
  yorkie,
  lefthook,
  preCommit,
  preCommitPackage,
  lintStaged,
  nanoStaged,
  githubWorkflows,
  githubAction,
  procfile,
  nodemon,
  pm2,
  bun,
  deno,
  varlock,
  envCmd,
  scripts,
  taskfile,
  make,
  just,
  mise,
  wireit,
  moonrepo,
];
