// The modules of an installed distribution, from the paths of its files.
import { getOrSet } from '../../../collections.js'

const MODULE_FILE = /^([A-Za-z_]\w*)(?:\.pyi?|(?:\.[\w-]+)?\.(?:so|pyd))$/
/** Packaged by mistake, far more often than not. */
const STRAY = new Set([
  'test',
  'tests',
  'doc',
  'docs',
  'example',
  'examples',
  'benchmarks',
  'scripts',
  'setup',
  'conftest'
])
const MAX_DEPTH = 8

interface Directory {
  modules: Set<string>
  folders: Map<string, Directory>
}

const emptyDirectory = (): Directory => ({ modules: new Set(), folders: new Map() })

/** Top-level names, and dotted ones below a namespace package. */
export function modulesOfPaths(paths: readonly string[], key: string, namespaces: ReadonlySet<string>): string[] {
  const root = emptyDirectory()
  for (const path of paths) {
    const parts = path.split(/[/\\]/)
    const module = MODULE_FILE.exec(parts.pop() ?? '')?.[1]
    if (module === undefined || module.startsWith('__editable__') || !parts.every((part) => /^\w+$/.test(part)))
      continue
    if (parts.length <= MAX_DEPTH)
      parts.reduce((above, name) => getOrSet(above.folders, name, emptyDirectory), root).modules.add(module)
  }

  const namesIn = (directory: Directory, prefix: string): string[] => [
    ...[...directory.modules].filter((name) => name !== '__init__').map((name) => prefix + name),
    ...[...directory.folders].flatMap(([name, inner]) =>
      isNamespace(inner, prefix + name) ? namesIn(inner, `${prefix}${name}.`) : [prefix + name]
    )
  ]
  // An older kind of namespace has an `__init__.py`, and the distribution is named for what lies below it.
  const isNamespace = ({ modules, folders }: Directory, name: string): boolean =>
    !modules.has('__init__') ||
    namespaces.has(name) ||
    [...folders.keys(), ...modules].some(
      (inner) => key === `${name}.${inner}`.toLowerCase().replace(/[._]/g, '-') && modules.size + folders.size === 2
    )

  const names = namesIn(root, '')
  const meant = names.filter((name) => !STRAY.has(name.split('.')[0] ?? ''))
  return meant.length > 0 ? meant : names
}
