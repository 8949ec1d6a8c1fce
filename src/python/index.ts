// Python as an ecosystem: its projects, and the evidence about each.
import { lazy, memoize } from '../collections.js'
import type { Context, Declaration, Ecosystem, Evidence, PackageKind } from '../model.js'
import { type Doubt, proofOfNeed } from '../proof.js'
import { companionsOf, contentsOf, kindOf, pinnableBy, stubbedBy } from './packages/facts.js'
import { packageGraphOf } from './packages/graph.js'
import { impliedUses, mentionsOf } from './uses/index.js'
import { Repository } from './modules/repository.js'
import { isPythonFile, isTestCode } from './source/file-names.js'
import type { Sources } from './modules/sources.js'
import { isStdlibDeclaration } from './packages/stdlib.js'
import { keyOf } from './known/names.js'
import type { PackageGraph, PythonProject } from './projects/project.js'
import { findProjects } from './projects/index.js'
import { pluginKind, pytestMentions, pytestUses, withRunnerPackages } from './uses/pytest/index.js'
import { type ReadProject, readProject } from './uses/read-project.js'
import { scanSource } from './source/scanner/index.js'
import { Siblings } from './uses/siblings.js'

export const python: Ecosystem = {
  keyOf,
  editor: async (context, projects) => (await import('./edits/index.js')).editorOf(context, projects),
  survey(context: Context): Evidence[] {
    const hasInlineMetadata = (file: string): boolean =>
      isPythonFile(context, file) && (context.scan(file, scanSource)?.inlineMetadata ?? false)
    const projects = findProjects(context, hasInlineMetadata)
    const repository = new Repository(context, projects)
    const graphOf = memoize((project: PythonProject) => packageGraphOf(context, project))
    const readOf = memoize((project: PythonProject) => readProject(repository, project, graphOf(project)))
    const siblings = new Siblings(repository, (project) => readOf(project).imports.all())
    return projects.map((project) => evidenceOf(project, graphOf(project), () => readOf(project), siblings))
  }
}

function evidenceOf(
  project: PythonProject,
  graph: PackageGraph,
  read: () => ReadProject,
  siblings: Siblings
): Evidence {
  const kind = (declaration: Declaration): PackageKind => {
    const { code, sources } = read()
    // Manifests without code, below a dev folder, are samples or test data. A generated list there only holds versions.
    if (project.inDevFolder && (sources.isEmpty || declaration.generated)) return 'passive'
    if (isStdlibDeclaration(declaration, project)) return 'stdlib'
    return pluginKind(declaration, code) ?? kindOf(declaration, code)
  }
  return {
    project,
    uses: lazy(() => {
      const { code, imports } = read()
      return withRunnerPackages(code, [...imports.all(), ...impliedUses(code), ...pytestUses(code)])
    }),
    mentions: (wanted) => [...mentionsOf(read().code, wanted), ...pytestMentions(read().code, wanted)],
    contents: (declaration) => contentsOf(declaration, read().code),
    companions: (key) => [...companionsOf(key, read().code), ...siblings.backendsOf(key)],
    stubbed: stubbedBy,
    kind,
    resolve: (key, extras) => graph.resolve(key, extras),
    pinnable: (declaration) => [...pinnableBy(declaration, read().code), ...siblings.requirementsOf(declaration.key)],
    gap: (_, declarations) => (declarations.some(({ scope }) => scope !== 'dev' && scope !== 'build') ? undefined : {}),
    proveNeed: (use) => proofOfNeed({ file: use.location.file, reason: 'has no dev name' }, [use]),
    doubtAboutUse: (use) => asDoubt(use.doubt),
    searchFor: ({ name, key }) => [name, ...read().providers.modulesOf(key)],
    isScopeMoot: lazy(() => isCollection(project, read().sources)),
    doubtAboutUnused: (declaration) => asDoubt(read().imports.doubts.aboutUnused(declaration)),
    lockCommand: () => undefined,
    sources: () => [...graph.sources(), ...(read().providers.usedTable ? ['the bundled table'] : [])]
  }
}

/** Scripts and notebooks with no program beside them: nothing is deployed, so one list serves everything. */
function isCollection({ published }: PythonProject, { all, roles }: Sources): boolean {
  if (published || all.some(({ shipped }) => shipped)) return false
  return all.some(({ file }) => !isTestCode(roles.pathOf(file)) && roles.pathOf(file).includes('/'))
}

const asDoubt = (reason: string | undefined): Doubt | undefined =>
  reason === undefined ? undefined : { id: 'other', reason }
