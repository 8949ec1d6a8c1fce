// Python as an ecosystem: its projects, and the evidence about each.
import { lazy, memoize } from '../collections.js'
import type { Context, Declaration, Ecosystem, Evidence, PackageKind } from '../model.js'
import { firstDoubt, isUnproved } from '../proof.js'
import { nameOf } from '../text/paths.js'
import { UNUSED_DOUBTS, USE_DOUBTS } from './doubts.js'
import { Gaps } from './gaps.js'
import { keyOf } from './known/names.js'
import { modulesOf } from './modules/index.js'
import { Repository } from './modules/repository.js'
import { companionsOf, contentsOf, kindOf, pinnableBy, stubbedBy } from './packages/facts.js'
import { isStdlibDeclaration } from './packages/stdlib.js'
import { findProjects } from './projects/index.js'
import type { PythonProject } from './projects/project.js'
import { type ProjectFacts, needOf, proveNeed, searchFor } from './proof.js'
import { isPythonFile, isTestCode } from './source/file-names.js'
import { scanSource } from './source/scanner/index.js'
import { codeOf, type PythonCode } from './uses/code.js'
import { impliedUses } from './uses/implied/index.js'
import { mentionsOf } from './uses/mentions.js'
import { OptionalPackages } from './uses/optional.js'
import { pluginKind, pytestMentions, pytestUses, withRunnerPackages } from './uses/pytest/index.js'
import { Siblings } from './uses/siblings.js'
import { Suppliers } from './uses/suppliers.js'

export { environmentOnPath } from './packages/installed/locate.js'

export const python: Ecosystem = {
  keyOf,
  editor: async (context, projects) => (await import('./edits/index.js')).editorOf(context, projects),
  survey(context: Context): Evidence[] {
    const hasInlineMetadata = (file: string): boolean =>
      isPythonFile(context, file) && (context.scan(file, scanSource)?.inlineMetadata ?? false)
    const repository = new Repository(context, findProjects(context, hasInlineMetadata))
    const read = memoize((project: PythonProject) => codeOf(modulesOf(repository, project)))
    const siblings = new Siblings(repository, (project) => read(project).importUses())
    return repository.projects.map((project) => evidenceOf(project, repository, () => read(project), siblings))
  }
}

function evidenceOf(
  project: PythonProject,
  repository: Repository,
  code: () => PythonCode,
  siblings: Siblings
): Evidence {
  const graph = repository.graphOf(project)
  const facts = lazy((): ProjectFacts => ({
    code: code(),
    gaps: new Gaps(code()),
    optional: new OptionalPackages(code()),
    suppliers: new Suppliers(code())
  }))
  return {
    project,
    uses: lazy(() =>
      withRunnerPackages(code(), [...code().importUses(), ...impliedUses(code()), ...pytestUses(code())])
    ),
    mentions: (wanted) => [...mentionsOf(code(), wanted), ...pytestMentions(code(), wanted)],
    contents: (declaration) => contentsOf(declaration, code()),
    companions: (key) => [...companionsOf(key, code()), ...siblings.backendsOf(key)],
    stubbed: stubbedBy,
    kind: (declaration) => kindIn(code(), declaration),
    resolve: (key, extras) => graph.resolve(key, extras),
    unnamed: () =>
      project.localPaths.flatMap(
        (path) => graph.resolve(keyOf(repository.projectAt(path)?.name ?? nameOf(path))) ?? []
      ),
    pinnable: (declaration) => [...pinnableBy(declaration, code()), ...siblings.requirementsOf(declaration.key)],
    isScopeMoot: lazy(() => isCollection(code())),
    gap: (use, declarations) => facts().gaps.of(use, declarations),
    proveNeed: (use) => proveNeed(use, facts()),
    searchFor: (declaration) => searchFor(declaration, facts()),
    doubtAboutUse(use) {
      const need = use.shipped && use.strength === 'required' ? needOf(use, facts()) : undefined
      return firstDoubt(USE_DOUBTS, { ...facts(), use, need: need && !isUnproved(need) ? need : undefined })
    },
    doubtAboutUnused: (declaration) => firstDoubt(UNUSED_DOUBTS, { ...facts(), declaration }),
    sources: () => [...graph.sources(), ...(code().providers.usedTable ? ['the bundled table'] : [])]
  }
}

function kindIn(code: PythonCode, declaration: Declaration): PackageKind {
  // Manifests without code, below a dev folder, are samples or test data. A generated list there only holds versions.
  if (code.project.inDevFolder && (code.scanned.isEmpty || declaration.generated)) return 'passive'
  if (isStdlibDeclaration(declaration, code.project)) return 'stdlib'
  return pluginKind(declaration, code) ?? kindOf(declaration, code)
}

/** Scripts and notebooks with no program beside them: nothing is deployed, so one list serves everything. */
function isCollection({ project, scanned: { all, roles } }: PythonCode): boolean {
  if (project.published || all.some(({ shipped }) => shipped)) return false
  return all.some(({ file }) => !isTestCode(roles.pathOf(file)) && roles.pathOf(file).includes('/'))
}
