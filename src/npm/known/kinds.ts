import { list, table } from '../../text/table.js'

/** People run these by hand or from their editor. Helpers that only a script would call, such as rimraf, are not here. */
export const HAND_TOOLS = list(`
  typescript @typescript/native-preview flow-bin flow-typed eslint prettier stylelint @biomejs/biome oxlint oxfmt dprint
  xo standard semistandard ts-standard tslint jshint cspell markdownlint-cli markdownlint-cli2 knip depcheck ts-prune
  madge publint @arethetypeswrong/cli syncpack sherif npm-check npm-check-updates taze np release-it bumpp changelogen
  semantic-release standard-version commit-and-tag-version @changesets/cli lerna nx turbo commitizen git-cz czg
  all-contributors-cli plop hygen yo vsce @vscode/vsce ovsx web-ext vercel netlify-cli wrangler firebase-tools supabase
  serverless aws-cdk sst eas-cli expo-cli expo-doctor @angular/cli @nestjs/cli @vue/cli @ionic/cli @capacitor/cli
  @capacitor/assets @tauri-apps/cli @react-native-community/cli @shopify/cli ember-cli gulp-cli grunt-cli karma-cli
  sequelize-cli drizzle-kit shadcn shadcn-ui shadcn-vue shadcn-svelte jscodeshift ts-node tsx nodemon ndb 0x clinic
  autocannon react-devtools source-map-explorer @sentry/wizard @sentry/cli @antfu/ni @eslint/config-inspector
  typescript-language-server @tailwindcss/upgrade hardhat truffle verdaccio ngrok pkg-pr-new jsr yalc
  @angular/language-service @vitest/ui vue-tsc svelte-check @astrojs/check
`)

/** Named like a tool, but of no use outside a script. */
export const SCRIPT_HELPERS = list(
  '{del,cpy,trash,make-dir,move-file,open,dotenv,chokidar,webpack,postcss,babel}-cli @{babel,swc}/cli'
)

/** Libraries for tests and builds. Shipped code need not be searched for the name of a dev declaration of one. */
export const DEV_LIBRARIES = list(`
  eslint-* @eslint/* @typescript-eslint/* prettier-* stylelint-* @commitlint/* babel-* @babel/* rollup* @rollup/* vite-*
  @vitejs/* webpack* *-webpack-plugin *-loader grunt* gulp* karma* jest* @jest/* ts-jest vitest @vitest/* mocha* chai*
  sinon* nock mock-fs msw supertest proxyquire rewire testdouble nyc c8 ava tap tape jsdom happy-dom enzyme* cypress*
  @testing-library/* @playwright/* @storybook/* storybook* @faker-js/faker @tsconfig/* rimraf cross-env concurrently
  npm-run-all* husky lint-staged tsup tslib
`)

/** Programs load these to watch, rebuild or inspect themselves while they are worked on. */
export const RELOADERS = list(`
  chokidar vite esbuild livereload connect-livereload browser-sync electron-{reload,reloader,debug,devtools-installer}
  pino-pretty errorhandler
`)

/** These act by being installed. */
export const PASSIVE = list(`
  @types/{node,bun,deno,web,webworker,serviceworker,audioworklet,sharedworker} bun-types
  @types/{chrome,firefox-webext-browser,webextension-polyfill,greasemonkey,tampermonkey,office-js,google-apps-script}
  @types/{google.maps,googlemaps,google.accounts,google.analytics,google.visualization,gtag.js,grecaptcha,youtube}
  @types/{facebook-js-sdk,spotify-api,spotify-web-playback-sdk,applepayjs,googlepay,cloudflare-turnstile,umami}
  @types/{webpack-env,webxr,webgl2,offscreencanvas,emscripten,trusted-types,resize-observer-browser,css-modules}
  @types/{web-bluetooth,requestidlecallback,css-font-loading-module,segment-analytics,meteor,parcel-env}
  @types/gapi* @types/dom-* @types/w3c-* @types/wicg-* @typescript/lib-* miniprogram-api-typings user-agent-data-types
  npm yarn pnpm bun deno node corepack node-gyp fsevents
  pre-commit pre-push ghooks git-validate @fastify/pre-commit lefthook @evilmartians/lefthook* @arkweid/lefthook
  postinstall-postinstall @scarf/scarf @lavamoat/preinstall-always-fail opencollective-postinstall caniuse-lite
  baseline-browser-mapping @meteorjs/reify
`)

