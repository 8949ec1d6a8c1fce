// Scans one project's code, and puts together what is known about its modules.
import type { PythonProject } from '../projects/project.js'
import { Edges } from './edges.js'
import { Entries } from './entries.js'
import { FileRoles } from './file-roles.js'
import { ProjectGraph } from './graph.js'
import { OffPathModules } from './off-path.js'
import { OwnCode } from './own-code.js'
import { Providers } from './providers.js'
import type { Repository } from './repository.js'
import { Resolver, type ResolverInput } from './resolver.js'
import { markShipped } from './shipping.js'
import { Sources } from './sources.js'

export interface ProjectModules extends ResolverInput {
  resolver: Resolver
  routes: ProjectGraph
}

export function modulesOf(repository: Repository, project: PythonProject): ProjectModules {
  const { context } = repository
  const graph = repository.graphOf(project)
  const settings = context.settingsFor(project.folder)
  const unnamed = project.localPaths.filter((path) => repository.projectAt(path)?.name === undefined)
  const own = new OwnCode(context.files, project, unnamed)
  const scanned = new Sources(context, project, new FileRoles(context, project, own.roots))
  const entries = new Entries(context, project, own, scanned)
  const edges = new Edges(context.files, own)
  markShipped(context.files, scanned, entries, edges)
  const providers = new Providers(repository, project, graph, settings.aliases)
  const offPath = new OffPathModules(repository, project, own, scanned)
  const input = { repository, project, graph, own, providers, scanned, entries, offPath }
  const routes = new ProjectGraph(context, project, scanned, entries, edges)
  return { ...input, resolver: new Resolver(input, settings.firstParty), routes }
}
