// Requirements files that several projects read.
import { groupBy } from '../../../collections.js'
import { folderOf, isWithin } from '../../../text/paths.js'
import { isForProduction } from '../manifests/scopes.js'
import type { AssembledProject } from './assemble.js'
import { nearest, PYTHON_SOURCE } from './find-drafts.js'

/** Leaves each entry with one project that answers for it, so that it is not unused in all those that only read it. */
export function settleSharedFiles(projects: Map<string, AssembledProject>): void {
  const readings = [...projects.values()].flatMap((project) => project.manifests.map((file) => ({ file, project })))
  for (const [file, shared] of groupBy(readings, (reading) => reading.file)) {
    if (shared.length < 2) continue
    const readers = shared.map(({ project }) => project)
    const home = nearest(projects, folderOf(file))
    const owner = home && readers.includes(home) ? home : undefined
    const entriesIn = (project: AssembledProject): AssembledProject['declarations'] =>
      project.declarations.filter(({ location }) => location.file === file)

    for (const reader of readers.filter((one) => one !== owner)) {
      const entries = entriesIn(reader)
      const isShipped = entries.some(({ scope }) => isForProduction(scope))
      const isServed = owner && reader.parent === owner && !(isShipped && reader.name !== undefined)
      const runsTests = owner && !isShipped && isWithin(reader.folder, owner.folder)
      // A parent serves its members and counts their uses, and the tests that a root runs for a member are the member's.
      if (isServed || runsTests) {
        reader.declarations = reader.declarations.filter(({ location }) => location.file !== file)
        reader.manifests = reader.manifests.filter((one) => one !== file)
        if (runsTests) reader.lockFiles = reader.lockFiles.filter((lock) => !isWithin(owner.folder, lock))
        if (isShipped) reader.published = false
        continue
      }
      for (const entry of entries) entry[owner ? 'borrowed' : 'shared'] = true
      if (owner && isShipped && !reader.inDevFolder) for (const entry of entriesIn(owner)) entry.shared = true
    }
  }
}

/** A folder that holds only lists which others include is no project. */
export function dropIncludedOnly(
  projects: Map<string, AssembledProject>,
  below: (folder: string) => readonly string[]
): void {
  const readers = groupBy(
    [...projects.values()].flatMap(({ manifests }) => manifests),
    (file) => file
  )
  const parents = new Set([...projects.values()].map(({ parent }) => parent))
  for (const [folder, project] of projects) {
    const isIncluded =
      project.manifests.length > 0 && project.manifests.every((file) => (readers.get(file)?.length ?? 0) > 1)
    if (isIncluded && !parents.has(project) && !below(folder).some((file) => PYTHON_SOURCE.test(file)))
      projects.delete(folder)
  }
}
