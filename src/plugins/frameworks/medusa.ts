import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { NOT_ROUTES } from './shared/files.ts';

const BY_PLACE =
  words(`api/{**/route,middlewares} {subscribers,jobs,links,workflows}/**/* modules/*/{models,migrations}/*
  admin/{widgets/**/*,routes/**/page,i18n/index}`);

export const medusa = definePlugin({
  name: 'medusa',
  docs: 'https://docs.medusajs.com/v2/basics/project-directories-files',
  enabledBy: ['@medusajs/medusa'],
  configFiles: ['medusa-config.{js,ts}'],
  role: 'runtime',
  impliedPackages: words('@medusajs/* @mikro-orm/* awilix pg react react-dom vite ts-node @swc/core'),
  entries: [
    { files: [...BY_PLACE.map((stem) => `src/${stem}.{js,jsx,ts,tsx}`), 'instrumentation.{js,ts}', ...NOT_ROUTES] },
    { files: ['src/scripts/*.{js,ts}'], role: 'support' },
  ],
  config(config, context) {
    // Modules are a list, or a map by name.
    const modules = [config.get('modules'), config.get('modules').values()];
    for (const listed of [config.get('plugins'), ...modules, ...modules.map((each) => each.get('options.providers'))]) {
      context.module(listed.get('resolve').strings());
    }
  },
});
