import { readWebpackOptions } from '../bundlers/webpack-options.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { isPath } from '../shared/short-names.ts';
import { textOf } from '../workspace-context.ts';

export const karma = definePlugin({
  name: 'karma',
  docs: 'https://karma-runner.github.io/latest/config/configuration-file.html',
  enabledBy: ['karma'],
  configFiles: [`{,.config/}karma.conf.${SCRIPT}`],
  binaries: ['karma'],
  role: 'test',
  config(config, outer) {
    const context = outer.in(config.get('basePath'));
    context.entry(config.get('files').names('pattern'));
    // Unless they are listed, Karma loads every sibling package of that name.
    const plugins = config.get('plugins').or('karma-*').names();
    const extendsDefault = /\.plugins\b/.test(textOf(outer));
    context.implied([...plugins.strings(), ...(plugins.hasUnknown() || extendsDefault ? ['karma-*'] : [])]);
    outer.entry(plugins.strings().filter(isPath));
    readWebpackOptions(config.get('webpack'), context);
  },
  command: (line, context) => context.configure('karma', line.positionals().slice(1)),
});
