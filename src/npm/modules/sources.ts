// A project's source files, and which of them ship: by their role, and by what imports them.

import { lazy } from '../../collections.js'
import type { Context } from '../../model.js'
import { extensionOf, nameOf, relativeTo, resolvePath } from '../../text/paths.js'
import { ownDeclarations } from '../projects/declared.js'
import type { NpmProject } from '../projects/project.js'
import type { Resolver } from './resolve/resolver.js'
import { isStylesheet, SOURCE_EXTENSIONS } from '../source/scanner/blocks.js'
import type { Scan } from '../source/scanner/imports.js'
import { scanLoads, scanIgnoringLiterals, type HeadScan, scanHead } from '../source/scanner/index.js'
import type { Build } from './bundling.js'
import { kindOfSkipped } from './file-names.js'
import type { Roles } from './roles.js'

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
  /** Code that may run although it is not scanned. */
  unscanned: () => string[]
}

const SHEBANG = /^#!.*\b(?:node|nodejs|tsx|ts-node|bun|zx|babel-node)\b/

export function layoutOf(context: Context, project: NpmProject, roles: Roles, resolver: Resolver): Layout {
  const layout: Layout = {
    sources: new Map(),
    files: [],
    shipped: new Set(),
    unscanned: lazy(() => unscannedOf(project, layout))
  }
  const add = (file: string, shipped: boolean, foreign: boolean): SourceFile | undefined => {
    const extension = extensionOf(file)
    if (shipped) layout.shipped.add(file)
    const isSource = extension === '' ? SHEBANG.test(context.tree.firstLine(file)) : SOURCE_EXTENSIONS.has(extension)
    const head = isSource ? context.scan(file, scanHead) : undefined
    if (head) layout.sources.set(file, { file, shipped, foreign, head: head })
    return layout.sources.get(file)
  }

  const dev = new Candidates()
  const skipped = new Candidates()
  const { roleOf: chosenRoleOf } = context.settingsFor(project.id)
  const kindOf = (file: string): string => kindOfSkipped(relativeTo(project.id, file))
  for (const file of project.files) {
    const role = roles.of(file)
    if (role === 'skipped') {
      if (SOURCE_EXTENSIONS.has(extensionOf(file)) && kindOf(file) !== 'output') skipped.add(file)
    } else {
      layout.files.push(file)
      const source = add(file, role === 'shipped', false)
      if (source?.shipped && isTest(source, project) && !roles.isEntry(file)) {
        source.shipped = false
        layout.shipped.delete(file)
      }
      if (source && !source.shipped && !chosenRoleOf(file)) dev.add(file)
    }
  }

  // Shipped files go first, so that a file which both kinds import ships.
  for (const shipped of [true, false]) {
    const groups = (shipped ? [dev, skipped] : [skipped]).filter((group) => group.files.size > 0)
    const pending = groups.length > 0 ? [...layout.sources.values()].filter((source) => source.shipped === shipped) : []
    const isWanted = (specifier: string): boolean => groups.some((group) => group.mayBe(specifier))
    for (const source of pending) {
      for (const file of importedBy(source, isWanted, (target) => groups.some((group) => group.files.has(target)))) {
        const isSkipped = skipped.files.delete(file)
        if (!isSkipped && !dev.files.delete(file)) continue
        const foreign = isSkipped && (source.foreign || kindOf(file) === 'foreign')
        if (isSkipped && !foreign) layout.files.push(file)
        const added = add(file, shipped, foreign)
        if (added) pending.push(added)
      }
    }
  }
  return layout

  function importedBy(
    source: SourceFile,
    isWanted: (specifier: string) => boolean,
    isOpen: (file: string) => boolean
  ): string[] {
    const filesOf = (specifiers: readonly string[]): string[] =>
      specifiers
        .filter(isWanted)
        .flatMap((specifier) => resolver.fileOf(specifier, source.file) ?? [])
        .filter(isOpen)
    const isUnclear = ({ unsure, leads }: HeadScan): boolean => unsure || filesOf(leads).length > 0
    if (!isUnclear(source.head)) return filesOf(requiredBy(source.head))
    const closer = context.scan(source.file, scanIgnoringLiterals) ?? source.head
    return filesOf(requiredBy((isUnclear(closer) ? context.scan(source.file, scanLoads) : undefined) ?? closer))
  }
}

const TEST_FRAMEWORK =
  /^(?:vitest|@jest\/globals|node:test|bun:test|ava|tape?|uvu|mocha|qunit|@playwright\/test|@testing-library\/.+|@storybook\/.+)$/

/** Whatever its name, it imports a test framework that the project does not offer to its users. */
const isTest = ({ head: { imports } }: SourceFile, project: NpmProject): boolean =>
  imports.some(
    ({ specifier }) =>
      TEST_FRAMEWORK.test(specifier) && ownDeclarations(project, specifier).every(({ scope }) => scope === 'dev')
  )

const OTHER_LANGUAGE = /\.(?:coffee|litcoffee|cjsx|civet|es6|gjs|gts|marko|riot|imba|res|re|ml|cljs|cljc|ls|jscad)$/i
const VENDORED_SCRIPT = /(?<=['" ])[\w./-]{0,200}vendors?\/[\w./-]{1,200}\.[cm]?[jt]s\b/g
const INNER_TEMPLATE = /^(?:src|lib|app)\/(?:.+\/)?templates?\/.+\.[cm]?[jt]sx?$/i

/** Other languages; templates among the sources, which a computed path may load; output that has no source. */
function unscannedOf(project: NpmProject, { sources }: Layout): string[] {
  const hasSources = [...sources.values()].some(({ file, shipped }) => shipped && !isStylesheet(file))
  const others = project.files.filter((file) => OTHER_LANGUAGE.test(file))
  const pattern = hasSources || others.length > 0 ? INNER_TEMPLATE : /^(?:dist|build|out)\/.+\.[cm]?js$/
  return [
    ...others,
    ...project.files.filter((file) => !sources.has(file) && pattern.test(relativeTo(project.id, file)))
  ]
}

/** Files in a vendored folder at which the bundler is told to start. */
export function vendoredEntries(project: NpmProject, { recipes }: Build, { sources }: Layout): string[] {
  const named = recipes.flatMap((recipe) => recipe.match(VENDORED_SCRIPT) ?? [])
  return named
    .flatMap((path) => resolvePath(project.id, path) ?? [])
    .filter((file) => !sources.has(file) && project.files.includes(file))
}

export const requiredBy = ({ paths, imports }: Scan): string[] => [
  ...paths,
  ...imports.filter(({ strength }) => strength === 'required').map(({ specifier }) => specifier)
]

/** Files that an import could bring in. Their names rule out most specifiers without resolving them. */
class Candidates {
  readonly files = new Set<string>()
  private readonly stems = new Set<string>()

  add(file: string): void {
    this.files.add(file)
    this.stems.add(stemOf(file))
  }

  mayBe(specifier: string): boolean {
    const stem = stemOf(specifier)
    return this.stems.has(stem) || stem === '.' || stem === '..' || specifier.startsWith('#')
  }
}

/** What a specifier and the file that it leads to have in common. */
export const stemOf = (path: string): string =>
  nameOf(path.replace(/(?:\/index)?(?:\.(?:[cm]?[jt]sx?|vue|svelte|s?css))?(?:\?[\w&=-]{0,40})?$|\/$/, ''))
