// Whether the code that a project's declarations serve may be out of sight.
import { get, stringOf } from '../../formats/data.js'
import { holdsOtherThings, roleOfFolder } from '../../layout.js'
import { orNothing } from '../../mentions/search.js'
import { childOf, folderOf, isWithin, relativeTo, resolvePath } from '../../text/paths.js'
import { code } from '../../text/strings.js'
import type { NpmProject } from '../projects/project.js'
import type { Repository } from '../modules/repository.js'
import type { Layout } from '../modules/sources.js'

/** As a clause. */
export function doubtAboutUnseen(repository: Repository, project: NpmProject, layout: Layout): string | undefined {
  const submodule = submodulesOf(repository).find(
    (path) => isWithin(project.id, path) && roleOfFolder(relativeTo(project.id, path)) === 'shipped'
  )
  if (submodule !== undefined) return `the submodule ${code(submodule)} is not scanned, and may use it`
  const ignored = ignoredImportOf(repository, layout)
  if (ignored !== undefined) return `shipped code imports from ${code(ignored)}, which git ignores`
  const reader = readerOfDeclarations(repository, layout)
  if (reader !== undefined) return `${code(reader)} goes through the declarations in package.json`
  const main = mainOutOfSight(repository, project)
  if (main !== undefined) return `the project starts at ${code(main)}, which is not scanned as part of it`
  const hasCode =
    repository.hasMembers(project) ||
    layout.sources.size + layout.unscanned().length > 0 ||
    layout.files.some((file) => /\.html?$/.test(file))
  const mayServeOthers = !hasCode && holdsOtherThings(repository.context.files.all, /\.[cm]?[jt]sx?$/)
  return mayServeOthers ? 'the project has no code of its own, so it may only fetch packages' : undefined
}

/** A folder that is there although it is ignored: generated, or added by force. */
function ignoredImportOf({ context: { files, tree } }: Repository, { sources }: Layout): string | undefined {
  const folders = [...sources.values()].flatMap(({ file, shipped, head }) =>
    (shipped ? head.paths : []).flatMap((path) => resolvePath(folderOf(file), folderOf(path)) ?? [])
  )
  return [...new Set(folders)].find(
    (folder) =>
      !files.hasFolder(folder) &&
      roleOfFolder(folder) !== 'skipped' &&
      !/(?:^|\/)(?:lib|es|esm|cjs)(?:\/|$)/.test(folder) &&
      tree.ignores(`${folder}/`) &&
      tree.unlisted.list(folder).length > 0
  )
}

function readerOfDeclarations({ context: { tree } }: Repository, { sources }: Layout): string | undefined {
  const isManifest = (specifier: string): boolean => /^[./]+package(?:\.json)?$/.test(specifier)
  return [...sources.values()].find(
    ({ file, shipped, head }) =>
      shipped &&
      (head.paths.some(isManifest) || head.leads.some(isManifest)) &&
      /(?:keys|entries)\(\s{0,40}[\w$]{1,40}\.dependencies\b/.test(orNothing(() => tree.read(file)) ?? '')
  )?.file
}

/** A manifest may be copied to the folder above before it is installed, and sources may be kept in a node_modules. */
function mainOutOfSight({ context: { files } }: Repository, { id, data, parent }: NpmProject): string | undefined {
  const main = stringOf(get(data, 'main')) ?? ''
  const started = stringOf(get(data, 'scripts', 'start'))?.split(' ') ?? []
  const kept = [main, ...started].find((path) => /^(?:\.\/)?[\w-]+\/node_modules\/[\w@]/.test(path))
  if (kept !== undefined) return kept
  const [own, above] = [id, folderOf(id)].map((folder) => resolvePath(folder, main))
  const isAbove = !parent && own !== undefined && above !== undefined && !files.has(own) && files.has(above)
  return isAbove && !files.has(childOf(folderOf(id), 'package.json')) ? above : undefined
}

function submodulesOf({ context: { files, tree } }: Repository): string[] {
  const text = files.has('.gitmodules') ? orNothing(() => tree.read('.gitmodules')) : undefined
  return (text?.match(/(?<=^[ \t]{0,16}path ?= ?)\S.*/gm) ?? []).map((path) => path.trim())
}
