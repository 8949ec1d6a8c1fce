// A project's source files, and which of them ship: by their role, and by what imports them.
import type { Role } from '../../layout.js'
import type { Context } from '../../model.js'
import { extensionOf, relativeTo } from '../../text/paths.js'
import { ownDeclarations } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import { SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import type { HeadScan } from '../source/scanner/index.js'
import { type Edges, isOpaque, stemOf } from './edges.js'
import type { EntryFiles } from './entry-files.js'
import { kindOfSkipped } from './file-names.js'

export interface SourceFile {
  file: string
  shipped: boolean
  /** Vendored code or a fixture that the project imports. What it loads may be used, but is never missing. */
  foreign: boolean
  head: HeadScan
}

export interface Layout {
  sources: Map<string, SourceFile>
  /** Of every type, outside skipped folders. */
  files: string[]
  shipped: Set<string>
}

export function layoutOf(
  context: Context,
  project: NpmProject,
  roleOf: (file: string) => Role,
  entries: EntryFiles,
  edges: Edges
): Layout {
  const layout: Layout = { sources: new Map(), files: [], shipped: new Set() }
  const add = (file: string, shipped: boolean, foreign: boolean): SourceFile | undefined => {
    if (shipped) layout.shipped.add(file)
    const head = edges.headOf(file)
    if (head) layout.sources.set(file, { file, shipped, foreign, head })
    return layout.sources.get(file)
  }

  const dev = new Candidates()
  const skipped = new Candidates()
  const { roleOf: chosenRoleOf } = context.settingsFor(project.id)
  const kindOf = (file: string): string => kindOfSkipped(relativeTo(project.id, file))
  const isEntry = (file: string): boolean => entries.named.some((entry) => entry.file === file)
  for (const file of project.files) {
    const role = roleOf(file)
    if (role === 'skipped') {
      if (SOURCE_EXTENSIONS.has(extensionOf(file)) && kindOf(file) !== 'output') skipped.add(file)
      continue
    }
    layout.files.push(file)
    const source = add(file, role === 'shipped', false)
    if (source?.shipped && isTest(source, project) && !isEntry(file) && !chosenRoleOf(file)) {
      source.shipped = false
      layout.shipped.delete(file)
    }
    if (source && !source.shipped && !chosenRoleOf(file)) dev.add(file)
  }

  // Shipped files go first, so that a file which both kinds import ships.
  for (const shipped of [true, false]) {
    const groups = (shipped ? [dev, skipped] : [skipped]).filter((group) => group.files.size > 0)
    const pending = groups.length > 0 ? [...layout.sources.values()].filter((source) => source.shipped === shipped) : []
    const isWanted = (specifier: string): boolean => groups.some((group) => group.mayBe(specifier))
    for (const source of pending) {
      for (const { to: file, isGuarded } of edges.where(source.file, isWanted)) {
        if (isGuarded || !groups.some((group) => group.files.has(file))) continue
        const isSkipped = skipped.files.delete(file)
        dev.files.delete(file)
        const foreign = isSkipped && (source.foreign || kindOf(file) === 'foreign')
        if (isSkipped && !foreign) layout.files.push(file)
        const added = add(file, shipped, foreign)
        if (added) pending.push(added)
      }
    }
  }
  return layout
}

const TEST_FRAMEWORK =
  /^(?:vitest|@jest\/globals|node:test|bun:test|ava|tape?|uvu|mocha|qunit|@playwright\/test|@testing-library\/.+|@storybook\/.+)$/

/** Whatever its name, it imports a test framework that the project does not offer to its users. */
const isTest = ({ head: { imports } }: SourceFile, project: NpmProject): boolean =>
  imports.some(
    ({ specifier }) =>
      TEST_FRAMEWORK.test(specifier) && ownDeclarations(project, specifier).every(({ scope }) => scope === 'dev')
  )

/** Files that an import could bring in. Their names rule out most specifiers without resolving them. */
class Candidates {
  readonly files = new Set<string>()
  private readonly stems = new Set<string>()

  add(file: string): void {
    this.files.add(file)
    this.stems.add(stemOf(file))
  }

  mayBe(specifier: string): boolean {
    return this.stems.has(stemOf(specifier)) || isOpaque(specifier)
  }
}
