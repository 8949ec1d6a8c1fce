// uv.lock, poetry.lock, pdm.lock and pylock.toml (PEP 751).
import { FileError } from '../../../errors.js'
import { parseTomlValue } from '../../../formats/toml.js'
import type { Parser } from '../../../model.js'
import { parseRequirement } from '../../projects/manifests/requirement.js'
import { keyOf } from '../../known/names.js'
import { arrayOf, type Edge, type Lock, packagesOf, recordOf, textIn, textsIn } from './lock.js'

/** The addresses and hashes of archives, which are nine tenths of a lock file, and other lines that we never look at. */
const ARCHIVE_LINE =
  /\n(?:(?: {4}\{ ?(?:url|file) = |sdist = \{|source = \{).*\},?|(?:description|summary|python-versions) = "(?!"").*")(?=\n)/g

function parseWithoutArchives(text: string): Record<string, unknown> {
  try {
    return parseTomlValue(text.replace(ARCHIVE_LINE, ''))
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    // Only the whole text gives the right line.
    return parseTomlValue(text)
  }
}

const edgesOfTables = (tables: unknown, extra?: string): Edge[] =>
  arrayOf(tables)
    .map(recordOf)
    .map(({ name, marker, extra: extras }) => ({
      key: keyOf(textIn(name) ?? ''),
      extras: textsIn(extras),
      marker: textIn(marker),
      extra
    }))

export function edgesOfRequirements(lines: readonly string[], extra?: string): Edge[] {
  return lines.flatMap((line) => {
    const found = parseRequirement(line) ?? parseRequirement(/^[\w.-]*/.exec(line)?.[0] ?? '')
    return found ? [{ key: keyOf(found.name), extras: found.extras ?? [], marker: found.marker, extra }] : []
  })
}

export const parseUvLock: Parser<Lock> = (text) => {
  const data = parseWithoutArchives(text)
  const packages = packagesOf(data.package ?? data.distribution, (entry) => [
    ...edgesOfTables(entry.dependencies),
    ...Object.entries(recordOf(entry['optional-dependencies'])).flatMap(([extra, list]) => edgesOfTables(list, extra))
  ])
  const isCutShort = [...packages.values()].some(({ edges }) => edges().some(({ key }) => !packages.has(key)))
  return { packages, isCutShort }
}

export const parsePoetryLock: Parser<Lock> = (text) => {
  const data = parseWithoutArchives(text)
  const packages = packagesOf(data.package, (entry) => [
    ...Object.entries(recordOf(entry.dependencies)).flatMap(([name, constraints]) =>
      [constraints]
        .flat()
        .map(recordOf)
        .filter(({ optional }) => optional !== true)
        .map(({ extras, markers }) => ({ key: keyOf(name), extras: textsIn(extras), marker: textIn(markers) }))
    ),
    ...Object.entries(recordOf(entry.extras)).flatMap(([extra, lines]) => edgesOfRequirements(textsIn(lines), extra))
  ])
  // Poetry writes this table last.
  return { packages, isCutShort: data.metadata === undefined }
}

/** PDM lists a package again for each set of extras. */
export const parsePdmLock: Parser<Lock> = (text) => ({
  packages: packagesOf(parseWithoutArchives(text).package, (entry) => {
    const extras = textsIn(entry.extras)
    return (extras.length > 0 ? extras : [undefined]).flatMap((extra) =>
      edgesOfRequirements(textsIn(entry.dependencies), extra)
    )
  })
})

export const parsePylock: Parser<Lock> = (text) => ({
  packages: packagesOf(parseWithoutArchives(text).packages, (entry) => edgesOfTables(entry.dependencies))
})
