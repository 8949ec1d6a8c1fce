// How to silence one finding, in a way that its files allow. JSON, for one, has no comments.
import type { Finding } from '../model.js'
import { isAboutUses } from '../rules/fault.js'
import { childOf, extensionOf, folderOf, nameOf } from '../text/paths.js'
import { code } from '../text/strings.js'

const HASH_COMMENTS = ['py', 'pyi', 'txt', 'in', 'toml']
const SLASH_COMMENTS = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx']

/** A clause whose names are in backticks. `folder` is the scanned folder's path in the repository. */
export function howToSilence(finding: Finding, folder = '.'): string {
  const [place, ...otherPlaces] = finding.locations
  const comment = place && commentFor(place.file)
  // A comment on an import silences that import alone.
  if (!place || !comment || otherPlaces.length > 0)
    return settingFor(finding, childOf(folder, finding.manifest), folder)
  const line = isAboutUses(finding.rule) ? 'use' : 'declaration'
  return `put ${code(comment)} on a line above its ${line} in ${code(childOf(folder, place.file))}`
}

function commentFor(file: string): string | undefined {
  if (HASH_COMMENTS.includes(extensionOf(file))) return '# realdeps: ignore'
  return SLASH_COMMENTS.includes(extensionOf(file)) ? '// realdeps: ignore' : undefined
}

function settingFor(finding: Finding, manifest: string, folder: string): string {
  const list = `[${JSON.stringify(finding.package)}]`
  switch (nameOf(manifest)) {
    case 'package.json':
      return `add ${code(`"realdeps": { "ignore": ${list} }`)} to ${code(manifest)}`
    case 'pyproject.toml':
      return `add ${code(`ignore = ${list}`)} under ${code('[tool.realdeps]')} in ${code(manifest)}`
    default: {
      const isScript = finding.project === finding.manifest
      const home = childOf(folder, isScript ? folderOf(finding.project) : finding.project)
      return `add ${code(`ignore: ${list}`)} to ${code(childOf(home, 'realdeps.yml'))}`
    }
  }
}
