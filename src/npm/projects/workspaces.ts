// Which folders a workspace takes as members: npm, Yarn, Bun, pnpm and Lerna.
import { problemOf } from '../../errors.js'
import { type Data, entriesOf, get, stringOf, textsOf } from '../../formats/data.js'
import { parseJson } from '../../formats/json.js'
import { parseYaml } from '../../formats/yaml.js'
import type { Context, Parser } from '../../model.js'
import { globTest } from '../../text/globs.js'
import { childOf, relativeTo } from '../../text/paths.js'
import type { NpmProject, Workspace } from './project.js'

export interface OpenWorkspace extends Workspace {
  packages: Map<string, NpmProject>
  includes(folder: string): boolean
}

/** The workspace whose root is this folder. `manifest` is the folder's package.json. */
export function workspaceAt(context: Context, folder: string, manifest: Data | undefined): OpenWorkspace | undefined {
  const read = (name: string, parse: Parser<Data>): Data | undefined => {
    const file = childOf(folder, name)
    try {
      return context.files.has(file) ? context.tree.parsed(file, parse) : undefined
    } catch (error) {
      context.problem(problemOf(file, error))
      return undefined
    }
  }
  const own = get(manifest, 'workspaces')
  const pnpm = read('pnpm-workspace.yaml', parseYaml)
  const lerna = read('lerna.json', parseJson)
  const patterns = [own, get(own, 'packages'), get(pnpm, 'packages'), get(lerna, 'packages')].flatMap(textsOf)
  if (lerna && patterns.length === 0) patterns.push('packages/*')
  if (patterns.length === 0 && !pnpm) return undefined
  const matches = matcherOf(patterns)
  return {
    folder,
    packages: new Map(),
    catalogs: catalogsIn([manifest, own, pnpm, read('.yarnrc.yml', parseYaml)]),
    includes: (member) => matches(relativeTo(folder, member))
  }
}

function matcherOf(patterns: readonly string[]): (folder: string) => boolean {
  const included = anyOf(patterns.filter((pattern) => !pattern.startsWith('!')))
  const excluded = anyOf(patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)))
  return (folder) => included(folder) && !excluded(folder)
}

function anyOf(patterns: readonly string[]): (folder: string) => boolean {
  const cleaned = patterns.map((pattern) =>
    pattern
      .split(/[\\/]/)
      .filter((part) => part !== '' && part !== '.' && part !== 'package.json')
      .join('/')
  )
  return globTest(cleaned)
}

function catalogsIn(holders: readonly (Data | undefined)[]): Workspace['catalogs'] {
  const named = holders.flatMap((holder) => {
    const unnamed = get(holder, 'catalog')
    return [...(unnamed ? [{ key: 'default', value: unnamed }] : []), ...entriesOf(get(holder, 'catalogs'))]
  })
  const rangesIn = (catalog: Data): Map<string, string> =>
    new Map(entriesOf(catalog).map(({ key, value }) => [key, stringOf(value) ?? '*']))
  return new Map(named.map(({ key, value }) => [key, rangesIn(value)]))
}
