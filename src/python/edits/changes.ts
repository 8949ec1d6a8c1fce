// From a finding to the steps that add, amend, move or remove its declaration.
import { uniqueBy } from '../../collections.js'
import type { Change, Task } from '../../edits/editor.js'
import { idOf, Refusal, removalOf } from '../../edits/step.js'
import { keyOf } from '../known/names.js'
import type { PythonDeclaration } from '../projects/project.js'
import { amendSteps } from './amend.js'
import { addCommand, removeCommand } from './commands.js'
import { dialectOf } from './entries.js'
import type { Manifests } from './manifests.js'
import { moveSteps } from './move.js'
import type { Origins } from './origin.js'
import type { TargetList } from './targets.js'

/** Throws a `Refusal`. */
export function changeFor(manifests: Manifests, task: Task, origins: Origins): Change {
  const { project } = manifests
  const { action, scope = 'runtime' } = task.finding.mend
  const own = manifests.declarationsOf(task.declarations[0]?.key ?? '').filter((one) => task.declarations.includes(one))
  if (action === 'remove') return removal(manifests, own, origins)
  const amendments = action === 'add' ? amendSteps(manifests, own, task.remedy) : []
  if (amendments.length > 0) return { project, steps: amendments }
  const target = manifests.targets.of(scope, task.uses)
  return action === 'add'
    ? addition(manifests, task, target, origins)
    : { project, steps: moveSteps(manifests, own, target) }
}

function addition(manifests: Manifests, { finding, remedy }: Task, target: TargetList, origins: Origins): Change {
  const { project } = manifests
  const name = finding.package
  const locked = manifests.graph.locked(keyOf(name))
  origins.refuseUnlessOnIndex(project, keyOf(name), locked)
  const writer = manifests.writerOf(target)
  // The build has an environment of its own, of which the lock file says nothing.
  const versions = remedy?.scope === 'build' ? [] : versionsOf(manifests, keyOf(name))
  const demand = { name, spec: remedy?.spec ?? writer.specFor(versions), marker: remedy?.marker }
  const written = writer.write(demand, origins.pipfileKeysFor(project, locked))

  const mayStandBeside = demand.marker !== undefined && dialectOf(target) !== 'table'
  if (manifests.entriesOf(target, name).some((entry) => !mayStandBeside || entry.written === written)) {
    throw new Refusal('has an entry for it already, which does not cover every install', target.file)
  }
  const steps = [...manifests.targets.foundationOf(target), manifests.additionOf(target, name, written)]
  return { project, steps, command: addCommand(project, target, demand, locked !== undefined) }
}

/** An environment has one version, for one Python. Beside a lock file it may be stale, or not suit another Python. */
function versionsOf({ project, graph }: Manifests, key: string): string[] {
  if (project.lockFiles.length > 0) return graph.locked(key)?.forks.map(({ version }) => version) ?? []
  return [graph.resolve(key)?.version ?? []].flat()
}

function removal(manifests: Manifests, declarations: readonly PythonDeclaration[], origins: Origins): Change {
  const { project, settings } = manifests
  const [first] = declarations
  if (!first) return { project, steps: [] }
  const entries = declarations.flatMap((declaration) => {
    const from = manifests.writtenOf(declaration)
    return [from, ...settings.poetryEntriesOf(declaration, from)]
  })
  const { key } = first
  const needsSource =
    manifests.declarationsOf(key).length > declarations.length || origins.isDeclaredBelow(project, key)
  const sources = needsSource
    ? []
    : settings.sourcesOf(
        key,
        entries.map(({ section }) => section)
      )
  const steps = uniqueBy([...entries, ...sources], (one) => idOf(one.section) + one.written).map(removalOf)
  // `uv remove` also takes out a source that the members of a workspace still need.
  const [only] = steps.length === 1 && !needsSource ? steps : []
  return { project, steps, command: only && removeCommand(project, manifests.targets.holding(only.section), first) }
}
