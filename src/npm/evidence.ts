// One project's evidence: its files are laid out and head, imports are settled, and other uses are looked for last.
import { lazy } from '../collections.js'
import type { Declaration, Evidence, Use } from '../model.js'
import { type Doubt, proofOfNeed } from '../proof.js'
import { borrowedFiles } from './borrowed.js'
import type { NpmCode } from './uses/code.js'
import { nearestDeclarations, ownDeclarations } from './projects/declared.js'
import { Beneficiaries, type Surroundings } from './doubts/beneficiaries.js'
import { UndeclaredDoubts } from './doubts/undeclared.js'
import { doubtAboutUnseen } from './doubts/unseen.js'
import { companionsOf, contentsOf, kindOf, stubbedBy } from './packages/facts.js'
import { lackingPeerUses } from './packages/peers.js'
import { impliedUses, mentionsOf } from './uses/index.js'
import { jsxUses } from './uses/jsx.js'
import { Resolver } from './modules/resolve/resolver.js'
import type { Import } from './source/scanner/imports.js'
import { settle } from './modules/scan-depth.js'
import { Importers } from './modules/importers.js'
import { inliningTest } from './modules/inlining.js'
import type { Plan } from './modules/plans.js'
import { rolesOf } from './modules/roles.js'
import { layoutOf, vendoredEntries } from './modules/sources.js'
import {
  bindingUses,
  doubtAboutUnused,
  embeddedUses,
  fenceUses,
  formatUses,
  generatedUses,
  installerUses,
  pageUses,
  prefixUses,
  unscannedUses
} from './uses/fallback-mentions.js'
import { UseMaker } from './uses/imports.js'

export function evidenceOf(around: Surroundings, plan: Plan): Evidence {
  const { repository, project, graph } = around
  const { context, tsconfigs } = repository
  const resolver = new Resolver(repository, project)
  const { entries, build } = plan
  const roles = rolesOf(repository, project, entries, build)
  const layout = layoutOf(context, project, roles, resolver)
  const inlines = inliningTest({ context, project, layout, resolver, ...plan })
  const isBundledApp = build.isBundled && !build.isLibrary
  const maker = new UseMaker(repository, project, graph, resolver, build)

  const isServed = (key: string, shipped: boolean): boolean => {
    const declarations = (shipped && project.published ? ownDeclarations : nearestDeclarations)(project, key)
    return declarations.some(({ scope }) => !shipped || scope !== 'dev' || inlines(key))
  }
  const typesAreDev = !build.isLibrary && !isBundledApp
  const sources = [...layout.sources.values()]
  const settled = settle(sources, { context, project, resolver, isServed, typesAreDev })

  const code: NpmCode = {
    context,
    project,
    packages: graph,
    tsconfigs,
    files: layout.files,
    sources: settled
      .filter(({ source }) => !source.foreign)
      .map(({ source: { file, shipped, head }, imports, state }) => ({
        file,
        shipped,
        imports,
        leads: state === 'scanned' ? [] : head.leads
      })),
    isShipped: (file) => layout.shipped.has(file),
    useOfSpecifier: (specifier, sighting) => maker.ofSpecifier(specifier, sighting).at(-1)
  }

  const importers = new Importers(context, layout, roles, resolver)
  const undeclared = new UndeclaredDoubts({ repository, project, plan, importers, inlines })
  const withDoubt = (use: Use, imports: readonly Import[]): Use => {
    const isFault = use.shipped && use.strength === 'required' && !use.keys.some((key) => isServed(key, true))
    const doubt = isFault ? (use.doubt ?? undeclared.about(use, imports)) : undefined
    return doubt === undefined ? use : { ...use, doubt }
  }
  const written = lazy((): Use[] => [
    ...settled.flatMap(({ source, imports, state }) =>
      imports.flatMap((found) => maker.ofImport(found, source, state).map((use) => withDoubt(use, imports)))
    ),
    ...jsxUses(code, sources, (key, shipped) => context.exhaustive || !isServed(key, shipped)),
    ...impliedUses(code)
  ])
  const uses = lazy(() => [...written(), ...lackingPeerUses(project, graph, written())])
  const mentions = (wanted: readonly Declaration[]): Use[] => {
    const keys = new Set(wanted.flatMap(({ key }) => [key, ...stubbedBy(key)]))
    const found = [
      ...(context.exhaustive ? [] : jsxUses(code, sources, (key) => keys.has(key))),
      ...prefixUses(context, settled, wanted),
      ...formatUses(code, wanted),
      ...pageUses(code, maker, wanted),
      ...generatedUses(code, wanted),
      ...bindingUses(code, wanted),
      ...fenceUses(code, wanted),
      ...unscannedUses(code, [...layout.unscanned(), ...vendoredEntries(project, build, layout)], wanted),
      ...installerUses(code, entries.installers, wanted),
      ...mentionsOf(code, wanted)
    ]
    const seen = new Set(found.flatMap((use) => (use.shipped ? use.keys : [])))
    const open = wanted.filter(
      ({ key, scope }) => scope !== 'dev' && !seen.has(key) && ownDeclarations(project, key).length > 0
    )
    if (open.length === 0) return found
    const borrowed = repository.projects.length > 1 ? borrowedFiles(context, project, sources, resolver) : []
    return [...found, ...unscannedUses(code, borrowed, open), ...embeddedUses(code, open)]
  }

  const unseen = lazy(() => doubtAboutUnseen(repository, project, layout))
  const beneficiaries = new Beneficiaries(around, build)

  return {
    project,
    uses,
    mentions,
    gap: (_, declarations) => (declarations.some(({ scope, key }) => scope !== 'dev' || inlines(key)) ? undefined : {}),
    proveNeed: (use) => proofOfNeed({ file: use.location.file, reason: 'has no dev name' }, [use]),
    doubtAboutUse: (use) => asDoubt(use.doubt),
    searchFor: ({ name }) => [name],
    isScopeMoot: () => isBundledApp,
    doubtAboutUnused: (declaration) =>
      asDoubt(doubtAboutUnused(context, settled, declaration) ?? beneficiaries.doubtAbout(declaration) ?? unseen()),
    contents: contentsOf,
    companions: (key) => companionsOf(key, code),
    stubbed: stubbedBy,
    kind: kindOf,
    resolve: (key) => graph.resolve(key),
    lockCommand: () => undefined,
    sources: () => graph.sources()
  }
}

const asDoubt = (reason: string | undefined): Doubt | undefined =>
  reason === undefined ? undefined : { id: 'other', reason }
