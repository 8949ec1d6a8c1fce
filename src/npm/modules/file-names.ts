// What a file's name says about its part in a JavaScript project.
import { type Role, roleOfFolder, roleOfFolderName } from '../../layout.js'
import { folderOf, nameOf } from '../../text/paths.js'

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i')

const TOOLS = [
  'babel|jest|vitest|vite|webpack|rollup|rolldown|rspack|esbuild|tsup|tsdown|karma|protractor|cypress|playwright|wdio',
  'eslint|prettier|stylelint|postcss|tailwind|uno|commitlint|lint-staged|metro|svelte|next|nuxt|astro|drizzle|knip'
].join('|')

const DEV_FILE = anyOf(
  String.raw`[._-](?:tests?|specs?|e2e|bench|benchmark)\.\w+$|-demo\.component\.`,
  String.raw`\.(?:tests?|spec|test-d|spec-d|tst|typetest|cy|stories|story|demo|bench|mocks?|fixtures?|figma|seed|test-?(?:utils?|helpers?)|ct)\.`,
  String.raw`^(?:tests?|spec|stories|seeds?)\.|^\.|^(?:eslint|prettier|stylelint|babel|mocha)rc\.|^(?:gulp|grunt|jake|danger|plop|here?by|wallaby)file\b`,
  String.raw`^(?:setup[-_.]?(?:tests?|jest|vitest|proxy)|(?:tests?|spec)[-_.]?(?:setup|utils?|helpers?|env|support))`,
  String.raw`^(?:${TOOLS})(?:\.[\w-]+)*[.-](?:conf|config|setup|workspace|preset)\b`
)

/** These mean development at the top of a project only. */
const TOP_DEV_FILE = anyOf(
  String.raw`[.-](?:conf|config)\.|\.(?:setup|preset)\.|^(?:test|bench|benchmark|example|demo|build)s?[._-]`,
  String.raw`^(?:webpack|rollup|esbuild|vite|vitest|jest|karma|eslint|babel|gulp|wallaby)[._-]`,
  String.raw`^(?:release|publish|deploy|bundle|codegen|makefile|dev|package-scripts|config-overrides|sidebars?|knip|ember-cli-build|testem|global-(?:setup|teardown))\.\w+$`
)

/** A tool's own folder, at the top of a project or among its configuration. */
const TOOL_FOLDER =
  /^(?:configs?\/)?(?:jest|mocha|karma|vitest|eslint|webpack|rollup|gulp|grunt|storybook)(?:[-_.](?:config|rules|plugin|tasks|setup|local)[^/]*)?(?:\/|$)/i

/** Code that deploys a program or fills its database. */
const OPERATIONS_FOLDER = /^(?:infra|cdk|deploy|gulp-tasks)(?:\/|$)|(?:^|\/)(?:seeds?|seeders?)(?:\/|$)/i

const TEST_SUPPORT = /(?:^|\/)__tests?[-_]\w/

/** Starts a command line from its sources. */
const DEV_RUNNER = /^bin\/dev(?:\.\w+)?$/

/** Configuration that the program itself loads. */
const OWN_CONFIG = /^(?:sentry\.\w+|app|db|database|auth|site|theme|server|env|payload|mikro-orm)[.-]config\./i

const MINIFIED = /[.-](?:min|bundle|chunk|umd)\.(?:[cm]?js|css)$|^\.pnp\.|^mockServiceWorker\.js$/i

/** Within the sources these are ordinary names for parts of a program. */
const SOURCE_SUBFOLDER = /(?<=^(?:src|source|lib|app|scripts|tools)\/(?:.*\/)?)(?:build|out|coverage)(?=\/|$)/g
const BUILD_SCRIPTS = /^build(?=\/|$)/
const OUTPUT = /^(?:dist|build|out|_build|_site|coverage|storybook-static|\..+)$/i

/** Takes a path relative to the project. */
export function roleOfPath(path: string): Role {
  const folder = folderOf(path)
  const name = nameOf(path)
  if (MINIFIED.test(name)) return 'skipped'
  const role = roleOfSourceFolder(folder)
  if (role === 'skipped' && BUILD_SCRIPTS.test(folder) && /\.conf(?:ig)?\.|^webpack\.|(?<!\.d)\.m?ts$/.test(name))
    return 'dev'
  if (role !== 'shipped') return role
  if (DEV_RUNNER.test(path) || TEST_SUPPORT.test(folder)) return 'dev'
  if (DEV_FILE.test(name) || TOOL_FOLDER.test(folder) || OPERATIONS_FOLDER.test(folder)) return 'dev'
  return folder === '.' && TOP_DEV_FILE.test(name) && !OWN_CONFIG.test(name) ? 'dev' : 'shipped'
}

function roleOfSourceFolder(folder: string): Role {
  const role = roleOfFolder(folder)
  return role === 'skipped' ? roleOfFolder(folder.replace(SOURCE_SUBFOLDER, 'part')) : role
}

/** As a bundler names its output: `main-CA4_OjGq.js`, `index.94b01c79.js`. */
export const hasHashInName = (path: string): boolean =>
  /[.-](?:(?![a-z-]{8})[\w-]{8}|[\da-f]{16,32})\.js$/.test(path.slice(-36))

/** `ab-test.js`, which its content must confirm. */
export const isOnlyNamedLikeTest = (path: string): boolean =>
  /[_-](?:test|spec)\.[cm]?[jt]sx?$/.test(path) &&
  roleOfPath(path.replace(/[_-](?:test|spec)(?=\.\w+$)/, '')) === 'shipped'

export const isTestLike = (path: string): boolean => /test|spec|stories|bench|e2e|example|demo|script/i.test(path)

export const isTemplateLike = (path: string): boolean =>
  /(?:template|blueprint|boilerplate|scaffold|skeleton|starter|snippet|stub)[^/]*\/|(?:schematics|generators)\/.*files\//i.test(
    path
  )

export const isTestName = (path: string): boolean =>
  /\.(?:test|spec|stories|cy)\.|(?:^|\/)__(?:tests|mocks|fixtures)__\//i.test(path)

/** Why a path is skipped: a build wrote it, others wrote it, or it is a template or fixture. */
export function kindOfSkipped(path: string): 'output' | 'foreign' | 'template' {
  const folders = folderOf(path)
    .split('/')
    .filter((name) => name !== '.' && roleOfFolderName(name) === 'skipped')
  if (folders.length === 0 || folders.some((name) => OUTPUT.test(name))) return 'output'
  return folders.every((name) => /template/i.test(name)) ? 'template' : 'foreign'
}
