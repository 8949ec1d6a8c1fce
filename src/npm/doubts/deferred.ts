// Signs that the author knows a package may be absent, where no guard around the load shows it.
import { groupBy, lazy } from '../../collections.js'
import { get } from '../../formats/data.js'
import { orNothing } from '../../mentions/search.js'
import type { Tree, Use } from '../../model.js'
import { code } from '../../text/strings.js'
import { isDeclared } from '../projects/declared.js'
import { HAND_TOOLS, RELOADERS, DEV_LIBRARIES } from '../known/kinds.js'
import { keyOf, packageNameOf } from '../known/names.js'
import type { NpmProject } from '../projects/project.js'
import type { Import } from '../source/scanner/imports.js'

/** How much text before a load may hold a remark about it. */
const LINES_ABOVE = 3
const LONGEST_LINE = 300
const DEFERRED_LOAD = /\bimport\s*\(|^[ \t].*\brequire(?:\.resolve)?\s*\(/m
const REMARK =
  /\/[/*].*(?:@ts-ignore|@ts-expect-error|webpackIgnore|@vite-ignore|no-unresolved|no-missing-(?:require|import)|\boptional\b|\binstalled\b)/i

const familyOf = (name: string): string => name.replace(/\/.*/, '')

/** What the doubts about a file's loads rest on, each worked out once. */
export interface LoadingFile {
  file: string
  lines: () => readonly string[]
  /** The loads that it can do without, by package or scope. */
  tried: () => ReadonlyMap<string, readonly Import[]>
}

export const loadingFile = (tree: Tree, file: string, imports: readonly Import[]): LoadingFile => ({
  file,
  lines: lazy(() => (orNothing(() => tree.read(file)) ?? '').split('\n')),
  tried: lazy(() =>
    groupBy(
      imports.filter(({ strength }) => strength === 'possible'),
      ({ specifier }) => familyOf(packageNameOf(specifier) ?? '')
    )
  )
})

/** Why a load that runs only on demand may be meant as optional, as a clause. */
export function doubtAboutDeferred(
  project: NpmProject,
  { name, location }: Use,
  file: LoadingFile
): string | undefined {
  const lines = file
    .lines()
    .slice(Math.max(0, location.line - 1 - LINES_ABOVE), location.line)
    .map((text) => text.slice(0, LONGEST_LINE))
  const isAlone = /^\s*['"`]/.test(lines.at(-1) ?? '')
  if (!DEFERRED_LOAD.test(lines.slice(isAlone ? 0 : -1).join('\n'))) return undefined
  if (lines.some((text) => REMARK.test(text))) return 'it is loaded on demand, and a comment allows for its absence'
  if (project.published && lines.slice(-2).some((text) => /^\s*case\b/.test(text)))
    return 'it is one of several choices that are loaded on demand'
  const isDevDeclared = isDeclared(project, keyOf(name))
  if (isDevDeclared && project.published && get(project.data, 'peerDependenciesMeta'))
    return 'it is loaded on demand, like an optional peer'
  if (isDevDeclared && (HAND_TOOLS.has(name) || DEV_LIBRARIES.has(name) || RELOADERS.has(name)))
    return 'it is a development tool that is loaded on demand'
  const [tried] = file.tried().get(familyOf(name)) ?? []
  return tried && `it is loaded on demand, and the file can do without ${code(tried.specifier)}`
}
