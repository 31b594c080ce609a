import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { loadUnlessBuiltIn } from './test-files.ts';

const DEFAULT_SPECS = new Map([
  ['e2e', `cypress/e2e/**/*.cy.${SCRIPT_OR_JSX}`],
  ['component', `**/*.cy.${SCRIPT_OR_JSX}`],
]);
const STEP_DEFINITIONS = `cypress/{e2e,integration,support/step_definitions}/**/*.${SCRIPT_OR_JSX}`;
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
      context.entry(config.get(`${type}.specPattern`).or(specs));
      context.entry(config.get(`${type}.supportFile`).or(`cypress/support/${type}`));
    }
    context.entry(config.get('component.indexHtmlFile').or('cypress/support/component-index.html'));
    context.data(config.get('fixturesFolder', 'e2e.fixturesFolder', 'component.fixturesFolder').or('cypress/fixtures'));
    loadUnlessBuiltIn(context, config.get('reporter', 'e2e.reporter', 'component.reporter').strings(), REPORTERS);
    context.implied(
      config
        .get('reporterOptions.reporterEnabled')
        .strings()
        .flatMap((names) => names.split(/\s*,\s*/)),
    );
    context.implied(config.get('component.devServer.bundler').strings());
    if (context.declares('*cypress-cucumber-preprocessor')) context.entry(STEP_DEFINITIONS);
    if (context.file.endsWith('cypress.json')) readLegacyLayout(config, context);
  },
  command(line, context) {
    context.entry(line.values('--spec', '-s').flatMap((specs) => specs.split(',')));
    loadUnlessBuiltIn(context, line.values('--reporter', '-r'), REPORTERS);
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
