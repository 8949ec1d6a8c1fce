// The steps that mend a finding in a Python project.
import { entriesOf, get } from '../../formats/data.js'
import { parseToml } from '../../formats/toml.js'
import type { Evidence, Tree } from '../../model.js'
import { keyOf } from '../../python/known/names.js'
import type { PythonDeclaration, PythonProject } from '../../python/projects/project.js'
import type { Verdict } from '../../rules/audit.js'
import { toml } from '../formats/toml.js'
import { addition, removal, removalOf, type Written, writtenOf } from '../section.js'
import { type Entry, Refusal, type Step } from '../step.js'
import { movedEntry, newEntry } from './entries.js'
import { isOffIndex } from './origin.js'
import { devTarget, formatOf, runtimeTarget } from './sections.js'

export function pythonSteps(evidence: Evidence, { finding, declarations, uses }: Verdict, tree: Tree): Step[] {
  const project = evidence.project as PythonProject
  const { action, scope } = finding.mend
  const written = (declaration: PythonDeclaration): Written =>
    writtenOf(declaration, project, formatOf(project, declaration.location.file), tree)
  const removalsOf = (declaration: PythonDeclaration): Step[] => {
    const entry = written(declaration)
    return [removalOf(entry), ...poetryRemovals(declaration, entry, tree)]
  }
  const own = project.declarations.filter((declaration) => declarations.includes(declaration))
  if (action === 'remove') return own.flatMap(removalsOf)

  const leaving = action === 'move' ? own.filter((declaration) => !standsAlone(declaration)) : []
  const removals = leaving.flatMap(removalsOf)
  const key = leaving[0]?.key ?? keyOf(finding.package)
  const target = scope === 'dev' ? devTarget(project, uses, tree) : runtimeTarget(project, tree)
  if (target.declarations.some((declaration) => declaration.key === key)) return removals

  const text = tree.files.includes(target.file) ? tree.read(target.file) : ''
  const [first] = leaving
  if (!first) {
    const version = evidence.resolve(key)?.version
    if (isOffIndex(project, key, tree)) throw new Refusal('by its name alone it would be fetched from the index')
    return [
      addition(
        target,
        finding.package,
        newEntry(target, text, { name: finding.package, version }, project.declarations)
      )
    ]
  }
  // One package can have an entry for each platform, and all of them move.
  const source = written(first).section
  const additions = leaving
    .map((declaration) => ({ declaration, from: written(declaration) }))
    .filter(({ from }) => from.section.file === source.file && from.section.path.join() === source.path.join())
    .map(({ declaration, from }) =>
      addition(target, declaration.name, movedEntry(target, text, declaration, from), from.comment)
    )
  return [...removals, ...additions]
}

/** An environment of tox, nox or Hatch, or the list for the docs, may be installed without the project. */
const standsAlone = ({ scope, section, location }: PythonDeclaration): boolean =>
  scope === 'dev' && (section === 'environment' || /(?:^|\/)docs?\//.test(location.file))

/** Poetry refuses an extra that names an undeclared package, and takes its own entry for one in [project] as another. */
function poetryRemovals({ key, scope, section: kind }: PythonDeclaration, { section }: Written, tree: Tree): Step[] {
  const poetry = section.format === toml ? get(parseToml(tree.read(section.file)), 'tool', 'poetry') : undefined
  if (!poetry || (scope === 'dev' && kind !== 'extra')) return []
  const isMeant = (_text: string, entry: Entry): boolean => keyOf(entry.name ?? '') === key
  const extras = entriesOf(get(poetry, 'extras')).map((extra) => ['extras', extra.key])
  return [...extras, ...(section.path.join('.') === 'project.dependencies' ? [['dependencies']] : [])].map((path) =>
    removal({ ...section, path: ['tool', 'poetry', ...path] }, isMeant)
  )
}
