// Adds, moves and removes the declarations of one project, so that nothing that they say is lost.
import { groupBy, memoize, uniqueBy } from '../../collections.js'
import type { Change, Task } from '../../edits/editor.js'
import type { Lists, Written } from '../../edits/lists.js'
import { type Addition, idOf, Refusal, removalOf, type Step } from '../../edits/step.js'
import type { Remedy } from '../../model.js'
import { keyOf } from '../known/names.js'
import type { PackageGraph } from '../packages/graph.js'
import type { PythonDeclaration, PythonProject } from '../projects/project.js'
import { amended } from './amend.js'
import { addCommand, removeCommand } from './commands.js'
import { dialectOf, EntryWriter } from './entries.js'
import type { Origins } from './origin.js'
import type { PipOptions } from './pip-options.js'
import { formatOf, type Target, Targets } from './targets.js'
import { ToolSettings } from './tool-settings.js'

interface Shared {
  graph: PackageGraph
  lists: Lists
  pip: PipOptions
  origins: Origins
}

export class ProjectEditor {
  private readonly declared: ReadonlyMap<string, readonly PythonDeclaration[]>
  private readonly targets: Targets
  private readonly settings: ToolSettings

  constructor(
    private readonly project: PythonProject,
    private readonly shared: Shared
  ) {
    this.declared = groupBy(project.declarations, ({ key }) => key)
    this.targets = new Targets(project, shared.lists)
    this.settings = new ToolSettings(shared.lists)
  }

  changeFor(task: Task): Change {
    const { action, scope = 'runtime' } = task.finding.mend
    const own = this.declarationsOf(task.declarations[0]?.key).filter((one) => task.declarations.includes(one))
    if (action === 'remove') return this.remove(own)
    const amendments = action === 'add' ? this.amend(own, task.remedy) : []
    if (amendments.length > 0) return { project: this.project, steps: amendments }
    const target = this.targets.of(scope, task.uses)
    return action === 'move' ? this.move(own, target) : this.add(task, target)
  }

  private add({ finding, remedy }: Task, target: Target): Change {
    const { project, shared } = this
    const name = finding.package
    const key = keyOf(name)
    const locked = shared.graph.resolve(key)
    shared.origins.refuseUnlessOnIndex(project, key, locked)
    // The build has an environment of its own, of which the lock file says nothing.
    const versions = remedy?.scope === 'build' ? [] : [locked?.version ?? []].flat()
    const writer = this.writerOf(target)
    const requirement = { name, spec: remedy?.spec ?? writer.specFor(versions), marker: remedy?.marker }
    const addition = this.additionOf(target, name, writer.write(requirement))
    const present = shared.lists.find(target, key)
    if (
      present.some(({ written }) => written === addition.written || !remedy?.marker || dialectOf(target) === 'table')
    ) {
      throw new Refusal('has an entry for it already, which has to be widened', target.file)
    }
    shared.pip.refuseUnlessHashesFit(target, addition.written)
    const steps = [...this.targets.foundationOf(target), addition]
    return { project, steps, command: addCommand(project, target, requirement, locked !== undefined) }
  }

  /** The package is declared, and its entry lacks an extra or a ceiling, or has a marker too many. */
  private amend(own: readonly PythonDeclaration[], remedy: Remedy | undefined): Step[] {
    if (remedy?.scope === 'build') return []
    const all = remedy?.extra ? this.declarationsOf(remedy.extra.of) : own
    const runtime = all.filter(({ scope }) => scope === 'runtime')
    const meant = remedy?.extra && runtime.length === 0 ? all.filter(({ scope }) => scope !== 'build') : runtime
    return meant.flatMap((declaration): Step[] => {
      const requirement = amended(declaration, remedy, meant.length === 1)
      if (!requirement) return []
      const from = this.writtenOf(declaration)
      const replacement = this.writerOf(this.targets.holding(from.section)).rewrite(requirement, from)
      return [{ action: 'replace', section: from.section, written: from.written, replacement }]
    })
  }

