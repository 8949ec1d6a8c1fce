// The settings of knip and depcheck, where they are data. Those written as code would have to be run.
import { type Data, entriesOf, get, scalarOf, stringOf, textsOf } from '../formats/data.js'
import { parseJson } from '../formats/json.js'
import { parseYaml } from '../formats/yaml.js'
import { orNothing } from '../mentions/search.js'
import type { Parser, Rule, Tree } from '../model.js'
import { childOf, folderOf, isWithin, nameOf, relativeTo, resolvePath } from '../text/paths.js'
import type { Ignore, Layer, Test } from './layer.js'
import { packageGlob, pathGlobs, pathPatterns, regex } from './patterns.js'

export const NPM_PEER_FILE = /^(?:\.?knip\.jsonc?|\.depcheckrc(?:\.json|\.ya?ml)?|package\.json)$/i

const UNDECLARED: readonly Rule[] = ['missing', 'transitive', 'missing-dev']

const KNIP_ISSUES = new Map<string, readonly Rule[]>([
  ['dependencies', ['unused']],
  ['devDependencies', ['unused-dev']],
  ['unlisted', UNDECLARED]
])

const settingsIn: Parser<{ knip?: Data | undefined; depcheck?: Data | undefined }> = (text, file) => {
  const name = nameOf(file).toLowerCase()
  if (name.includes('knip')) return { knip: parseJson(text) }
  if (name.includes('depcheck')) return { depcheck: orNothing(() => parseJson(text)) ?? parseYaml(text) }
  const manifest = /"(?:knip|depcheck)"\s*:\s*\{/.test(text) ? parseJson(text) : undefined
  return { knip: get(manifest, 'knip'), depcheck: get(manifest, 'depcheck') }
}

/** The layers that a file makes for one folder at or below its own. Throws a `FileError`. */
export function npmPeerLayers(tree: Tree, file: string, folder: string): Layer[] {
  const { knip, depcheck } = tree.parsed(file, settingsIn)
  const isHome = folder === folderOf(file)
  return [
    ...(knip && isHome ? [knipLayer(knip, file, folder)] : []),
    ...knipWorkspaces(knip, file, folder).map((workspace) => knipLayer(workspace, file, folder)),
    ...(depcheck && isHome ? [depcheckLayer(depcheck, file, tree)] : [])
  ]
}

function knipWorkspaces(knip: Data | undefined, file: string, folder: string): Data[] {
  const path = relativeTo(folderOf(file), folder)
  const covers = (glob: string): boolean => {
    if (glob === '.' || path === '.') return glob === path
    const matches = pathGlobs('.', [glob])
    return glob.includes('*') ? matches(path) && (glob.includes('**') || !matches(folderOf(path))) : isSame(glob, path)
  }
  return entriesOf(get(knip, 'workspaces')).flatMap(({ key, value }) => (covers(key) ? [value] : []))
}

const isSame = (written: string, path: string): boolean => resolvePath('.', written) === path

function knipLayer(settings: Data, file: string, folder: string): Layer {
  const texts = (...keys: string[]): string[] => keys.flatMap((key) => textsOf(get(settings, key)))
  const switchedOff = entriesOf(get(settings, 'rules')).filter(({ value }) => scalarOf(value) === 'off')
  const silencedIssues = entriesOf(get(settings, 'ignoreIssues')).filter(({ value }) =>
    textsOf(value).some((issue) => KNIP_ISSUES.has(issue))
  )
  return {
    file,
    peerOf: 'npm',
    ignores: [
      ...texts('ignoreDependencies').map((pattern) => knipIgnore(pattern)),
      ...texts('ignoreUnresolved').map((pattern) => knipIgnore(pattern, UNDECLARED)),
      ...[...texts('exclude'), ...switchedOff.map(({ key }) => key)].map((issue) =>
        everything(KNIP_ISSUES.get(issue) ?? [])
      )
    ],
    mutes: pathGlobs(folder, [...texts('ignore', 'ignoreWorkspaces'), ...silencedIssues.map(({ key }) => key)])
  }
}

/** knip takes a name with a special character for a regular expression. A final `!` limits it to production mode. */
function knipIgnore(written: string, rules?: readonly Rule[]): Ignore {
  const pattern = written.replace(/!$/, '')
  const matches: Test = /[*+\\(|{^$]/.test(pattern) ? regex(pattern) : (name) => name === pattern
  return { pattern, matches, rules }
}

function depcheckLayer(settings: Data, file: string, tree: Tree): Layer {
  const folder = folderOf(file)
  const option = (name: string): Data | undefined =>
    get(settings, name) ??
    get(
      settings,
      name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    )
  const list = (name: string): string[] => textsOf(option(name)).flatMap((text) => text.split(/,(?![^{]*\})/))
  const ignoreFile = resolvePath(folder, stringOf(option('ignore-path')) ?? childOf('.', '.depcheckignore'))
  const ignoreText = ignoreFile !== undefined && isWithin(folder, ignoreFile) && orNothing(() => tree.read(ignoreFile))
  return {
    file,
    peerOf: 'npm',
    ignores: [
      ...[...list('ignores'), ...list('ignore-matches')].map((pattern) => ({
        pattern,
        matches: packageGlob(pattern.trim())
      })),
      ...(scalarOf(option('skip-missing')) === true ? [everything(UNDECLARED)] : [])
    ],
    mutes: pathPatterns(folder, [
      ...list('ignore-patterns'),
      ...list('ignore-dirs'),
      ...(ignoreText ? ignoreText.split('\n') : [])
    ])
  }
}

const everything = (rules: readonly Rule[]): Ignore => ({ pattern: '*', matches: () => true, rules })
