// Whether a name that nothing has installed may be fetched from the registry, where anyone can have registered it.
import { groupBy, lazy, memoize } from '../../collections.js'
import { UnsureName } from '../../edits/step.js'
import type { Context, Use } from '../../model.js'
import { childOf, folderOf, foldersUpFrom, nameOf } from '../../text/paths.js'
import { keyOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'

/** What projects call their own folders, and so their aliases. */
const FOLDER_WORDS = new Set(
  `api app assets common components configs constants core features helpers hooks layouts lib libs models modules pages
  root routes services shared src store stores styles ui utils views`.split(/\s+/)
)

const scopeOf = (name: string): string | undefined => (name.startsWith('@') ? folderOf(name) : undefined)

export class Names {
  constructor(
    private readonly context: Context,
    private readonly projects: readonly NpmProject[]
  ) {}

  refuseUnlessPublic(project: NpmProject, name: string, uses: readonly Use[]): void {
    const scope = scopeOf(name)
    const family = this.projects[0]?.id === '.' ? this.projects[0].name : undefined
    const isOfFamily = family !== undefined && name.startsWith(`${family}-`)
    if (isOfFamily || this.ownNames().has(keyOf(name)) || (scope !== undefined && this.ownNames().has(scope))) {
      throw new UnsureName("it may be one of the repository's own packages, and not the registry's of that name")
    }
    if (uses.some(({ location }) => this.isLinkedNear(location.file, name))) {
      throw new UnsureName('a `node_modules` folder beside the code has a module of that name')
    }
    const word = scope?.slice(1) ?? name
    // `src/redis/` more often wraps the package than stands for it, but `money/format` may lead into `src/money/`.
    const leadsBelow = scope !== undefined || uses.some(({ reason }) => reason.includes(`\`${name}/`))
    const isOwnFolder = leadsBelow && word !== 'types' && this.leadsToOwnFile(project, word, name, uses)
    if (FOLDER_WORDS.has(word) || isOwnFolder)
      throw new UnsureName('it may be an alias, and not the package of that name')
  }

  private isLinkedNear(file: string, name: string): boolean {
    return foldersUpFrom(folderOf(file)).some((folder) =>
      this.modulesIn(childOf(folder, folderOf(`node_modules/${name}`))).has(stemOf(nameOf(name)))
    )
  }

  private readonly modulesIn = memoize((folder: string) => new Set(this.context.tree.unlisted.list(folder).map(stemOf)))

  private leadsToOwnFile(project: NpmProject, word: string, name: string, uses: readonly Use[]): boolean {
    const specifiers = uses.map(({ reason }) => /`([^`]+)`/.exec(reason)?.[1] ?? name)
    const nextParts = new Set(specifiers.map((specifier) => stemOf(specifier.split('/')[1] ?? '')))
    const { files } = this.context
    return (this.foldersByName(project).get(word) ?? []).some((folder) =>
      [...files.filesIn(folder), ...files.foldersIn(folder)].some((entry) => nextParts.has(stemOf(entry)))
    )
  }

  /** The names of the repository's packages, and their scopes. */
  private readonly ownNames = lazy(
    () => new Set(this.projects.flatMap(({ name }) => (name === undefined ? [] : [keyOf(name), scopeOf(name)])))
  )

  private readonly foldersByName = memoize(({ files }: NpmProject) =>
    groupBy(new Set([...new Set(files.map(folderOf))].flatMap(foldersUpFrom)), nameOf)
  )
}

const stemOf = (name: string): string => name.toLowerCase().replace(/\..*/, '')
