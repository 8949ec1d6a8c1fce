// A project's scanned code: what the search for uses starts from.
import { lazy } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import type { Context, Declaration, Use } from '../../model.js'
import { extensionOf } from '../../text/paths.js'
import type { ProjectModules } from '../modules/index.js'
import type { Source } from '../modules/sources.js'
import { readNotebook } from '../source/scanner/notebook.js'
import { ImportUses, type PythonUse, type Sighting } from './imports.js'

export interface PythonCode extends ProjectModules {
  context: Context
  /** Those that were written for this project. */
  sources: readonly Source[]
  /** The project's files of every type, outside skipped folders. */
  files: readonly string[]
  importUses(): readonly PythonUse[]
  /** The modules that the sources import by an absolute name. */
  importedModules(): ReadonlySet<string>
  /** For a file of any type. */
  isShipped(file: string): boolean
  /** The Python text of a source: a notebook's code cells, or the file itself. Lines are those of the file. */
  textOf(file: string): string
  /** The use that loading a module makes. Nothing for the standard library and the project's own code. */
  useOfModule(module: string, sighting: Sighting): Use | undefined
  /** The project's own file behind an import. */
  fileOfModule(module: string, level: number, importer: string): string | undefined
  /** The modules that a declared package provides or, by its name, is likely to. */
  modulesOf(declaration: Declaration): readonly string[]
}

export function codeOf(modules: ProjectModules): PythonCode {
  const { repository, scanned, own, providers } = modules
  const { context } = repository
  const imports = new ImportUses(modules)
  const sources = scanned.all.filter(({ isForeign }) => !isForeign)
  return {
    ...modules,
    context,
    sources,
    files: scanned.files,
    importUses: imports.all,
    importedModules: lazy(() => modulesImportedBy(sources)),
    isShipped: (file) => scanned.isShipped(file),
    textOf: (file) => scanned.get(file)?.cells ?? pythonTextOf(context, file),
    useOfModule: (module, sighting) => imports.ofModule(module, sighting),
    fileOfModule: (module, level, importer) => own.fileOf(module, level, importer),
    modulesOf: ({ key }) => providers.modulesOf(key)
  }
}

function modulesImportedBy(sources: readonly Source[]): Set<string> {
  const modules = new Set<string>()
  for (const { imports } of sources) for (const { module, level } of imports) if (level === 0) modules.add(module)
  return modules
}

/** Empty for a file that cannot be read, which scanning has already listed as a problem. */
function pythonTextOf({ tree }: Context, file: string): string {
  return orNothing(() => (extensionOf(file) === 'ipynb' ? readNotebook(tree.read(file)).code : tree.read(file))) ?? ''
}
