import { table } from '../../text/table.js'

/**
 * The tools that a file or folder at the top of a project configures, by its name in lower case up to the first dot
 * and without `rc`. A tool whose name or command is that stem needs no row.
 */
export const TOOLS_OF_FILE = table(`
tsconfig jsconfig: typescript
flowconfig: flow-bin
eslintignore: eslint
prettierignore: prettier
babel: @babel/core
swc: @swc/core
tailwind: tailwindcss
uno: unocss
windi: windicss
vue: @vue/cli-service
angular: @angular/cli
ng-package: ng-packagr
nest-cli: @nestjs/cli
gatsby-config: gatsby
metro: react-native
eas: expo eas-cli
forge: @electron-forge/cli
src-tauri: @tauri-apps/cli
ember-cli-build: ember-cli
template-lint: ember-template-lint
gruntfile: grunt grunt-cli
gulpfile: gulp gulp-cli
jakefile: jake
plopfile: plop
dangerfile: danger
knexfile: knex
ormconfig: typeorm
drizzle: drizzle-kit
codegen: @graphql-codegen/cli
vscode-test: @vscode/test-cli
lighthouse: @lhci/cli
lintstaged: lint-staged
release: semantic-release
version: standard-version commit-and-tag-version
cz: commitizen
cz-config: cz-customizable
all-contributors: all-contributors-cli
ecosystem: pm2
package-scripts: nps
firebase: firebase-tools
patches: patch-package
binding: node-addon-api nan node-gyp-build
components: shadcn shadcn-ui shadcn-vue shadcn-svelte
build: unbuild
`)

/** The same for keys of package.json. */
export const TOOLS_OF_KEY = table(`
eslintConfig: eslint
remarkConfig: remark-cli
gitHooks: yorkie
babel: @babel/core
release: semantic-release
typeCoverage: type-coverage
_moduleAliases: module-alias
pre-commit: @fastify/pre-commit
nodemonConfig: nodemon
`)

/** Other words by which configuration speaks of a family of packages: `preset: 'angular'`, `builder: 'webpack5'`. */
export const FAMILY_WORDS = table(`
conventional-changelog: preset changelog
iconify-json: icon
electron-forge: forge
graphql-codegen: codegen generates
stryker-mutator: stryker
semantic-release: release
nuxtjs: nuxt
vitest: vite
eslint: xo standard flatcompat
babel: presets
postcss: css
cz: commitizen
`)
