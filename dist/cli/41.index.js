export const id = 41;
export const ids = [41];
export const modules = {

/***/ 2378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseIni)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(697);
// The dialect of Python's configparser: setup.cfg, tox.ini, pytest.ini. No INI library keeps positions.


/**
 * A map of sections, each a map of keys. Every value is a list of its non-empty lines, trimmed and without
 * comment lines, so that each line keeps its own range.
 */
function parseIni(text) {
    (0,_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflicts */ .wz)(text);
    const sections = [];
    let option;
    let offset = 0;
    for (const [index, raw] of text.split('\n').entries()) {
        const indent = raw.length - raw.trimStart().length;
        const line = lineOf(raw, offset);
        offset += raw.length + 1;
        if (line.value === '' || /^[#;]/.test(line.value))
            continue;
        const header = /^\[([^\]]+)\]/.exec(line.value)?.[1];
        if (option && indent > option.indent)
            option.lines.push(line);
        else if (header !== undefined) {
            const range = { start: line.start, end: line.end };
            sections.push({ key: header.trim(), value: { kind: 'map', entries: [], ...range }, ...range });
            option = undefined;
        }
        else
            option = { ...startOption(line, sections.at(-1)?.value, index + 1), indent };
        const section = sections.at(-1);
        for (const open of [option?.entry, option?.entry.value, section, section?.value])
            if (open)
                open.end = line.end;
    }
    return { kind: 'map', entries: sections, start: 0, end: text.length };
}
function lineOf(raw, offset) {
    const value = raw.trim();
    const start = offset + raw.length - raw.trimStart().length;
    return { kind: 'scalar', value, start, end: start + value.length };
}
function startOption(line, section, number) {
    if (section?.kind !== 'map')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6('invalid INI: a line stands before the first [section]', number);
    const separator = line.value.search(/[=:]/);
    if (separator < 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6('invalid INI: expected `key = value` or an indented line', number);
    const first = lineOf(line.value.slice(separator + 1), line.start + separator + 1);
    const lines = first.value === '' ? [] : [first];
    const value = { kind: 'list', items: lines, start: first.start, end: line.end };
    const entry = { key: line.value.slice(0, separator).trim(), value, start: line.start, end: line.end };
    section.entries.push(entry);
    return { entry, lines };
}


/***/ }),

