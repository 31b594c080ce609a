import { expect, test } from 'vitest';
import { FRAMEWORK_PLUGINS } from '../../src/plugins/frameworks/index.ts';
import { checkProject } from '../support/plugin-check.ts';

interface Row {
  readonly plugin: string;
  readonly packages: string;
  readonly files?: Record<string, string>;
  /** Files with nothing but a statement or a tag in them. */
  readonly live?: string;
  readonly dead?: string;
  /** Findings other than the dead files. */
  readonly findings?: readonly string[];
  readonly manifest?: object;
}

const vite = (imports: string, call: string) => ({
  'vite.config.js': `import ${imports};\nexport default { plugins: [${call}] };`,
});
const page = (template: string) => `<template>${template}</template>`;
const NUXT = { 'nuxt.config.ts': 'export default defineNuxtConfig({});' };

/** A live class with a member that the framework calls and one that nothing does. */
const members = (header: string, hook: string) => ({
  files: { 'index.ts': "import { A } from './a';\nconsole.log(A);", 'a.ts': `${header} { ${hook}() {} spare() {} }` },
  findings: ['unused-class-member a.ts A.spare'],
});

// prettier-ignore
const ROWS: Row[] = [
  { plugin: 'adonis', packages: '@adonisjs/core', live: 'bin/server.ts config/app.ts commands/greet.ts', dead: 'app/services/old.ts' },
  { plugin: 'angular', packages: '@angular/core', files: { 'angular.json': '{"projects":{"a":{"architect":{"build":{"options":{"browser":"web/go.ts","styles":["web/a.css"]}}}}}}' }, live: 'web/go.ts', dead: 'web/old.ts' },
  { plugin: 'astro', packages: 'astro', files: { 'src/pages/a.json.ts': 'export const GET = 1, spare = 2;', 'src/pages/b.md': '---\nlayout: ../Post.astro\n---' }, live: 'src/Post.astro src/middleware.ts', dead: 'src/pages/_old.astro', findings: ['unused-export src/pages/a.json.ts spare'] },
  { plugin: 'astro-db', packages: 'astro @astrojs/db', manifest: { scripts: { fill: 'astro db execute db/fill.ts --remote' } }, files: { 'astro.config.js': "export default { integrations: [{ hooks: { 'astro:db:setup': ({ extendDb }) => extendDb({ seedEntrypoint: './shop/seed.ts' }) } }] };" }, live: 'db/config.ts db/seed.ts db/fill.ts shop/seed.ts', dead: 'db/old.ts' },
  { plugin: 'browser-extension', packages: '', files: { 'manifest.json': '{"manifest_version":3,"background":{"service_worker":"work.js"}}' }, live: 'work.js', dead: 'old.js' },
  { plugin: 'capacitor', packages: '@capacitor/core @capacitor/ios @capacitor/splash-screen @capacitor/camera', files: { 'capacitor.config.json': '{"plugins":{"SplashScreen":{}}}' }, findings: ['unused-dependency package.json @capacitor/camera'] },
  { plugin: 'content-collections', packages: '@content-collections/core', files: { 'content-collections.ts': "import { defineCollection } from '@content-collections/core';\nexport default defineCollection({ directory: 'posts', include: '*.mdx' });", 'posts/a.mdx': "import '../tip'" }, live: 'tip.ts', dead: 'old.ts' },
  { plugin: 'contentlayer', packages: 'contentlayer', files: { 'contentlayer.config.js': "import { makeSource } from 'contentlayer/source-files';\nexport default makeSource({ contentDirPath: 'posts' });", 'posts/a.mdx': "import '../tip'" }, live: 'tip.ts', dead: 'old.ts' },
  { plugin: 'create-react-app', packages: 'react-scripts', live: 'src/index.js src/setupProxy.js src/setupTests.js', dead: 'src/Old.js' },
  { plugin: 'docusaurus', packages: '@docusaurus/core @docusaurus/preset-classic', files: { 'docusaurus.config.js': "export default { presets: [['classic', { docs: { sidebarPath: './nav.js' } }]] };", 'docs/a.md': "import A from '@site/src/a';\n\n```js\nimport B from '@site/src/b';\n```" }, live: 'nav.js src/a.js src/pages/home.js src/theme/Root.js', dead: 'src/b.js src/pages/_old.js' },
  { plugin: 'docusaurus-v1', packages: 'docusaurus', live: 'siteConfig.js core/Footer.js pages/en/index.js', dead: 'core/Old.js' },
  { plugin: 'electron', packages: 'electron', manifest: { main: 'main.js' }, files: { 'main.js': "open({ preload: join(__dirname, 'bridge.js') }).loadFile('page.html');", 'page.html': '<script src="view.js"></script>' }, live: 'bridge.js view.js', dead: 'old.js' },
  { plugin: 'electron-builder', packages: 'electron-builder', manifest: { build: { afterSign: 'hooks/sign.js' } }, live: 'hooks/sign.js', dead: 'hooks/old.js' },
  { plugin: 'electron-forge', packages: '@electron-forge/cli @electron-forge/plugin-vite', files: { 'forge.config.js': "export default { plugins: [{ name: '@electron-forge/plugin-vite', config: { build: [{ entry: 'src/bridge.js' }] } }] };" }, live: 'src/bridge.js', dead: 'src/old.js' },
  { plugin: 'electron-vite', packages: 'electron-vite', live: 'src/main/index.ts src/preload/index.ts', dead: 'src/main/old.ts' },
  { plugin: 'eleventy', packages: '@11ty/eleventy', files: { 'eleventy.config.js': "export default (c) => { c.addPassthroughCopy('site/js'); return { dir: { input: 'site' } }; };" }, live: 'site/_data/a.js site/feed.11ty.js site/js/a.js', dead: 'site/old.js' },
  { plugin: 'ember', packages: 'ember-source', files: { 'app/templates/a.hbs': '<Ui::NavBar />' }, live: 'app/app.js app/routes/a.js app/components/ui/nav-bar.js', dead: 'app/components/old.js' },
  { plugin: 'expo', packages: 'expo expo-font', files: { 'app.json': '{"expo":{"plugins":["expo-font",["./plugins/a",{}]]}}' }, live: 'App.tsx plugins/a.js', dead: 'plugins/old.js' },
  { plugin: 'expo-router', packages: 'expo-router', live: 'src/app/(tabs)/[id].tsx src/app/a+api.ts', dead: 'src/old.tsx' },
  { plugin: 'fastify-autoload', packages: '@fastify/autoload', files: { 'index.js': "import load from '@fastify/autoload';\napp.register(load, { dir: join(__dirname, 'routes') });" }, live: 'routes/a.js routes/b/index.js', dead: 'routes/b/old.js' },
  { plugin: 'fumadocs', packages: 'fumadocs-mdx', files: { 'source.config.ts': "import { defineDocs } from 'fumadocs-mdx/config';\nexport const docs = defineDocs({ dir: 'guide' });", 'guide/a.mdx': "import '../tip'" }, live: 'tip.ts', dead: 'old.ts' },
  { plugin: 'gatsby', packages: 'gatsby gatsby-plugin-image', files: { 'gatsby-config.js': "module.exports = { plugins: [{ resolve: 'gatsby-plugin-image' }] };", 'gatsby-node.js': 'exports.createPages = () => resolve(`./src/templates/post.js`);' }, live: 'src/pages/a.js src/templates/post.js', dead: 'src/templates/old.js' },
  { plugin: 'laravel-vite-plugin', packages: 'laravel-vite-plugin', files: vite("laravel from 'laravel-vite-plugin'", "laravel({ input: ['resources/js/app.js'] })"), live: 'resources/js/app.js', dead: 'resources/js/old.js' },
  { plugin: 'lit', packages: 'lit', ...members("import { customElement } from 'lit/decorators.js';\n@customElement('a-b') export class A", 'firstUpdated') },
  { plugin: 'nestjs', packages: '@nestjs/common', ...members("import { Injectable } from '@nestjs/common';\n@Injectable() export class A", 'onModuleInit') },
  { plugin: 'next-intl', packages: 'next-intl', live: 'src/i18n/request.ts', dead: 'src/i18n/old.ts' },
  { plugin: 'next-mdx', packages: '@next/mdx remark-gfm remark-toc', files: { 'next.config.mjs': "import mdx from '@next/mdx';\nexport default mdx({ options: { remarkPlugins: ['remark-gfm'] } })({});", 'index.js': "import './next.config.mjs';" }, findings: ['unused-dependency package.json remark-toc'] },
  { plugin: 'nextjs', packages: 'next', files: { 'app/[id]/page.tsx': 'export const metadata = {}, spare = 1;' }, live: 'pages/api/a.ts middleware.ts', dead: 'app/_old/page.tsx', findings: ['unused-export app/[id]/page.tsx spare'] },
  { plugin: 'nextra', packages: 'nextra', live: 'content/_meta.js', dead: 'content/old.js' },
  { plugin: 'ng-packagr', packages: 'ng-packagr', files: { 'lib/ng-package.json': '{"lib":{"entryFile":"api.ts"}}' }, live: 'lib/api.ts', dead: 'lib/old.ts' },
  { plugin: 'nitro', packages: 'nitropack', files: { 'nitro.config.ts': "export default { srcDir: 'server' };", 'server/routes/a.ts': 'export default greet;', 'server/utils/a.ts': 'export const greet = 1;', 'server/utils/b.ts': 'export const old = 1;' }, findings: ['unused-file server/utils/b.ts'] },
  { plugin: 'nuxt', packages: 'nuxt', files: { 'nuxt.config.ts': "export default defineNuxtConfig({ extends: ['./base'], components: [{ path: '~/ui', prefix: 'U' }] });", 'base/nuxt.config.ts': 'export default {};', 'app.vue': page('<u-tab /><FormField />') }, live: 'ui/Tab.vue base/components/form/Field.vue base/pages/a.vue', dead: 'ui/Old.vue base/components/Field.vue' },
  { plugin: 'nuxt', packages: 'nuxt', files: { ...NUXT, 'app/app.vue': "<script setup>import { Tab } from '#components';\nimport { useA } from '#imports';\nuseA(Tab, resolveComponent('Pane'));</script>", 'app/composables/a.ts': 'export const useA = 1;' }, live: 'app/components/Tab.vue app/components/Pane.vue', dead: 'app/components/Old.vue' },
  { plugin: 'nuxt-module', packages: '@nuxt/module-builder', files: { 'src/module.ts': "addPlugin(resolver.resolve('./runtime/plugin'));" }, live: 'src/runtime/plugin.ts', dead: 'src/runtime/old.ts' },
  { plugin: 'nuxtjs-i18n', packages: 'nuxt @nuxtjs/i18n', files: { 'nuxt.config.ts': "export default defineNuxtConfig({ modules: ['@nuxtjs/i18n'], i18n: { locales: [{ file: 'en.ts' }] } });" }, live: 'i18n/locales/en.ts i18n/i18n.config.ts', dead: 'i18n/locales/old.ts' },
  { plugin: 'payload', packages: 'payload', files: { 'src/payload.config.ts': "export default { admin: { components: { Nav: '/ui/Nav#Nav' } } };" }, live: 'src/ui/Nav.tsx', dead: 'src/ui/Old.tsx' },
  { plugin: 'pinia', packages: 'nuxt @pinia/nuxt', files: { 'nuxt.config.ts': "export default { modules: ['@pinia/nuxt'] };", 'app.vue': page('{{ useCart() }}'), 'stores/cart.ts': 'export const useCart = 1, useOld = 2;' }, findings: ['unused-export stores/cart.ts useOld'] },
  { plugin: 'preact', packages: '@preact/preset-vite', files: vite("preact from '@preact/preset-vite'", "preact({ prerender: { prerenderScript: 'draw.js' } })"), live: 'draw.js', dead: 'old.js' },
  { plugin: 'quasar', packages: '@quasar/app-vite', files: { 'quasar.config.js': "export default () => ({ boot: ['axios'] });" }, live: 'src/App.vue src/boot/axios.js', dead: 'src/boot/old.js' },
  { plugin: 'qwik', packages: '@builder.io/qwik', live: 'src/root.tsx src/entry.ssr.tsx src/routes/a/index@wide.tsx src/routes/layout-wide.tsx', dead: 'src/routes/a/old.tsx' },
  { plugin: 'raycast', packages: '@raycast/api', manifest: { scripts: { build: 'ray build' }, commands: [{ name: 'search' }], tools: [{ name: 'ask' }] }, files: { 'src/search.tsx': "import 'react'; export default 1; export const spare = 2;", 'src/tools/ask.ts': 'export default 1; export const confirmation = 2;' }, dead: 'src/index.ts src/tools/old.ts', findings: ['unused-export src/search.tsx spare'] },
  { plugin: 'react', packages: 'react', files: { 'index.ts': "import { A } from './a';\nconsole.log(A);", 'a.ts': "import { Component } from 'react';\nexport class A extends Component { componentDidMount() {} private spare() {} }" }, findings: ['unused-class-member a.ts A.spare'] },
  { plugin: 'react-email', packages: 'react-email', manifest: { scripts: { mail: 'email dev --dir mail' } }, live: 'mail/hello.tsx', dead: 'mail/_parts/old.tsx' },
  { plugin: 'react-native', packages: 'react-native', files: { 'index.js': "import './a';" }, live: 'a.ios.js a.android.js', dead: 'old.ios.js' },
  { plugin: 'web-server', packages: 'express pug jquery', manifest: { main: 'server/app.js' }, files: { 'server/app.js': "app.set('view engine', 'pug');\napp.use('/assets', express.static(path.join(__dirname, '..', 'www')));\napp.use(express.static('node_modules/jquery/dist'));", 'views/page.pug': "script(src='/assets/js/a.js?v=1')" }, live: 'www/js/a.js', dead: 'www/js/b.js' },
  { plugin: 'umi', packages: '@umijs/max', files: { 'config/config.ts': "export default { routes: [{ routes: [{ component: './user/Login', wrappers: ['@/wrappers/auth'] }] }] };" }, live: 'src/pages/user/Login/index.tsx src/wrappers/auth.tsx src/app.tsx src/locales/en-US.ts src/models/cart.ts mock/user.ts', dead: 'src/pages/Old.tsx' },
  { plugin: 'umi', packages: 'umi', live: 'src/pages/index.tsx src/layouts/index.tsx', dead: 'src/pages/components/Old.tsx' },
  { plugin: 'strapi', packages: '@strapi/strapi @strapi/plugin-users-permissions pg', live: 'config/server.ts src/api/post/routes/post.ts src/api/post/content-types/post/lifecycles.ts src/admin/app.tsx', dead: 'src/api/post/helpers/old.ts' },
  { plugin: 'marko', packages: '@marko/run marko dayjs', files: { 'src/routes/+page.marko': 'import dayjs from "dayjs"\nserver import { a } from "../data"\n<clock/>', 'src/tags/clock/index.marko': '<p/>', 'src/tags/menu.marko': '<p/>' }, live: 'src/data.ts src/routes/$id/+handler.ts src/routes/+middleware.js src/tags/clock/component.js src/tags/menu.component-browser.js', dead: 'src/tags/component.js src/routes/old.ts' },
  { plugin: 'medusa', packages: '@medusajs/medusa', files: { 'medusa-config.ts': "export default { modules: [{ resolve: './src/modules/brand' }] };" }, live: 'src/modules/brand/index.ts src/api/store/route.ts src/jobs/sync.ts src/admin/widgets/a.tsx', dead: 'src/modules/old/index.ts' },
  { plugin: 'plasmo', packages: 'plasmo', live: 'popup.tsx src/options/index.tsx contents/a.ts background/messages/ping.ts', dead: 'src/options/old.tsx' },
  { plugin: 'analog', packages: '@analogjs/platform', live: 'src/app/pages/(home).page.ts src/app/pages/a.server.ts src/server/routes/api/a.ts', dead: 'src/app/pages/old.ts' },
  { plugin: 'node-red', packages: '', manifest: { 'node-red': { nodes: { a: 'nodes/a.js' } } }, live: 'nodes/a.js', dead: 'nodes/b.js' },
  { plugin: 'vuepress', packages: 'vuepress vuepress-theme-a @vuepress/plugin-b vuepress-plugin-c vuepress-plugin-d', files: { 'docs/.vuepress/config.js': "module.exports = { theme: 'a', plugins: ['@vuepress/b', ['c', {}]] };" }, live: 'docs/.vuepress/enhanceApp.js docs/.vuepress/components/A.vue', dead: 'docs/.vuepress/old.js', findings: ['unused-dependency package.json vuepress-plugin-d'] },
  { plugin: 'checked-code-blocks', packages: 'twoslash zod yup', files: { 'guide.md': "```ts twoslash\nimport { z } from 'zod';\n```" }, findings: ['unused-dependency package.json yup'] },
  { plugin: 'react-router', packages: '@react-router/dev @react-router/fs-routes', files: { 'app/routes.ts': "import { flatRoutes } from '@react-router/fs-routes';\nimport { more } from './more';\nexport default [...(await flatRoutes()), ...more];", 'app/more.ts': "import { route } from '@react-router/dev/routes';\nexport const more = [route('a', 'a.tsx', [{ file: 'b.tsx' }])];" }, live: 'app/a.tsx app/b.tsx app/routes/$id.tsx app/routes/c/route.tsx', dead: 'app/routes/c/old.tsx' },
  { plugin: 'react-router', packages: '@react-router/dev react-router-auto-routes', files: { 'app/routes.ts': "import { autoRoutes } from 'react-router-auto-routes';\nexport default autoRoutes({ ignoredRouteFiles: ['**/*.server.*'] });" }, live: 'app/routes/a/b.tsx', dead: 'app/routes/+parts/old.tsx app/routes/old.server.ts' },
  { plugin: 'remix', packages: '@remix-run/dev', live: 'app/root.tsx app/routes/_index.tsx app/routes/a/route.tsx', dead: 'app/routes/a/old.tsx' },
  { plugin: 'remotion', packages: '@remotion/cli', manifest: { scripts: { film: 'remotion render film/root.ts' } }, live: 'film/root.ts', dead: 'film/old.ts' },
  { plugin: 'rspress', packages: 'rspress', live: 'docs/a.tsx theme/index.tsx', dead: 'theme/old.tsx' },
  { plugin: 'sanity', packages: 'sanity', live: 'sanity.config.ts sanity.cli.ts', dead: 'schemas/old.ts' },
  { plugin: 'slidev', packages: '@slidev/cli', manifest: { scripts: { dev: 'slidev' } }, files: { 'slides.md': "<script setup>\nimport a from './lib/a';\n</script>" }, live: 'components/Counter.vue setup/shiki.ts lib/a.ts', dead: 'lib/old.ts' },
  { plugin: 'solid-start', packages: '@solidjs/start', files: { 'app.config.ts': "export default { middleware: 'src/guard.ts' };" }, live: 'src/app.tsx src/guard.ts src/routes/[id].tsx', dead: 'src/old.tsx' },
  { plugin: 'starlight', packages: 'astro @astrojs/starlight', files: { 'astro.config.mjs': "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ components: { Head: './src/Head.astro' } })] };" }, live: 'src/Head.astro', dead: 'src/Old.astro' },
  { plugin: 'stencil', packages: '@stencil/core', files: { 'stencil.config.ts': 'export const config = {};', 'src/a.tsx': '@Component({}) export class A {}' }, dead: 'src/old.tsx' },
  { plugin: 'svelte', packages: 'svelte sass less', files: { 'index.js': "import './A.svelte';", 'A.svelte': '<style lang="scss"></style>' }, findings: ['unused-dependency package.json less'] },
  { plugin: 'svelte-package', packages: '@sveltejs/package', manifest: { private: false, scripts: { build: 'svelte-package -i parts -o package' }, exports: { './icons/*': { svelte: './package/icons/*.js' } } }, live: 'parts/icons/a.ts', dead: 'parts/b.ts' },
  { plugin: 'sveltekit', packages: '@sveltejs/kit', files: { 'src/routes/+page.ts': "import '$lib/a';\nexport const load = 1;" }, live: 'src/lib/a.ts src/hooks.server.ts src/routes/+layout@.svelte', dead: 'src/routes/Old.svelte' },
  { plugin: 'tanstack-router', packages: '@tanstack/router-plugin @tanstack/virtual-file-routes', files: { ...vite("{ tanstackRouter } from '@tanstack/router-plugin/vite'", "tanstackRouter({ virtualRouteConfig: './tree.ts' })"), 'tree.ts': "import { rootRoute, route, physical } from '@tanstack/virtual-file-routes';\nexport const routes = rootRoute('root.tsx', [route('/a', 'a.tsx'), physical('/b', 'b')]);" }, live: 'src/routes/root.tsx src/routes/a.tsx src/routes/b/c.tsx', dead: 'src/routes/old.tsx' },
  { plugin: 'tanstack-start', packages: '@tanstack/react-start', files: vite("{ tanstackStart } from '@tanstack/react-start/plugin/vite'", "tanstackStart({ srcDirectory: 'web' })"), live: 'web/router.tsx web/routes/a.tsx', dead: 'web/routes/-old.tsx' },
  { plugin: 'tauri', packages: '@tauri-apps/cli', files: { 'src-tauri/tauri.conf.json': '{"build":{"frontendDist":"../ui"}}', 'ui/index.html': '<script src="/a.js"></script>' }, live: 'ui/a.js', dead: 'ui/old.js' },
  { plugin: 'unplugin-auto-import', packages: 'unplugin-auto-import', files: { ...vite("auto from 'unplugin-auto-import/vite'", "auto({ dirs: ['hooks'] })"), 'index.js': 'useA();', 'hooks/a.js': 'export const useA = 1, useOld = 2;' }, findings: ['unused-export hooks/a.js useOld'] },
  { plugin: 'unplugin-icons', packages: 'unplugin-icons', files: { 'index.js': "import '~icons/mdi/home';\nimport './gone';" }, findings: ['unresolved-import index.js ./gone'] },
  { plugin: 'unplugin-vue-components', packages: 'unplugin-vue-components', files: { ...vite("auto from 'unplugin-vue-components/vite'", 'auto({ directoryAsNamespace: true })'), 'index.js': "import './A.vue';", 'A.vue': page('<ui-tab />') }, live: 'src/components/ui/Tab.vue', dead: 'src/components/Tab.vue' },
  { plugin: 'unplugin-vue-i18n', packages: '@intlify/unplugin-vue-i18n vue-i18n', files: vite("I18n from '@intlify/unplugin-vue-i18n/vite'", 'I18n({ include: [`${import.meta.dirname}/locales/**`] })'), live: 'locales/en.ts', dead: 'old/en.ts' },
  { plugin: 'unplugin-vue-markdown', packages: 'unplugin-vue-markdown unplugin-vue-components @unhead/vue', files: { ...vite("Markdown from 'unplugin-vue-markdown/vite'; import Components from 'unplugin-vue-components/vite'", 'Markdown({ wrapperComponent: "prose-frame" }), Components({ include: [/md$/] })'), 'pages/a.md': "<script setup>\nimport chart from './chart.js'\n</script>\n\n```js\nimport './old.js'\n```" }, live: 'pages/chart.js src/components/ProseFrame.vue', dead: 'pages/old.js src/components/Old.vue' },
  { plugin: 'unplugin-vue-router', packages: 'unplugin-vue-router', files: vite("router from 'unplugin-vue-router/vite'", "router({ routesFolder: 'src/views' })"), live: 'src/views/[id].vue', dead: 'src/pages/old.vue' },
  { plugin: 'velite', packages: 'velite', files: { 'velite.config.js': "export default { collections: { posts: { pattern: '*.mdx' } } };", 'content/a.mdx': "import '../tip'" }, live: 'tip.ts', dead: 'old.ts' },
  { plugin: 'vike', packages: 'vike', live: 'pages/a/+Page.tsx pages/+config.ts', dead: 'pages/a/Old.tsx' },
  { plugin: 'vite-plugin-pages', packages: 'vite-plugin-pages', files: vite("pages from 'vite-plugin-pages'", "pages({ exclude: ['**/parts/**'] })"), live: 'src/pages/a.tsx', dead: 'src/pages/parts/old.tsx' },
  { plugin: 'vite-plugin-vue-layouts', packages: 'vite-plugin-vue-layouts', files: vite("layouts from 'vite-plugin-vue-layouts'", 'layouts()'), live: 'src/layouts/wide.vue', dead: 'src/Old.vue' },
  { plugin: 'vite-ssg', packages: 'vite-ssg beasties', files: { 'index.js': "import './src/app.js';", 'src/app.js': 'export const createApp = ViteSSG(), spare = 1;' }, findings: ['unused-export src/app.js spare'] },
  { plugin: 'vitepress', packages: 'vitepress', files: { 'site/a.md': "<script setup>\nimport A from './A.vue'\n</script>" }, live: 'site/.vitepress/config.ts site/.vitepress/theme/index.ts site/A.vue', dead: 'site/Old.vue' },
  { plugin: 'vscode', packages: '', manifest: { engines: { vscode: '^1.90.0' }, main: 'start.js' }, files: { 'start.js': "require('vscode');" }, dead: 'old.js' },
  { plugin: 'vue', packages: 'vue pug stylus', files: { 'index.js': "import './A.vue';", 'A.vue': '<template lang="pug">p</template>' }, findings: ['unused-dependency package.json stylus'] },
  { plugin: 'vue-cli', packages: '@vue/cli-service', files: { 'vue.config.js': "module.exports = { pages: { a: { entry: 'src/a.js' } } };", 'src/a.js': "import '@/b';" }, live: 'src/b.js', dead: 'src/old.js' },
  { plugin: 'waku', packages: 'waku', live: 'src/pages/_layout.tsx', dead: 'src/pages/_components/old.tsx' },
  { plugin: 'wxt', packages: 'wxt', live: 'entrypoints/background.ts entrypoints/a.content/index.ts', dead: 'entrypoints/a.content/old.ts' },
];

