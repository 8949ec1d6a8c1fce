// All that an analysis knows about one package, for `realdeps why`.
import { uniqueBy } from './collections.js'
import type { Declaration, Finding, Project, Use } from './model.js'
import type { Audit } from './rules/audit.js'
import { bringerOf } from './rules/bringers.js'
import { OPTIONS_SOURCE } from './settings/settings.js'
import { code } from './text/strings.js'

export interface Explanation {
  project: Project
  name: string
  version?: string | undefined
  declarations: readonly Declaration[]
  uses: readonly Use[]
  /** From a declared package down to the one that requires it. Empty when none is known to. */
  broughtInBy: readonly string[]
  findings: readonly Finding[]
  /** Why there is no finding, as a clause. */
  acquittal: string
}

/** One explanation for each project that declares, uses or locks the package. An import name serves as well. */
export const explain = (audits: readonly Audit[], name: string): Explanation[] =>
  audits.flatMap((audit) => {
    const asked = audit.keyOf(name)
    const imports = audit.uses().filter(({ reason }) => reason.includes(code(name)) && reason.startsWith('imports'))
    const declared = new Set(audit.evidence.project.declarations.map(({ key }) => key))
    const keys = declared.has(asked) ? [] : (imports[0]?.keys ?? [])
    return explainIn(audit, keys.find((key) => declared.has(key)) ?? keys[0] ?? asked, name) ?? []
  })

function explainIn(audit: Audit, key: string, asked: string): Explanation | undefined {
  const { evidence } = audit
  const { project } = evidence
  const declarations = project.declarations.filter((declaration) => declaration.key === key)
  const mentions = declarations.length > 0 ? evidence.mentions(declarations) : []
  const uses = uniqueBy(
    [...[...audit.uses(), ...mentions].filter(({ keys }) => keys.includes(key)), ...audit.servedBy(key)],
    ({ location, reason }) => `${location.file}:${location.line} ${reason}`
  )
  const arrival = bringerOf(evidence, key)
  if (declarations.length === 0 && uses.length === 0 && !arrival) return undefined

  const isAbout = (finding: Pick<Finding, 'package'>): boolean => audit.keyOf(finding.package) === key
  const ignored = audit.ignored.find(isAbout)
  return {
    project,
    name: declarations[0]?.name ?? arrival?.package.name ?? uses[0]?.name ?? asked,
    version: (arrival?.package ?? evidence.resolve(key))?.version,
    declarations,
    uses,
    broughtInBy: arrival?.path ?? [],
    findings: audit.verdicts.map(({ finding }) => finding).filter(isAbout),
    acquittal: ignored
      ? `its ${ignored.rule} finding is ignored by ${ignored.by === OPTIONS_SOURCE ? 'a flag' : code(ignored.by)}`
      : acquittalOf(audit, key, declarations, uses)
  }
}

function acquittalOf(audit: Audit, key: string, declarations: readonly Declaration[], uses: readonly Use[]): string {
  const { evidence } = audit
  const { project } = evidence
  if (project.broken) return `${code(project.manifest)} cannot be parsed`
  const off = audit.switchedOff.get(key)
  if (off) return `the settings switch the rule ${off} off`
  const [declaration] = declarations
  if (!declaration) return acquittalOfUndeclared(audit, key, uses)

  const has = (scope: string): boolean => declarations.some((one) => one.scope === scope)
  const needed = uses.find(({ shipped, strength }) => shipped && strength === 'required')
  if (needed && declarations.every(({ scope }) => scope === 'dev') && !evidence.gap(needed, declarations)) {
    return 'a bundler copies it into the output or the image installs it, so a dev declaration is enough'
  }
  if (uses.length > 0) return 'it is declared and used'
  if (has('peer')) return 'a peer dependency is never unused'
  if (has('build')) return 'a build requirement is never unused'
  const kind = evidence.kind(declaration)
  if (kind === 'tool') return 'it is a development tool that people run by hand, or a plugin of one'
  if (kind === 'passive') return 'it acts by being installed, or in a way that the repository cannot show'
  return 'it pins the version of a package that another declared one brings in'
}

function acquittalOfUndeclared({ evidence }: Audit, key: string, uses: readonly Use[]): string {
  if (uses.length === 0) return 'only other packages need it'
  const keys = new Set([key, ...uses.flatMap((use) => use.keys)])
  for (let project: Project | undefined = evidence.project; project; project = project.parent) {
    const server = project.declarations.find((one) =>
      [one.key, ...evidence.contents(one), ...evidence.stubbed(one.key)].some((provided) => keys.has(provided))
    )
    if (server) return `${code(server.name)} in ${code(server.location.file)} serves its uses`
  }
  return 'its uses are only possible ones, which never make a package missing'
}
