// Scans one project's code, and puts together what the search for further uses starts from.
import { lazy } from '../../collections.js'
import { orNothing } from '../../mentions/search.js'
import type { Context } from '../../model.js'
import { extensionOf } from '../../text/paths.js'
import type { PythonCode, PythonSource } from './code.js'
import { FileRoles } from '../modules/file-roles.js'
import { OwnCode } from '../modules/own-code.js'
import { Providers } from '../modules/providers.js'
import type { Repository } from '../modules/repository.js'
import { Resolver } from '../modules/resolver.js'
import { Shipping } from '../modules/shipping.js'
import { Sources } from '../modules/sources.js'
import { Strays } from '../modules/off-path.js'
import { ImportUses } from './imports.js'
import type { PackageGraph, PythonProject } from '../projects/project.js'
import { readNotebook } from '../source/scanner/notebook.js'

export interface ReadProject {
  code: PythonCode
  imports: ImportUses
  providers: Providers
  sources: Sources
}

export function readProject(repository: Repository, project: PythonProject, graph: PackageGraph): ReadProject {
  const { context } = repository
  const settings = context.settingsFor(project.folder)
  const unnamed = project.localPaths.filter((path) => repository.projectAt(path)?.name === undefined)
  const own = new OwnCode(context.files, project, unnamed)
  const sources = new Sources(context, project, new FileRoles(context, project, own.roots))
  new Shipping(context, project, own, sources).settle()
  const providers = new Providers(repository, project, graph, settings.aliases)
  const strays = new Strays(repository, project, own, sources)
  const parts = { repository, project, graph, own, providers, sources, strays }
  const imports = new ImportUses(parts, new Resolver(parts, settings.firstParty))
  const code: PythonCode = {
    context,
    project,
    graph,
    sources: sources.all.filter(({ isForeign }) => !isForeign),
    importedModules: lazy(() => modulesImportedBy(code.sources)),
    files: sources.files,
    isShipped: (file) => sources.isShipped(file),
    textOf: (file) => pythonTextOf(context, file),
    useOfModule: (module, sighting) => imports.ofModule(module, sighting),
    fileOfModule: (module, level, importer) => own.fileOf(module, level, importer),
    hasOptionalPackages: imports.optional.hasHabit,
    modulesOf: ({ key }) => providers.modulesOf(key)
  }
  return { code, imports, providers, sources }
}

function modulesImportedBy(sources: readonly PythonSource[]): Set<string> {
  const modules = new Set<string>()
  for (const { imports } of sources) for (const { module, level } of imports) if (level === 0) modules.add(module)
  return modules
}

/** Empty for a file that cannot be read, which scanning has already listed as a problem. */
function pythonTextOf({ tree }: Context, file: string): string {
  return orNothing(() => (extensionOf(file) === 'ipynb' ? readNotebook(tree.read(file)).code : tree.read(file))) ?? ''
}
