// What a path's name says about its part in a project. Entry points and imports can overrule it.
import { memoize } from './collections.js'
import { folderOf, nameOf } from './text/paths.js'

/** `skipped` holds build output, fixtures, templates or other people's code. */
export type Role = 'shipped' | 'dev' | 'skipped'

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`, 'i')

const SKIPPED_FOLDER = anyOf(
  'dist|build|out|_build|_site|htmlcov|coverage|storybook-static|.+\\.egg-info',
  '\\.(?:next|nuxt|output|svelte-kit|astro|docusaurus|angular|turbo|vercel|netlify|yarn|eggs|ipynb_checkpoints)',
  '_*(?:vendor|vendored|vendors|third[-_]?party|3rdparty)_*|bower_components|jspm_packages|flow-typed',
  '(?:.+[-_.])?fixtures?|_+fixtures?_*|__testfixtures__|__snapshots__|test[-_]?(?:data|files|projects?|cases)',
  '_*templates?_*|tmpl|sample[-_]projects?|.*\\{\\{.*\\}\\}.*'
)

const DEV_FOLDER = anyOf(
  '_*(?:tests?|specs?|mocks?|stories|benchmarks?|typetests?)_*|testing|testsuite|unittests?|e2e|cypress|playwright',
  '(?:.+[-_.])(?:tests?|e2e|benchmarks?|examples?)|(?:tests?|e2e|docs?|examples?|benchmarks?|playground)[-_.].+',
  '_*docs?|documentation|_*website|examples?|samples?|demos?|tutorials?|cookbook|playgrounds?|sandbox(?:es)?',
  'bench|benches|perf|_*scripts?|notebooks?|ci|devtools|dev[-_](?:tools|scripts)|scripts[-_]dev|build[-_](?:tools|scripts|helpers|backend)',
  '\\..+'
)

/** These mean development at the top of a project only: deeper down they are ordinary parts of a program. */
const TOP_DEV_FOLDER = anyOf(
  't|tools|tooling|dev|devel|hack|misc|extras?|contrib|packaging|release|maint|fuzz|fuzzing|binder'
)

/** What tests work on. */
const TEST_INPUT = /(?:^|\/)_*(?:tests?|specs?)_*\/(?:[^/]+\/)?(?:data|resources|samples|projects|inputs?|roots)$/i

/** Where compilers and bundlers keep the programs that they are tried on. */
const TEST_PROGRAMS = /(?:^|\/)test\/(?:cases|(?!use)[a-z]+Cases|stubs)$/

export const roleOfFolderName = (name: string): Role =>
  SKIPPED_FOLDER.test(name) ? 'skipped' : DEV_FOLDER.test(name) ? 'dev' : 'shipped'

/** The role of a folder, given relative to its project. It is at most that of the folder above. */
export const roleOfFolder: (folder: string) => Role = memoize((folder: string): Role => {
  if (folder === '.') return 'shipped'
  if (TEST_INPUT.test(folder) || TEST_PROGRAMS.test(folder)) return 'skipped'
  const above = roleOfFolder(folderOf(folder))
  const own = TOP_DEV_FOLDER.test(folder) ? 'dev' : roleOfFolderName(nameOf(folder))
  return above === 'skipped' || own === 'shipped' ? above : own
})

const BOOKKEEPING =
  /(?:^|\/)(?:\.|(?:readme|licen[cs]e|pipfile|realdeps|knip|pnpm-)[^/]*$)|\.(?:jsonc?|toml|txt|in|cfg|ini|lock)$/i

/** Whether a tree has more than manifests, settings and the given kind of source: something else may use its packages. */
export const holdsOtherThings = (files: readonly string[], source: RegExp): boolean =>
  files.some((file) => !source.test(file) && !BOOKKEEPING.test(file))
