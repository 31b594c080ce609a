import { useDrivers } from '../data/drivers.ts';
import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { NOT_ROUTES } from './shared/files.ts';

const SERVER = words(`config/**/* database/migrations/* src/index src/{middlewares,policies}/*
  src/api/*/{index,{routes,controllers,services,policies,middlewares}/*,content-types/*/lifecycles}
  src/{extensions,plugins}/*/strapi-{server,admin} src/admin/{vite,webpack}.config`);

export const strapi = definePlugin({
  name: 'strapi',
  docs: 'https://docs.strapi.io/cms/project-structure',
  enabledBy: ['@strapi/strapi'],
  role: 'runtime',
  impliedPackages: words(
    '@strapi/plugin-* @strapi/provider-* strapi-plugin-* strapi-provider-* react react-dom react-router-dom styled-components',
  ),
  entries: [{ files: [...SERVER.map((stem) => `${stem}.{js,ts}`), 'src/admin/app.{js,jsx,ts,tsx}', ...NOT_ROUTES] }],
  setup(context) {
    useDrivers([], context);
    context.data('types/generated');
    context.searchRoot('public', 'public');
  },
});
