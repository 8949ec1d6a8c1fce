// Whether the code that a project's declarations serve may be out of sight.
import { roleOfFolder } from '../../layout.js'
import { orNothing } from '../../mentions/search.js'
import { isWithin, relativeTo } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { NpmProject } from '../project.js'
import type { Repository } from '../repository.js'
import type { Layout } from '../shipping/sources.js'

/** As a clause. */
export function doubtAboutUnseen(repository: Repository, project: NpmProject, layout: Layout): string | undefined {
  const submodule = submodulesOf(repository).find(
    (path) => isWithin(project.id, path) && roleOfFolder(relativeTo(project.id, path)) === 'shipped'
  )
  if (submodule !== undefined) return `the submodule ${code(submodule)} is not scanned, and may use it`
  const hasCode =
    repository.hasMembers(project) ||
    layout.sources.size + layout.unscanned().length > 0 ||
    layout.files.some((file) => /\.html?$/.test(file))
  return hasCode ? undefined : 'the project has no code of its own, so it may only fetch packages'
}

function submodulesOf({ context: { files, tree } }: Repository): string[] {
  const text = files.has('.gitmodules') ? orNothing(() => tree.read('.gitmodules')) : undefined
  return (text?.match(/(?<=^[ \t]{0,16}path ?= ?)\S.*/gm) ?? []).map((path) => path.trim())
}
