// The settings of deptry and FawltyDeps, in pyproject.toml.
import { type Data, entriesOf, get, scalarOf, textsOf } from '../formats/data.js'
import { parseToml } from '../formats/toml.js'
import { parsedOrNothing, orNothing } from '../mentions/search.js'
import type { Parser, Rule, Tree } from '../model.js'
import { extensionOf, folderOf, isWithin, relativeTo, resolvePath } from '../text/paths.js'
import type { Ignore, Layer } from './layer.js'
import { packageGlob, pathPatterns, regex } from './patterns.js'

/** deptry tells `missing` from `transitive` by what is installed, so either code covers both. */
export const DEPTRY_CODES = new Map<string, readonly Rule[]>([
  ['DEP001', ['missing', 'transitive', 'missing-dev']],
  ['DEP002', ['unused', 'should-be-dev']],
  ['DEP003', ['missing', 'transitive', 'missing-dev']],
  ['DEP004', ['should-be-runtime']],
  ['DEP005', ['stdlib']]
])

/** Switching off a whole code is meant more narrowly than ignoring one package. */
const DEPTRY_WHOLE_CODES = new Map<string, readonly Rule[]>([
  ...DEPTRY_CODES,
  ['DEP001', ['missing', 'missing-dev']],
  ['DEP003', ['transitive']]
])

const toolsIn: Parser<Data | undefined> = (text) =>
  /deptry|fawltydeps/.test(text) ? get(parseToml(text), 'tool') : undefined

export function pythonPeerLayers(tree: Tree, file: string): Layer[] {
  const tools = parsedOrNothing(tree, file, toolsIn)
  const deptry = get(tools, 'deptry')
  const fawltyDeps = get(tools, 'fawltydeps')
  return [...(deptry ? [deptryLayer(deptry, file)] : []), ...(fawltyDeps ? [fawltyLayer(fawltyDeps, file, tree)] : [])]
}

function deptryLayer(settings: Data, file: string): Layer {
  const folder = folderOf(file)
  const texts = (...keys: string[]): string[] => keys.flatMap((key) => textsOf(get(settings, key)))
  const excludes = texts('exclude', 'extend_exclude').map((source) => regex(`^(?:${source})`))
  const skipsNotebooks = scalarOf(get(settings, 'ignore_notebooks')) === true
  return {
    file,
    peerOf: 'python',
    ignores: [
      ...texts('ignore').flatMap((code) => ignoresOf(['*'], DEPTRY_WHOLE_CODES.get(code) ?? [])),
      ...entriesOf(get(settings, 'per_rule_ignores')).flatMap(({ key, value }) =>
        ignoresOf(textsOf(value), DEPTRY_CODES.get(key) ?? [])
      )
    ],
    mutes: (path) =>
      path !== file &&
      isWithin(folder, path) &&
      ((skipsNotebooks && extensionOf(path) === 'ipynb') || excludes.some((test) => test(relativeTo(folder, path)))),
    aliases: aliasesOf(get(settings, 'package_module_name_map')),
    firstParty: texts('known_first_party'),
    requirements: {
      runtime: pathsOf(folder, texts('requirements_files')),
      dev: pathsOf(folder, texts('requirements_files_dev'))
    },
    groups: {
      runtime: texts('non_dev_dependency_groups'),
      dev: texts('optional_dependencies_dev_groups', 'pep621_dev_dependency_groups')
    }
  }
}

function fawltyLayer(settings: Data, file: string, tree: Tree): Layer {
  const folder = folderOf(file)
  const texts = (key: string): string[] => textsOf(get(settings, key))
  const contents = (key: string): string[] =>
    pathsOf(folder, texts(key)).flatMap((path) => orNothing(() => tree.read(path)) ?? [])
  const mappings = contents('custom_mapping_file').map((text) => orNothing(() => parseToml(text)))
  return {
    file,
    peerOf: 'python',
    ignores: [
      ...ignoresOf(texts('ignore_undeclared'), ['missing', 'transitive', 'missing-dev']),
      ...ignoresOf(texts('ignore_unused'), ['unused', 'unused-dev'])
    ],
    mutes: pathPatterns(folder, [...texts('exclude'), ...contents('exclude_from').flatMap((text) => text.split('\n'))]),
    aliases: [get(settings, 'custom_mapping'), ...mappings].flatMap(aliasesOf)
  }
}

const ignoresOf = (patterns: readonly string[], rules: readonly Rule[]): Ignore[] =>
  patterns.map((pattern) => ({ pattern, matches: packageGlob(pattern), rules }))

/** Both tools map packages to modules. */
const aliasesOf = (table: Data | undefined): [string, string][] =>
  entriesOf(table).flatMap(({ key, value }) => textsOf(value).map((module): [string, string] => [module, key]))

const pathsOf = (folder: string, written: readonly string[]): string[] =>
  written.flatMap((path) => resolvePath(folder, path) ?? [])
