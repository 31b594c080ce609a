import { definePlugin } from '../plugin.ts';

const COMPILERS = ['sass', 'sass-embedded'];
const LOAD_PATH_FLAGS = ['-I', '--load-path', '--include-path'];

/** The bundler that loads the compiler may be another workspace's, which builds this one from its source. */
export const sass = definePlugin({
  name: 'sass',
  docs: 'https://sass-lang.com/documentation/js-api/',
  enabledBy: COMPILERS,
  binaries: ['sass', 'node-sass'],
  configFlags: [],
  setup(context) {
    const { project, workspace } = context;
    if (project.files.under(workspace.directory).some((path) => /\.s[ac]ss$/.test(path))) context.implied(COMPILERS);
  },
  command(line, context) {
    context.searchRoot(line.values(...LOAD_PATH_FLAGS), 'styles');
    // `sass in.scss out.css`, or any number of `in:out`, where each side may be a folder.
    const operands = line.positionals([...LOAD_PATH_FLAGS, '-s', '--style', '-o', '--output', '--output-style']);
    const inputs = operands
      .filter((word, index) => index === 0 || word.includes(':'))
      .map((word) => word.split(':')[0]);
    context.entry(
      inputs.flatMap((input) => [input, `${input}/**/*.{scss,sass}`, `!${input}/**/_*`]),
      { role: 'runtime' },
    );
  },
});
