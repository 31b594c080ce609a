import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { ifAny, jsonFlag } from '../flag-keys.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { readMultiReporters, reporterOptionsOf } from './multi-reporters.ts';
import { loadUnlessBuiltIn } from './test-files.ts';

const DEFAULT_SPECS = new Map([
  ['e2e', `cypress/e2e/**/*.cy.${SCRIPT_OR_JSX}`],
  ['component', `**/*.cy.${SCRIPT_OR_JSX}`],
]);
const STEP_DEFINITIONS = `cypress/{e2e,integration,support/step_definitions}/**/*.${SCRIPT_OR_JSX}`;
/** `key=value` or `key=[a,b]`, between commas. */
const SETTING = /([\w.]+)=(\[[^\]]*\]|(?:\{[^}]*\}|[^,])*)/g;
const REPORTERS = 'spec dot nyan tap landing list progress json min junit teamcity';

export const cypress = definePlugin({
  name: 'cypress',
  docs: 'https://docs.cypress.io/app/references/configuration',
  enabledBy: ['cypress'],
  configFiles: [`cypress.config.${SCRIPT}`, 'cypress.json'],
  binaries: ['cypress'],
  configFlags: ['--config-file', '-C'],
  role: 'test',
  config(config, context) {
    for (const [type, specs] of DEFAULT_SPECS) {
      context.entry(config.get(`${type}.specPattern`, 'specPattern').or(specs));
      context.entry(config.get(`${type}.supportFile`, 'supportFile').or(`cypress/support/${type}`));
    }
    context.entry(config.get('component.indexHtmlFile').or('cypress/support/component-index.html'));
    context.data(config.get('fixturesFolder', 'e2e.fixturesFolder', 'component.fixturesFolder').or('cypress/fixtures'));
    loadUnlessBuiltIn(context, config.get('reporter', 'e2e.reporter', 'component.reporter').strings(), REPORTERS);
    readMultiReporters(config.get('reporterOptions', 'e2e.reporterOptions', 'component.reporterOptions'), context);
    context.implied(config.get('component.devServer.bundler').strings());
    if (context.declares('*cypress-cucumber-preprocessor')) context.entry(STEP_DEFINITIONS);
    if (context.file.endsWith('cypress.json')) readLegacyLayout(config, context);
  },
  overrides(line) {
    const pairs = line.values('--config', '-c').flatMap((list) => [...list.matchAll(SETTING)]);
    return {
      ...Object.fromEntries(
        pairs.map(([, key, value]) => [key, value.replace(/^\[(.*)\]$/, '$1').split(/,(?![^{]*\})/)]),
      ),
      ...jsonFlag(line, '--config', '-c'),
      reporter: ifAny(line.values('--reporter', '-r')),
      reporterOptions: reporterOptionsOf(line.values('--reporter-options', '-o')),
    };
  },
  command(line, context) {
    context.entry(line.values('--spec', '-s').flatMap((specs) => specs.split(',')));
    for (const project of line.values('--project', '-P')) context.in(project).configure('cypress');
  },
});

/** Before version 10. */
function readLegacyLayout(config: ConfigValue, context: PluginContext): void {
  context
    .in(config.get('integrationFolder').or('cypress/integration'))
    .entry(config.get('testFiles').or(`**/*.${SCRIPT_OR_JSX}`));
  context.entry(config.get('supportFile').or('cypress/support/index'));
  context.entry(config.get('pluginsFile').or('cypress/plugins/index'));
}
