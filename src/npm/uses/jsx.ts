// JSX compiles to an import of its runtime, which no file needs to spell out.
import { groupBy } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import { folderOf } from '../../text/paths.js'
import type { Position } from '../../text/position.js'
import { code } from '../../text/strings.js'
import type { NpmCode, NpmUse } from './code.js'
import { usesOfSpecifier } from './imports.js'
import { isDeclared } from '../projects/declared.js'
import { keyOf, packageNameOf } from '../known/names.js'
import { scanWhole } from '../source/scanner/index.js'
import { outlineOf } from '../source/scanner/outline.js'
import type { SourceFile } from '../modules/sources.js'

/** Where no compiler option names the runtime, it is the first of these that is declared. */
const RUNTIMES = ['react', 'preact', 'solid-js', 'vue', '@builder.io/qwik']

interface Runtime {
  specifier: string
  /** The compiler's options call for it. */
  certain: boolean
}

const mayHoldJsx = ({ file, foreign, head }: SourceFile): boolean =>
  head.hasTags && !foreign && /\.(?:[jt]sx|js|mdx)$/.test(file)

/** The uses of the runtimes that are asked for. Unless every use is wanted, one shipped and one dev file suffice. */
export function jsxUses(npmCode: NpmCode, isAsked: (key: string, source: SourceFile) => boolean): NpmUse[] {
  const { context, project, tsconfigs } = npmCode
  const fallback = RUNTIMES.find((name) => isDeclared(project, name))
  const runtimeOf = (file: string): Runtime | undefined => {
    const { jsx, jsxImportSource } =
      tsconfigs.over(folderOf(file)).find(({ options }) => 'jsx' in options)?.options ?? {}
    const certain = (jsx === 'react-jsx' || jsx === 'react-jsxdev') && file.endsWith('.tsx')
    if (typeof jsxImportSource === 'string') return { specifier: jsxImportSource, certain }
    const specifier = fallback ?? (certain ? 'react' : undefined)
    return specifier === undefined ? undefined : { specifier, certain: certain && specifier === 'react' }
  }
  const asked = npmCode.scanned.flatMap(({ source }) => {
    const runtime = mayHoldJsx(source) ? runtimeOf(source.file) : undefined
    const name = runtime && packageNameOf(runtime.specifier)
    return runtime && name !== undefined && isAsked(keyOf(name), source) ? { ...source, ...runtime } : []
  })

  // Only code without JSX has an outline.
  const firstJsxIn = (text: string, file: string): Position | undefined =>
    file.endsWith('.js') && outlineOf(text, 'js') ? undefined : context.scan(file, scanWhole)?.jsx

  const uses: NpmUse[] = []
  for (const group of groupBy(asked, ({ specifier, shipped, certain }) =>
    [specifier, shipped, certain].join()
  ).values()) {
    for (const { file, shipped, specifier, certain } of group.sort((a, b) => a.head.length - b.head.length)) {
      const text = orNothing(() => context.tree.read(file)) ?? ''
      if (!/<\/[\w>]|\/>/.test(text) || /@jsx(?:ImportSource|Runtime classic)/.test(text)) continue
      const position = file.endsWith('.mdx') ? { line: 1, column: 1 } : firstJsxIn(text, file)
      if (!position) continue
      const found = usesOfSpecifier(npmCode, specifier, {
        strength: certain ? 'required' : 'possible',
        shipped,
        location: { file, ...position },
        reason: `holds JSX, whose runtime comes from ${code(specifier)}`
      })
      uses.push(...found)
      if (!context.exhaustive) break
    }
  }
  return uses
}
