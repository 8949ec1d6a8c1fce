// Follows a project's requirements files through their includes, and gives each its place.
import { LIMITS } from '../../../limits.js'
import { childOf, folderOf, nameOf } from '../../../text/paths.js'
import { DEVELOPMENT_TOOLS } from '../../known/tools.js'
import { excerpt, type Include, type Placement } from '../manifests/manifest.js'
import { parseRequirementsFile, type RequirementsFile } from '../manifests/requirements-file.js'
import { isForProduction, isStronger } from '../manifests/scopes.js'
import { code } from '../../../text/strings.js'
import { restrictionsOf, sourcesOf } from './generated.js'
import type { ListEntry, ProjectDraft } from './draft.js'

const SEVERAL = 4

export interface PlacedList {
  list: RequirementsFile
  place: Placement
}

export class RequirementsLists {
  readonly placed = new Map<string, PlacedList>()
  incomplete?: string
  /** Files whose place the settings or the package's metadata state, which nothing overrules. */
  private readonly stated = new Set<string>()
  private readonly visited = new Set<string>()
  private readonly entries: ReadonlyMap<string, ListEntry>

  constructor(private readonly draft: ProjectDraft) {
    this.entries = new Map(draft.lists.map((entry) => [entry.file, entry]))
    for (const [file, place] of draft.named) this.state(file, place)
    const includes = draft.manifests.flatMap((manifest) => manifest.includes)
    const isMetadata = ({ place }: Include): boolean => place.scope === 'runtime' || place.section === 'extra'
    for (const scope of ['runtime', 'optional', 'dev']) {
      for (const include of includes.filter((one) => isMetadata(one) && one.place.scope === scope)) {
        const file = this.fileOf(include, include.place)
        if (file !== undefined) this.state(file, include.place)
      }
    }
    this.addFoundByName()
    for (const include of includes.filter((one) => !isMetadata(one))) this.follow(include, include.place, 0)
    for (const { manifest, place } of draft.environments)
      for (const include of manifest.includes) this.follow(include, place, 0)
  }

  private state(file: string, place: Placement): void {
    this.add(file, place, 0)
    for (const one of [file, ...(this.draft.compiled.get(file) ?? [])]) this.stated.add(one)
  }

  private addFoundByName(): void {
    const { context, folder, lists, compiled } = this.draft
    const readable = lists.filter(
      (entry) => compiled.has(entry.file) || this.stated.has(entry.file) || this.looksLikeList(entry)
    )
    const constraints = new Set(
      readable.flatMap(({ file }) =>
        compiled.has(file) ? restrictionsOf(context, file, folder) : (this.read(file)?.constraints ?? [])
      )
    )
    const entries = readable.filter(({ file, isGuess }) => compiled.has(file) || !(isGuess && constraints.has(file)))
    const production = entries.filter(({ place }) => isForProduction(place.scope))
    for (const entry of entries) {
      const isOnlyList = production.length === 1 && entry.isGuess && !this.draft.declaresItself
      this.add(
        entry.file,
        isOnlyList ? { scope: 'runtime' } : this.setsUpDevelopment(entry) ? { scope: 'dev' } : entry.place,
        0
      )
    }
  }

  /** A package that has its own list installs itself, or several development tools, only where it is worked on. */
  private setsUpDevelopment({ file }: ListEntry): boolean {
    const { draft } = this
    if (!draft.isPackage || !draft.declaresItself || draft.compiled.has(file)) return false
    const list = this.read(file)
    if (!list) return false
    const tools = list.declarations.filter(({ key }) => DEVELOPMENT_TOOLS.has(key))
    return (
      draft.localPathsOf(list).includes(draft.folder) ||
      (tools.length >= SEVERAL && tools.some(({ key }) => key === 'pytest'))
    )
  }

  /** A file that only lies among the lists may be prose. */
  private looksLikeList({ file, isConventional }: ListEntry): boolean {
    const list = this.read(file)
    return list !== undefined && (isConventional || list.faults.length <= list.declarations.length)
  }

  private read(file: string, place?: Placement): RequirementsFile | undefined {
    const entry = this.entries.get(file)
    const isEssential = entry?.isConventional === true || (place ?? entry?.place)?.scope === 'runtime'
    return this.draft.attempt(file, isEssential, () => this.draft.context.tree.parsed(file, parseRequirementsFile))
  }

  private add(file: string, place: Placement, depth: number): void {
    const known = this.placed.get(file)
    if (this.stated.has(file) || (known && !isStronger(place.scope, known.place.scope))) return
    if (depth > LIMITS.includeDepth) {
      this.draft.fail({ file, message: `is included through more than ${LIMITS.includeDepth} other files` }, false)
      if (isForProduction(place.scope)) this.incomplete ??= 'requirements files are nested too deep'
      return
    }
    const { draft } = this
    const sources =
      draft.compiled.get(file) ??
      (this.entries.has(file) ? undefined : sourcesOf(draft.context, file, draft.folder, undefined))
    if (sources) {
      draft.compiled.set(file, sources)
      // A list that is compiled from several takes the others in as `-r` does.
      for (const source of sources) this.take(source, place, depth + 1)
      return
    }
    const list = this.read(file, place)
    if (!list) return
    this.placed.set(file, { list, place })
    const passedOn: Placement = this.gathersAll(list) ? { scope: 'dev' } : place
    for (const include of list.includes) this.follow(include, passedOn, depth + 1)
  }

  /** It only gathers the lists for production and development, as for a bot, so each keeps the scope of its name. */
  private gathersAll({ declarations, includes }: RequirementsFile): boolean {
    const scopes = includes.map(({ path }) => this.entries.get(path ?? '')?.place.scope)
    return (
      declarations.length === 0 && scopes.includes('runtime') && scopes.includes('dev') && !scopes.includes(undefined)
    )
  }

  private follow(include: Include, place: Placement, depth: number): void {
    const file = this.fileOf(include, place)
    if (file !== undefined) this.take(file, place, depth)
  }

  /** Only production's own list raises the scope that a file's name gives it. */
  private take(file: string, place: Placement, depth: number): void {
    if (this.visited.has(`${place.scope} ${file}`)) return
    this.visited.add(`${place.scope} ${file}`)
    const own = this.entries.get(file)?.place
    this.add(file, own && place.scope !== 'runtime' ? own : place, depth)
  }

  private fileOf({ path, written, location }: Include, place: Placement): string | undefined {
    const folder = folderOf(path ?? '.')
    const names = path === undefined ? [] : this.draft.context.files.filesIn(folder)
    const wanted = nameOf(path ?? '')
    const name = names.includes(wanted) ? wanted : names.find((one) => one.toLowerCase() === wanted.toLowerCase())
    if (name !== undefined) return childOf(folder, name)
    if (isForProduction(place.scope)) {
      const cause = `includes ${excerpt(written)}, which ${path === undefined ? 'lies outside the scanned folder' : 'is not there'}`
      this.incomplete ??= `${code(nameOf(location.file))} ${cause}`
      this.draft.fail({ file: location.file, line: location.line, message: cause }, false)
    }
    return undefined
  }
}
