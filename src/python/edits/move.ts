// Moves a package to another list with all that its entries say: constraint, extras, markers and source.
import { uniqueBy } from '../../collections.js'
import type { Written } from '../../edits/lists.js'
import { type Addition, idOf, Refusal, removalOf, type Step } from '../../edits/step.js'
import type { PythonDeclaration } from '../projects/project.js'
import { dialectOf } from './entries.js'
import type { Manifests } from './manifests.js'
import type { TargetList } from './targets.js'

/** An environment of tox, nox or Hatch, or the list for the docs, may be installed without the project. */
const standsAlone = ({ scope, section, location }: PythonDeclaration): boolean =>
  scope === 'dev' && (section === 'environment' || /(?:^|\/)docs?\//.test(location.file))

/** The declarations are all of one package. Throws a `Refusal`. */
export function moveSteps(
  manifests: Manifests,
  declarations: readonly PythonDeclaration[],
  target: TargetList
): Step[] {
  const { pip, settings, project } = manifests
  const additions: Addition[] = []
  const details: Addition[] = []
  const leaving: Written[] = []
  const replacements: Step[] = []
  for (const declaration of movingOf(declarations)) {
    const { name, key } = declaration
    const from = manifests.writtenOf(declaration)
    const keys = settings.poetryKeysOf(key, from)
    const written = manifests.writerOf(target).move(declaration, from, keys)
    if (idOf(from.section) === idOf(target)) {
      // Poetry's optional packages stand in its main table already.
      replacements.push({ action: 'replace', section: target, written: from.written, replacement: written })
      leaving.push(...settings.poetryEntriesOf(declaration, from))
      continue
    }
    pip.refuseUnlessOptionsFollow(project, key, from.section, target)
    additions.push(manifests.additionOf(target, name, written, from.comment))
    details.push(...pip.optionsToCarry(from.section, target))
    if (keys.length > 0 && dialectOf(target) !== 'table') details.push(settings.detailsFor(name, keys, target))
    if (standsAlone(declaration)) continue
    settings.refuseIfSourceIsTied(key, from.section)
    leaving.push(from, ...settings.poetryEntriesOf(declaration, from))
  }
  // Poetry names the source of an extra's package in the same table as that of a runtime one.
  const share = (one: Pick<Written, 'section'>, others: readonly Pick<Written, 'section'>[]): boolean =>
    others.some(({ section }) => idOf(section) === idOf(one.section))
  return [
    ...details.filter((one) => !share(one, leaving)),
    ...mergedInto(manifests, target, additions),
    ...replacements,
    ...leaving.filter((one) => !share(one, details)).map(removalOf)
  ]
}

/** The target may name the package already. An entry that says more takes the place of a bare name. */
function mergedInto(manifests: Manifests, target: TargetList, additions: readonly Addition[]): Step[] {
  const name = additions[0]?.name ?? ''
  const bare = manifests.writerOf(target).write({ name })
  const present = manifests.entriesOf(target, name)
  const distinct = uniqueBy(additions, ({ written }) => written)
  const fresh = distinct.filter(({ written }) =>
    written === bare ? present.length + distinct.length === 1 : present.every((one) => one.written !== written)
  )
  const replaced = fresh.length > 0 ? present.filter(({ written }) => written === bare) : []
  if (dialectOf(target) === 'table' && fresh.length + present.length - replaced.length > 1) {
    throw new Refusal('its lists ask for different versions, and only one could stay')
  }
  return [...fresh, ...replaced.map(removalOf)]
}

const demandOf = ({ spec = '', extras = [], marker, path, remote }: PythonDeclaration): string =>
  [spec.replace(/^\*$|\s/g, ''), ...extras, marker, path, remote].filter(Boolean).join()

/**
 * One list may have an entry for each platform, and all of them move. Where another dev list or extra asks for
 * something else, that stays: in the runtime list it would bind every install.
 */
function movingOf(declarations: readonly PythonDeclaration[]): readonly PythonDeclaration[] {
  if (declarations.every(({ scope }) => scope === 'runtime')) return declarations
  const listOf = ({ location, section, group }: PythonDeclaration): string => [location.file, section, group].join()
  const rank = (one: PythonDeclaration): number => (standsAlone(one) ? 2 : 0) + (demandOf(one) === '' ? 1 : 0)
  const [best] = declarations.toSorted((a, b) => rank(a) - rank(b))
  const leading = declarations.filter((one) => best && listOf(one) === listOf(best))
  const demands = new Set(['', ...leading.map(demandOf)])
  return declarations.filter((one) => leading.includes(one) || (!standsAlone(one) && demands.has(demandOf(one))))
}
