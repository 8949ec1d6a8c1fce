// The steps that mend a finding in a package.json.
import { reachable } from '../collections.js'
import type { Declaration, Evidence, Tree } from '../model.js'
import type { NpmPackage, NpmProject } from '../npm/projects/project.js'
import { sharedSpecOf } from '../npm/projects/manager.js'
import { keyOf } from '../npm/known/names.js'
import type { Verdict } from '../rules/audit.js'
import { json, memberOf } from './formats/json.js'
import { addition, commonest, removalOf, writtenOf } from './section.js'
import { Refusal, type Step } from './step.js'

export function npmSteps(evidence: Evidence, { finding, declarations }: Verdict, tree: Tree): Step[] {
  const project = evidence.project as NpmProject
  const { action, scope } = finding.mend
  const own = declarations.filter((declaration) => project.declarations.includes(declaration))
  const removals = action === 'add' ? [] : own.map((entry) => removalOf(writtenOf(entry, project, json, tree)))
  if (action === 'remove') return removals

  const field = scope === 'dev' ? 'devDependencies' : 'dependencies'
  const [moved] = action === 'move' ? own : []
  const name = moved?.name ?? finding.package
  if (project.declarations.some(({ key, group }) => key === keyOf(name) && group === field)) return removals
  const spec = moved?.spec ?? specOf(project, name, field, installedAs(evidence, name, finding.via))
  const written = memberOf(tree.read(project.manifest), name, JSON.stringify(spec))
  // Adding comes first, so that a new field is placed by the fields as they are.
  return [addition({ file: project.manifest, format: json, path: [field] }, name, written), ...removals]
}

/** A lock file may hold several versions, and the code has been running with the one that `via` brings in. */
function installedAs(evidence: Evidence, name: string, via: string | undefined): NpmPackage | undefined {
  const usual = evidence.resolve(keyOf(name))
  const bringer = via === undefined ? undefined : evidence.resolve(keyOf(via))
  const below = [...reachable(bringer ? [bringer] : [], (other) => other.requires())]
  const brought = below.filter(({ key }) => key === keyOf(name))
  return brought.some(({ version }) => version === usual?.version) ? usual : (brought[0] ?? usual)
}

function specOf(project: NpmProject, name: string, field: string, found: NpmPackage | undefined): string {
  const shared = sharedSpecOf(project, name)
  if (shared !== undefined) return shared === 'catalog:' ? shared : (siblingStyleOf(project) ?? shared)
  if (found?.version === undefined || !/^\d+\.\d+\.\d+[\w.+-]*$/.test(found.version)) {
    throw new Refusal('no lock file or installed package gives its version')
  }
  if (found.outsideRegistry) throw new Refusal('it comes from a folder, a repository or an address')
  const range = prefixOf(project, field) + found.version
  // Declared under its alias alone, it would be another package of the registry.
  return found.aliasOf === undefined ? range : `npm:${found.aliasOf}@${range}`
}

/** How the workspace's packages refer to each other, where that does not depend on a version. */
function siblingStyleOf({ workspace }: NpmProject): string | undefined {
  const declarations = [...(workspace?.packages.values() ?? [])].flatMap((member) => member.declarations)
  const specs = declarations.filter(({ key }) => workspace?.packages.has(key)).map(({ spec = '' }) => spec)
  return /^(?:workspace:[*^~]|\*)$/.exec(commonest(specs) ?? '')?.[0]
}

function prefixOf(project: NpmProject, field: string): string {
  const prefixIn = (declarations: readonly Declaration[]): string | undefined =>
    commonest(
      declarations.flatMap(({ scope, spec = '' }) =>
        scope === 'peer' ? [] : (/^(?:[~^]|>=|)(?=\d)/.exec(spec)?.[0] ?? [])
      )
    )
  return (
    prefixIn(project.declarations.filter(({ group }) => group === field)) ??
    prefixIn(project.declarations) ??
    prefixIn(project.parent?.declarations ?? []) ??
    '^'
  )
}
