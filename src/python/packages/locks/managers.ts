// uv.lock, poetry.lock, pdm.lock, Pipfile.lock and pylock.toml (PEP 751).
import { FileError } from '../../../errors.js'
import { parseJsonValue } from '../../../formats/json.js'
import { parseTomlValue } from '../../../formats/toml.js'
import { arrayOf, type Fields, fieldsOf, textIn, textsIn } from '../../../formats/unchecked.js'
import type { Parser } from '../../../model.js'
import { keyOf } from '../../known/names.js'
import { type LockEdge, edgesOfRequirements, type Lock, type LockEntry, packagesOf } from './lock.js'

/** The addresses and hashes of archives, which are nine tenths of a lock file, and other lines that we never look at. */
const ARCHIVE_LINE =
  /\n(?:(?: {4}\{ ?(?:url|file) = |sdist = \{).*\},?|(?:description|summary|python-versions) = "(?!"").*")(?=\n)/g

/** The keys by which the formats give a source that is no index. */
const DIRECT_SOURCES = 'git hg svn bzr vcs url file archive path directory editable virtual'.split(' ')

const hasDirectSource = (fields: Fields): boolean => DIRECT_SOURCES.some((key) => key in fields)

function parseWithoutArchives(text: string): Fields {
  try {
    return parseTomlValue(text.replace(ARCHIVE_LINE, ''))
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    // Only the whole text gives the right line.
    return parseTomlValue(text)
  }
}

const packagesIn = (tables: unknown, read: (table: Fields) => Omit<LockEntry, 'name'>): Lock['packages'] =>
  packagesOf(
    arrayOf(tables)
      .map(fieldsOf)
      .map((table) => ({ name: textIn(table.name) ?? '', version: textIn(table.version), ...read(table) }))
  )

const edgesOfTables = (tables: unknown, extra?: string): LockEdge[] =>
  arrayOf(tables)
    .map(fieldsOf)
    .map(({ name, marker, extra: extras }) => ({
      key: keyOf(textIn(name) ?? ''),
      extras: textsIn(extras),
      // uv marks the sides of a conflict with made-up extras. Any side may be installed, so the variable is left unknown.
      marker: textIn(marker)?.replace(/\bextra(?= )/g, 'conflict'),
      extra
    }))

function anyOf(markers: readonly string[]): string | undefined {
  return markers.length > 1 ? `(${markers.join(') or (')})` : markers[0]
}

export const parseUvLock: Parser<Lock> = (text) => {
  const data = parseWithoutArchives(text)
  const packages = packagesIn(data.package ?? data.distribution, (table) => ({
    marker: anyOf(textsIn(table['resolution-markers'])),
    outsideRegistry: hasDirectSource(fieldsOf(table.source)),
    index: textIn(fieldsOf(table.source).registry),
    edges: () => [
      ...edgesOfTables(table.dependencies),
      ...Object.entries(fieldsOf(table['optional-dependencies'])).flatMap(([extra, list]) => edgesOfTables(list, extra))
    ]
  }))
  const isCutShort = [...packages.values()].some(({ edges }) => edges().some(({ key }) => !packages.has(key)))
  return { packages, extraEdges: 'labelled', isCutShort }
}

export const parsePoetryLock: Parser<Lock> = (text) => {
  const data = parseWithoutArchives(text)
  const packages = packagesIn(data.package, (table) => {
    const { type, url } = fieldsOf(table.source)
    return {
      // A package that several groups lock has a marker for each.
      marker: textIn(table.markers) ?? textIn(fieldsOf(table.markers).main),
      outsideRegistry: type !== undefined && type !== 'legacy',
      index: type === 'legacy' ? textIn(url) : undefined,
      edges: () => edgesOfPoetry(table)
    }
  })
  // Poetry writes this table last.
  return { packages, extraEdges: 'labelled', isCutShort: data.metadata === undefined }
}

const edgesOfPoetry = ({ dependencies, extras }: Fields): LockEdge[] => [
  ...Object.entries(fieldsOf(dependencies)).flatMap(([name, constraints]) =>
    [constraints]
      .flat()
      .map(fieldsOf)
      .filter(({ optional }) => optional !== true)
      .map((one) => ({ key: keyOf(name), extras: textsIn(one.extras), marker: textIn(one.markers) }))
  ),
  ...Object.entries(fieldsOf(extras)).flatMap(([extra, lines]) => edgesOfRequirements(textsIn(lines), extra))
]

/** PDM lists a package again for each set of extras. */
export const parsePdmLock: Parser<Lock> = (text) => ({
  extraEdges: 'labelled',
  packages: packagesIn(parseWithoutArchives(text).package, (table) => {
    const extras = textsIn(table.extras)
    const edgesFor = (extra?: string): LockEdge[] => edgesOfRequirements(textsIn(table.dependencies), extra)
    return {
      marker: textIn(table.marker),
      outsideRegistry: hasDirectSource(table),
      edges: () => (extras.length > 0 ? extras.flatMap((extra) => edgesFor(extra)) : edgesFor())
    }
  })
})

export const parsePylock: Parser<Lock> = (text) => ({
  extraEdges: 'absent',
  packages: packagesIn(parseWithoutArchives(text).packages, (table) => ({
    marker: textIn(table.marker),
    outsideRegistry: hasDirectSource(table),
    index: textIn(table.index),
    // The standard's edges are optional. PDM keeps its own, and uv writes none.
    edges: () => [
      ...edgesOfTables(table.dependencies),
      ...edgesOfRequirements(textsIn(fieldsOf(fieldsOf(table.tool).pdm).dependencies))
    ]
  }))
})

/** It does not record which package brings in which. */
export const parsePipfileLock: Parser<Lock> = (text) => {
  const categories = Object.entries(fieldsOf(parseJsonValue(text))).filter(([category]) => category !== '_meta')
  const tables = categories.flatMap(([category, packages]) =>
    Object.entries(fieldsOf(packages)).map(([name, table]) => ({ ...fieldsOf(table), name, category }))
  )
  return {
    extraEdges: 'absent',
    packages: packagesIn(tables, (table) => ({
      version: textIn(table.version)?.replace(/^=+/, ''),
      devOnly: table.category === 'develop',
      marker: textIn(table.markers),
      outsideRegistry: hasDirectSource(table),
      index: textIn(table.index),
      edges: () => []
    }))
  }
}
