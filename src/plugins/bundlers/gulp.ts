import { splitGlob } from '../../project/globs.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { configureIn } from '../shared/tool-roots.ts';

const GULPFILES = [`{g,G}ulpfile{,.babel,.esm}.${SCRIPT}`, 'gulpfile.{js,ts}/index.{js,ts}'];

export const gulp = definePlugin({
  name: 'gulp',
  docs: 'https://gulpjs.com/docs/en/getting-started/javascript-and-gulpfiles',
  enabledBy: ['gulp'],
  configFiles: GULPFILES,
  binaries: ['gulp'],
  configFlags: ['--gulpfile', '-f'],
  command(line, context) {
    context.module(line.values('--preload', '--require'));
    configureIn(line.values('--cwd')[0], 'gulp', context);
  },
  config(_config, outer) {
    const context = outer.with({ directory: outer.cwd });
    if (context.file.includes('.babel.')) context.implied('@babel/register');
    if (context.file.endsWith('.ts')) context.implied('ts-node');
    if (context.declares('gulp-load-plugins')) context.implied('gulp-*');
    // A task may lint, compile or copy what it reads, so only the files that it names one by one are taken to run.
    const named = context.callsIn(context.file, 'gulp', 'src').flatMap((call) => call.argument(0).strings());
    context.entry(named.filter((pattern) => !pattern.includes('*')));
    for (const directory of new Set(
      named.filter((pattern) => /^[^!].*\*/.test(pattern)).map((glob) => splitGlob(glob).base),
    )) {
      context.emit({
        type: 'unknown',
        affects: 'files',
        directory: context.path(directory),
        reason: `A task in ${context.file} reads files here by a glob.`,
      });
    }
  },
});