/***/ 7754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ APP_FRAMEWORKS),
/* harmony export */   QQ: () => (/* binding */ BUNDLERS),
/* harmony export */   hI: () => (/* binding */ TRANSPILER)
/* harmony export */ });
// Tools that copy imported packages into their output.
/** Frameworks that bundle an app whole. */
const APP_FRAMEWORKS = [
    ...['next', 'nuxt', 'nuxt3', 'nuxt-nightly', 'docus', '@sveltejs/kit', 'sapper', 'astro', 'gatsby', 'vike', 'waku'],
    ...['@remix-run/dev', '@react-router/dev', '@solidjs/start', '@tanstack/react-start', '@builder.io/qwik-city'],
    ...['@angular/cli', '@angular/build', '@angular-devkit/build-angular', '@vue/cli-service', 'ember-cli', 'umi'],
    ...['react-scripts', '@craco/craco', 'preact-cli', 'expo', 'react-native', '@redwoodjs/core', 'nitropack'],
    ...['@docusaurus/core', 'vitepress', 'vuepress', 'rspress', '@quasar/app-vite', '@quasar/app-webpack', '@umijs/max'],
    ...['laravel-mix', '@symfony/webpack-encore', '@wordpress/scripts', 'shakapacker', '@rails/webpacker'],
    ...['electron-vite', '@electron-forge/plugin-webpack', '@electron-forge/plugin-vite', 'wxt', 'plasmo', 'wrangler'],
    ...['serverless-webpack', 'serverless-esbuild', 'serverless-bundle', '@raycast/api', 'react-static', 'gridsome']
];
/** A command line that compiles file by file. */
const TRANSPILER = /\b(?:tsc|tsgo|tspc|tshy|zshy|babel|swc|sucrase|coffee|svelte-package|ng-packagr|nest build|bob build|preconstruct)\b/;
const NO_BUNDLE = /\bbundle['"]?\s*:\s*false|--no-bundle|\bunbundle['"]?\s*:\s*true|skipNodeModulesBundle['"]?\s*:\s*true/;
const ALL_EXTERNAL = /--packages[= ]external|\bpackages['"]?\s*:\s*['"]external|nodeExternalsPlugin\(\)/;
const BARE_EXTERNAL = /\bexternal\s*:\s*(?:\[?\s*\/node_modules\/|\(?id\)? => !id\.startsWith\(['"]\.)/;
/** Rollup finds packages only through a plugin. This takes in none that could, and maps no package to a global. */
const NO_RESOLVER = /^(?=[^]*\binput\b)(?![^]*(?:resolve|globals|iife|(?:from ?|require\(|import\()['"](?!node:|(?:rollup|\.\/package\.json|@rollup\/plugin-(?:typescript|babel|terser|json|replace)|rollup-plugin-(?:dts|terser))['"])))/;
const BUNDLERS = [
    { command: /^ncc build\b/, api: /['"/]@vercel\/ncc['"/]|\bncc['"]?,? \[?['"]?build\b/ },
    {
        command: /^esbuild\b.* --bundle\b/,
        api: /^(?=[^]*\besbuild\b)[^]*(?:\bbundle['"]?\s*:\s*true|--bundle\b)/,
        inlinesNothing: ALL_EXTERNAL
    },
    { command: /^bun build\b/, api: /\bBun\.build\(/, inlinesNothing: ALL_EXTERNAL },
    {
        command: /^(?:webpack|webpack-cli|rspack)\b/,
        config: /^(?:webpack|rspack)\./,
        api: /(?:from |require\()['"]webpack['"]/,
        inlinesNothing: /(?:\bnodeExternals|webpack-node-externals['"]\))\(\s*\)/
    },
    {
        command: /^rollup\b/,
        config: /^rollup\./,
        api: /(?:from |require\(|import\()['"]rollup['"]/,
        inlinesNothing: new RegExp(`${BARE_EXTERNAL.source}|${NO_RESOLVER.source}`)
    },
    {
        command: /^rolldown\b/,
        config: /^rolldown\./,
        api: /(?:from |require\(|import\()['"]rolldown['"]/,
        inlinesNothing: BARE_EXTERNAL
    },
    {
        command: /^(?:tsup|tsdown)(?: |$)/,
        config: /^ts(?:up|down)\.config\./,
        api: /from ['"]ts(?:up|down)['"]/,
        inlinesNothing: NO_BUNDLE
    },
    {
        command: /^(?:vite|vp)(?:$| (?:build|dev|serve|pack|-))/,
        config: /^vite\.config\./,
        api: /\bbuild\b[\w\s,]{0,200}\} from ['"]vite['"]/
    },
    { command: /^(?:unbuild|obuild)\b/, config: /^build\.config\./ },
    { command: /^(?:rslib|rsbuild)\b/, config: /^rs(?:lib|build)\.config\./, inlinesNothing: NO_BUNDLE },
    { command: /^(?:parcel|browserify|microbundle|pkgroll|bunchee|bunup|tsdx|dts build|snowpack|stencil|farm)\b/ }
];


/***/ }),

/***/ 4150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ servesDevelopment),
/* harmony export */   DS: () => (/* binding */ isTool),
/* harmony export */   FT: () => (/* binding */ alsoStubs),
/* harmony export */   SJ: () => (/* binding */ isEverydayWord),
/* harmony export */   Yt: () => (/* binding */ reloadsCode),
/* harmony export */   i7: () => (/* binding */ isPassive),
/* harmony export */   jU: () => (/* binding */ isHost),
/* harmony export */   kd: () => (/* binding */ isService),
/* harmony export */   oQ: () => (/* binding */ knownContents),
/* harmony export */   pX: () => (/* binding */ standsAlone),
/* harmony export */   w2: () => (/* binding */ isScriptHelper)
/* harmony export */ });
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8294);

/** People run these by hand or from their editor. Helpers that only a script would call, such as rimraf, are not here. */
const isTool = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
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
`);
/** Named like a tool, but of no use outside a script. */
const isScriptHelper = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)('{del,cpy,trash,make-dir,move-file,open,dotenv,chokidar,webpack,postcss,babel}-cli @{babel,swc}/cli');
/** Libraries for tests and builds. Shipped code need not be searched for the name of a dev declaration of one. */
const servesDevelopment = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
  eslint-* @eslint/* @typescript-eslint/* prettier-* stylelint-* @commitlint/* babel-* @babel/* rollup* @rollup/* vite-*
  @vitejs/* webpack* *-webpack-plugin *-loader grunt* gulp* karma* jest* @jest/* ts-jest vitest @vitest/* mocha* chai*
  sinon* nock mock-fs msw supertest proxyquire rewire testdouble nyc c8 ava tap tape jsdom happy-dom enzyme* cypress*
  @testing-library/* @playwright/* @storybook/* storybook* @faker-js/faker @tsconfig/* rimraf cross-env concurrently
  npm-run-all* husky lint-staged tsup tslib
`);
/** Programs load these to watch, rebuild or inspect themselves while they are worked on. */
const reloadsCode = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
  chokidar vite esbuild livereload connect-livereload browser-sync electron-{reload,reloader,debug,devtools-installer}
  pino-pretty errorhandler
`);
/** These act by being installed. */
const isPassive = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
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
`);
/** Stubs of globals, which serve these packages besides the one that they are named after. */
const alsoStubs = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)({
    '@types/jest': 'vitest ts-jest jest-expo @jest/globals react-scripts @craco/craco react-app-rewired @nx/jest',
    '@types/mocha': '@vscode/test-{cli,electron,web} @web/test-runner karma-mocha @wdio/mocha-framework hardhat ts-mocha',
    '@types/jasmine @types/jasminewd2': 'jasmine jasmine-core karma-jasmine protractor @wdio/jasmine-framework',
    '@types/chai': 'karma-chai @esm-bundle/chai @open-wc/testing',
    '@types/express @types/express-serve-static-core': 'express @nestjs/platform-express',
    '@types/multer': '@nestjs/platform-express',
    '@types/react @types/react-dom': 'next gatsby expo react-native @astrojs/react @docusaurus/core',
    '@types/react-router @types/history': 'react-router-dom',
    '@types/hapi__hapi': 'hapi',
    '@types/jquery': 'bootstrap',
    '@types/geojson': 'leaflet mapbox-gl maplibre-gl @turf/turf',
    '@types/mdx': '@mdx-js/react @mdx-js/loader @mdx-js/rollup @next/mdx @astrojs/mdx fumadocs-mdx next-mdx-remote',
    '@types/estree': 'eslint rollup acorn',
    '@types/ws': 'socket.io @nestjs/platform-ws',
    '@types/lodash': 'lodash-es',
    '@types/ember*': 'ember-source',
    '@types/testing-library__jest-dom': '@testing-library/jest-dom'
});
/** What frameworks and metapackages install for their users to import or name. */
const knownContents = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)({
    'nuxt nuxt3 nuxt-nightly docus': `vue vue-router h3 nitropack ofetch consola defu @unhead/vue @nuxt/{kit,schema,devtools}`,
    docus: 'nuxt @nuxt/{content,ui,image} tailwindcss',
    'nitropack nitro': 'h3',
    vitepress: 'vue',
    'vuepress @slidev/cli': 'vue vue-router',
    gatsby: '@reach/router @gatsbyjs/reach-router gatsby-link gatsby-plugin-{typescript,page-creator}',
    next: 'styled-jsx',
    fullcalendar: '@fullcalendar/{core,daygrid,timegrid,list,multimonth,interaction}',
    expo: 'babel-preset-expo @expo/{metro-config,config,config-plugins} expo-modules-core',
    'react-native': 'metro metro-config',
    '@docusaurus/core': '@docusaurus/{babel,utils,logger}',
    '@docusaurus/preset-classic': `
    @docusaurus/theme-{classic,common,search-algolia} @docusaurus/plugin-content-{docs,blog,pages} @docusaurus/types
    @docusaurus/plugin-{sitemap,debug,svgr,google-analytics,google-gtag,google-tag-manager}`,
    'react-scripts': `
    eslint eslint-config-react-app babel-preset-react-app jest babel-jest jest-environment-jsdom jest-watch-typeahead
    eslint-plugin-{import,react,react-hooks,jsx-a11y,jest,flowtype,testing-library} @typescript-eslint/{parser,eslint-plugin}
    workbox-{core,expiration,precaching,routing,strategies}`,
    'eslint-config-next eslint-config-react-app eslint-config-expo @react-native/eslint-config': `
    eslint-plugin-{import,react,react-hooks,jsx-a11y} @typescript-eslint/{parser,eslint-plugin}`,
    'eslint-config-next': '@next/eslint-plugin-next',
    'eslint-config-airbnb eslint-config-airbnb-typescript': 'eslint-config-airbnb-base',
    'typescript-eslint @vue/eslint-config-typescript': '@typescript-eslint/{parser,eslint-plugin}',
    'eslint-plugin-vue': 'vue-eslint-parser',
    'eslint-plugin-svelte': 'svelte-eslint-parser',
    'eslint-plugin-astro': 'astro-eslint-parser',
    gts: 'eslint-config-prettier eslint-plugin-{n,node,prettier} @typescript-eslint/{parser,eslint-plugin}',
    'stylelint-config-{standard,recommended}-scss stylelint-config-sass-guidelines': 'stylelint-scss postcss-scss',
    'stylelint-config-standard stylelint-config-standard-scss': 'stylelint-config-recommended',
    'stylelint-config-{recess-order,clean-order,rational-order}': 'stylelint-order',
    'jest jest-cli': 'babel-jest @jest/globals jest-environment-node jest-circus',
    'jest-expo': 'jest-environment-jsdom',
    'semantic-release': '@semantic-release/{commit-analyzer,release-notes-generator,npm,github}',
    '@changesets/cli': '@changesets/changelog-git',
    '@nestjs/cli': '@nestjs/schematics',
    '@angular-devkit/build-angular': '@angular/build',
    '@vue/cli-service laravel-mix postcss-preset-env': 'autoprefixer',
    '@vue/cli-plugin-babel': '@vue/babel-preset-app',
    '@storybook/addon-essentials': '@storybook/addon-{actions,backgrounds,controls,docs,highlight,measure,outline,toolbars,viewport}',
    '@nomicfoundation/hardhat-toolbox': 'chai ethers @nomicfoundation/hardhat-{ethers,network-helpers,chai-matchers,ignition}'
});
/** Packages named like an everyday word or a term of the trade. A bare string of one shows nothing. */
const isEverydayWord = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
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
`);
/** Packages that others extend. A package with one of them in its name has it as a peer, unless a lock file says not. */
const isHost = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
  react react-dom react-native vue svelte preact astro next nuxt gatsby expo electron eslint prettier stylelint webpack
  vite vitest rollup esbuild postcss tailwindcss jest mocha chai sinon karma jasmine cypress playwright storybook gulp grunt
  browserify typedoc typescript semantic-release release-it serverless hardhat express koa fastify hono passport mongoose
  sequelize typeorm knex prisma graphql redux mobx pinia jotai zustand rxjs zod yup ajv acorn markdown-it marked pino winston
  i18next jquery bootstrap leaflet three d3 echarts apexcharts highcharts cytoscape codemirror quill firebase axios moment
  dayjs luxon date-fns sass less stylus pug handlebars styled-components socket.io puppeteer ioredis bull bullmq
`);
/** Named like an extension of a host that it does without. */
const standsAlone = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)('socket.io-client');
/** Packages and scopes after which projects name the folder or file that sets them up. That makes it no alias. */
const isService = (0,_table_js__WEBPACK_IMPORTED_MODULE_0__/* .nameSet */ .Mw)(`
  firebase firebase-admin stripe openai axios redis
  @{prisma,supabase,sanity,firebase,stripe,sentry,trpc,apollo,storybook,netlify,vercel,playwright,capacitor,clerk,auth0}
`);


/***/ }),

/***/ 8294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ names),
/* harmony export */   Mw: () => (/* binding */ nameSet),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2122);

const words = (list) => list.split(/\s+/).filter((word) => word !== '');
/** `@a/{b,c}` is `@a/b` and `@a/c`. */
const names = (list) => words(list).flatMap((word) => {
    const [, before, choices, after] = /^(.*)\{(.*)\}(.*)$/.exec(word) ?? [];
    return choices === undefined ? word : choices.split(',').map((choice) => `${before}${choice}${after}`);
});
/** A name, or a pattern in which one `*` stands for anything. */
function matches(pattern, name) {
    const star = pattern.indexOf('*');
    if (star < 0)
        return pattern === name;
    return name.startsWith(pattern.slice(0, star)) && name.endsWith(pattern.slice(star + 1));
}
/** Rows from names to names, both as `names` reads them. A name gets all its rows. Built on first use. */
function table(rows) {
    const index = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => {
        const exact = new Map();
        const patterns = [];
        for (const [keys, values] of Object.entries(rows)) {
            for (const key of names(keys)) {
                if (key.includes('*'))
                    patterns.push([key, values]);
                else
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrSet */ .IO)(exact, key, () => []).push(values);
            }
        }
        return { exact, patterns };
    });
    const answers = new Map();
    return (name) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrSet */ .IO)(answers, name, () => {
        const { exact, patterns } = index();
        const matched = patterns.filter(([pattern]) => matches(pattern, name)).map(([, values]) => values);
        return [...(exact.get(name) ?? []), ...matched].flatMap(names);
    });
}
function nameSet(list) {
    const rows = table({ [list]: 'yes' });
    return (name) => rows(name).length > 0;
}


/***/ }),

/***/ 6050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ mendCommand),
/* harmony export */   Lg: () => (/* binding */ lockCommand),
/* harmony export */   by: () => (/* binding */ lockFileIn),
/* harmony export */   dM: () => (/* binding */ managerOf),
/* harmony export */   qv: () => (/* binding */ sharedSpecOf)
/* harmony export */ });
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3098);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(137);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2712);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2501);
// Which package manager a project uses, and its commands.





