// Which of its files a package publishes.
import { lazy } from '../../collections.js'
import { get, textsOf } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { globTest } from '../../text/globs.js'
import { childOf, foldersUpFrom } from '../../text/paths.js'
import { ignoreRules } from '../../tree/gitignore.js'
import type { NpmProject } from '../projects/project.js'

export interface Packing {
  /** The patterns of `files` in package.json. */
  listed: readonly string[]
  /** Takes a path relative to the project. */
  includes: (path: string) => boolean
}

export function packingOf({ files, tree }: Context, { id, data }: NpmProject): Packing {
  const listed = textsOf(get(data, 'files')).map((pattern) => pattern.replace(/^(!?)\.?\/|\/$/g, '$1'))
  if (listed.length > 0) {
    const isListed = coverageOf(listed.filter((pattern) => !pattern.startsWith('!')))
    const isExcluded = coverageOf(listed.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])))
    return { listed, includes: (path) => isListed(path) && !isExcluded(path) }
  }
  const npmignore = childOf(id, '.npmignore')
  const rules = lazy(() => ignoreRules((orNothing(() => tree.read(npmignore)) ?? '').split('\n')))
  return { listed, includes: (path) => !files.has(npmignore) || !rules().ignores(path) }
}

/** A pattern also covers what is below the folders that it matches. */
function coverageOf(patterns: readonly string[]): (path: string) => boolean {
  const matches = globTest(patterns)
  return (path) => patterns.length > 0 && foldersUpFrom(path).some(matches)
}
