// The lines of a requirements file, for `realdeps list`.
import { uniqueBy } from '../../collections.js'
import type { Listed, Pin } from '../../edits/editor.js'
import type { Lists } from '../../edits/lists.js'
import { keyOf } from '../known/names.js'
import type { PythonPackage } from '../packages/graph.js'
import { parsePipLine } from '../projects/manifests/requirement.js'
import type { PythonDeclaration } from '../projects/project.js'
import { requirementText } from './entries.js'

const exactVersionOf = ({ spec = '' }: PythonDeclaration): string | undefined =>
  /^\(?===? ?(\d[\w.!+]*)\)?$/.exec(spec)?.[1]

/** One for each marker under which the package is declared or locked. */
export function pinsOf(listed: Listed, lists: Lists, prefix: string): Pin[] {
  const { name, withExtras } = listed
  const found = listed.resolved as PythonPackage | undefined
  const declarations = listed.declarations as readonly PythonDeclaration[]
  const forks = found?.forks ?? []
  const pinOf = (version: string | undefined, marker: string | undefined, declaration?: PythonDeclaration): Pin => {
    const origin = declaration && originOf(name, declaration, lists, prefix)
    const extras = withExtras ? declaration?.extras : undefined
    const requirement = origin ?? requirementText({ name, extras, spec: version === undefined ? '' : `==${version}` })
    const isElsewhere = declaration?.remote === true || found?.outsideRegistry === true
    const needsMarker = marker !== undefined && !requirement.includes(marker)
    return {
      version,
      requirement: needsMarker ? `${requirement} ; ${marker}` : requirement,
      source: origin === undefined ? (isElsewhere ? 'left out' : undefined) : 'stated'
    }
  }

  const [first] = declarations
  const hasOwnPins = declarations.length > 1 && declarations.every((one) => one.marker && exactVersionOf(one))
  if (hasOwnPins) return declarations.map((one) => pinOf(exactVersionOf(one), one.marker, one))
  const markers = declarations.every(({ marker }) => marker) ? uniqueBy(declarations, ({ marker }) => marker) : []
  const declared = joined(
    markers.map(({ marker }) => marker),
    'or'
  )
  if (forks.length > 1 && forks.every(({ marker }) => marker)) {
    return forks.map(({ version, marker }) => pinOf(version, joined([marker, declared], 'and'), first))
  }
  const pinned = first && exactVersionOf(first)
  const version = listed.prefersProject && forks.length === 0 ? (pinned ?? found?.version) : (found?.version ?? pinned)
  return [pinOf(version, first ? declared : forks.length === 1 ? forks[0]?.marker : undefined, first)]
}

function joined(markers: readonly (string | undefined)[], operator: string): string | undefined {
  const given = markers.filter((marker) => marker !== undefined)
  return given.length < 2 ? given[0] : given.map((marker) => `(${marker})`).join(` ${operator} `)
}

/** Where a declaration gets its package from, if not from the index. By name and version it would be another. */
function originOf(name: string, declaration: PythonDeclaration, lists: Lists, prefix: string): string | undefined {
  const { path, remote, location, range } = declaration
  if (path !== undefined) return `-e ${/^[./]/.test(prefix) ? '' : './'}${prefix}${path}`
  if (!remote) return undefined
  const written = lists.textOf(location.file).slice(range.start, range.end)
  const line = parsePipLine(written)
  const address = line.kind === 'requirement' ? line.requirement.source : undefined
  if (address === undefined) return undefined
  return /^[\w.-]+(?:\[.*\])? ?@ /.test(written.replace(/^["']/, '')) ? `${name} @ ${address}` : written
}

/** Of a list that is written anew: its indexes and constraints, what it installs without a name, and the entries of these packages. */
export function linesToKeep(text: string, keys: ReadonlySet<string>): { line: string; key?: string }[] {
  // The new entries have no hashes, and pip takes all or none.
  const lines = text
    .replace(/\\\n/g, ' ')
    .replace(/\s+--hash[= ]\S+|--require-hashes/g, '')
    .split('\n')
  return lines.flatMap((line) => {
    const parsed = parsePipLine(line.replace(/(?:^|\s)#.*/, '').trim())
    if (['option', 'constraints', 'folder', 'address'].includes(parsed.kind)) return { line }
    const key = parsed.kind === 'requirement' ? keyOf(parsed.requirement.name) : undefined
    return key !== undefined && keys.has(key) ? { line, key } : []
  })
}
