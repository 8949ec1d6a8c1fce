// Finds the Python projects of a tree, with their declarations and their files.
import { memoize } from '../../collections.js'
import { roleOfFolder } from '../../layout.js'
import type { Context } from '../../model.js'
import { childOf, extensionOf, folderOf, nameOf, relativeTo } from '../../text/paths.js'
import { assemble, type AssembledProject } from './discovery/assemble.js'
import { dropIncludedOnly, settleSharedFiles } from './discovery/sharing.js'
import { ProjectDraft } from './discovery/draft.js'
import { findDrafts } from './discovery/find-drafts.js'
import { parseScript } from './manifests/script.js'
import type { PythonProject } from './project.js'

/** Parents first. `hasInlineMetadata` is asked of each `.py` file, and each without an extension, that is not skipped. */
export function findProjects(context: Context, hasInlineMetadata: (file: string) => boolean): PythonProject[] {
  const projects = new Map<string, AssembledProject>()
  const projectAt = (draft: ProjectDraft | undefined): AssembledProject | undefined =>
    draft && projects.get(draft.folder)
  for (const [folder, draft] of findDrafts(context)) {
    projects.set(folder, assemble(draft, projectAt(draft.above), projectAt(draft.workspace)))
  }
  dropIncludedOnly(projects, (folder) => context.files.below(folder))
  settleSharedFiles(projects)

  const ownerOf: (folder: string) => AssembledProject | undefined = memoize(
    (folder: string) => projects.get(folder) ?? (folder === '.' ? undefined : ownerOf(folderOf(folder)))
  )
  const scripts: PythonProject[] = []
  for (const file of context.files.all) {
    const owner = ownerOf(folderOf(file))
    const extension = extensionOf(file)
    const mayBeScript = extension === 'py' || extension === ''
    const script = mayBeScript ? scriptProject(context, file, owner, hasInlineMetadata) : undefined
    if (script) scripts.push(script)
    else owner?.files.push(file)
  }
  return [...projects.values(), ...scripts]
}

function scriptProject(
  context: Context,
  file: string,
  owner: PythonProject | undefined,
  hasInlineMetadata: (file: string) => boolean
): PythonProject | undefined {
  const folder = folderOf(file)
  const role = roleOfFolder(relativeTo(owner?.folder ?? '.', folder))
  if (role === 'skipped' || !hasInlineMetadata(file)) return undefined
  // A module of a package may be runnable alone, and is part of the package all the same.
  if (owner && folder !== owner.folder && role === 'shipped' && context.files.has(childOf(folder, '__init__.py')))
    return undefined

  const marked = context.settingsFor(folder).roleOf(file)
  const draft = new ProjectDraft(
    context,
    folder,
    (marked ?? (nameOf(file) === 'noxfile.py' ? 'dev' : role)) === 'dev' || owner?.inDevFolder === true
  )
  const manifest = draft.attempt(file, true, () => context.tree.parsed(file, parseScript))
  if (manifest && !manifest.startsProject) return undefined
  for (const { line, message, scope } of manifest?.faults ?? [])
    draft.fail({ file, line, message }, scope !== undefined)
  for (const problem of draft.problems) context.problem(problem)
  return {
    ecosystem: 'python',
    id: file,
    folder,
    manifest: file,
    manifests: [file],
    declarations: manifest?.declarations ?? [],
    published: false,
    inDevFolder: draft.inDevFolder,
    ...(manifest?.incomplete === undefined ? {} : { incomplete: manifest.incomplete }),
    ...(draft.broken === undefined ? {} : { broken: true }),
    manager: 'uv',
    lockFiles: [`${file}.lock`].filter((lock) => context.files.has(lock)),
    files: [file],
    versions: manifest?.versions ?? {},
    sourceRoots: [],
    modules: [],
    excludedModules: [],
    entryPoints: [],
    localPaths: []
  }
}
