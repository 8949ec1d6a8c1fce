// What the name of an extra, a group or a requirements file says about its scope.
import type { Scope } from '../../../model.js'

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})\\d*$`)

const DEVELOPMENT = anyOf(
  'devs?|devel|develop|developers?|development|devtools|contributors?|contributing|maintainers?',
  '(?:unit|doc|py)?tests|(?:unit|doc)?test|testing|testsuite|e2e|cov|coverage|bench|benchmarks?|benchmarking',
  'docs?|documentation|readthedocs|rtd|examples?|tutorials?',
  'lint|linting|linters?|style|codestyle|quality|qa|checks?|checking|precommit|commit|fmt|formatting',
  'typing|types|typecheck|typechecking|stubs|ci|build|release|publish|packaging'
)

/** As an extra, each of these may be a feature that serves the tool. As a list, it installs the tool. */
const DEVELOPMENT_LIST = anyOf(
  'pytest|tox|nox|mypy|pyright|pylint|flake8|ruff|black|sphinx|mkdocs|twine|wheels?|cibw|pip|setup|bootstrap',
  'local|tools?|tooling|scripts?|gen|codegen|debug|format|formatters?|type|static|integration|functional|unit|fuzz|profiling',
  'travis|appveyor|circleci|github|actions|binder|notebooks?|demos?|dist|pkg|pkgutils|min|minimum|oldest|lowest|nightly'
)

/** Features whose names hold a word of development. */
const FEATURE =
  /(?:spell|health|grammar|fact|update)[-_.]check(?:s|ing)?|(?:google|office|word)[-_.]docs?\b|data[-_.](?:quality|types)/i

const PRODUCTION = anyOf('prod|production|main|runtime')
const PRINCIPAL = anyOf('base|basic|common|core|default|app|install|run|required|requires')
const NEUTRAL = anyOf('requirements?|reqs?|deps|dependencies|python|py|lock|locked|frozen|freeze|pinned|txt|')

const wordsOf = (name: string): string[] => name.toLowerCase().split(/[^a-z0-9]+/)

export const scopeOfExtra = (name: string): Scope =>
  wordsOf(name.replace(FEATURE, '')).some((word) => DEVELOPMENT.test(word)) ? 'dev' : 'optional'

export const isNamedForDevelopment = (name: string): boolean =>
  wordsOf(name).some((word) => DEVELOPMENT.test(word) || DEVELOPMENT_LIST.test(word))

export const scopeOfGroup = (name: string): Scope =>
  wordsOf(name).some((word) => PRODUCTION.test(word)) && !isNamedForDevelopment(name) ? 'runtime' : 'dev'

export const isPrincipal = (name: string): boolean =>
  wordsOf(name).every((word) => NEUTRAL.test(word) || PRINCIPAL.test(word) || PRODUCTION.test(word))

/** For a list's path from its project, without the extension. A list named for a feature is optional. */
export function scopeOfList(label: string): Scope {
  if (isNamedForDevelopment(label)) return 'dev'
  return isPrincipal(label) ? 'runtime' : 'optional'
}

const STRENGTH: readonly Scope[] = ['build', 'dev', 'peer', 'optional', 'runtime']

export const isStronger = (scope: Scope, than: Scope): boolean => STRENGTH.indexOf(scope) > STRENGTH.indexOf(than)

export const isForProduction = (scope: Scope): boolean => scope === 'runtime' || scope === 'optional'
