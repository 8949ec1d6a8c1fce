// What a Python file's name says about its part in a project.
import type { Context } from '../../model.js'
import { extensionOf, nameOf } from '../../text/paths.js'

const SOURCE_EXTENSIONS = new Set(['py', 'pyi', 'pyw', 'pyx', 'pxd', 'pxi', 'ipynb'])
/** Files that may be Python scripts, if their first line says so. */
const SCRIPT_EXTENSIONS = new Set(['', 'cgi', 'fcgi', 'wsgi'])
const SHEBANG = /^#!.*(?:\b(?:python|pypy)[\d.]*(?:\s|$)|\b(?:uv|pipx) run\b)/

const TEST_FILE = /^(?:tests?|conftest|test_.*|tests_.*|.*_tests?|.*_unittest|.*_benchmark|bench_.*)\.\w+$/i
const TEST_HELPER = /^_?(?:testing|test_?(?:utils?|helpers?|case|base)|factories|mocks?|fakes|fixtures)\.py$/
const DEV_SETTINGS =
  /(?:^|\/)(?:(?:settings|config)[/_](?:dev|develop|development|ci|debug)|settings\/local|(?:dev|ci)_settings)\.py$/
const BEHAVE_FILE = /^features\/(?:steps\/|environment\.py$)/
const TOOL_FILE =
  /^(?:\..*|noxfile|toxfile|fabfile|dodo|pavement|duties|locustfile|conanfile|versioneer|hatch_build|pdm_build|ez_setup)\.py$/
/** Tools look for these at the top of a project. Deeper down they are ordinary modules. */
const TOP_TOOL_FILE =
  /^(?:setup|setup_\w+|build|build_\w+|release|make|run_?tests?|test\w+|benchmarks?|examples?|demo|(?:example|demo)_\w+)\.py$/i
const DEV_NAME = new RegExp([TEST_FILE, TEST_HELPER, TOOL_FILE].map(({ source }) => source).join('|'), 'i')
const DEV_PATH = new RegExp(`${TOP_TOOL_FILE.source}|${DEV_SETTINGS.source}|${BEHAVE_FILE.source}`, 'i')
const TEST_PATH = /(?:^|[/_])(?:tests?|testing|conftest|benchmarks?|factories|fixtures)[/_.]/
const VENDORED = /(?:^|\/)_*(?:vendor|vendored|vendors|third[-_]?party|3rdparty)_*\//i

export function isPythonFile({ tree }: Context, file: string): boolean {
  const extension = extensionOf(file)
  if (SOURCE_EXTENSIONS.has(extension) || extension === 'wsgi') return true
  return SCRIPT_EXTENSIONS.has(extension) && SHEBANG.test(tree.firstLine(file))
}

/** For a path relative to its project. */
export function isDevFile(path: string): boolean {
  const name = nameOf(path)
  return DEV_NAME.test(name) || DEV_PATH.test(path)
}

export const isTestCode = (path: string): boolean => TEST_PATH.test(path)

/** Invoke reads `tasks.py`, but so does Celery: only the imports tell a build script from a part of the program. */
export const holdsTasks = (file: string, imports: readonly { module: string }[]): boolean =>
  /(?:^|\/)(?:tasks\.py|(?:tasks|fabfile)\/\w+\.py)$/.test(file) &&
  imports.some(({ module }) => /^(?:invoke|fabric)\b/.test(module))

export const isVendored = (path: string): boolean => VENDORED.test(path)
