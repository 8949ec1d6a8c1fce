// One installed distribution: a .dist-info or .egg-info folder, or an .egg-info or .egg-link file.
import { lazy } from '../../../collections.js'
import type { Folder } from '../../../model.js'
import { type LockEdge, edgesOfRequirements } from '../locks/lock.js'
import { keyOf } from '../../known/names.js'
import type { Distribution } from '../../projects/project.js'
import { modulesOfPaths } from './modules.js'

export interface InstalledDistribution extends Distribution {
  edges: () => readonly LockEdge[]
}

/** Reads nothing until it is asked. Nothing for an entry of `site-packages` that is not metadata. */
export function distributionAt(folder: Folder, sitePackages: string, entry: string): InstalledDistribution | undefined {
  const kind = /\.(?:dist-info|egg-info|egg-link|egg)$/.exec(entry)?.[0]
  // pip leaves `~ame-1.0.dist-info` behind when it is interrupted.
  if (kind === undefined || !/^[A-Za-z0-9]/.test(entry)) return undefined
  const stem = entry.slice(0, -kind.length)
  const [, name = stem, version = ''] = /^(.+?)-(\d[^-]*)(?:-py\d.*)?$/.exec(stem) ?? []
  const key = keyOf(name)
  const path = `${sitePackages}/${entry}${kind === '.egg' ? '/EGG-INFO' : ''}`
  const linesOf = (file: string): string[] =>
    (folder.read(`${path}/${file}`) ?? '').split('\n').flatMap((line) => line.trim() || [])

  const headers = lazy(() => {
    const text = folder.read(`${path}/METADATA`) ?? folder.read(`${path}/PKG-INFO`) ?? folder.read(path) ?? ''
    const lines = (text.split('\n\n', 1)[0] ?? '').split('\n')
    return lines.filter((line) => /^(?:Name|Version|Requires-Dist):/i.test(line))
  })
  const field = (wanted: string): string[] =>
    headers().flatMap((line) =>
      line.toLowerCase().startsWith(`${wanted}:`) ? [line.slice(wanted.length + 1).trim()] : []
    )

  return {
    key,
    get name() {
      return field('name')[0] ?? name
    },
    get version() {
      return field('version')[0] ?? version
    },
    modules: lazy(() => modulesOf(key, linesOf, (file) => folder.read(`${sitePackages}/${file}`))),
    entryPoints: lazy(() =>
      bySection(linesOf('entry_points.txt')).flatMap(({ section: group, line }) => {
        const [pointName = '', target] = line.split(/=|\[/).map((part) => part.trim())
        return target === undefined ? [] : [{ group, name: pointName, target }]
      })
    ),
    edges: lazy(() =>
      field('requires-dist').length > 0
        ? edgesOfRequirements(field('requires-dist'))
        : eggEdges(linesOf('requires.txt'))
    )
  }
}

function modulesOf(
  key: string,
  linesOf: (file: string) => string[],
  read: (file: string) => string | undefined
): string[] {
  const paths = [
    ...linesOf('RECORD').map((line) => line.split(',')[0] ?? ''),
    ...linesOf('installed-files.txt').map((line) => line.replace(/^\.\.[/\\]/, ''))
  ]
  // An editable install records only the means by which its source is found.
  const finder = paths.find((path) => /^__editable__\w*finder\.py$/.test(path))
  const mapping = finder === undefined ? '' : (/^MAPPING\b.*/m.exec(read(finder) ?? '')?.[0] ?? '')
  const mapped = [...mapping.matchAll(/'([\w.]+)':/g)].flatMap((match) => match[1] ?? [])
  const isEditable =
    paths.some((path) => /^_.*\.pth$/.test(path)) &&
    linesOf('direct_url.json').some((line) => /"editable": ?true/.test(line))

  const namespaces = new Set(linesOf('namespace_packages.txt'))
  const recorded = isEditable ? mapped : modulesOfPaths(paths, key, namespaces)
  if (recorded.length > 0) return recorded
  const sources = modulesOfPaths(
    linesOf('SOURCES.txt').map((path) => path.replace(/^(?:src|lib)\//, '')),
    key,
    namespaces
  )
  return linesOf('top_level.txt').flatMap((top) => {
    const below = sources.filter((module) => module.startsWith(`${top}.`))
    return below.length > 0 ? below : [top.replaceAll('/', '.')]
  })
}

function bySection(lines: readonly string[]): { section: string; line: string }[] {
  let section = ''
  return lines.flatMap((line) => {
    if (line.startsWith('[')) section = line.slice(1, -1)
    return /^[[#;]/.test(line) ? [] : [{ section, line }]
  })
}

/** The sections of `requires.txt` are `[extra]`, `[:marker]` or `[extra:marker]`. */
const eggEdges = (lines: readonly string[]): LockEdge[] =>
  bySection(lines).flatMap(({ section, line }) => {
    const [extra, marker] = section.split(':')
    return edgesOfRequirements([marker ? `${line}; ${marker}` : line], extra === '' ? undefined : extra)
  })