  private move(own: readonly PythonDeclaration[], target: Target): Change {
    const { project, shared } = this
    const [first] = own
    if (!first) return { project, steps: [] }
    const writer = this.writerOf(target)
    const entries = this.chooseMoving(own).map((declaration) => {
      const from = this.writtenOf(declaration)
      shared.pip.refuseUnlessOptionsFollow(project, first.key, from.section, target)
      const written = writer.move(declaration, from, this.settings.poetryKeysOf(first.key, from.section))
      shared.pip.refuseUnlessHashesFit(target, written)
      return { declaration, from, addition: this.additionOf(target, declaration.name, written, from.comment) }
    })
    const present = shared.lists.find(target, first.key)
    const additions = uniqueBy(
      entries.map(({ addition }) => addition),
      ({ written }) => written
    ).filter(
      ({ name, written }) =>
        present.length === 0 || ![writer.write({ name }), ...present.map((one) => one.written)].includes(written)
    )
    // An entry that says more takes the place of a bare name.
    const bare =
      additions.length > 0 ? present.filter(({ written }) => written === writer.write({ name: first.name })) : []
    if (dialectOf(target) === 'table' && additions.length + present.length - bare.length > 1) {
      throw new Refusal('its lists ask for different versions, and only one could stay')
    }
    const leaving = entries.filter(({ declaration }) => !standsAlone(declaration))
    const removals = leaving.flatMap(({ declaration, from }) => [
      from,
      ...this.settings.poetryEntriesOf(declaration, from)
    ])
    this.settings.refuseIfSourceIsTied(
      first.key,
      leaving.map(({ from }) => from.section)
    )
    const opening = entries.flatMap(({ from }) => shared.pip.optionsToCarry(from.section, target))
    return { project, steps: [...opening, ...additions, ...[...bare, ...removals].map(removalOf)] }
  }

  /**
   * One list may have an entry for each platform, and all of them move. Where another dev list or extra asks for
   * something else, that stays: in the runtime list it would bind every install.
   */
  private chooseMoving(own: readonly PythonDeclaration[]): readonly PythonDeclaration[] {
    if (own.every(({ scope }) => scope === 'runtime')) return own
    const listOf = ({ location, section, group }: PythonDeclaration): string => [location.file, section, group].join()
    const demandOf = ({ spec = '', extras = [], marker, path, remote }: PythonDeclaration): string =>
      [spec.replace(/^\*$|\s/g, ''), extras.join(' '), marker, path, remote].join()
    const rank = (one: PythonDeclaration): number => (standsAlone(one) ? 2 : 0) + (/^,*$/.test(demandOf(one)) ? 1 : 0)
    const [best] = own.toSorted((a, b) => rank(a) - rank(b))
    const leading = own.filter((one) => best && listOf(one) === listOf(best))
    const demands = new Set(leading.map(demandOf))
    const isCovered = (one: PythonDeclaration): boolean =>
      !standsAlone(one) && (/^,*$/.test(demandOf(one)) || demands.has(demandOf(one)))
    return [...leading, ...own.filter((one) => !leading.includes(one) && isCovered(one))]
  }

  private remove(own: readonly PythonDeclaration[]): Change {
    const { project, shared } = this
    const [first] = own
    if (!first) return { project, steps: [] }
    const entries = own.flatMap((declaration) => {
      const from = this.writtenOf(declaration)
      return [from, ...this.settings.poetryEntriesOf(declaration, from)]
    })
    const isStillDeclared =
      this.declarationsOf(first.key).length > own.length || shared.origins.isDeclaredBelow(project, first.key)
    const sources = isStillDeclared
      ? []
      : this.settings.sourcesOf(
          first.key,
          entries.map(({ section }) => section)
        )
    const steps = uniqueBy([...entries, ...sources], (one) => idOf(one.section) + one.written).map(removalOf)
    const [only] = steps.length === 1 ? steps : []
    return { project, steps, command: only && removeCommand(project, this.targets.holding(only.section), first) }
  }

  private declarationsOf(key = ''): readonly PythonDeclaration[] {
    return this.declared.get(key) ?? []
  }

  private writtenOf(declaration: PythonDeclaration): Written {
    return this.shared.lists.writtenOf(declaration, this.project, formatOf(this.project, declaration.location.file))
  }

  private additionOf(section: Target, name: string, written: string, comment = ''): Addition {
    const addition: Addition = { action: 'add', section, name, written, comment }
    this.shared.lists.tryOut(addition)
    return addition
  }

  private readonly writerOf = memoize(
    (target: Target) => new EntryWriter(target, this.shared.lists.textOf(target.file), this.project)
  )
}

/** An environment of tox, nox or Hatch, or the list for the docs, may be installed without the project. */
const standsAlone = ({ scope, section, location }: PythonDeclaration): boolean =>
  scope === 'dev' && (section === 'environment' || /(?:^|\/)docs?\//.test(location.file))
