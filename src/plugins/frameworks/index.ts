import type { Plugin } from '../plugin.ts';
import { adonis } from './adonis.ts';
import { analog } from './analog.ts';
import { angular } from './angular.ts';
import { astro } from './astro.ts';
import { astroDb } from './astro-db.ts';
import { browserExtension } from './browser-extension.ts';
import { capacitor } from './capacitor.ts';
import { checkedCodeBlocks } from './checked-code-blocks.ts';
import { contentCollections } from './content-collections.ts';
import { contentlayer } from './contentlayer.ts';
import { createReactApp } from './create-react-app.ts';
import { docusaurus, docusaurusV1 } from './docusaurus.ts';
import { electron } from './electron.ts';
import { electronBuilder } from './electron-builder.ts';
import { electronForge } from './electron-forge.ts';
import { electronVite } from './electron-vite.ts';
import { eleventy } from './eleventy.ts';
import { ember } from './ember.ts';
import { expo } from './expo.ts';
import { expoRouter } from './expo-router.ts';
import { fastifyAutoload } from './fastify-autoload.ts';
import { fumadocs } from './fumadocs.ts';
import { gatsby } from './gatsby.ts';
import { laravelVitePlugin } from './laravel-vite-plugin.ts';
import { lit } from './lit.ts';
import { marko } from './marko.ts';
import { medusa } from './medusa.ts';
import { nest } from './nest.ts';
import { next } from './next.ts';
import { nextIntl } from './next-intl.ts';
import { nextMdx } from './next-mdx.ts';
import { nextra } from './nextra.ts';
import { ngPackagr } from './ng-packagr.ts';
import { nitro } from './nitro.ts';
import { nodeRed } from './node-red.ts';
import { nuxt } from './nuxt.ts';
import { nuxtI18n } from './nuxt-i18n.ts';
import { nuxtKit } from './nuxt-kit.ts';
import { payload } from './payload.ts';
import { pinia } from './pinia.ts';
import { plasmo } from './plasmo.ts';
import { preact } from './preact.ts';
import { quasar } from './quasar.ts';
import { qwik } from './qwik.ts';
import { raycast } from './raycast.ts';
import { react } from './react.ts';
import { reactEmail } from './react-email.ts';
import { reactNative } from './react-native.ts';
import { reactRouter } from './react-router.ts';
import { remix } from './remix.ts';
import { remotion } from './remotion.ts';
import { rspress } from './rspress.ts';
import { sanity } from './sanity.ts';
import { slidev } from './slidev.ts';
import { solidStart } from './solid-start.ts';
import { starlight } from './starlight.ts';
import { stencil } from './stencil.ts';
import { strapi } from './strapi.ts';
import { svelte } from './svelte.ts';
import { sveltePackage } from './svelte-package.ts';
import { sveltekit } from './sveltekit.ts';
import { tanstackRouter } from './tanstack-router.ts';
import { tanstackStart } from './tanstack-start.ts';
import { tauri } from './tauri.ts';
import { umi } from './umi.ts';
import { unpluginAutoImport } from './unplugin-auto-import.ts';
import { unpluginIcons } from './unplugin-icons.ts';
import { unpluginVueComponents } from './unplugin-vue-components.ts';
import { unpluginVueI18n } from './unplugin-vue-i18n.ts';
import { unpluginVueMarkdown } from './unplugin-vue-markdown.ts';
import { unpluginVueRouter } from './unplugin-vue-router.ts';
import { velite } from './velite.ts';
import { vike } from './vike.ts';
import { vitePluginPages } from './vite-plugin-pages.ts';
import { vitePluginVueLayouts } from './vite-plugin-vue-layouts.ts';
import { viteSsg } from './vite-ssg.ts';
import { vitepress } from './vitepress.ts';
import { vscode } from './vscode.ts';
import { vue } from './vue.ts';
import { vueCli } from './vue-cli.ts';
import { vuepress } from './vuepress.ts';
import { waku } from './waku.ts';
import { webServer } from './web-server.ts';
import { wxt } from './wxt.ts';

export const FRAMEWORK_PLUGINS: readonly Plugin[] = [
  adonis,
  angular,
  astro,
  astroDb,
  browserExtension,
  capacitor,
  contentCollections,
  contentlayer,
  createReactApp,
  docusaurus,
  docusaurusV1,
  electronBuilder,
  electronForge,
  electronVite,
  electron,
  eleventy,
  ember,
  expoRouter,
  expo,
  fastifyAutoload,
  fumadocs,
  gatsby,
  laravelVitePlugin,
  lit,
  marko,
  nest,
  nextIntl,
  nextMdx,
  next,
  nextra,
  ngPackagr,
  nitro,
  nuxtI18n,
  nuxtKit,
  nuxt,
  payload,
  pinia,
  preact,
  quasar,
  qwik,
  raycast,
  reactEmail,
  reactNative,
  reactRouter,
  react,
  remix,
  remotion,
  rspress,
  sanity,
  slidev,
  solidStart,
  starlight,
  stencil,
  svelte,
  sveltePackage,
  sveltekit,
  tanstackRouter,
  tanstackStart,
  tauri,
  unpluginAutoImport,
  unpluginIcons,
  unpluginVueComponents,
  unpluginVueI18n,
  unpluginVueMarkdown,
  unpluginVueRouter,
  velite,
  vike,
  vitePluginPages,
  vitePluginVueLayouts,
  viteSsg,
  vitepress,
  vuepress,
  checkedCodeBlocks,
  webServer,
  nodeRed,
  umi,
  strapi,
  medusa,
  plasmo,
  analog,
  vscode,
  vueCli,
  vue,
  waku,
  wxt,
];
