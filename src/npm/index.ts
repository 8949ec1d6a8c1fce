// JavaScript and TypeScript: projects ─► builds ─► modules ─► uses, and what the rules may ask about them.
import { lazy, memoize } from '../collections.js'
import type { Ecosystem, Evidence, Use } from '../model.js'
import { firstDoubt } from '../proof.js'
import { folderOf } from '../text/paths.js'
import { UNUSED_DOUBTS, USE_DOUBTS } from './doubts.js'
import { keyOf } from './known/names.js'
import { type Build, buildOf } from './modules/build.js'
import { type Consumption, consumptionIn } from './modules/consumers.js'
import { Modules } from './modules/graph.js'
import { Inlining } from './modules/inlining.js'
import { type Repository, repositoryOf } from './modules/repository.js'
import { OtherSuppliers } from './modules/resolve/other-suppliers.js'
import { scanAsNeeded } from './modules/scan-depth.js'
import { Shipping } from './modules/shipping.js'
import { companionsOf, contentsOf, kindOf, stubbedBy } from './packages/facts.js'
import { packageGraphOf } from './packages/graph.js'
import { findProjects } from './projects/index.js'
import type { NpmProject } from './projects/project.js'
import { gapOf, proveNeed, searchFor } from './proof.js'
import type { NpmCode } from './uses/code.js'
import { mentionsOf, usesOf } from './uses/index.js'
import { NeededByOthers } from './uses/needed-by-others.js'

export const npm: Ecosystem = {
  keyOf,
  editor: async (context, projects) => (await import('./edits/index.js')).editorOf(context, projects),
  survey(context) {
    const projects = findProjects(context)
    const repository = repositoryOf(context, projects)
    const builds = memoize((project: NpmProject) => buildOf(repository, project))
    const consumedAs = consumptionIn(projects, builds)
    const surveyed: (project: NpmProject) => Evidence = memoize((project: NpmProject) => {
      const code = codeOf(repository, project, builds(project), () => consumedAs(project))
      return evidenceOf(code, (other) => surveyed(other).uses())
    })
    return projects.map(surveyed)
  }
}

function codeOf(repository: Repository, project: NpmProject, build: Build, consumedAs: () => Consumption): NpmCode {
  const { context, tsconfigs, projects } = repository
  const modules = new Modules(repository, project, build)
  const inlining = new Inlining(context, project, build, modules, consumedAs)
  const { layout, resolver } = modules
  const scanned = scanAsNeeded([...layout.sources.values()], {
    context,
    project,
    resolver,
    isServed: (key, source) => inlining.isServed(key, source),
    typesAreDev: !build.isLibrary && !build.isBundled()
  })
  const sources = scanned
    .filter(({ source }) => !source.foreign)
    .map(({ source: { file, shipped, head }, imports, state }) => ({
      file,
      shipped,
      imports,
      leads: state === 'scanned' ? [] : head.leads
    }))
  return {
    repository,
    context,
    project,
    packages: packageGraphOf(context, project, projects),
    tsconfigs,
    build,
    modules,
    shipping: new Shipping(context, project, build, modules),
    inlining,
    scanned,
    sources,
    files: layout.files,
    isShipped: (file) => layout.shipped.has(file)
  }
}

function evidenceOf(code: NpmCode, usesIn: (project: NpmProject) => readonly Use[]): Evidence {
  const { repository, project, packages, build } = code
  const suppliers = new OtherSuppliers(repository, project, packages, build.isBundled)
  const others = new NeededByOthers(code, usesIn)
  // Nobody installs for production a bundled app, or a workspace's root that only holds its tools.
  const isToolsRoot = (): boolean =>
    project.workspace?.folder === project.id &&
    repository.hasMembers(project) &&
    !build.isDistributed &&
    code.modules.entries().length === 0 &&
    !code.sources.some(({ file, shipped }) => shipped && folderOf(file) !== project.id)
  return {
    project,
    uses: lazy(() => usesOf(code)),
    mentions: (wanted) => mentionsOf(code, wanted),
    gap: (use, declarations) => gapOf(code, use, declarations),
    proveNeed: (use) => proveNeed(code, use),
    searchFor: (declaration) => searchFor(code, declaration),
    doubtAboutUse: (use) => firstDoubt(USE_DOUBTS, { code, use, key: use.keys[0] ?? use.name, suppliers }),
    doubtAboutUnused: (declaration) => firstDoubt(UNUSED_DOUBTS, { code, declaration, others }),
    isScopeMoot: lazy(() => (!build.isLibrary && build.isBundled()) || isToolsRoot()),
    contents: contentsOf,
    companions: (key) => companionsOf(key, project, packages),
    stubbed: stubbedBy,
    publishesTypes: () => build.isLibrary,
    kind: kindOf,
    resolve: (key) => packages.resolve(key),
    sources: () => packages.sources()
  }
}