// npm comes last, since a stray package-lock.json is common beside the lock file of another manager.
const MANAGERS = {
    pnpm: {
        lockFiles: ['pnpm-lock.yaml'],
        configuration: 'pnpm-workspace.yaml',
        add: 'add',
        remove: 'remove',
        devFlag: '--save-dev',
        runtimeFlag: '--save-prod'
    },
    bun: {
        lockFiles: ['bun.lock', 'bun.lockb'],
        configuration: 'bunfig.toml',
        add: 'add',
        remove: 'remove',
        devFlag: '--dev'
    },
    yarn: { lockFiles: ['yarn.lock'], configuration: '.yarnrc.yml', add: 'add', remove: 'remove', devFlag: '--dev' },
    npm: {
        lockFiles: ['npm-shrinkwrap.json', 'package-lock.json'],
        add: 'install',
        remove: 'uninstall',
        devFlag: '--save-dev',
        runtimeFlag: '--save-prod'
    }
};
const NAMES = Object.keys(MANAGERS);
const firstIn = (context, folder, names) => {
    const present = context.files.filesIn(folder);
    for (const name of names) {
        const found = present.find((other) => other.length === name.length && other.toLowerCase() === name);
        if (found !== undefined)
            return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, found);
    }
    return undefined;
};
/** The manager that a folder's package.json names, or that its files give away. */
function managerOf(context, folder, manifest) {
    const engine = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(manifest, 'devEngines', 'packageManager');
    const named = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(manifest, 'packageManager') ?? (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(engine)[0] ?? engine, 'name'));
    return (NAMES.find((name) => name === named?.split('@')[0]) ??
        NAMES.find((name) => firstIn(context, folder, MANAGERS[name].lockFiles)) ??
        NAMES.find((name) => firstIn(context, folder, [MANAGERS[name].configuration ?? ''])));
}
function lockFileIn(context, folder, manager) {
    const managers = manager ? [manager, ...NAMES] : NAMES;
    return firstIn(context, folder, managers.flatMap((name) => MANAGERS[name].lockFiles));
}
/** To be run in the scanned folder. */
function mendCommand(project, mend, name, declaration) {
    if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isPackageName */ .kb)(name))
        return undefined;
    const { add, remove, devFlag, runtimeFlag } = MANAGERS[project.manager];
    const run = (...words) => [project.manager, ...words, rootFlagOf(project)].flatMap((word) => (word ? (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(word) : [])).join(' ');
    if (mend.action === 'remove')
        return inFolder(project.id, run(remove, name));
    const spec = mend.action === 'move' ? declaration?.spec : sharedSpecOf(project, name);
    const flag = mend.scope === 'dev' ? devFlag : mend.action === 'move' ? runtimeFlag : undefined;
    const adding = run(add, flag, spec ? `${name}@${spec}` : name);
    return inFolder(project.id, mend.action === 'move' && !runtimeFlag ? `${run(remove, name)} && ${adding}` : adding);
}
const lockCommand = ({ lockFile, manager }) => lockFile === undefined ? undefined : inFolder((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(lockFile), `${manager} install`);
/** How to declare a package that the workspace holds or has in its catalog, so that it is not fetched by name. */
function sharedSpecOf(project, name) {
    const sibling = project.workspace?.packages.get((0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(name));
    if (!sibling)
        return project.workspace?.catalogs.get('default')?.has(name) ? 'catalog:' : undefined;
    if (project.manager !== 'npm' && !isClassicYarn(project))
        return 'workspace:*';
    const version = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(sibling.data, 'version'));
    return version === undefined ? '*' : `^${version}`;
}
function isClassicYarn(project) {
    if (project.manager !== 'yarn')
        return false;
    const named = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(project.data, 'packageManager'));
    if (named !== undefined)
        return named.startsWith('yarn@1.');
    return project.parent ? isClassicYarn(project.parent) : !project.files.includes((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(project.id, '.yarnrc.yml'));
}
/** pnpm and Yarn 1 refuse to change a workspace's root without it. */
function rootFlagOf(project) {
    if (project.workspace?.folder !== project.id || project.workspace.packages.size < 2)
        return undefined;
    return project.manager === 'pnpm' ? '-w' : isClassicYarn(project) ? '-W' : undefined;
}
const inFolder = (folder, command) => folder === '.' ? command : `cd ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(folder.replace(/^-/, './-'))} && ${command}`;


/***/ }),