/** Stubs of globals, which serve these packages besides the one that they are named after. */
export const ALSO_STUBBED = table(`
@types/jest: vitest ts-jest jest-expo @jest/globals react-scripts @craco/craco react-app-rewired @nx/jest
@types/mocha: @vscode/test-{cli,electron,web} @web/test-runner karma-mocha @wdio/mocha-framework hardhat ts-mocha
@types/jasmine @types/jasminewd2: jasmine jasmine-core karma-jasmine protractor @wdio/jasmine-framework
@types/chai: karma-chai @esm-bundle/chai @open-wc/testing
@types/express @types/express-serve-static-core: express @nestjs/platform-express
@types/multer: @nestjs/platform-express
@types/react @types/react-dom: next gatsby expo react-native @astrojs/react @docusaurus/core
@types/react-router @types/history: react-router-dom
@types/hapi__hapi: hapi
@types/jquery: bootstrap
@types/geojson: leaflet mapbox-gl maplibre-gl @turf/turf
@types/mdx: @mdx-js/react @mdx-js/loader @mdx-js/rollup @next/mdx @astrojs/mdx fumadocs-mdx next-mdx-remote
@types/estree: eslint rollup acorn
@types/ws: socket.io @nestjs/platform-ws
@types/lodash: lodash-es
@types/ember*: ember-source
@types/testing-library__jest-dom: @testing-library/jest-dom
`)

/** What frameworks and metapackages install for their users to import or name. */
export const CONTENTS = table(`
nuxt nuxt3 nuxt-nightly docus: vue vue-router h3 nitropack ofetch consola defu @unhead/vue @nuxt/{kit,schema,devtools}
docus: nuxt @nuxt/{content,ui,image} tailwindcss
nitropack nitro: h3
vitepress: vue
vuepress @slidev/cli: vue vue-router
gatsby: @reach/router @gatsbyjs/reach-router gatsby-link gatsby-plugin-{typescript,page-creator}
next: styled-jsx
fullcalendar: @fullcalendar/{core,daygrid,timegrid,list,multimonth,interaction}
expo: babel-preset-expo @expo/{metro-config,config,config-plugins} expo-modules-core
react-native: metro metro-config
@docusaurus/core: @docusaurus/{babel,utils,logger}
@docusaurus/preset-classic: @docusaurus/theme-{classic,common,search-algolia}
  @docusaurus/plugin-content-{docs,blog,pages} @docusaurus/types
  @docusaurus/plugin-{sitemap,debug,svgr,google-analytics,google-gtag,google-tag-manager}
react-scripts: eslint eslint-config-react-app babel-preset-react-app jest babel-jest jest-environment-jsdom
  jest-watch-typeahead eslint-plugin-{import,react,react-hooks,jsx-a11y,jest,flowtype,testing-library}
  @typescript-eslint/{parser,eslint-plugin} workbox-{core,expiration,precaching,routing,strategies}
eslint-config-next eslint-config-react-app eslint-config-expo @react-native/eslint-config:
  eslint-plugin-{import,react,react-hooks,jsx-a11y} @typescript-eslint/{parser,eslint-plugin}
eslint-config-next: @next/eslint-plugin-next
eslint-config-airbnb eslint-config-airbnb-typescript: eslint-config-airbnb-base
typescript-eslint @vue/eslint-config-typescript: @typescript-eslint/{parser,eslint-plugin}
eslint-plugin-vue: vue-eslint-parser
eslint-plugin-svelte: svelte-eslint-parser
eslint-plugin-astro: astro-eslint-parser
gts: eslint-config-prettier eslint-plugin-{n,node,prettier} @typescript-eslint/{parser,eslint-plugin}
stylelint-config-{standard,recommended}-scss stylelint-config-sass-guidelines: stylelint-scss postcss-scss
stylelint-config-standard stylelint-config-standard-scss: stylelint-config-recommended
stylelint-config-{recess-order,clean-order,rational-order}: stylelint-order
jest jest-cli: babel-jest @jest/globals jest-environment-node jest-circus
jest-expo: jest-environment-jsdom
semantic-release: @semantic-release/{commit-analyzer,release-notes-generator,npm,github}
@changesets/cli: @changesets/changelog-git
@nestjs/cli: @nestjs/schematics
@angular-devkit/build-angular: @angular/build
@vue/cli-service laravel-mix postcss-preset-env: autoprefixer
@vue/cli-plugin-babel: @vue/babel-preset-app
@storybook/addon-essentials:
  @storybook/addon-{actions,backgrounds,controls,docs,highlight,measure,outline,toolbars,viewport}
@nomicfoundation/hardhat-toolbox: chai ethers @nomicfoundation/hardhat-{ethers,network-helpers,chai-matchers,ignition}
`)

