// Stands in for the manifests of packages that are not installed. An optional peer is listed when the package loads
// it unasked; one that takes a setting (jsdom for Vitest) is left to the tool's plugin.
import { remember } from '../project/remember.ts';

/** Each line is `packages: their peers`. A package may end in `*`, and every line that matches applies. */
const TABLE = `
react-dom react-test-renderer react-native react-router react-hook-form react-i18next react-intl react-redux react-error-boundary react-icons react-markdown react-dropzone react-helmet react-helmet-async react-use react-day-picker react-relay react-query lucide-react formik swr jotai recoil zustand valtio urql ink @heroicons/react @xstate/react @mdx-js/react @sentry/react @lingui/react @emotion/react @emotion/styled @tanstack/react-* embla-carousel-react use-sync-external-store mobx-react mobx-react-lite: react
next gatsby react-scripts react-router-dom react-select react-toastify react-hot-toast react-datepicker react-bootstrap react-transition-group react-window react-virtuoso react-aria react-aria-components react-native-web react-leaflet react-modal react-resizable-panels react-server-dom-* reactflow antd sonner vaul cmdk input-otp recharts framer-motion styled-components next-themes next-auth waku nextra sanity react-admin @radix-ui/react-* radix-ui @base-ui/react @headlessui/react @floating-ui/react @floating-ui/react-dom @dnd-kit/core @xyflow/react @mui/* @material-ui/* @mantine/* @chakra-ui/react @heroui/* @nextui-org/* @fluentui/react* @remix-run/react @react-email/* @docusaurus/* @testing-library/react @storybook/react* @storybook/nextjs* @astrojs/react @tanstack/react-router @tanstack/react-start @tanstack/react-table @tanstack/react-virtual @tiptap/react @lexical/react @stripe/react-stripe-js @clerk/nextjs @clerk/clerk-react @monaco-editor/react @ant-design/icons @ladle/react fumadocs-ui: react react-dom
react-router @react-three/fiber motion: react-dom
motion: react
next: sass @opentelemetry/api sharp babel-plugin-react-compiler
next-auth next-intl next-seo next-sitemap next-i18next nextra geist fumadocs-ui @sentry/nextjs @clerk/nextjs @next/third-parties @storybook/nextjs*: next
@next/mdx: @mdx-js/loader @mdx-js/react
@docusaurus/core: @mdx-js/react
@mui/material @mui/system @mui/joy @mui/lab @mui/x-* @mui/styled-engine @chakra-ui/react: @emotion/react @emotion/styled
@mui/icons-material @mui/lab @mui/x-*: @mui/material
@mui/x-*: @mui/system
@mui/material-nextjs: @emotion/cache @emotion/react @emotion/server next
@emotion/styled: @emotion/react
@chakra-ui/react @heroui/* @nextui-org/*: framer-motion
@mantine/*: @mantine/core @mantine/hooks
@mantine/next @mantine/ssr: @emotion/react @emotion/server
@mantine/dates: dayjs
@mantine/charts: recharts
@mantine/carousel: embla-carousel embla-carousel-react
styled-components recharts: react-is
react-redux redux-thunk redux-persist redux-observable: redux
@reduxjs/toolkit: react-redux
mobx-react mobx-react-lite mobx-state-tree: mobx
@xstate/*: xstate
react-i18next next-i18next: i18next
next-i18next: react-i18next
@hookform/resolvers: react-hook-form
react-chartjs-2 vue-chartjs ng2-charts chartjs-*: chart.js
react-apexcharts vue3-apexcharts: apexcharts
echarts-for-react vue-echarts ngx-echarts: echarts
highcharts-react-official: highcharts
react-leaflet @vue-leaflet/vue-leaflet: leaflet
react-map-gl: mapbox-gl maplibre-gl
react-konva vue-konva: konva
react-slick: slick-carousel
react-plotly.js: plotly.js
@react-three/* @threlte/* @tresjs/*: three
@react-three/drei @react-three/postprocessing: @react-three/fiber
@monaco-editor/react: monaco-editor
@dnd-kit/sortable @dnd-kit/modifiers: @dnd-kit/core
@tiptap/*: @tiptap/core @tiptap/pm
@fullcalendar/*: @fullcalendar/core
@fortawesome/react-fontawesome @fortawesome/vue-fontawesome: @fortawesome/fontawesome-svg-core
@stripe/react-stripe-js: @stripe/stripe-js
@supabase/ssr @supabase/auth-helpers-*: @supabase/supabase-js
@rx-angular/template @rx-angular/state: @rx-angular/cdk
bootstrap @ng-bootstrap/ng-bootstrap: @popperjs/core
bootstrap: jquery popper.js
date-fns-tz chartjs-adapter-date-fns: date-fns
embla-carousel-autoplay: embla-carousel
@tanstack/react-query-* @trpc/react-query @trpc/tanstack-react-query @tanstack/react-router-ssr-query wagmi: @tanstack/react-query
@tanstack/react-router-* @tanstack/router-devtools: @tanstack/react-router
@tanstack/solid-router-*: @tanstack/solid-router
@tanstack/vue-query-*: @tanstack/vue-query
@tanstack/solid-query-*: @tanstack/solid-query
@tanstack/svelte-query-*: @tanstack/svelte-query
@trpc/*: @trpc/server typescript
@trpc/react-query @trpc/next @trpc/tanstack-react-query: @trpc/client
wagmi @wagmi/core @rainbow-me/rainbowkit: viem
@react-router/*: react-router
@react-router/dev: @react-router/serve @react-router/node isbot typescript
@remix-run/dev: @remix-run/react @remix-run/serve isbot typescript vite
@remix-run/express @react-router/express express-rate-limit swagger-ui-express express-async-errors apollo-server-express: express
expo expo-* react-native-* @react-native-* @react-navigation/* @shopify/flash-list @gorhom/bottom-sheet @sentry/react-native moti: react react-native
expo-* jest-expo: expo
expo: react-dom react-native-web @expo/metro-runtime react-native-webview
expo-router: expo-constants expo-linking expo-status-bar react-native-gesture-handler react-native-reanimated
expo-router @react-navigation/*: react-native-screens react-native-safe-area-context
@react-navigation/*: @react-navigation/native
@react-navigation/stack @react-navigation/drawer @gorhom/bottom-sheet: react-native-gesture-handler
@react-navigation/drawer @gorhom/bottom-sheet moti nativewind react-native-keyboard-controller: react-native-reanimated
react-native-reanimated: react-native-worklets @babel/core
react-native-mmkv: react-native-nitro-modules
react-native-paper nativewind: react-native-safe-area-context
lucide-react-native react-native-svg-transformer react-native-qrcode-svg: react-native-svg
@expo/vector-icons: expo-font
@testing-library/react-native: react-test-renderer react react-native jest
vue-router vuex pinia vue-i18n vuetify element-plus naive-ui primevue ant-design-vue vant reka-ui radix-vue vee-validate quasar vue-demi lucide-vue-next @vueuse/* @vue/test-utils @vue/server-renderer @vitejs/plugin-vue* @headlessui/vue @tanstack/vue-* @astrojs/vue @testing-library/vue @storybook/vue3* vue-loader nuxt: vue
@nuxt/module-builder: nuxt
@nuxt/test-utils: @vue/test-utils happy-dom jsdom playwright-core vitest
@antfu/eslint-config: @eslint-react/eslint-plugin eslint-plugin-react-hooks eslint-plugin-react-refresh eslint-plugin-format eslint-plugin-astro eslint-plugin-svelte eslint-plugin-solid eslint-plugin-jsx-a11y @next/eslint-plugin-next @unocss/eslint-plugin astro-eslint-parser svelte-eslint-parser
nuxt: vue-router
@pinia/* pinia-plugin-*: pinia
@vue/cli-service vue-loader: vue-template-compiler @vue/compiler-sfc
@sveltejs/kit @sveltejs/package @sveltejs/vite-plugin-svelte svelte-check svelte-preprocess svelte2tsx bits-ui @astrojs/svelte @tanstack/svelte-* @testing-library/svelte prettier-plugin-svelte eslint-plugin-svelte @storybook/svelte*: svelte
@sveltejs/kit: @sveltejs/vite-plugin-svelte
@sveltejs/adapter-*: @sveltejs/kit
@sveltejs/adapter-cloudflare @cloudflare/vite-plugin @opennextjs/cloudflare @cloudflare/next-on-pages: wrangler
wrangler: @cloudflare/workers-types
@solidjs/* vite-plugin-solid @astrojs/solid-js @tanstack/solid-* @kobalte/core @solid-primitives/*: solid-js
@preact/* preact-render-to-string preact-iso @astrojs/preact @testing-library/preact: preact
@astrojs/*: astro
@astrojs/react: @types/react @types/react-dom
@astrojs/alpinejs: alpinejs @types/alpinejs
@angular/*: @angular/core
@angular/core: rxjs zone.js @angular/compiler tslib
@angular/common @angular/router @angular/forms @angular/cdk @ngrx/* @angular/fire redux-observable: rxjs
@angular/platform-* @angular/router @angular/forms @angular/cdk @angular/material @angular/ssr: @angular/common
@angular/platform-* @angular/router @angular/forms @angular/material: @angular/platform-browser
@angular/platform-browser: @angular/animations
@angular/material primeng ng-zorro-antd @nebular/theme @taiga-ui/* @clr/angular: @angular/cdk @angular/forms
@angular/ssr: @angular/platform-server @angular/router
@angular/build @angular-devkit/build-angular ng-packagr @angular/localize @analogjs/vite-plugin-angular: @angular/compiler @angular/compiler-cli typescript tslib
@angular/build @angular-devkit/build-angular: @angular/localize @angular/service-worker @angular/platform-server ng-packagr tailwindcss postcss less
@analogjs/vite-plugin-angular: @angular/build @angular-devkit/build-angular
@ng-bootstrap/ng-bootstrap: @angular/localize @angular/forms
@ngrx/effects @ngrx/entity @ngrx/router-store @ngrx/store-devtools: @ngrx/store
@nestjs/*: @nestjs/common @nestjs/core reflect-metadata rxjs
@nestjs/core: @nestjs/platform-express @nestjs/microservices @nestjs/websockets
@nestjs/common @nestjs/swagger @nestjs/mapped-types @nestjs/graphql routing-controllers: class-validator class-transformer
@nestjs/cli: @swc/cli @swc/core @nestjs/schematics
@nestjs/swagger: swagger-ui-express @fastify/static
@nestjs/websockets: @nestjs/platform-socket.io
@nestjs/typeorm typeorm-extension: typeorm
@nestjs/mongoose @typegoose/typegoose: mongoose
@nestjs/sequelize sequelize-typescript: sequelize sequelize-typescript
@nestjs/passport: passport
@nestjs/axios axios-retry axios-mock-adapter: axios
@nestjs/bull: bull
@nestjs/bullmq: bullmq
@nestjs/cache-manager: cache-manager keyv
@nestjs/apollo: @apollo/server @nestjs/graphql @as-integrations/express5
nestjs-pino: pino pino-http
nest-winston winston-daily-rotate-file: winston
inversify tsyringe type-graphql sequelize-typescript typeorm: reflect-metadata
@apollo/* @graphql-codegen/* @graphql-tools/* @nestjs/graphql @nestjs/apollo @pothos/* apollo-server* graphql-* type-graphql nexus mercurius: graphql
@apollo/client: rxjs
sequelize: pg mysql mysql2 sqlite3 better-sqlite3 oracledb tedious mssql mariadb pg-hstore pg-native pg-query-stream
drizzle-orm drizzle-kit: pg postgres mysql2 better-sqlite3 @libsql/client @neondatabase/serverless @planetscale/database @vercel/postgres @electric-sql/pglite
drizzle-kit drizzle-zod drizzle-seed: drizzle-orm
objection bookshelf: knex
kysely-*: kysely
@mikro-orm/*: @mikro-orm/core
@prisma/client: prisma
@prisma/adapter-libsql: @libsql/client
@prisma/adapter-pg: pg
@auth/prisma-adapter @next-auth/prisma-adapter: @prisma/client
drizzle-zod zod-to-json-schema zod-validation-error ai @ai-sdk/* @t3-oss/env-* @hono/zod-* @conform-to/zod @tanstack/zod-adapter @modelcontextprotocol/sdk fastify-type-provider-zod: zod
@hono/*: hono
@fastify/type-provider-typebox: @sinclair/typebox typebox
@opentelemetry/* @vercel/otel: @opentelemetry/api
@aws-sdk/lib-dynamodb: @aws-sdk/client-dynamodb
@aws-sdk/lib-storage: @aws-sdk/client-s3
aws-cdk-lib: constructs
firebase-functions: firebase-admin
connect-redis connect-mongo: express-session
ajv-errors ajv-keywords ajv-formats: ajv
ws: bufferutil utf-8-validate
node-fetch: encoding
jsdom: canvas
chokidar: fsevents
@capacitor/*: @capacitor/core
@electron/remote @electron-toolkit/*: electron
@nomicfoundation/hardhat-* hardhat-*: hardhat
@nomicfoundation/hardhat-ethers @nomicfoundation/hardhat-toolbox: ethers
@nomicfoundation/hardhat-toolbox: @nomicfoundation/hardhat-chai-matchers @nomicfoundation/hardhat-ethers @nomicfoundation/hardhat-ignition-ethers @nomicfoundation/hardhat-network-helpers @nomicfoundation/hardhat-verify @typechain/ethers-v6 @typechain/hardhat @types/chai @types/mocha chai hardhat-gas-reporter solidity-coverage ts-node typechain typescript
@vitejs/* vite-plugin-* vite-tsconfig-paths @sveltejs/kit @sveltejs/vite-plugin-svelte @tailwindcss/vite @react-router/dev @preact/preset-vite @cloudflare/vite-plugin @tanstack/react-start @tanstack/solid-start @storybook/react-vite @storybook/vue3-vite @storybook/html-vite @storybook/builder-vite @builder.io/qwik electron-vite laravel-vite-plugin vike vitest: vite
@vitejs/plugin-legacy: terser
vite-plugin-pwa: workbox-build workbox-window
@vitest/*: vitest
@vitest/browser-playwright: playwright
@rollup/plugin-* rollup-plugin-*: rollup
@rollup/plugin-typescript rollup-plugin-typescript2: typescript tslib
rollup-plugin-esbuild esbuild-register esbuild-plugin-*: esbuild
webpack-cli webpack-dev-server webpack-dev-middleware html-webpack-plugin mini-css-extract-plugin copy-webpack-plugin terser-webpack-plugin css-minimizer-webpack-plugin fork-ts-checker-webpack-plugin babel-loader ts-loader css-loader style-loader sass-loader less-loader postcss-loader file-loader url-loader swc-loader esbuild-loader vue-loader: webpack
webpack webpack-dev-server: webpack-cli
@pmmmwh/react-refresh-webpack-plugin @rspack/plugin-react-refresh: react-refresh
sass-loader gulp-sass: sass sass-embedded node-sass
less-loader: less
stylus-loader: stylus
@rspack/cli: @rspack/core
@rsbuild/plugin-*: @rsbuild/core
@babel/cli @babel/node @babel/register @babel/eslint-parser @babel/preset-* @babel/plugin-* babel-loader babel-jest babel-preset-* @rollup/plugin-babel: @babel/core
@babel/plugin-transform-runtime: @babel/runtime @babel/runtime-corejs3
@swc/cli @swc/jest @swc-node/* swc-loader unplugin-swc: @swc/core
@swc/core: @swc/helpers
autoprefixer cssnano postcss-* @tailwindcss/postcss rollup-plugin-postcss tailwindcss: postcss
@tailwindcss/* tailwindcss-* @astrojs/tailwind nativewind eslint-plugin-tailwindcss tailwind-variants: tailwindcss
tailwind-variants: tailwind-merge
typescript-eslint @typescript-eslint/* ts-node ts-node-dev ts-jest ts-loader ts-patch tsup tsdown unbuild tsc-watch tslint typedoc vue-tsc svelte-check @astrojs/check @sveltejs/package @nestjs/cli @nestjs/schematics @hey-api/openapi-ts openapi-typescript rollup-plugin-dts vite-plugin-dts fork-ts-checker-webpack-plugin eslint-config-next angular-eslint @angular-eslint/* @vue/eslint-config-typescript prettier-plugin-organize-imports knip zshy: typescript
typedoc-plugin-*: typedoc
typescript-eslint @typescript-eslint/* eslint-* @eslint/js @eslint/compat @stylistic/eslint-plugin* @babel/eslint-parser @antfu/eslint-config @nuxt/eslint* @vue/eslint-config-* @angular-eslint/* angular-eslint @vitest/eslint-plugin @tanstack/eslint-* vue-eslint-parser neostandard: eslint
@typescript-eslint/eslint-plugin eslint-config-airbnb-typescript eslint-config-standard-with-typescript: @typescript-eslint/parser
eslint-config-airbnb-typescript eslint-config-standard-with-typescript eslint-plugin-unused-imports: @typescript-eslint/eslint-plugin
eslint-config-airbnb* eslint-config-standard* eslint-import-resolver-*: eslint-plugin-import
eslint-import-resolver-typescript: eslint-plugin-import-x
eslint-config-airbnb: eslint-plugin-jsx-a11y eslint-plugin-react eslint-plugin-react-hooks
eslint-config-standard*: eslint-plugin-n eslint-plugin-node eslint-plugin-promise eslint-plugin-standard
eslint-plugin-prettier: eslint-config-prettier
eslint-plugin-vue: vue-eslint-parser
@vue/eslint-config-typescript: eslint-plugin-vue
eslint-plugin-prettier prettier-plugin-* @prettier/plugin-* @trivago/prettier-plugin-* @ianvs/prettier-plugin-* @vue/eslint-config-prettier stylelint-prettier pretty-quick: prettier
stylelint-*: stylelint
stylelint-config-recommended-vue stylelint-config-standard-vue stylelint-config-html: postcss-html
oxlint: oxlint-tsgolint
ts-jest jest-expo jest-preset-angular jest-extended jest-watch-typeahead jest-mock-extended: jest
jest-fixed-jsdom: jest-environment-jsdom
vue-demi: @vue/composition-api
@vscode/test-cli: @vscode/test-electron
jest-preset-angular: jest-environment-jsdom jsdom
@testing-library/react @testing-library/user-event @testing-library/angular: @testing-library/dom
chai-* sinon-chai: chai
sinon-chai: sinon
karma-*: karma
karma-jasmine karma-jasmine-html-reporter: jasmine-core
karma-mocha mochawesome: mocha
cypress-* @cypress/code-coverage @testing-library/cypress: cypress
@axe-core/playwright: playwright-core
@storybook/* @chromatic-com/storybook eslint-plugin-storybook: storybook
@semantic-release/*: semantic-release
@release-it/*: release-it
@size-limit/*: size-limit
@stryker-mutator/*: @stryker-mutator/core
@nx/*: nx
grunt-*: grunt
babel-loader babel-jest: babel-core
eslint-config-next: eslint-plugin-import eslint-plugin-jsx-a11y eslint-plugin-react eslint-plugin-react-hooks
eslint-config-react-app: eslint-plugin-flowtype eslint-plugin-import eslint-plugin-jsx-a11y eslint-plugin-react eslint-plugin-react-hooks
@fails-components/webtransport: @fails-components/webtransport-transport-http3-quiche
@nx/angular: @angular/cli
@angular-eslint/eslint-plugin-template: @angular-eslint/template-parser
mitata: @mitata/counters
@angular-eslint/eslint-plugin: @typescript-eslint/parser @typescript-eslint/eslint-plugin
@nestjs/microservices: ioredis kafkajs nats mqtt amqplib amqp-connection-manager @grpc/grpc-js @grpc/proto-loader
@nestjs/platform-fastify @nestjs/serve-static: @fastify/static @fastify/view
@nestjs/apollo: @as-integrations/fastify @apollo/gateway @apollo/subgraph
@nestjs/platform-express: @types/multer
@nestjs/mercurius: mercurius
urql @urql/*: graphql
@nestjs/terminus: @nestjs/axios
@suites/unit: @suites/*
react-scripts: @babel/core @babel/plugin-proposal-private-property-in-object @babel/plugin-syntax-flow @babel/plugin-transform-react-jsx
resumable-stream: redis
vuepress-plugin-typedoc docusaurus-plugin-typedoc starlight-typedoc: typedoc typedoc-plugin-markdown
load-grunt-tasks jit-grunt load-grunt-config: grunt-*
gulp-load-plugins: gulp-*
hexo: hexo-*
`;

