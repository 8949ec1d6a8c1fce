// The lists of a tree as they are before any edit. Each is read once, however many findings concern it.
import { getOrSet, groupBy, lazy, memoize } from '../collections.js'
import type { Declaration, Project, Tree } from '../model.js'
import { applySteps } from './apply.js'
import { lineEnd } from './lines.js'
import { type Addition, type Entry, type Format, idOf, Refusal, type Section } from './step.js'

/** An entry as its file has it. */
export interface Written {
  section: Section
  written: string
  /** The comment after it on its line, with the blanks before. */
  comment: string
}

interface Opened {
  section: Section
  byStart: ReadonlyMap<number, Entry>
  entries: readonly Entry[]
  byKey: () => ReadonlyMap<string, readonly Entry[]>
}

export class Lists {
  private readonly files = lazy(() => new Set(this.tree.files))
  private readonly opened = new Map<string, Map<string, Opened>>()
  private readonly refusals = new Map<string, Refusal | undefined>()

  constructor(
    private readonly tree: Tree,
    private readonly keyOf: (name: string) => string
  ) {}

  /** Empty for a file that is yet to be made. */
  readonly textOf = memoize((file: string): string => (this.has(file) ? this.tree.read(file) : ''))

  has(file: string): boolean {
    return this.files().has(file)
  }

  sectionOf({ location: { file }, range }: Declaration, format: Format | undefined): Section | undefined {
    for (const { section, byStart } of this.opened.get(file)?.values() ?? [])
      if (byStart.has(range.start)) return section
    const path = format?.pathAt(this.textOf(file), range.start)
    return format && path && this.open({ file, format, path }).section
  }

  /** Throws a `Refusal` for a declaration that may not be edited. */
  writtenOf(declaration: Declaration, project: Project, format: Format | undefined): Written {
    const { location, range, key } = declaration
    if (declaration.generated) throw new Refusal('is generated', location.file)
    if (!format) throw new Refusal('is code, which is never edited', location.file)
    const section = this.sectionOf(declaration, format)
    const list = section && this.open(section)
    const entry =
      list?.byStart.get(range.start) ??
      list?.entries.find(({ start, end }) => start <= range.start && range.start < end)
    const onLine = this.declarationsByLine(project).get(`${location.line} ${location.file}`) ?? []
    const isShared = onLine.some(({ key: other, range: { start } }) => other !== key && holds(entry, start))
    if (!section || !entry || isShared) throw new Refusal('has it in an entry that cannot change alone', location.file)
    return this.read(section, entry)
  }

  /** The entries of a list that name a package. */
  find(section: Section, key: string): Written[] {
    return (this.open(section).byKey().get(key) ?? []).map((entry) => this.read(section, entry))
  }

  entriesOf(section: Section): Written[] {
    return this.open(section).entries.map((entry) => this.read(section, entry))
  }

  /** Throws a `Refusal` if the list takes no new entry. One trial answers for all additions to it. */
  tryOut(addition: Addition): void {
    // Beside an entry of the same name the trial could fail for that reason alone.
    if (this.find(addition.section, this.keyOf(addition.name)).length > 0) return
    const refusal = getOrSet(this.refusals, idOf(addition.section), () => {
      try {
        applySteps(this.textOf(addition.section.file), [addition])
        return undefined
      } catch (error) {
        if (error instanceof Refusal) return error
        throw error
      }
    })
    if (refusal) throw refusal
  }

  private readonly declarationsByLine = memoize(({ declarations }: Project) =>
    groupBy(declarations, ({ location }) => `${location.line} ${location.file}`)
  )

  private open(section: Section): Opened {
    const inFile = getOrSet(this.opened, section.file, () => new Map<string, Opened>())
    return getOrSet(inFile, idOf(section), () => {
      const { entries } = section.format.open(this.textOf(section.file), section.path)
      const byStart = new Map(entries.map((entry) => [entry.start, entry]))
      return { section, entries, byStart, byKey: lazy(() => groupBy(entries, ({ name = '' }) => this.keyOf(name))) }
    })
  }

  private read(section: Section, { start, end }: Entry): Written {
    const text = this.textOf(section.file)
    const comment = /^(?:[ \t]*,)?([ \t]*#.*)$/.exec(text.slice(end, lineEnd(text, end)))?.[1] ?? ''
    return { section, written: text.slice(start, end), comment }
  }
}

const holds = (entry: Entry | undefined, offset: number): boolean =>
  entry !== undefined && entry.start <= offset && offset < entry.end

/** The most frequent value; of equals, the first. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}
