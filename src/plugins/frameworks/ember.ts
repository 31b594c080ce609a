import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { enterFiles, filesBelow } from './shared/files.ts';
import { words, pascalCase } from '../shared/names.ts';

const MODULE = '{js,ts,gjs,gts}';
const RESOLVED =
  '{routes,controllers,services,models,adapters,serializers,transforms,initializers,instance-initializers,templates}';
const HOOKS = words(`model beforeModel afterModel redirect setupController resetController activate deactivate
  serialize queryParams willDestroy compute modify`);

export const ember = definePlugin({
  name: 'ember',
  docs: 'https://guides.emberjs.com/release/getting-started/anatomy-of-an-ember-app/',
  enabledBy: ['ember-source', 'ember-cli'],
  configFiles: [`ember-cli-build.${SCRIPT}`, `testem.${SCRIPT}`],
  role: 'runtime',
  virtualModules: words('@ember/* @glimmer/tracking* @embroider/virtual/* ember rsvp */config/environment'),
  // The build finds addons among the dependencies.
  impliedPackages: words('ember-* @ember/* @embroider/* @glimmer/* loader.js broccoli-asset-rev'),
  entries: [
    { files: [`app/{app,router}.${MODULE}`, `app/${RESOLVED}/**/*.${MODULE}`, 'app/index.html', 'app/styles/app.*'] },
    { files: ['config/*.js'], role: 'support' },
  ],
  usedMembers: [{ members: HOOKS }],
  setup(context) {
    const { name } = context.workspace.manifest;
    if (name !== undefined) context.alias(name, context.files('addon/**').length > 0 ? './addon' : './app');
    // Handlebars files are outside the module graph, and name components, helpers and members in loose ways.
    const templates = context.files('{app,addon}/**/*.hbs').map((path) => context.project.readText(path) ?? '');
    const names = new Set(templates.flatMap((text) => text.match(/[\w:/-]+/g) ?? []));
    const used = new Set(Array.from(names, (word) => pascalCase(word.replaceAll('::', '/'))));
    for (const [path, below] of filesBelow(context, [`app/{components,helpers,modifiers}/**/*.${MODULE}`])) {
      if (used.has(pascalCase(below.replace(/^app\/\w+\/|(?:\/(?:index|component))?\.\w+$/g, ''))))
        enterFiles(context, [path]);
    }
    context.emit({ type: 'used-members', members: [...names].filter((word) => /^\w+$/.test(word)) });
  },
});