/***/ 2712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kc: () => (/* binding */ hasPlaceholder),
/* harmony export */   Ng: () => (/* binding */ parseManifest),
/* harmony export */   kb: () => (/* binding */ isPackageName),
/* harmony export */   rg: () => (/* binding */ isMarker)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3098);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9310);
/* harmony import */ var _text_position_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9956);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(137);
/* harmony import */ var _known_bundlers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7754);
/* harmony import */ var _known_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4150);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2501);
// What one package.json says.








const FIELDS = new Map([
    ['dependencies', 'runtime'],
    ['optionalDependencies', 'optional'],
    ['peerDependencies', 'peer'],
    ['devDependencies', 'dev']
]);
/** Also keeps out the keys that people use as comments, such as `//`. */
const isPackageName = (name) => /^(?:@[\w~][\w.~-]*\/[\w.~-]|[\w~$])[\w.~$-]*$/.test(name);
const parseManifest = (text, file) => {
    const data = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(text);
    if (data.kind !== 'map')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6('is not a JSON object', 1);
    const name = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, 'name'));
    const isPrivate = [true, 'true'].some((value) => value === (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarOf */ .ol)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, 'private')));
    const malformed = [...FIELDS.keys()].find((field) => (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .itemsOf */ .S3)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, field)).length > 0);
    return {
        data,
        name,
        declarations: declarationsOf(data, file, text).filter((one) => one.key !== (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .TN)(name ?? '') || isNamesake(one, isPrivate)),
        published: name !== undefined && !isPrivate,
        incomplete: malformed && `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(malformed)} in ${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(file)} is a list, not an object`
    };
};
/** An app is often named after its framework, and still installs that from the registry. */
const isNamesake = ({ key, spec = '' }, isPrivate) => isPrivate && ((0,_known_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isHost */ .jU)(key) || _known_bundlers_js__WEBPACK_IMPORTED_MODULE_3__/* .APP_FRAMEWORKS */ .I3.includes(key)) && !/^(?:workspace|file|link|portal):|^\./.test(spec);
function declarationsOf(data, file, text) {
    const locate = (0,_text_position_js__WEBPACK_IMPORTED_MODULE_7__/* .locationsIn */ .Yh)(file, text);
    const declarationsIn = (group, scope) => (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, group))
        .filter(({ key }) => isPackageName(key))
        .map(({ key: name, value, start, end }) => ({
        name,
        key: (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .keyOf */ .TN)(name),
        scope,
        group,
        location: locate(start),
        range: { start, end },
        spec: (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringOf */ .Je)(value)
    }));
    // Yarn and pnpm take a name that is only in peerDependenciesMeta as an optional peer of any version.
    const impliedPeers = declarationsIn('peerDependenciesMeta', 'peer').filter(({ name }) => !(0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, 'peerDependencies', name));
    return [...[...FIELDS].flatMap(([group, scope]) => declarationsIn(group, scope)), ...impliedPeers];
}
const PROJECT_FIELDS = [...FIELDS.keys(), 'workspaces', 'scripts', 'bin'];
/** It only tells Node or a bundler how to load the files beside it, or redirects a subpath of the package above. */
function isMarker({ data, name }, hasProjectAbove) {
    const keys = data.entries.map(({ key }) => key);
    if (!hasProjectAbove)
        return keys.length > 0 && keys.every((key) => key === 'type');
    if (PROJECT_FIELDS.some((field) => keys.includes(field)))
        return false;
    const redirects = ['main', 'module', 'types', 'typings'].some((key) => (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(data, key))?.startsWith('../'));
    return name === undefined || !isPackageName(name) || redirects;
}
/** Text that a project generator fills in. */
const hasPlaceholder = (text) => /<%|\{%|\{\{\s{0,3}[#.\w]|^__\w+__$|^\$\{?\w|^%\w+%$/.test(text);


/***/ }),

/***/ 2501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   dG: () => (/* binding */ packageNameOf),
/* harmony export */   js: () => (/* binding */ stubNameOf),
/* harmony export */   uf: () => (/* binding */ isPath)
/* harmony export */ });
/** npm allowed capitals once, and no two packages differ by case alone in any one project. */
const keyOf = (name) => name.toLowerCase();
const PACKAGE_NAME = /^(?:@[a-z\d][\w.~-]*\/[\w-][\w.~-]*|[a-z\d][\w.~-]*)(?=$|[/?#])/i;
/** The package that a bare specifier leads into: `@a/b` for `@a/b/c?raw`. Nothing when no package can have the name. */
function packageNameOf(specifier) {
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    return name !== undefined && name.length <= 214 ? name : undefined;
}
/** The DefinitelyTyped package for a package: `@types/babel__core` for `@babel/core`. */
const stubNameOf = (name) => `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;
/** A path from the importing file or from the root, which can lead to no package but through `node_modules`. */
const isPath = (specifier) => /^(?:\.\.?(?:[/\\]|$)|\/)/.test(specifier);


/***/ })

};
