import { list, table } from '../../text/table.js'

const STYLES = 'sass sass-embedded node-sass less stylus postcss'
const SQL = 'pg pg-native pg-query-stream mysql mysql2 mariadb sqlite3 better-sqlite3 oracledb mssql tedious'
const REACT = 'react react-dom'
const VIEWS = 'ejs pug jade hbs handlebars nunjucks mustache eta twig liquidjs'

/**
 * Peers of popular packages, for when no lock file records them, and the backends and plugins that they load by
 * themselves. A `*` on the right stands for whatever is declared.
 */
export const COMPANIONS = table(`
# Compilers and bundlers
ts-node ts-node-dev ts-jest ts-loader ts-morph ts-patch tsup tsdown unbuild tshy typedoc vue-tsc svelte-check tsd knip
  tslint @typescript-eslint/* @rollup/plugin-typescript vite-plugin-{dts,checker} rollup-plugin-{dts,typescript2}
  fork-ts-checker-webpack-plugin @astrojs/check @nestjs/cli @swc-node/register @microsoft/api-extractor: typescript
ts-node tsup swc-loader unplugin-swc @swc/{cli,jest} @swc-node/register @nestjs/cli: @swc/core
ts-node-dev: ts-node
@swc/core: @swc/helpers
@swc/cli: chokidar
@rollup/plugin-typescript rollup-plugin-typescript2 @swc-node/register: tslib
tsup tsdown: postcss publint @microsoft/api-extractor @arethetypeswrong/core unplugin-unused
vite-plugin-checker: eslint stylelint vue-tsc @biomejs/biome
@babel/{cli,node,register,eslint-parser} @babel/preset-* @babel/plugin-* babel-* babelify *-babel: @babel/core
babel-{loader,jest,register} babelify gulp-babel: babel-core
@babel/plugin-transform-runtime: @babel/runtime @babel/runtime-corejs{2,3}
@babel/preset-env @vue/cli-plugin-babel @vitejs/plugin-legacy: core-js regenerator-runtime
babel-plugin-react-compiler: react-compiler-runtime
babel-plugin-relay react-relay: relay-compiler relay-runtime graphql
vite rolldown-vite vitepress: ${STYLES} sugarss terser lightningcss esbuild jiti tsx
@vitejs/plugin-legacy: terser
# Bundlers resolve a dependency's import of a built-in module to the package of that name.
webpack vite esbuild rollup react-scripts react-native: assert buffer events process punycode querystring string_decoder
  url util
vitepress vuepress: vue oxc-minify markdown-it-mathjax3
@vitejs/plugin-vue vue-loader rollup-plugin-vue @vue/{test-utils,cli-service,vue3-jest} vue-jest: vue @vue/compiler-sfc
  vue-template-compiler pug
@vitejs/plugin-react* @astrojs/react: ${REACT} babel-plugin-react-compiler
vite-plugin-pwa @vite-pwa/*: workbox-{window,build} @vite-pwa/assets-generator
vite-plugin-solid: solid-js
@preact/preset-vite: preact vite @babel/core preact-render-to-string
webpack: webpack-cli
webpack-cli: webpack-dev-server webpack-bundle-analyzer ts-node
*-loader mini-css-extract-plugin: webpack
sass-loader gulp-sass grunt-sass rollup-plugin-{postcss,scss,styles} svelte-preprocess @rsbuild/plugin-sass: ${STYLES}
@pmmmwh/react-refresh-webpack-plugin @rspack/plugin-react-refresh: react-refresh
@rspack/cli: @rspack/{core,dev-server}
parcel parcel-bundler: @parcel/* parcel-plugin-* ${STYLES} typescript process buffer
laravel-mix @symfony/webpack-encore @vue/cli-service: ${STYLES}
  {sass,less,stylus,postcss,resolve-url,vue,ts,file,pug-plain}-loader webpack webpack-{cli,notifier} core-js
  vue-template-compiler @vue/compiler-sfc @babel/{core,preset-env,preset-react}
@vue/cli-service: @vue/cli-plugin-* vue-cli-plugin-*
@vue/cli-plugin-eslint: eslint
@vue/cli-plugin-typescript: typescript
@vue/cli-plugin-unit-jest: jest babel-jest ts-jest @vue/vue{2,3}-jest
autoprefixer cssnano tailwindcss: postcss
autoprefixer postcss-preset-env @babel/preset-env: browserslist
@tailwindcss/* daisyui @nuxt/ui nativewind: tailwindcss
@tailwindcss/postcss: postcss
unocss @unocss/* unplugin-icons astro-icon @nuxt/{icon,ui} @iconify/tailwind* @egoist/tailwindcss-icons: @iconify/json
unplugin-icons: @svgr/{core,plugin-jsx} @vue/compiler-sfc
unplugin-fonts vite-plugin-fonts: @fontsource/* @fontsource-variable/*
@nuxt/ui: @iconify-json/{lucide,heroicons}
load-grunt-tasks load-grunt-config jit-grunt matchdep: grunt-* grunt
gulp-load-plugins: gulp-* gulp
gulp gulp-cli: gulp ts-node @babel/register esbuild-register sucrase
grunt-karma: karma
nx: @nx/* @nrwl/* nx-cloud @swc-node/register @swc/core
@nx/* @nrwl/*: nx
@nx/js: @swc/{cli,core,helpers} tslib typescript verdaccio
@nx/jest: jest ts-jest ts-node babel-jest jest-util jest-environment-{jsdom,node} @swc/jest
@nx/vite @nx/vitest: vite vitest
@nx/angular: @angular-devkit/{build-angular,core,schematics} @schematics/angular @angular/build ng-packagr
@nx/eslint-plugin: eslint-config-prettier typescript-eslint @typescript-eslint/* @eslint/js angular-eslint
lerna: nx
@lerna-lite/cli: @lerna-lite/*
turbo: @turbo/gen
node-gyp node-gyp-build prebuildify prebuild-install cmake-js @mapbox/node-pre-gyp: node-addon-api nan
# Linters and release tools
eslint: jiti
oxlint: oxlint-tsgolint
@typescript-eslint/eslint-plugin: @typescript-eslint/parser
eslint-plugin-prettier: eslint-config-prettier
eslint-plugin-vue: vue-eslint-parser @typescript-eslint/parser
eslint-plugin-astro: eslint-plugin-jsx-a11y @typescript-eslint/parser
eslint-plugin-import eslint-plugin-import-x: @typescript-eslint/parser eslint-import-resolver-node
eslint-import-resolver-typescript: eslint-plugin-import eslint-plugin-import-x
eslint-config-airbnb: eslint-plugin-{import,jsx-a11y,react,react-hooks}
eslint-config-airbnb-base: eslint-plugin-import
eslint-config-airbnb-typescript eslint-config-standard-with-typescript eslint-config-love:
  @typescript-eslint/{parser,eslint-plugin} eslint-plugin-{import,n,promise}
eslint-config-standard eslint-config-semistandard: eslint-plugin-{import,n,node,promise,standard} eslint-config-standard
eslint-config-next: typescript eslint-plugin-{react,react-hooks} @next/eslint-plugin-next
eslint-config-{prettier,google,xo,turbo}: eslint
@vue/eslint-config-*: eslint eslint-plugin-vue
angular-eslint @angular-eslint/*: @angular-eslint/* typescript-eslint @typescript-eslint/utils
stylelint-config-{recommended-vue,standard-vue,html}: postcss-html
stylelint-config-{standard,recommended}: stylelint
prettier-plugin-organize-imports: typescript vue-tsc
pretty-quick: prettier
@commitlint/config-*: @commitlint/cli
@commitlint/cz-commitlint: commitizen inquirer
size-limit: @size-limit/* size-limit-*
typedoc-vitepress-theme docusaurus-plugin-typedoc starlight-typedoc: typedoc typedoc-plugin-markdown
patch-package: postinstall-postinstall
# Tests
jest jest-cli: ts-node esbuild-register babel-jest node-notifier jest-cli
ts-jest: babel-jest jest-util @jest/{types,transform}
jest-preset-angular @angular-builders/jest: jest jest-environment-jsdom jsdom ts-jest @angular/platform-browser-dynamic
jest-expo @testing-library/react-native: jest react-test-renderer
vitest: vite jsdom happy-dom @edge-runtime/vm @vitest/{ui,browser} @vitest/coverage-{v8,istanbul,c8} @vitest/browser-*
@vitest/browser @vitest/browser-* @storybook/{addon-vitest,test-runner} @web/test-runner-playwright: playwright
  webdriverio vitest @vitest/browser
@nuxt/test-utils: @vue/test-utils happy-dom jsdom playwright-core vitest @testing-library/vue
@testing-library/{react,user-event}: @testing-library/dom
@testing-library/react enzyme-adapter-* @wojtekmaj/enzyme-adapter-*: ${REACT} react-test-renderer enzyme
@testing-library/react-hooks: ${REACT} react-test-renderer
karma karma-cli: karma-* karma
karma-jasmine: jasmine-core
karma-qunit: qunit
karma-browserify: watchify
ts-mocha: ts-node tsconfig-paths
c8: monocart-coverage-reports
@playwright/test playwright playwright-core: @playwright/browser-* playwright-{chromium,firefox,webkit}
@axe-core/playwright: playwright-core
puppeteer-extra: puppeteer puppeteer-core
@wdio/cli: @wdio/* wdio-* webdriverio expect-webdriverio chromedriver geckodriver ts-node tsx
selenium-webdriver nightwatch protractor: chromedriver geckodriver edgedriver
testcafe: testcafe-*
appium: appium-*
@stryker-mutator/core: @stryker-mutator/*
@vscode/test-cli: @vscode/test-electron mocha
@cypress/code-coverage: nyc istanbul-lib-coverage babel-plugin-istanbul
@storybook/* @chromatic-com/storybook: storybook ${REACT}
@storybook/*-vite: vite
@storybook/{react-vite,react-webpack5,nextjs,nextjs-vite}: @storybook/react
@storybook/angular: @compodoc/compodoc
# Frameworks
next: ${REACT} sass sharp typescript babel-plugin-react-compiler @opentelemetry/api critters @swc/helpers postcss
@next/mdx: @mdx-js/{loader,react}
nextra nextra-theme-*: next nextra ${REACT}
next-auth: nodemailer @auth/core
next-i18next: i18next react-i18next
nuxt nuxt3 docus: vue vue-router vue-tsc typescript ${STYLES} sass-loader pug @nuxt/devtools @parcel/watcher
@nuxt/content docus: better-sqlite3 sqlite3 @libsql/client nuxt
@nuxt/image: sharp ipx
@nuxt/eslint: eslint
@nuxtjs/i18n: vue-i18n
@pinia/nuxt: pinia
@vueuse/nuxt: @vueuse/{core,components,motion,firebase,rxjs,sound,math,router}
@vueuse/integrations: async-validator axios change-case drauu focus-trap fuse.js idb-keyval jwt-decode nprogress qrcode
  sortablejs universal-cookie
unstorage: @vercel/{kv,blob} @upstash/redis @netlify/blobs @planetscale/database @capacitor/preferences ioredis
  idb-keyval aws4fetch db0 @azure/{cosmos,identity,storage-blob,data-tables,app-configuration,keyvault-secrets}
vuetify vite-plugin-vuetify vuetify-loader: vue vuetify vite-plugin-vuetify
pinia vuex vuepress element-{plus,ui} primevue naive-ui: vue
@quasar/app*: quasar vue vue-router pinia @quasar/extras @quasar/quasar-app-extension-* autoprefixer
@sveltejs/kit: svelte vite @sveltejs/vite-plugin-svelte typescript
@sveltejs/adapter-*: @sveltejs/kit
@sveltejs/adapter-cloudflare @cloudflare/vite-plugin @opennextjs/cloudflare @astrojs/cloudflare: wrangler
astro: sharp ${STYLES} @astrojs/check typescript
@astrojs/*: astro
@astrojs/starlight: sharp
@astrojs/tailwind @astrojs/starlight-tailwind @nuxtjs/tailwindcss: tailwindcss
@astrojs/solid-js @solidjs/*: solid-js
@solidjs/start: vinxi
@angular/core: rxjs zone.js tslib @angular/{compiler,common,platform-browser}
@angular/platform-browser: @angular/animations
@angular/{material,cdk}: @angular/{cdk,forms,animations}
@angular/ssr: @angular/{platform-server,router}
@angular/build @angular-devkit/build-angular ng-packagr @analogjs/*:
  @angular/{compiler,compiler-cli,core,localize,platform-server,service-worker,ssr,build} typescript tslib ng-packagr
  karma karma-{jasmine,chrome-launcher,coverage,jasmine-html-reporter} vitest tailwindcss ${STYLES} browser-sync
@angular-builders/*: @angular-devkit/build-angular
@ng-bootstrap/ng-bootstrap: @popperjs/core @angular/{localize,forms}
@ngrx/*: @ngrx/store rxjs
@rx-angular/*: @rx-angular/cdk
primeng: @angular/{cdk,animations,forms}
@nestjs/{core,common}: @nestjs/{core,common,platform-express,microservices,websockets} reflect-metadata rxjs
  class-{validator,transformer}
@nestjs/cli: @nestjs/schematics @swc/cli ts-loader tsconfig-paths webpack source-map-support
@nestjs/swagger: swagger-ui-express @fastify/static class-{validator,transformer}
@nestjs/websockets: @nestjs/platform-socket.io
@nestjs/microservices: @grpc/{grpc-js,proto-loader} amqplib amqp-connection-manager ioredis kafkajs mqtt nats
@nestjs/platform-fastify @nestjs/serve-static: @fastify/{static,view}
@nestjs/apollo: @apollo/{server,gateway,subgraph} @as-integrations/* @nestjs/graphql graphql
@nestjs/graphql: ts-morph
@nestjs/cache-manager: cache-manager keyv
@nestjs/terminus: @nestjs/axios
@nestjs/sequelize: sequelize-typescript
@nestjs-modules/mailer: nodemailer ${VIEWS} mjml
nestjs-pino: pino-http
@react-router/dev: react-router @react-router/{node,serve} isbot vite typescript ${REACT}
@remix-run/dev: @remix-run/{node,react,serve} isbot vite typescript ${REACT} tailwindcss postcss
react-router-dom: react-router
@docusaurus/core: @mdx-js/react ${REACT} @docusaurus/{faster,module-type-aliases,types}
@docusaurus/preset-classic: prism-react-renderer
@docusaurus/theme-mermaid: @mermaid-js/layout-elk
docusaurus-plugin-sass gatsby-plugin-sass: ${STYLES}
gatsby: ${REACT}
gatsby-plugin-mdx: @mdx-js/{react,mdx}
gatsby-plugin-image gatsby-remark-images: gatsby-{plugin,transformer}-sharp gatsby-source-filesystem
gatsby-plugin-react-helmet: react-helmet
gatsby-plugin-styled-components: babel-plugin-styled-components
gatsby-remark-prismjs: prismjs
react-scripts: ${REACT} typescript sass node-sass tailwindcss @babel/plugin-proposal-private-property-in-object
@craco/craco react-app-rewired: react-scripts
@slidev/cli: @slidev/theme-* slidev-{theme,addon}-* playwright-chromium
hexo hexo-cli: hexo-* hexo
ember-cli: ember-* @ember/* @glimmer/* @embroider/* @ember-data/* loader.js broccoli-asset-rev tracked-built-ins webpack
  qunit @babel/core
@strapi/strapi: @strapi/* strapi-* ${SQL} ${REACT} react-router-dom styled-components
sails: sails-* @sailshq/* grunt
egg egg-bin: egg-*
payload: graphql sharp
sanity next-sanity: styled-components ${REACT}
@adonisjs/core: @adonisjs/assembler reflect-metadata ts-node ts-node-maintained @swc/core pino-pretty
@adonisjs/lucid: ${SQL} luxon
@tarojs/cli: @tarojs/*
@dcloudio/vite-plugin-uni: @dcloudio/*
# Mobile and desktop
react-native: react @react-native-community/cli* @react-native/{gradle-plugin,codegen,metro-config,babel-preset}
  @babel/{core,runtime,preset-env} react-native-{windows,macos}
expo: react react-dom react-native react-native-web @expo/{metro-runtime,ngrok,webpack-config} @babel/core
  expo-{dev-client,updates,system-ui,splash-screen,build-properties,insights,font,asset}
expo-router: expo expo-{constants,linking,status-bar} @react-navigation/{native,drawer,bottom-tabs,elements}
expo-router @react-navigation/*: react-native-{screens,safe-area-context,gesture-handler,reanimated}
  @react-navigation/native @react-native-masked-view/masked-view
@react-navigation/material-top-tabs react-native-tab-view: react-native-{pager-view,tab-view}
react-native-reanimated: react-native-worklets
@gorhom/bottom-sheet moti nativewind: react-native-{reanimated,gesture-handler,safe-area-context}
lucide-react-native react-native-{qrcode-svg,chart-kit,svg-transformer} victory-native: react-native-svg
react-native-paper: react-native-{vector-icons,safe-area-context}
react-native-mmkv react-native-unistyles: react-native-nitro-modules
@react-native-firebase/*: @react-native-firebase/app
@capacitor/{core,cli}: @capacitor/* @capacitor-community/* cordova-plugin-*
cordova cordova-android cordova-ios: cordova-*
@ionic/{angular,react,vue}: ionicons @ionic/angular-toolkit @capacitor/core
electron-builder electron-vite electron-packager @electron/packager @electron-forge/cli electronmon: electron
@electron-forge/plugin-vite electron-vite: vite
@electron-forge/plugin-fuses: @electron/fuses
# Interface libraries
@mui/{material,system,joy,styled-engine} @chakra-ui/react: @emotion/{react,styled}
@mui/{icons-material,lab} @mui/x-*: @mui/{material,system}
@mui/x-date-pickers*: dayjs date-fns luxon moment
@chakra-ui/react @nextui-org/* @heroui/*: framer-motion
@emotion/styled: @emotion/react
@mantine/*: @mantine/{core,hooks}
@mantine/dates: dayjs
@mantine/charts: recharts
@mantine/carousel: embla-carousel embla-carousel-react
@radix-ui/* @mui/* @mantine/* antd styled-components framer-motion recharts react-* @tanstack/react-*: ${REACT}
styled-components recharts: react-is
bootstrap: @popperjs/core popper.js jquery
react-chartjs-2 vue-chartjs ng2-charts chartjs-* chartkick: chart.js
react-plotly.js: plotly.js
react-map-gl: mapbox-gl maplibre-gl
react-konva: konva
@monaco-editor/react react-monaco-editor monaco-editor-webpack-plugin: monaco-editor
@react-three/*: three @react-three/fiber
@tiptap/*: @tiptap/{core,pm}
@tiptap/extension-code-block-lowlight: lowlight highlight.js @tiptap/extension-code-block
@tiptap/extension-{mention,emoji}: @tiptap/suggestion
@tiptap/extension-color: @tiptap/extension-text-style
@lexical/*: lexical
slate-*: slate
y-*: yjs
@fortawesome/{react,vue,angular}-fontawesome: @fortawesome/fontawesome-svg-core
@stripe/react-stripe-js: @stripe/stripe-js
@hookform/resolvers: react-hook-form
react-final-form: final-form
react-day-picker: date-fns
@reduxjs/toolkit: react-redux
zustand: immer use-sync-external-store
@tanstack/react-query-* @trpc/{react-query,tanstack-react-query,next}: @tanstack/react-query
@trpc/*: @trpc/{server,client}
@uppy/*: @uppy/core
rehype-pretty-code: shiki
# Servers and data
typeorm knex sequelize sequelize-typescript db-migrate: ${SQL}
typeorm: mongodb redis ioredis sql.js @sap/hana-client @google-cloud/spanner reflect-metadata ts-node
sequelize: pg-hstore snowflake-sdk ibm_db
objection bookshelf: knex
db-migrate: db-migrate-*
node-pg-migrate connect-pg-simple pg-query-stream pg-cursor @prisma/adapter-pg: pg
pg: pg-native
drizzle-orm drizzle-kit: drizzle-orm pg postgres mysql2 better-sqlite3 @libsql/client @neondatabase/serverless
  @planetscale/database @vercel/postgres @electric-sql/pglite expo-sqlite
@prisma/client: prisma
prisma: @prisma/client
@mikro-orm/core: @mikro-orm/*
mongodb mongoose: kerberos snappy saslprep socks aws4 gcp-metadata bson-ext @mongodb-js/zstd mongodb-client-encryption
  @aws-sdk/credential-providers
connect-mongo: mongodb express-session
connect-redis connect-pg-simple: express-session
sqlite: sqlite3
keyv: @keyv/*
ws socket.io engine.io: bufferutil utf-8-validate
discord.js @discordjs/voice: bufferutil utf-8-validate zlib-sync erlpack @discordjs/opus opusscript sodium sodium-native
  libsodium-wrappers tweetnacl ffmpeg-static
node-fetch: encoding
debug: supports-color
jsdom pdfjs-dist jest-environment-jsdom: canvas
chokidar: fsevents
config: js-yaml yaml json5 toml hjson
consolidate @ladjs/consolidate koa-views email-templates: ${VIEWS}
pino-http fastify-cli: pino
class-transformer tsyringe inversify typedi type-graphql routing-controllers: reflect-metadata
type-graphql routing-controllers: class-{validator,transformer}
@apollo/* apollo-* @graphql-codegen/* @graphql-tools/* urql @urql/* mercurius nexus @pothos/core: graphql
@apollo/client: rxjs graphql-ws subscriptions-transport-ws
apollo-link-ws: subscriptions-transport-ws
request-promise request-promise-*: request
@graphql-codegen/cli: @parcel/watcher
@graphql-codegen/{cli,client-preset,typed-document-node}: @graphql-typed-document-node/core
@opentelemetry/* @vercel/otel: @opentelemetry/api
@aws-sdk/lib-dynamodb: @aws-sdk/client-dynamodb
@aws-sdk/lib-storage @aws-sdk/s3-request-presigner multer-s3: @aws-sdk/client-s3
aws-cdk-lib cdktf cdk8s: constructs
aws-cdk-lib: esbuild
firebase-functions: firebase-admin
@supabase/ssr @supabase/auth-helpers-*: @supabase/supabase-js
@langchain/* langchain: @langchain/core
ai @ai-sdk/* @modelcontextprotocol/sdk @t3-oss/env-*: zod
wagmi @wagmi/* @rainbow-me/rainbowkit: viem wagmi @tanstack/react-query
@nomicfoundation/hardhat-toolbox*: @nomicfoundation/* @typechain/* typechain hardhat-gas-reporter solidity-coverage chai
  ethers viem ts-node typescript
@typechain/*: typechain ethers
hardhat: ts-node typescript
`)

/** Packages list these as peers for their types, their build or another platform, and load without them. */
export const SELDOM_LOADED_PEERS = list(`
@types/* typescript @babel/core @swc/core webpack rollup vite esbuild postcss eslint prettier
react-native react-native-* expo expo-* electron node-gyp`)