/** Packages named like an everyday word or a term of the trade. A bare string of one shows nothing. */
export const EVERYDAY_WORDS = list(`
  assert async base base64 benchmark bindings boolean browser buffer build bytes cache canvas chalk child_process classnames
  cli client clipboard clone cluster color colors command commander compression config connect console constants
  content-disposition content-type cookie cookies copy core cors cron crypto css csv data date debug delay diff dns docs
  domain dot download ejs email entities env error etag events execa exit expect express file flat form-data format fresh
  fs glob global globals got graphql hash he helmet highlight history http https i i18n idb ignore image immutable index ini
  init inquirer install ip is joi jquery json keyboard less link lint list listen lit loader local locale lodash log
  logger long main marked markdown md5 media merge meta methods mime mock module moment motion ms mustache mysql natural net
  next node nodemailer once open opener ora os package parse passport path pdf performance pify pkg platform plugin
  postgres preview process progress prompt prompts proxy pump punycode q qs query querystring queue random range react read
  readline redis redux remove replace request resolve retry router save scheduler search semver send serve server
  set sha1 sha256 sharp should slash slug source-map sqlite start static store stream string style styles svg table tar
  temp template test text three through time timers tmp token touch tty type types typescript ui underscore update url
  user-agent utf8 util utils uuid validate validator vary version vm vue warning watch web websocket which worker write ws
  xml yaml zip zlib
`)

/** Packages that others extend. A package with one of them in its name has it as a peer, unless a lock file says not. */
export const EXTENSIBLE = list(`
  react react-dom react-native vue svelte preact astro next nuxt gatsby expo electron eslint prettier stylelint webpack
  vite vitest rollup esbuild postcss tailwindcss jest mocha chai sinon karma jasmine cypress playwright storybook gulp grunt
  browserify typedoc typescript semantic-release release-it serverless hardhat express koa fastify hono passport mongoose
  sequelize typeorm knex prisma graphql redux mobx pinia jotai zustand rxjs zod yup ajv acorn markdown-it marked pino winston
  i18next jquery bootstrap leaflet three d3 echarts apexcharts highcharts cytoscape codemirror quill firebase axios moment
  dayjs luxon date-fns sass less stylus pug handlebars styled-components socket.io puppeteer ioredis bull bullmq
`)

/** Named like an extension of a host that it does without. */
export const STANDALONE = list('socket.io-client @aws-sdk/*')

/** Packages and scopes after which projects name the folder or file that sets them up. That makes it no alias. */
export const SERVICES = list(`
  firebase firebase-admin stripe openai axios redis
  @{prisma,supabase,sanity,firebase,stripe,sentry,trpc,apollo,storybook,netlify,vercel,playwright,capacitor,clerk,auth0}
`)