const list = (words = '') => words.split(' ').filter(Boolean);

function projectOf({ packages, files, live, dead, findings = [], manifest }: Row): string {
  const names = list(packages);
  const devDependencies = Object.fromEntries(names.map((name) => [name, '*']));
  const plain = [...list(live), ...list(dead)].map((path) => [path, /\.[jt]sx?$/.test(path) ? 'console.log(1);' : '']);
  // The tool itself is used, as it would be by a script.
  const tool = names.slice(0, 1).map((name) => ['tool.test.js', `import '${name}';`]);
  const sections = [
    ['package.json', JSON.stringify({ private: true, devDependencies, ...manifest })],
    ...Object.entries(files ?? {}),
    ...plain,
    ...tool,
    ['expect', [...list(dead).map((path) => `unused-file ${path}`), ...findings].join('\n')],
  ];
  return sections.map(([path, text]) => `-- ${path} --\n${text}\n`).join('');
}

test.each(ROWS)('$plugin keeps what the tool loads, and nothing beside it', (row) =>
  checkProject(projectOf(row), { plugin: row.plugin }),
);

test('every framework plugin has a row', () => {
  expect(new Set(ROWS.map(({ plugin }) => plugin))).toEqual(new Set(FRAMEWORK_PLUGINS.map(({ name }) => name)));
});
