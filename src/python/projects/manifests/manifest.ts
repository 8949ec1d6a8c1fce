import { FileError } from '../../../errors.js'
import { type Data, entriesOf, stringOf, stringsOf } from '../../../formats/data.js'
import { pasteFaultIn } from '../../../formats/guard.js'
import { LIMITS } from '../../../limits.js'
import type { Location, Parser, Problem, Range, Scope } from '../../../model.js'
import { folderOf, nameOf, resolvePath } from '../../../text/paths.js'
import { locationsIn } from '../../../text/position.js'
import { code } from '../../../text/strings.js'
import { keyOf } from '../../known/names.js'
import type { EntryPoint, PythonDeclaration, PythonProject } from '../project.js'
import { localPathOf, type PipLine, parsePipLine, type Requirement } from './requirement.js'
import { isForProduction, scopeOfExtra, scopeOfGroup } from './scopes.js'
import { statedVersions, type Versions } from './versions.js'

/** Where in a manifest an entry stands. */
export type Placement = Pick<PythonDeclaration, 'scope' | 'group' | 'section'>

/** A requirements file whose entries a manifest takes as its own. */
export interface Include {
  written: string
  /** Nothing when it lies outside the tree. */
  path: string | undefined
  place: Placement
  location: Location
}

export const RUNTIME: Placement = { scope: 'runtime' }

export const placementOfGroup = (group: string, scope = scopeOfGroup(group)): Placement => ({
  scope,
  group,
  section: 'group'
})

export const placementOfExtra = (group: string): Placement => ({ scope: scopeOfExtra(group), group, section: 'extra' })

/** The text of a file, for `Tree.parsed`. */
export const wholeText: Parser<string> = (text) => text

export const excerpt = (text: string): string => code(text.length > 60 ? `${text.slice(0, 60)}…` : text)

/** What one file says about its project. Each format's reader fills one in. */
export class Manifest {
  readonly declarations: PythonDeclaration[] = []
  readonly includes: Include[] = []
  readonly constraints: string[] = []
  /** Folders that are installed without a name, as written: pip takes them from wherever it is run. */
  readonly localPaths: string[] = []
  readonly sourceRoots: string[] = []
  readonly modules: string[] = []
  readonly excludedModules: string[] = []
  readonly entryPoints: EntryPoint[] = []
  /** Entries that cannot be parsed, each with its scope. One without a scope could be read all the same. */
  readonly faults: (Problem & { scope?: Scope })[] = []
  /** Patterns of member folders, from this file's folder. */
  workspace?: { members: string[]; exclude: string[] }
  name?: string
  manager?: PythonProject['manager']
  versions: Versions = {}
  /** It describes a project, and does not only configure tools. */
  startsProject = false
  /** It describes a package that can be built. */
  isPackage = false
  isPrivate = false
  /** It leaves the runtime declarations to another file. */
  defersDependencies = false
  incomplete?: string

  private entries = 0
  readonly folder: string
  readonly locate: (offset: number) => Location

  constructor(
    readonly file: string,
    readonly text: string
  ) {
    this.folder = folderOf(file)
    this.locate = locationsIn(file, text)
  }

  /** Takes each string of a list as a line for pip. */
  addAll(list: Data | undefined, place: Placement): void {
    for (const item of stringsOf(list)) this.addLine(item.value, item, place)
  }

  /** Takes a table of lists, each of which is an extra or a group. */
  addEach(table: Data | undefined, placementOf: (name: string) => Placement): void {
    for (const { key, value } of entriesOf(table)) this.addAll(value, placementOf(key))
  }