/** The peers stay as the table spells them until they are asked for. */
interface PeerIndex {
  readonly byName: Map<string, string[]>;
  readonly byPrefix: { readonly prefix: string; readonly peers: string }[];
}

let index: PeerIndex | undefined;
const answers = new Map<string, readonly string[]>();

export function knownPeersOf(packageName: string): readonly string[] {
  return remember(answers, packageName, () => {
    const { byName, byPrefix } = (index ??= indexTable());
    const lines = byPrefix.filter(({ prefix }) => packageName.startsWith(prefix)).map(({ peers }) => peers);
    const peers = new Set([...(byName.get(packageName) ?? []), ...lines].flatMap((line) => line.split(' ')));
    peers.delete(packageName);
    return [...peers];
  });
}

function indexTable(): PeerIndex {
  const { byName, byPrefix }: PeerIndex = { byName: new Map(), byPrefix: [] };
  for (const line of TABLE.trim().split('\n')) {
    const colon = line.indexOf(': ');
    const peers = line.slice(colon + 2);
    for (const name of line.slice(0, colon).split(' ')) {
      if (name.endsWith('*')) byPrefix.push({ prefix: name.slice(0, -1), peers });
      else remember(byName, name, () => []).push(peers);
    }
  }
  return { byName, byPrefix };
}
