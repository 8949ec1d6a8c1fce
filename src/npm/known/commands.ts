import { list, table } from '../../text/table.js'

/** Commands that cannot be told from their package's name. A lock file or `node_modules` adds to these. */
export const COMMANDS = table(`
typescript: tsc tsserver
@typescript/native-preview: tsgo
ts-node: ts-node-{esm,script,transpile-only,cwd} ts-script
ts-node-dev: tsnd
ts-patch: tspc
ttypescript: ttsc
flow-bin: flow
coffeescript: coffee cake
@babel/cli babel-cli: babel babel-node babel-external-helpers
@babel/node: babel-node
@swc/cli: swc spack
esbuild-register esbuild-runner: esr
esno: esmo
npm-run-all npm-run-all2: npm-run-all run-s run-p
concurrently: conc
cross-env: cross-env-shell
start-server-and-test: start-test server-test
@antfu/ni: ni nr nlx nu nun nci na nup
npm-check-updates: ncu
@microsoft/rush: rushx
vite-plus: vp
del-cli: del
make-dir-cli: make-dir
copyfiles: copyup
cpx2 cpy-cli: cpx cpy
http-server: hs
pm2: pm2-{runtime,dev,docker}
mocha: _mocha
@playwright/test playwright-core @playwright/experimental-ct-*: playwright
@cucumber/cucumber cucumber: cucumber-js cucumber.js
@web/test-runner: wtr web-test-runner
@web/dev-server: wds web-dev-server
@vscode/test-cli: vscode-test
@vscode/test-web: vscode-test-web
@stryker-mutator/core: stryker
@storybook/test-runner: test-storybook
storybook @storybook/cli: sb storybook
@storybook/{react,vue,vue3,angular,html,svelte,web-components,preact}: start-storybook build-storybook
@storybook/storybook-deployer: storybook-to-ghpages
@ladle/react: ladle
react-styleguidist: styleguidist
backstopjs: backstop
@angular/cli: ng
@angular/compiler-cli: ngc ngcc ng-xi18n
@angular/localize: localize-{extract,translate}
@nestjs/cli: nest
@vue/cli-service: vue-cli-service
@sveltejs/kit: svelte-kit
@sveltejs/package: svelte-package
nuxt nuxt3 @nuxt/cli: nuxi nuxt
nitropack: nitro
@remix-run/dev: remix
@remix-run/serve: remix-serve
@react-router/dev: react-router
@react-router/serve: react-router-serve
@tanstack/router-cli: tsr
@redwoodjs/core: rw redwood
@adonisjs/core: ace
@quasar/app*: quasar
@capacitor/cli: cap
@capacitor/assets: capacitor-assets
@tauri-apps/cli: tauri
@react-native-community/cli: react-native rnc-cli
electron-builder: install-app-deps
@electron/{rebuild,packager}: electron-rebuild electron-packager
@opennextjs/cloudflare: opennextjs-cloudflare
@module-federation/enhanced: mf
parcel-bundler: parcel
laravel-mix: mix
@symfony/webpack-encore: encore
@wordpress/scripts: wp-scripts
@wordpress/env: wp-env
@sanity/pkg-utils: pkg pkg-utils
react-native-builder-bob: bob
bob-the-bundler: bob
dts-cli: dts
uglify-js uglify-es: uglifyjs
clean-css-cli: cleancss
less: lessc
sass-embedded: sass
tailwindcss @tailwindcss/cli: tailwind tailwindcss
@pandacss/dev: panda
@changesets/cli: changeset
commitizen: cz git-cz
@arethetypeswrong/cli: attw
@lhci/cli: lhci
npm-package-json-lint: npmPkgJsonLint
dependency-cruiser: depcruise depcruise-fmt dependency-cruise
license-checker-rseidelsohn: license-checker
editorconfig-checker: ec
@graphql-codegen/cli: graphql-codegen gql-gen graphql-code-generator
openapi-typescript-codegen: openapi
@redocly/cli: openapi
ts-proto: protoc-gen-ts_proto
ts-protoc-gen @protobuf-ts/plugin: protoc-gen-ts
grpc-tools: grpc_tools_node_protoc grpc_tools_node_protoc_plugin
@grpc/proto-loader: proto-loader-gen-types
protobufjs protobufjs-cli: pbjs pbts
json-schema-to-typescript: json2ts
jsdoc-to-markdown: jsdoc2md
i18next-parser: i18next
nearley: nearleyc nearley-{test,railroad,unparse}
assemblyscript: asc
typeorm: typeorm-ts-node-{commonjs,esm}
aws-cdk: cdk
serverless: sls
firebase-tools: firebase
netlify-cli: ntl
vercel: vc
@google-cloud/functions-framework: functions-framework-nodejs
azure-functions-core-tools: func
@azure/static-web-apps-cli: swa
@sentry/cli: sentry-cli
@napi-rs/cli: napi
smee-client: smee
localtunnel: lt
react-email: email
node-gyp-build: node-gyp-build-{optional,test}
@moonrepo/cli: moon
husky: husky-run
`)

/** Programs that run a command among their arguments, which may then be an everyday word such as `serve`. */
export const WRAPPERS = list(`
  cross-env cross-env-shell cross-var dotenv dotenvx env-cmd concurrently conc nodemon onchange chokidar c8 nyc
  lerna turbo nx wsrun ultra percy doppler infisical op varlock wait-on xvfb-maybe start-server-and-test start-test
  sst retry node tsx ts-node pm2 pm2-runtime forever portless
`)

/** Programs whose arguments are files and text, and never packages. */
export const TAKE_NO_PACKAGES = list(`
  rm rmdir rimraf del trash premove mkdir mkdirp touch cd pushd cp mv ln cat ls test [ [[ grep egrep rg sed awk cut tr
  sort jq chmod chown tar zip unzip curl wget git gh docker docker-compose podman kubectl helm apt apt-get apk yum dnf
  brew pip pip3 uv poetry cargo go make which type kill pkill sleep exit set read true false diff tee head tail find
  source . python python3 ruby bundle java sh bash open ssh scp rsync aws gcloud az terraform corepack nvm
  depcheck knip ncu npm-check npm-check-updates taze syncpack sherif license-checker patch-package
`)

/** They download a command that is not installed. */
export const FETCHERS = list('npx pnpx bunx')

export const ENVIRONMENT_SETTERS = list('cross-env cross-env-shell dotenv dotenvx env-cmd')

/** They run the source file that they are given. */
export const SCRIPT_RUNNERS = list(`
  node tsx ts-node ts-node-{esm,dev} babel-node bun nodemon pm2 pm2-runtime forever electron esno vite-node jiti zx
`)

/** Tools for a package's own checkout, which install scripts often run. Each is named like its command. */
export const INSTALL_TOOLS = list('patch-package husky simple-git-hooks')

/** They take scripts out of package.json as it is published. */
export const MANIFEST_EDITORS = list('pinst clean-publish clean-package clean-pkg-json')