  addLine(text: string, range: Range, place: Placement): void {
    const comment = text.search(/(?:^|\s)#/)
    const written = (comment < 0 ? text : text.slice(0, comment)).trim()
    const end = comment >= 0 && this.text.startsWith(text, range.start) ? range.start + written.length : range.end
    if (written !== '') this.addParsed(parsePipLine(written), written, { start: range.start, end }, place)
  }

  addParsed(line: PipLine, written: string, range: Range, place: Placement): void {
    if (++this.entries > LIMITS.manifestEntries)
      throw new FileError(`holds more than ${LIMITS.manifestEntries} entries`)
    const pasted = pasteFaultIn(written)
    // uv reads such a line and pip refuses it, so the entry stands, and the fault stops nothing.
    if (pasted !== undefined && line.kind !== 'invalid') this.fault(range, `the line ${pasted}`, undefined)
    if (line.kind === 'requirement') this.declare(line.requirement, range, place)
    else if (line.kind === 'include') this.include(line.target, range, place)
    else if (line.kind === 'constraints') this.addPath(this.constraints, line.target)
    else if (line.kind === 'option') return
    else if (line.kind === 'folder' && this.pathOf(line.target) !== undefined) this.localPaths.push(line.target)
    else if (line.kind !== 'invalid') this.lacks(place, `installs ${excerpt(written)}, whose name is not known`)
    else if (/\$\{|\{\{|\{%|\{\w+:/.test(written)) this.lacks(place, `computes ${excerpt(written)}`)
    else this.fault(range, pasted ? `the line ${pasted}` : `${excerpt(written)} is not a requirement`, place.scope)
  }

  fault({ start }: Range, message: string, scope: Scope | undefined): void {
    this.faults.push({ file: this.file, line: this.locate(start).line, message, scope })
  }

  declare(requirement: Requirement, range: Range, place: Placement, more: Partial<PythonDeclaration> = {}): void {
    const { source, ...stated } = requirement
    const { start, end } = range
    if (stated.name.length > LIMITS.nameCharacters) {
      throw new FileError(`a name is longer than ${LIMITS.nameCharacters} characters`, this.locate(start).line)
    }
    this.declarations.push({
      ...stated,
      key: keyOf(stated.name),
      ...place,
      location: this.locate(start + Math.max(0, this.text.slice(start, end).indexOf(stated.name))),
      range: { start, end },
      ...(source === undefined ? {} : this.originOf(source)),
      ...more
    })
  }

  originOf(source: string): Pick<PythonDeclaration, 'path' | 'remote'> {
    const path = this.pathOf(source)
    return path === undefined ? { remote: true } : { path }
  }

  includeAll(files: Data | undefined, place: Placement): void {
    for (const file of stringsOf(files)) this.include(file.value, file, place)
  }

  include(written: string, range: Range, place: Placement): void {
    this.includes.push({ written, path: this.pathOf(written), place, location: this.locate(range.start) })
  }

  /** Notes that declarations may be lacking. A gap among dev declarations can cause no error. */
  lacks({ scope }: Placement, clause: string): void {
    if (isForProduction(scope)) this.incomplete ??= `${code(nameOf(this.file))} ${clause}`
  }

  addPath(paths: string[], written: string): void {
    const path = this.pathOf(written)
    if (path !== undefined) paths.push(path)
  }

  addEntryPoint(group: string, name: string, target: string, offset: number): void {
    const [path = '', extras] = target.split('[')
    const location = this.locate(offset)
    this.entryPoints.push({ group, name, target: path.trim(), location, ...(extras ? { needsExtra: true } : {}) })
  }

  addEntryPointTable(group: string, table: Data | undefined): void {
    for (const { key, value, start } of entriesOf(table)) {
      const target =
        stringOf(value) ?? stringOf(entriesOf(value).find(({ key }) => /^(?:reference|callable)$/.test(key))?.value)
      if (target !== undefined) this.addEntryPoint(group, key, target, start)
    }
  }

  /** `name = package.module:attribute` */
  addEntryPointLine(group: string, line: string, offset: number): void {
    const equals = line.indexOf('=')
    if (equals > 0) this.addEntryPoint(group, line.slice(0, equals).trim(), line.slice(equals + 1), offset)
  }

  /** The first statement counts. */
  supports(constraint: string | undefined, classifiers: readonly string[] = []): void {
    this.versions = { ...statedVersions(constraint, classifiers), ...this.versions }
    this.isPrivate ||= classifiers.some((classifier) => classifier.startsWith('Private ::'))
  }

  private pathOf(written: string): string | undefined {
    const local = localPathOf(written)
    return local === undefined ? undefined : resolvePath(this.folder, local)
  }
}