/** Packages from the time when the registry took capitals. Any other name with one is an alias or generated. */
export const NAMED_WITH_CAPITALS = list(`
  JSONStream JSONPath JSON2 JSV Base64 CSSselect CSSwhat MD5 URIjs XMLHttpRequest FileSaver Idle.Js Faker Buffer
  BigInt D3 HTML_CodeSniffer Sortable Select2 Validator UUID LiveScript NodeObjC Reflect
`)

/** Libraries load these by themselves when they are asked for a kind of database or store. */
export const DRIVERS = list(`
  pg pg-{hstore,native,query-stream} mysql mysql2 mariadb sqlite3 better-sqlite3 oracledb mssql tedious mongodb redis ioredis
`)

/** Compilers write imports of these, and libraries take them as polyfills, engines or speed-ups when they are there. */
export const LOADED_UNASKED = list(`
  tslib @babel/runtime* babel-runtime @swc/helpers @oxc-project/runtime core-js core-js-pure regenerator-runtime
  reflect-metadata bufferutil utf-8-validate encoding supports-color sharp canvas esbuild sass less stylus
  ejs pug jade hbs handlebars {import,require}-in-the-middle *-browserify
`)

/** Many packages take these as peers. */
export const COMMON_PEERS = list(`
  react react-dom react-is react-native vue svelte preact graphql rxjs zone.js prop-types jquery popper.js @popperjs/core
  styled-components @emotion/{react,styled} redux mobx @babel/core webpack postcss zod ajv three chart.js leaflet yjs
  class-{validator,transformer} @opentelemetry/api
`)

/** Packages that the documentation of another tells its users to import, and that come with it. */
export const OTHER_HALVES = table(`
@blueprintjs/core: @blueprintjs/{icons,colors}
react-router-dom: react-router
nuxt: vuex vue-meta @nuxt/{vue-app,utils}
moment-timezone: moment
vue: @vue/{runtime-core,runtime-dom,reactivity,shared,compiler-sfc,server-renderer}
@mui/material: @mui/system
@reduxjs/toolkit: redux reselect redux-thunk
mongoose: mongodb bson
mongodb: bson
firebase: @firebase/*
firebase-admin: @google-cloud/{firestore,storage}
@nestjs/platform-express: express multer
@nestjs/platform-fastify: fastify
@nestjs/platform-socket.io: socket.io
@playwright/test: playwright playwright-core
playwright: playwright-core
puppeteer: puppeteer-core
d3: d3-*
@turf/turf: @turf/*
aws-amplify: @aws-amplify/*
antd: @ant-design/{icons,cssinjs} dayjs
element-plus: @element-plus/icons-vue
expo: @expo/vector-icons
echarts: zrender
@vueuse/core: @vueuse/shared
rehype-katex: katex
rehype-highlight: highlight.js
@tanstack/react-query: @tanstack/query-core
@tanstack/react-table: @tanstack/table-core
`)

/** Whoever installs a plugin for one of these has it already, with its types. */
export const EXTENSIBLE_HOSTS = list(`
  react react-dom react-native vue svelte preact solid-js astro next nuxt @nuxt/schema @nuxt/kit electron eslint prettier
  stylelint webpack vite vitest rollup esbuild postcss jest typescript vscode
`)

/** Next.js leaves these out of the server's bundle, and looks for them from the app's folder. */
export const KEPT_EXTERNAL_BY_NEXT = list(`
  shiki sharp canvas pg sqlite3 better-sqlite3 libsql @libsql/client mongodb mongoose prisma @prisma/client jsdom bcrypt
  argon2 pino pino-pretty thread-stream prettier postcss typescript ts-morph {import,require}-in-the-middle express
  firebase-admin puppeteer puppeteer-core playwright playwright-core @aws-sdk/client-s3 keyv rimraf vscode-oniguruma
`)
