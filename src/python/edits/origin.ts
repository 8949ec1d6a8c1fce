// Whether a package is the one that the index has under its name. There anyone may have registered that name.
import { groupBy, lazy, memoize } from '../../collections.js'
import type { Lists } from '../../edits/lists.js'
import { Refusal } from '../../edits/step.js'
import { entriesOf, get } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import { roleOfFolder } from '../../layout.js'
import { parsedOrNothing } from '../../mentions/search.js'
import type { Parser, Tree } from '../../model.js'
import { folderOf } from '../../text/paths.js'
import { keyOf } from '../known/names.js'
import type { PythonPackage } from '../packages/graph.js'
import type { PythonProject } from '../projects/project.js'
import { firstSourceOf } from './pipenv.js'

export class Origins {
  constructor(
    private readonly tree: Tree,
    private readonly lists: Lists,
    private readonly projects: readonly PythonProject[]
  ) {}

  refuseUnlessOnIndex(project: PythonProject, key: string, locked: PythonPackage | undefined): void {
    const isElsewhere = this.sourcedKeysOf(project).has(key) || this.ownKeys().has(key) || locked?.outsideRegistry
    if (isElsewhere) throw new Refusal('by its name alone it would be fetched from the index')
    // A member's sources hold for that member alone.
    const holders = this.uvSourcesIn(project.parent ?? project).get(key) ?? []
    if (
      holders.length > 0 &&
      !holders.some((holder) => holder.project === project || holder.project === project.parent)
    ) {
      throw new Refusal(
        'takes it from a source of its own, which this project would need too',
        holders[0]?.project.manifest
      )
    }
  }

  /** Pipenv takes each entry of a Pipfile from its first source, unless the entry names another. */
  pipfileKeysFor({ manifest, manager }: PythonProject, locked: PythonPackage | undefined): string[] {
    if (manager !== 'pipenv' || locked?.index === undefined) return []
    const first = parsedOrNothing(this.tree, manifest, firstSourceOf)
    return first === undefined || first === locked.index ? [] : [`index = ${JSON.stringify(locked.index)}`]
  }

  private readonly uvSourcesIn = memoize((root: PythonProject) => {
    const members = (this.children().get(root) ?? []).filter(({ lockFiles }) => lockFiles[0] === root.lockFiles[0])
    const sources = [root, ...members]
      .filter(({ manager, manifest, broken }) => manager === 'uv' && manifest.endsWith('.toml') && !broken)
      .flatMap((project) =>
        entriesOf(get(parseToml(this.lists.textOf(project.manifest)), 'tool', 'uv', 'sources')).map(({ key }) => ({
          key,
          project
        }))
      )
    return groupBy(sources, ({ key }) => keyOf(key))
  })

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
