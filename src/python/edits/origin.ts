// Whether a package is the one that the index has under its name. There anyone may have registered that name.
import { groupBy, lazy, memoize } from '../../collections.js'
import type { Lists } from '../../edits/lists.js'
import { Refusal } from '../../edits/step.js'
import { roleOfFolder } from '../../layout.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Parser, ResolvedPackage, Tree } from '../../model.js'
import { folderOf } from '../../text/paths.js'
import { keyOf } from '../known/names.js'
import type { PythonProject } from '../projects/project.js'

export class Origins {
  constructor(
    private readonly tree: Tree,
    private readonly lists: Lists,
    private readonly projects: readonly PythonProject[]
  ) {}

  refuseUnlessOnIndex(project: PythonProject, key: string, locked: ResolvedPackage | undefined): void {
    if (this.sourcedKeysOf(project).has(key) || this.ownKeys().has(key)) {
      throw new Refusal('by its name alone it would be fetched from the index')
    }
  }

  /** The members of a workspace take the sources of its root. */
  isDeclaredBelow(project: PythonProject, key: string): boolean {
    return this.keysBelow(project).has(key)
  }

  private readonly keysBelow = memoize(
    (project: PythonProject) =>
      new Set(
        this.children()
          .get(project)
          ?.flatMap(({ declarations }) => declarations.map(({ key }) => key))
      )
  )

  private readonly children = lazy(() => groupBy(this.projects, ({ parent }) => parent))

  /** Of the packages that the project, or one above it, takes from a folder or an address. */
  private readonly sourcedKeysOf: (project: PythonProject) => ReadonlySet<string> = memoize(
    ({ declarations, parent }: PythonProject) =>
      new Set([
        ...declarations.flatMap(({ key, path, remote }) => (path !== undefined || remote ? key : [])),
        ...(parent ? this.sourcedKeysOf(parent) : [])
      ])
  )

  /** Of the packages that the repository builds. */
  private readonly ownKeys = lazy(
    () => new Set(this.tree.files.filter(isManifest).map((file) => parsedOrNothing(this.tree, file, ownKey)))
  )
}

const isManifest = (file: string): boolean =>
  /(?:^|\/)(?:pyproject\.toml|setup\.(?:cfg|py))$/i.test(file.slice(-15)) && roleOfFolder(folderOf(file)) === 'shipped'

/** The first `name =` is enough here: a wrong match only leaves a finding to the user. */
const ownKey: Parser<string> = (text) => keyOf(/(?:^|\()[ \t]*name[ \t]*=[ \t]*["']?([\w.-]+)/m.exec(text)?.[1] ?? '')
